package org.extenta.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.UnitSystem;

/** Reads the times of a table's rows, and reports the rows that have none. */
final class Timeline {
    private Timeline() {}

    /** The time of each row in the study's unit, NaN where it has none. A column of dates beside clock times counts. */
    static double[] of(Table table, Column time, String unit, DataEntry entry, UnitSystem units, List<Diagnostic> notes)
            throws InputException {
        requireNumbers(table, time, entry);
        double[] values = time.values().toArray();
        Column.Kind kind = time.kind();
        Optional<Column> dates = kind == Column.Kind.CLOCK ? dates(table, time) : Optional.empty();
        if (dates.isPresent()) {
            requireNumbers(table, dates.get(), entry);
            double day = Double.NaN;
            for (int row = 0; row < values.length; row++) {
                day = Double.isNaN(dates.get().values().get(row))
                        ? day
                        : dates.get().values().get(row);
                values[row] += day;
            }
            kind = Column.Kind.DATE_TIME;
        }
        double[] times = new Elapsed(entry, units, place(table, 0, entry), notes).of(kind, values, unit);
        int early = 0;
        int first = -1;
        for (int row = times.length - 1; row >= 0; row--) {
            if (times[row] < 0) {
                early++;
                first = row;
            }
        }
        if (early > 0) {
            notes.add(Diagnostic.warning(
                    "skipped-rows",
                    place(table, first, entry),
                    (early == 1 ? "1 row lies" : early + " rows lie") + " before time zero and will not be used"));
        }
        return times;
    }

    /** The dates that belong to a column of times of day. */
    static Optional<Column> dates(Table table, Column time) {
        if (time.header().toLowerCase(Locale.ROOT).matches(".*(elapsed|rel|run|react|duration).*")) {
            return Optional.empty();
        }
        return table.columns().stream()
                .filter(column -> column != time
                        && (TimeColumns.isDates(column) || column.doubt().contains("'dates:")))
                .findFirst();
    }

    static void requireNumbers(Table table, Column column, DataEntry entry) throws InputException {
        List<Diagnostic> faults = new ArrayList<>();
        for (int row = 0; row < column.texts().size() && faults.size() < 5; row++) {
            if (column.isText(row) && !column.doubt().isEmpty()) {
                throw new InputException(place(table, row, entry), column.doubt());
            }
            if (column.isText(row)) {
                faults.add(Diagnostic.error(
                        place(table, row, entry),
                        "'" + column.cell(row) + "' under '" + column.header() + "' is not a "
                                + (column.kind() == Column.Kind.NUMBER ? "number" : "time")
                                + "; correct it, or leave the cell empty"));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    static Place place(Table table, int row, DataEntry entry) {
        return new Place(
                entry.file().toString(),
                row < table.lines().size() ? (int) table.lines().get(row) : 0);
    }
}
