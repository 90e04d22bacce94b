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

/** Gives a column per channel to tables with a row per value, such as {@code time, species, value}, or per channel. */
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

    /** The table turned round, if its header holds the times and each row a channel; else as it is. */
    static Table upright(Table table, DataEntry entry) {
        List<Column> times = table.columns().stream().skip(1).toList();
        if (times.isEmpty()
                || table.lines().size() > MOST_CHANNELS
                || !Headers.isTime(table.columns().getFirst().header())
                || !IntStream.range(0, table.lines().size())
                        .allMatch(table.columns().getFirst()::isText)
                || !times.stream().allMatch(column -> column.header().matches("\\d+([.,]\\d+)?"))) {
            return table;
        }
        Column names = table.columns().getFirst();
        Numbers values = Numbers.generate(
                times.size(), i -> Double.parseDouble(times.get(i).header().replace(',', '.')));
        List<Column> columns = new ArrayList<>(List.of(new Column(names.header(), names.unit(), values, List.of())));
        IntStream.range(0, table.lines().size())
                .forEach(row -> columns.add(new Column(
                        Title.of(names.cell(row)).name(),
                        Title.of(names.cell(row)).unit(),
                        Numbers.generate(
                                times.size(), i -> times.get(i).values().get(row)),
                        times.stream().map(column -> column.cell(row)).toList())));
        return noted(
                table,
                columns,
                values.map(time -> table.headerLine()),
                entry,
                "the header holds the times, and each row a channel");
    }

    private static Table noted(Table table, List<Column> columns, Numbers lines, DataEntry entry, String guess) {
        List<Diagnostic> notes = new ArrayList<>(table.notes());
        notes.add(Diagnostic.note("guess", new Place(entry.file().toString(), table.headerLine()), guess));
        return new Table(table.name(), columns, table.headerLine(), lines, notes);
    }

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
        String guess = "a long table: '" + names.header() + "' names the channel of each '" + values.header() + "'";
        return noted(table, columns, table.lines(), entry, guess);
    }
}
