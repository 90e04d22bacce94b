package org.extenta.ui.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.runtime.ILog;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/** Puts failures and counts into words. */
public final class Sentences {
    private Sentences() {}

    /** What went wrong, for the user. A fault of the program also goes to the log, with its stack trace. */
    public static String of(Throwable failure) {
        return switch (failure) {
            case InputException e -> e.getMessage();
            case AnalysisException e -> e.getMessage();
            case NoSuchFileException e -> e.getFile() + " does not exist.";
            case AccessDeniedException e -> "You have no permission to use " + e.getFile() + ".";
            case FileAlreadyExistsException e -> e.getFile() + " exists already.";
            case IOException e -> Objects.requireNonNullElse(e.getMessage(), "A file could not be read or written.");
            case UncheckedIOException e -> of(e.getCause());
            case OutOfMemoryError e -> "There is not enough memory for this.";
            default -> unexpected(failure);
        };
    }

    /** A problem with the name of its file and its line. */
    public static String located(Diagnostic problem) {
        Place place = problem.place();
        String file = place.file().replaceAll(".*[/\\\\]", "");
        return file.isEmpty()
                ? capitalised(problem.message())
                : new Place(file, place.line()) + ": " + problem.message();
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        // A message may start with one of the user's names, such as k1, whose case matters.
        return text.matches("(?s)(a|\\p{Ll}{2,}) .*")
                ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
                : text;
    }

    private static String unexpected(Throwable failure) {
        ILog.of(Sentences.class).error("Unexpected failure", failure);
        return "This failed through a fault in Extenta or a plug-in, not in your study. "
                + "Help > About Extenta names the log that has the details.";
    }
}
