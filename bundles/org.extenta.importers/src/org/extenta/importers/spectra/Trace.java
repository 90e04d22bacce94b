package org.extenta.importers.spectra;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.importers.grid.Notes;
import org.extenta.model.Numbers;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;

/**
 * One spectrum of a file.
 *
 * @param label its title or time, then perhaps {@code @} and the date and time at which it was recorded
 * @param quantity what its values are, such as {@code absorbance}
 */
record Trace(String label, String axisName, String axisUnit, Numbers axis, String quantity, Numbers values) {
    /** The most values in one file. */
    static final int MOST_VALUES = 50_000_000;

    /** Spectra on one axis make one table, with the axis first. Those on another axis make another. */
    static List<Table> tables(Path file, List<Trace> traces, Notes notes) {
        Map<Numbers, List<Column>> groups = new LinkedHashMap<>();
        for (Trace trace : traces) {
            List<Column> columns = groups.computeIfAbsent(trace.axis, axis -> new ArrayList<>());
            if (columns.isEmpty()) {
                columns.add(new Column(trace.axisName, trace.axisUnit, trace.axis, List.of()));
            }
            columns.add(new Column(trace.label, trace.quantity, trace.values, List.of()));
        }
        List<Table> tables = new ArrayList<>();
        groups.forEach((axis, columns) -> tables.add(new Table(
                groups.size() == 1 ? String.valueOf(file.getFileName()) : Integer.toString(tables.size() + 1),
                columns,
                Numbers.generate(axis.size(), row -> 0),
                tables.isEmpty() ? notes.list() : List.of())));
        return tables;
    }

    /** Evenly spaced from the first to the last. */
    static Numbers even(double first, double last, int points) {
        return Numbers.generate(
                points, i -> i == 0 ? first : i == points - 1 ? last : first + (last - first) * i / (points - 1));
    }

    /** The usual name of an axis in this unit. */
    static String axisName(String unit) {
        return switch (unit) {
            case "1/cm" -> "wavenumber";
            case "nm", "µm" -> "wavelength";
            case "s", "ms", "min", "h", "d" -> "time";
            case "Hz", "kHz", "MHz" -> "frequency";
            case "ppm" -> "shift";
            default -> "x";
        };
    }

    /** A label with the moment of recording, if these numbers make one. */
    static String stamped(String label, int year, int month, int day, double seconds) {
        try {
            return label + " @ "
                    + Column.dateTime(LocalDate.of(year, month, day).toEpochDay() * 86400.0 + seconds);
        } catch (DateTimeException e) {
            return label;
        }
    }
}
