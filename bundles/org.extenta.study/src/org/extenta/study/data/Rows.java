package org.extenta.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;

/** Picks rows and columns out of a table. */
final class Rows {
    private Rows() {}

    /**
     * The rows that an entry's {@code where} asks for, without the columns that it names. An empty cell continues the
     * one above it, as merged cells do.
     */
    static Table where(Table table, DataEntry entry) throws InputException {
        Table rest = table;
        for (Map.Entry<String, String> condition : entry.where().entrySet()) {
            Column column =
                    rest.columns().get(named(rest, condition.getKey(), entry).getFirst());
            String wanted = condition.getValue().strip();
            int[] rows = matching(column, wanted, false);
            if (rows.length == 0) {
                rows = matching(column, wanted, true);
            }
            if (rows.length == 0) {
                throw new InputException(
                        entry.place(),
                        "no row has '" + wanted + "' under '" + column.header() + "'; it has " + someCells(column));
            }
            List<Column> others = new ArrayList<>(rest.columns());
            others.remove(column);
            List<Diagnostic> notes = new ArrayList<>(rest.notes());
            int[] all = withBlanksBelow(column, rows);
            if (all.length > rows.length) {
                int first = Arrays.stream(all)
                        .filter(row -> column.cell(row).isEmpty())
                        .findFirst()
                        .orElseThrow();
                notes.add(Diagnostic.warning(
                        "blank-key",
                        Timeline.place(rest, first, entry),
                        "rows with nothing under '" + column.header() + "' count with the '" + wanted
                                + "' above them"));
            }
            rest = select(new Table(rest.name(), others, rest.headerLine(), rest.lines(), notes), all);
        }
        return rest;
    }

    private static int[] withBlanksBelow(Column column, int[] rows) {
        IntStream.Builder all = IntStream.builder();
        for (int row : rows) {
            int next = row;
            do {
                all.add(next++);
            } while (next < column.values().size() && column.cell(next).isEmpty());
        }
        return all.build().toArray();
    }

    private static int[] matching(Column column, String wanted, boolean anyCase) {
        double number = wanted.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?") ? Double.parseDouble(wanted) : Double.NaN;
        return IntStream.range(0, column.values().size())
                .filter(row -> column.values().get(row) == number
                        || (anyCase
                                ? column.cell(row).equalsIgnoreCase(wanted)
                                : column.isText(row) && column.cell(row).equals(wanted)))
                .toArray();
    }

    private static String someCells(Column column) {
        return IntStream.range(0, column.values().size())
                .mapToObj(column::cell)
                .distinct()
                .limit(10)
                .collect(Collectors.joining("', '", "'", "'"));
    }

    static Table select(Table table, int[] rows) {
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            List<String> texts = column.texts().isEmpty()
                    ? List.of()
                    : Arrays.stream(rows).mapToObj(column.texts()::get).toList();
            columns.add(new Column(
                    column.header(), column.unit(), column.kind(), pick(column.values(), rows), texts, column.doubt()));
        }
        return new Table(table.name(), columns, table.headerLine(), pick(table.lines(), rows), table.notes());
    }

    static Numbers pick(Numbers numbers, int[] rows) {
        return Numbers.generate(rows.length, i -> numbers.get(rows[i]));
    }

    /** The columns that a key of the study file names, with or without their unit; at least one. */
    static List<Integer> named(Table table, String key, DataEntry entry) throws InputException {
        for (int leniency = 0; leniency < 3; leniency++) {
            List<Integer> found = new ArrayList<>();
            for (int i = 0; i < table.columns().size(); i++) {
                Column column = table.columns().get(i);
                boolean matches = switch (leniency) {
                    case 0 -> column.header().equals(key);
                    case 1 -> bare(column.title()).equals(bare(key));
                    default ->
                        bare(column.title()).equalsIgnoreCase(bare(key))
                                || bare(column.header()).equalsIgnoreCase(bare(key));
                };
                if (matches) {
                    found.add(i);
                }
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        String headers =
                table.columns().stream().limit(30).map(Column::header).collect(Collectors.joining("', '", "'", "'"));
        throw new InputException(
                entry.place(), "'" + entry.file().getFileName() + "' has no column '" + key + "'; it has " + headers);
    }

    private static String bare(String header) {
        return header.replaceAll("[\\s\\[\\]()/_,]", "");
    }

    /** The rows in which both have a value and the time is not negative, by rising time; ties keep their order. */
    static int[] inOrder(double[] times, IntPredicate present) {
        int[] rows = new int[times.length];
        int count = 0;
        boolean sorted = true;
        for (int row = 0; row < times.length; row++) {
            if (times[row] >= 0 && present.test(row)) {
                sorted &= count == 0 || times[rows[count - 1]] <= times[row];
                rows[count++] = row;
            }
        }
        if (sorted) {
            return count == rows.length ? rows : Arrays.copyOf(rows, count);
        }
        return Arrays.stream(rows, 0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
