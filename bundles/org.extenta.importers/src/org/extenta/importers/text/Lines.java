package org.extenta.importers.text;

import java.util.Arrays;

/** Where the records of a text start and end. A line end within quotes does not end a record. */
final class Lines {
    private final String text;
    private int[] starts = new int[64];
    private int[] numbers = new int[64];
    private int count;
    private int unclosed;

    /**
     * Finds the records from an offset on.
     *
     * @param delimiter after which a quote opens a cell; a space for none
     */
    Lines(String text, int from, int firstLine, char delimiter) {
        this.text = text;
        int line = firstLine;
        int at = from;
        while (at < text.length()) {
            add(at, line);
            boolean cellStart = delimiter != ' ';
            while (at < text.length() && !isEnd(text.charAt(at))) {
                char c = text.charAt(at);
                int close = c == '"' && cellStart ? closing(text, at, text.length()) : at;
                if (close < 0) {
                    unclosed = unclosed == 0 ? line : unclosed;
                    close = at;
                }
                for (; at < close; at++) {
                    line += text.charAt(at) == '\n' || text.charAt(at) == '\r' && text.charAt(at + 1) != '\n' ? 1 : 0;
                }
                cellStart = delimiter != ' ' && unclosed == 0 && (c == delimiter || cellStart && c == ' ');
                at++;
            }
            at += text.startsWith("\r\r\n", at) ? 3 : text.startsWith("\r\n", at) ? 2 : 1;
            line++;
        }
        add(text.length(), line);
        count--;
    }

    /** Where the quote stands that closes the one at an offset; -1 if there is none. Doubled quotes are text. */
    static int closing(String text, int open, int end) {
        int at = text.indexOf('"', open + 1, end);
        while (at >= 0 && at + 1 < end && text.charAt(at + 1) == '"') {
            at = text.indexOf('"', at + 2, end);
        }
        return at;
    }

    private static boolean isEnd(char c) {
        return c == '\n' || c == '\r' || c == '\u2028' || c == '\u0085';
    }

    private void add(int start, int line) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        starts[count] = start;
        numbers[count++] = line;
    }

    int count() {
        return count;
    }

    int number(int record) {
        return numbers[record];
    }

    /** A record without its line end. */
    String get(int record) {
        int end = starts[record + 1];
        while (end > starts[record] && isEnd(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(starts[record], end);
    }

    /** The line of a quote that is never closed; else 0. */
    int unclosed() {
        return unclosed;
    }

    boolean endsInLineEnd() {
        return text.isEmpty() || isEnd(text.charAt(text.length() - 1));
    }
}
