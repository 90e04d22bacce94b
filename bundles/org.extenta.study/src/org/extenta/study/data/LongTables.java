package org.extenta.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.jspecify.annotations.Nullable;

/** Spreads a table with a row per value, such as {@code time, species, value}, into a column per channel. */
final class LongTables {
    private static final int MOST_CHANNELS = 200;
    private static final Set<String> VALUE_NAMES = Set.of(
            "value",
            "values",
            "c",
            "conc",
            "conc.",
            "concentration",
            "amount",
            "result",
            "reading",
            "measurement",
            "y");

    private LongTables() {}

    /** The table with a column per name, if one column names channels and one holds their values; else as it is. */
    static Table spread(Table table, Headers headers, DataEntry entry) {
        Column names = null;
        Column units = null;
        List<Column> values = new ArrayList<>();
        for (Column column : table.columns()) {
            String header = column.header().toLowerCase(Locale.ROOT);
            if (headers.meaning(column.header(), column.unit()).isPresent() && !header.equals("c")
                    || entry.columns().containsKey(column.header())) {
                continue;
            }
            if (header.equals("unit") || header.equals("units")) {
                units = column;
            } else if (VALUE_NAMES.contains(header)) {
                values.add(column);
            } else if (names == null && namesChannels(column, headers, entry)) {
                names = column;
            }
        }
        return names == null || values.size() != 1 ? table : spread(table, names, values.getFirst(), units, entry);
    }

    private static boolean namesChannels(Column column, Headers headers, DataEntry entry) {
        if (column.texts().isEmpty() && !column.header().equalsIgnoreCase("species")) {
            return false;
        }
        Set<String> names = new HashSet<>();
        for (int row = 0; row < column.values().size() && names.size() <= MOST_CHANNELS; row++) {
            names.add(column.cell(row));
        }
        return names.size() <= MOST_CHANNELS
                && names.stream()
                        .anyMatch(name -> entry.columns().containsKey(name)
                                || headers.meaning(Title.of(name).name(), "").isPresent());
    }

    private static Table spread(Table table, Column names, Column values, @Nullable Column units, DataEntry entry) {
        int size = table.lines().size();
        Map<Title, BitSet> groups = new LinkedHashMap<>();
        for (int row = 0; row < size; row++) {
            Title named = Title.of(names.cell(row));
            String unit = units != null && !units.cell(row).isEmpty() ? units.cell(row) : values.unit();
            groups.computeIfAbsent(
                            named.unit().isEmpty() ? new Title(named.name(), unit) : named, title -> new BitSet())
                    .set(row);
        }
        List<Column> columns = new ArrayList<>(table.columns());
        columns.removeAll(Arrays.asList(names, values, units));
        groups.forEach((title, rows) -> columns.add(new Column(
                title.name(),
                title.unit(),
                Numbers.generate(size, row -> rows.get(row) ? values.values().get(row) : Double.NaN),
                IntStream.range(0, values.texts().size())
                        .mapToObj(row -> rows.get(row) ? values.texts().get(row) : "")
                        .toList())));
        List<Diagnostic> notes = new ArrayList<>(table.notes());
        notes.add(Diagnostic.note(
                "guess",
                new Place(entry.file().toString(), 0),
                "a long table: '" + names.header() + "' names the channel of each '" + values.header() + "'"));
        return new Table(table.name(), columns, table.lines(), notes);
    }
}
