package org.extenta.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.extenta.model.table.Column;
import org.extenta.model.units.Dimension;

/** Finds the column that holds the time. */
final class TimeColumns {
    private TimeColumns() {}

    /**
     * The best candidate, with any others of the same header: instruments often give each channel its own times.
     * Elapsed numbers beat clock times, and a column that is named as a time beats one that only looks like one.
     */
    static List<Integer> choose(List<Column> columns, List<Optional<Meaning>> meanings) {
        List<Integer> chosen = new ArrayList<>();
        int best = 0;
        for (int i = 0; i < columns.size(); i++) {
            int rank = rank(columns.get(i), meanings.get(i));
            if (rank > best) {
                best = rank;
                chosen.clear();
                chosen.add(i);
            } else if (rank == best
                    && rank > 0
                    && columns.get(i)
                            .title()
                            .equals(columns.get(chosen.getFirst()).title())) {
                chosen.add(i);
            }
        }
        return chosen;
    }

    private static int rank(Column column, Optional<Meaning> meaning) {
        boolean named = meaning.isPresent() && meaning.get() instanceof Meaning.Time;
        if (meaning.isPresent() && !named) {
            return 0;
        }
        boolean clock = column.kind() != Column.Kind.NUMBER || !column.doubt().isEmpty();
        if (!named) {
            boolean timed = !column.unit().isEmpty()
                    && ColumnUnits.find(column.unit(), List.of(Dimension.TIME)).isPresent();
            return isDates(column)
                    ? 0
                    : clock
                            ? 1
                            : timed && column.header().toLowerCase(Locale.ROOT).contains("time") ? 2 : 0;
        }
        String header = column.header().toLowerCase(Locale.ROOT);
        if (isDates(column) || header.equals("date") || header.equals("datum")) {
            return 3;
        }
        boolean plain = header.equals("t") || header.equals("time");
        return (clock ? 4 : 6) + (plain ? 1 : 0);
    }

    /** Whether a column holds whole days only. */
    static boolean isDates(Column column) {
        return column.kind() == Column.Kind.DATE_TIME
                && column.values().stream().allMatch(value -> Double.isNaN(value) || value % Elapsed.DAY == 0);
    }
}
