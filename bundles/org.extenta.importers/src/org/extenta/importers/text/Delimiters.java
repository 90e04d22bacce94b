package org.extenta.importers.text;

import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;

/** Finds the character that parts the cells of a text. */
final class Delimiters {
    private static final String CANDIDATES = "\t;|, ";
    private static final int SAMPLE = 1 << 15;
    private static final int MOST_ROWS = 60;

    private Delimiters() {}

    /** The one that leaves the most characters in cells with values, in lines from the middle of the text. */
    static char guess(String text) {
        String sample = sample(text);
        char best = ',';
        long most = 0;
        for (char candidate : CANDIDATES.toCharArray()) {
            long score = sample.indexOf(candidate) < 0 ? 0 : score(new Lines(sample, 0, 1, candidate), candidate);
            if (score > most) {
                most = score;
                best = candidate;
            }
        }
        return best;
    }

    private static String sample(String text) {
        if (text.length() <= SAMPLE) {
            return text;
        }
        int from = lineStart(text, text.length() / 4);
        return text.substring(from, lineStart(text, Math.min(from + SAMPLE, text.length())));
    }

    private static int lineStart(String text, int within) {
        int at = within;
        while (at > 0 && at < text.length() && text.charAt(at - 1) != '\n' && text.charAt(at - 1) != '\r') {
            at++;
        }
        return at == text.length() && within < text.length() / 2 ? 0 : at;
    }

    private static long score(Lines lines, char delimiter) {
        Grid grid = new DelimitedGrid(lines, delimiter);
        long score = 0;
        for (int row = 0; row < grid.rows(); row += 1 + grid.rows() / MOST_ROWS) {
            int filled = 0;
            int characters = 0;
            Cell[] cells = grid.cells(row);
            for (Cell cell : cells) {
                filled += cell.text().isEmpty() ? 0 : 1;
                characters += cell.isValue() ? cell.text().length() : 0;
            }
            score += (delimiter == ' ' ? filled : cells.length) > 1 ? characters : 0;
        }
        return score;
    }

    /** The character that the option {@code delimiter} names. */
    static char named(String name, Notes notes) throws InputException {
        return switch (name) {
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "tab", "\\t" -> '\t';
            case "space", "spaces" -> ' ';
            default -> {
                if (name.length() != 1 || "\"\r\n".contains(name)) {
                    throw notes.error(
                            0, "'delimiter: " + name + "' must be comma, semicolon, tab, space or one character");
                }
                yield name.charAt(0);
            }
        };
    }

    static String name(char delimiter) {
        return switch (delimiter) {
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            case ' ' -> "spaces";
            default -> "'" + delimiter + "'";
        };
    }
}
