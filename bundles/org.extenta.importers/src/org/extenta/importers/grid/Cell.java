package org.extenta.importers.grid;

import java.util.Locale;
import java.util.Set;

/**
 * A cell with its two possible readings, either of which is NaN if the cell cannot be read that way. The other cells of
 * its column settle which one holds.
 *
 * @param first with a decimal point, the day before the month, or as hours and minutes
 * @param second with a decimal comma, the month before the day, or as minutes and seconds
 * @param suffix the unit after a number, or the zone after a time
 */
public record Cell(String text, Type type, double first, double second, String suffix) {
    public static final Cell EMPTY = new Cell("", Type.GAP, Double.NaN, Double.NaN, "");

    private static final Set<String> GAPS = Set.of(
            "-", "--", "---", "–", "—", "−", ".", "?", "n.d.", "n.d", "nd", "n/d", "n. d.", "n.a.", "n.a", "na", "n/a",
            "<na>", "nan", "-nan", "nat", "null", "none", "missing", "#n/a", "#na", "#nv", "#n/d", "#div/0!", "#value!",
            "#wert!", "#num!", "#ref!", "#name?", "#null!");

    /** What a cell holds. Clock times and dates count seconds. */
    public enum Type {
        GAP,
        TEXT,
        NUMBER,
        CLOCK,
        DATE
    }

    /** A cell as someone typed it. */
    public static Cell of(String written) {
        String text = trimmed(written);
        if (text.isEmpty()) {
            return EMPTY;
        }
        Cell cell = Numerals.read(text.charAt(0) < '！' ? text : Titles.narrow(text));
        if (cell != null) {
            return cell;
        }
        if (GAPS.contains(text.toLowerCase(Locale.ROOT)) || isBelowLimit(text)) {
            return new Cell(text, Type.GAP, Double.NaN, Double.NaN, "");
        }
        cell = Moments.read(text);
        return cell != null ? cell : new Cell(text, Type.TEXT, Double.NaN, Double.NaN, "");
    }

    /** A cell that a workbook stores as a number, and so has one reading. */
    public static Cell of(String text, Type type, double value) {
        return new Cell(text, type, value, value, "");
    }

    public boolean isValue() {
        return type != Type.GAP && type != Type.TEXT;
    }

    /** Whether the text says that a value was too small to measure, as in {@code <0.01} or {@code <LOD}. */
    static boolean isBelowLimit(String text) {
        return text.startsWith("<") && text.matches("(?i)< ?([\\d.,]+|lo[dq]|dl)") || text.equalsIgnoreCase("bdl");
    }

    /** The cell at a position, which a short row may lack. */
    static Cell at(Cell[] cells, int column) {
        return column < cells.length ? cells[column] : EMPTY;
    }

    private static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        if (to - from > 2 && text.charAt(to - 1) == '"' && text.startsWith("=\"", from)) {
            return text.substring(from + 2, to - 1);
        }
        return text.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
    }
}
