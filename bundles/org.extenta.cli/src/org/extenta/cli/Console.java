package org.extenta.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;

/** Where a command speaks: answers to standard output, and all else to standard error. Any thread may use it. */
public final class Console {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private int statusWidth;

    /** @param terminal whether a person watches, so that progress may overwrite itself */
    public Console(PrintWriter out, PrintWriter err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    /** Writes to standard output, exactly as given. */
    public synchronized void print(String text) {
        clearStatus();
        out.print(text);
        out.flush();
    }

    /** Writes one line to standard output. */
    public void line(String text) {
        print(printable(text) + "\n");
    }

    /** Writes a message to standard error. */
    public synchronized void tell(String message) {
        clearStatus();
        for (String line : message.split("\n")) {
            err.print(printable(line) + "\n");
        }
        err.flush();
    }

    /** Tells each as {@code file:line: cause}, with the word warning or note before the cause of those. */
    public void tell(List<Diagnostic> diagnostics) {
        for (Diagnostic each : diagnostics) {
            String kind = switch (each.severity()) {
                case ERROR -> "";
                case WARNING -> "warning: ";
                case NOTE -> "note: ";
            };
            tell((each.place().file().isEmpty() ? "" : each.place() + ": ") + kind + each.message());
        }
    }

    /** Tells why the work on a subject, such as a file, stopped. */
    public Exit fail(String subject, Throwable fault) {
        if (fault instanceof InputException input) {
            tell(input.faults());
            return Exit.BAD_INPUT;
        }
        tell(subject + ": " + cause(fault));
        if (System.getenv("EXTENTA_DEBUG") != null) {
            fault.printStackTrace(err);
            err.flush();
        }
        return Exit.FAILED;
    }

    /** Starts to show the progress of work that turns out to be long. Close it when the work ends. */
    public Progress progress() {
        return Progress.start(this, terminal);
    }

    /** Shows a line that the next output replaces. */
    synchronized void status(String text) {
        clearStatus();
        err.print(printable(text));
        err.flush();
        statusWidth = text.length();
    }

    synchronized void clearStatus() {
        if (statusWidth > 0) {
            err.print("\r" + " ".repeat(statusWidth) + "\r");
            err.flush();
            statusWidth = 0;
        }
    }

    /** Whether some of the answer could not be written, as on a full disk. */
    boolean lostOutput() {
        return out.checkError();
    }

    private static String cause(Throwable fault) {
        String message = Objects.toString(fault.getMessage(), "no cause given");
        return switch (fault) {
            case AnalysisException e -> message;
            case UncheckedIOException e -> cause(e.getCause());
            case AccessDeniedException e -> e.getFile() + ": permission denied";
            case NoSuchFileException e -> e.getFile() + ": no such file or folder";
            case FileAlreadyExistsException e -> e.getFile() + " exists already";
            case NotDirectoryException e -> e.getFile() + " is not a folder";
            case IOException e -> message;
            case CancellationException e -> "cancelled";
            case OutOfMemoryError e -> "out of memory; allow more with EXTENTA_JAVA_OPTS=-Xmx8g";
            default ->
                "internal error (" + fault.getClass().getSimpleName() + ": " + message
                        + "); set EXTENTA_DEBUG=1 for details to report";
        };
    }

    /** A user's text must not steer the terminal. */
    private static String printable(String line) {
        char[] text = line.toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (Character.isISOControl(text[i])) {
                text[i] = ' ';
            }
        }
        return new String(text);
    }
}
