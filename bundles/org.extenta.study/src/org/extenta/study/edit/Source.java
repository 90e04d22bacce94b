package org.extenta.study.edit;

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
        int first = text.indexOf('\n');
        return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
    }

    int lineStart(int at) {
        int start = text.lastIndexOf('\n', at - 1) + 1;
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
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end + 1;
    }

    int column(int at) {
        return at - lineStart(at);
    }

    boolean opensLine(int at) {
        return between(lineStart(at), at).isBlank();
    }

    int lineNumber(int at) {
        return 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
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
