package org.extenta.study.edit;

import java.util.stream.IntStream;

/** The lines and columns of a text. */
record Source(String text) {
    /** The next place of a character outside comments, or the end of the text. */
    static int skipTo(String text, int from, char wanted) {
        int at = from;
        while (at < text.length() && text.charAt(at) != wanted) {
            at = text.charAt(at) == '#' ? new Source(text).lineEnd(at) : at + 1;
        }
        return at;
    }

    String newline() {
        int end = lineEnd(0);
        return end == text.length() ? "\n" : between(end, nextLine(end));
    }

    int lineStart(int at) {
        int start = at;
        while (start > 0 && !endsLine(start - 1)) {
            start--;
        }
        return start == 0 && text.startsWith("\uFEFF") ? 1 : start;
    }

    /** Before the line's CR or LF. */
    int lineEnd(int at) {
        int end = at;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    int nextLine(int at) {
        int end = lineEnd(at);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    private boolean endsLine(int at) {
        return text.charAt(at) == '\n' || text.charAt(at) == '\r' && !text.startsWith("\n", at + 1);
    }

    int column(int at) {
        return at - lineStart(at);
    }

    boolean opensLine(int at) {
        return between(lineStart(at), at).isBlank();
    }

    int lineNumber(int at) {
        return 1 + (int) IntStream.range(0, at).filter(this::endsLine).count();
    }

    String between(int start, int end) {
        return text.substring(start, end);
    }

    /** A line end, then indentation. */
    String breakTo(int column) {
        return newline() + " ".repeat(column);
    }

    String splice(int start, int end, String replacement) {
        return text.substring(0, start) + replacement + text.substring(end);
    }
}
