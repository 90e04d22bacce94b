package org.extenta.model.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.extenta.model.Numbers;

/**
 * One column of a table.
 *
 * @param unit as the file gives it, or empty; {@code s} for clock times
 * @param values NaN for gaps, and for cells that are text
 * @param texts if any cell is text, every cell as written, with gaps empty; else no entries
 * @param doubt empty, or why the cells could be read in two ways and were left as text, and what settles it
 */
public record Column(String header, String unit, Kind kind, Numbers values, List<String> texts, String doubt) {
    /** What the values count. */
    public enum Kind {
        /** The column's unit. */
        NUMBER,
        /** Seconds, written as {@code h:mm:ss}: an elapsed time, or a time of day. */
        CLOCK,
        /** Seconds since the start of 1970. */
        DATE_TIME
    }

    public Column {
        texts = List.copyOf(texts);
    }

    /** A column of numbers or text. */
    public Column(String header, String unit, Numbers values, List<String> texts) {
        this(header, unit, Kind.NUMBER, values, texts, "");
    }

    /** The header with its unit, such as {@code c(A) [mM]}. */
    public String title() {
        return unit.isEmpty() ? header : header + " [" + unit + "]";
    }

    /** Whether a cell holds text, and neither a number nor a gap. */
    public boolean isText(int row) {
        return Double.isNaN(values.get(row))
                && !texts.isEmpty()
                && !texts.get(row).isEmpty();
    }

    /** A cell as understood: a number with a decimal point, an ISO date and time, text, or empty for a gap. */
    public String cell(int row) {
        double value = values.get(row);
        if (Double.isNaN(value)) {
            return texts.isEmpty() ? "" : texts.get(row);
        }
        return kind == Kind.DATE_TIME ? dateTime(value) : plain(value);
    }

    /** Seconds since the start of 1970 as an ISO date and time. */
    public static String dateTime(double seconds) {
        long millis = Math.round(seconds * 1000);
        int nanos = Math.floorMod(millis, 1000) * 1_000_000;
        return LocalDateTime.ofEpochSecond(Math.floorDiv(millis, 1000), nanos, ZoneOffset.UTC)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }

    /** The shortest text that reads back as the same number. */
    public static String plain(double value) {
        return value == (long) value && Math.abs(value) < 1e15 ? Long.toString((long) value) : Double.toString(value);
    }
}
