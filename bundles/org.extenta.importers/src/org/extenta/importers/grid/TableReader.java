package org.extenta.importers.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.importers.grid.Titles.Title;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;

/** Finds the table in a grid of cells, and reads its columns. */
public final class TableReader {
    /** The most cells of one table, empty ones included. */
    public static final long MOST_CELLS = 200_000_000;
    /** The most columns of one table. */
    public static final int MOST_COLUMNS = 100_000;

    private static final Set<String> INDEX_NAMES =
            Set.of("#", "index", "idx", "no", "no.", "nr", "nr.", "row", "unnamed: 0");

    private final Grid grid;
    private final Body body;
    private final Notes notes;
    private final List<Title> titles;
    private final List<Survey> surveys = new ArrayList<>();
    private final BitSet rows = new BitSet();
    private final int headerLine;

    private TableReader(Grid grid, Body body, Heading heading, Notes notes) {
        this.grid = grid;
        this.body = body;
        this.notes = notes;
        this.titles = new ArrayList<>(heading.titles());
        this.headerLine = heading.line();
    }

    /** The table; empty if no cell holds a value. */
    public static Optional<Table> read(String name, Grid grid, Map<String, String> options, Notes notes)
            throws InputException {
        String header = options.getOrDefault("header", "");
        int names = header.isEmpty() || header.equals("none") ? -1 : rowAt(grid, header, notes);
        Optional<Body> found = Body.find(grid, names < 0 ? -1 : names + 1, notes);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Body body = found.get();
        Heading heading = Heading.NONE;
        if (header.equals("none")) {
            notes.skipped(grid, 0, body.from(), "above the table");
        } else {
            heading = names < 0 ? Heading.find(grid, body, notes) : Heading.at(grid, body, names, notes);
        }
        return Optional.of(new TableReader(grid, body, heading, notes).table(name, options));
    }

    private static int rowAt(Grid grid, String line, Notes notes) throws InputException {
        for (int row = 0; row < grid.rows(); row++) {
            if (line.equals(Integer.toString(grid.line(row)))) {
                return row;
            }
        }
        throw notes.error(0, "'header: " + line + "' must be the number of a line in the file, or 'none'");
    }

    private Table table(String name, Map<String, String> options) throws InputException {
        survey();
        int size = rows.cardinality();
        if ((long) size * surveys.size() > MOST_CELLS || surveys.size() > MOST_COLUMNS) {
            throw notes.error(0, "the table has more than 200 million cells or 100000 columns");
        }
        Conventions conventions = new Conventions(options, grid.delimiter(), surveys, notes);
        ColumnBuilder[] builders = new ColumnBuilder[surveys.size()];
        for (int i = 0; i < builders.length; i++) {
            Title title = title(i).name().isEmpty() ? new Title("column " + (i + 1), title(i).unit()) : title(i);
            builders[i] =
                    new ColumnBuilder(title, surveys.get(i), conventions.reading(surveys.get(i), title), size, notes);
        }
        double[] lines = new double[size];
        ReadAhead pass = new ReadAhead(grid);
        for (int row = rows.nextSetBit(0), at = 0; row >= 0; row = rows.nextSetBit(row + 1), at++) {
            Cell[] cells = pass.cells(row);
            lines[at] = grid.line(row);
            for (int i = 0; i < builders.length; i++) {
                builders[i].set(at, Cell.at(cells, i), grid.line(row));
            }
        }
        return new Table(name, columns(builders), headerLine, Numbers.of(lines), notes.list());
    }

    private List<Column> columns(ColumnBuilder[] builders) {
        Map<Integer, List<String>> texts = texts(builders);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < builders.length; i++) {
            if (surveys.get(i).isFilled() || !title(i).name().isEmpty()) {
                Column column = builders[i].build(texts.getOrDefault(i, List.of()));
                if (columns.isEmpty() && isIndex(title(i).name(), column)) {
                    notes.guess(headerLine, "the first column only counts the rows, and is left out");
                } else {
                    columns.add(column);
                }
            }
        }
        return columns;
    }

    private Map<Integer, List<String>> texts(ColumnBuilder[] builders) {
        Map<Integer, List<String>> texts = new HashMap<>();
        for (int i = 0; i < builders.length; i++) {
            if (builders[i].hasText()) {
                texts.put(i, new ArrayList<>());
            }
        }
        for (int row = rows.nextSetBit(0); row >= 0 && !texts.isEmpty(); row = rows.nextSetBit(row + 1)) {
            Cell[] cells = grid.cells(row);
            for (Map.Entry<Integer, List<String>> column : texts.entrySet()) {
                Cell cell = Cell.at(cells, column.getKey());
                List<String> list = column.getValue();
                String text = cell.type() == Cell.Type.GAP ? "" : cell.text();
                list.add(!list.isEmpty() && list.getLast().equals(text) ? list.getLast() : text);
            }
        }
        return texts;
    }

    private void survey() throws InputException {
        if (headerLine > 0 && lacksIndexHeader()) {
            titles.addFirst(new Title("", ""));
        }
        int skippedFrom = body.from();
        ReadAhead pass = new ReadAhead(grid);
        for (int row = body.from(); row < body.to(); row++) {
            Cell[] cells = pass.cells(row);
            if (!body.hasValues(row)
                    || body.anchor() == 0
                            && cells[0].type() == Cell.Type.TEXT
                            && cells[0].text().startsWith("#")) {
                continue;
            }
            notes.skipped(grid, skippedFrom, row, "a remark");
            skippedFrom = row + 1;
            rows.set(row);
            while (surveys.size() < Math.max(cells.length, titles.size())) {
                surveys.add(new Survey());
            }
            for (int i = 0; i < cells.length; i++) {
                surveys.get(i).add(cells[i], grid.line(row));
                if (i >= titles.size() && cells[i].isValue() && headerLine > 0 && grid.delimiter() != 0) {
                    throw notes.error(grid.line(row), tooWide(cells.length));
                }
            }
        }
        notes.skipped(grid, skippedFrom, grid.rows(), "below the table");
    }

    private String tooWide(int cells) {
        return "this line has " + cells + " cells, but the header on line " + headerLine + " has " + titles.size()
                + (grid.delimiter() == ',' ? "; if commas also mark decimals, save the file with semicolons" : "");
    }

    /** Whether rows start with their number while the header has no cell for it, as R writes tables. */
    private boolean lacksIndexHeader() {
        for (int row = body.from(); row < body.to(); row++) {
            Cell[] cells = grid.cells(row);
            if (cells.length != titles.size() + 1
                    || cells[0].first() != row - body.from() + 1
                    || cells[titles.size()].text().isEmpty()) {
                return false;
            }
        }
        return grid.delimiter() != 0 && !title(0).name().isEmpty();
    }

    private boolean isIndex(String header, Column column) {
        boolean unnamed = header.isEmpty() && titles.stream().anyMatch(title -> Titles.isAxis(title.name()));
        if (!unnamed && !(INDEX_NAMES.contains(header.toLowerCase(Locale.ROOT)) && titles.size() > 2)) {
            return false;
        }
        Numbers values = column.values();
        for (int row = 0; row < values.size(); row++) {
            if (values.get(row) != values.get(0) + row || values.get(0) != 0 && values.get(0) != 1) {
                return false;
            }
        }
        return true;
    }

    private Title title(int column) {
        return column < titles.size() ? titles.get(column) : new Title("", "");
    }
}
