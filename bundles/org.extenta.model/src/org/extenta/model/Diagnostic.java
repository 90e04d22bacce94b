package org.extenta.model;

/**
 * A message for the user.
 *
 * @param code a stable word for scripts, such as {@code unidentifiable}
 */
public record Diagnostic(Severity severity, String code, String message, Place place) {
    /** An error stops the work; a warning qualifies its result; a note records a guess or a choice. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public static Diagnostic error(Place place, String message) {
        return new Diagnostic(Severity.ERROR, "input", message, place);
    }

    public static Diagnostic warning(String code, Place place, String message) {
        return new Diagnostic(Severity.WARNING, code, message, place);
    }

    public static Diagnostic note(String code, Place place, String message) {
        return new Diagnostic(Severity.NOTE, code, message, place);
    }

    /** The form {@code file:line: cause}. */
    @Override
    public String toString() {
        return place.file().isEmpty() ? message : place + ": " + message;
    }
}
