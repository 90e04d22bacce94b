package org.extenta.importers.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The rows of a grid that hold its table's values, found among titles, header blocks and footers. */
final class Body {
    private static final int SAMPLE = 200;

    private final Grid grid;
    private final BitSet valued = new BitSet();
    private final BitSet blank = new BitSet();
    private final List<Run> runs = new ArrayList<>();
    /** The columns that hold values in most rows that fill them. */
    private final BitSet valueColumns = new BitSet();
    /** The first of those that is mostly filled: the time, as a rule. */
    private int anchor;

    private Cell.Type anchorType = Cell.Type.NUMBER;
    private int from;
    private int to;

    /** Rows with values that no row of mere text interrupts. */
    private static final class Run {
        int from;
        int to;
        double weight;
    }

    private Body(Grid grid) {
        this.grid = grid;
    }

    /**
     * The largest block of values, with what continues it.
     *
     * @param stated the row at which the user says that the values start, or -1
     */
    static Optional<Body> find(Grid grid, int stated, Notes notes) {
        Body body = new Body(grid);
        body.survey(Math.max(stated, 0));
        if (body.runs.isEmpty()) {
            return Optional.empty();
        }
        int main = 0;
        for (int i = 0; i < body.runs.size() && stated < 0; i++) {
            main = body.runs.get(i).weight > body.runs.get(main).weight ? i : main;
        }
        body.settle(main, notes);
        return Optional.of(body);
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    int anchor() {
        return anchor;
    }

    boolean isBlank(int row) {
        return blank.get(row);
    }

    /** Whether a row within the body has values, unlike a remark or a repeated header. */
    boolean hasValues(int row) {
        return valued.get(row);
    }

    /** Whether a row has something over at least half of the columns of values, as a header has. */
    boolean spans(Cell[] cells) {
        int filled = 0;
        for (int column = 0; column < cells.length; column++) {
            filled += valueColumns.get(column) && !cells[column].text().isEmpty() ? 1 : 0;
        }
        int all = valueColumns.cardinality();
        return 2 * filled >= all && filled >= Math.min(2, all);
    }

    /** Gives the first row to the header. */
    void dropFirst() {
        from++;
    }

    private void survey(int start) {
        Run run = null;
        ReadAhead pass = new ReadAhead(grid);
        for (int row = start; row < grid.rows(); row++) {
            Cell[] cells = pass.cells(row);
            int values = 0;
            boolean empty = true;
            for (Cell cell : cells) {
                values += cell.isValue() ? 1 : 0;
                empty &= cell.text().isEmpty();
            }
            if (empty) {
                blank.set(row);
            } else if (values == 0) {
                run = null;
            } else {
                if (run == null) {
                    run = new Run();
                    run.from = row;
                    runs.add(run);
                }
                valued.set(row);
                run.to = row + 1;
                // A label with one value is the shape of a header block, so it counts for little.
                run.weight += values > 1 ? values : cells[0].isValue() ? 1 : 0.1;
            }
        }
    }

    private void settle(int main, Notes notes) {
        profile(runs.get(main));
        from = firstRow(runs.get(main));
        to = Math.max(endRow(runs.get(main)), from + 1);
        int first = main;
        while (first > 0 && isTable(runs.get(first - 1)) && continues(endRow(runs.get(first - 1)), from)) {
            from = firstRow(runs.get(--first));
        }
        int last = main;
        while (last + 1 < runs.size() && isTable(runs.get(last + 1)) && continues(to, firstRow(runs.get(last + 1)))) {
            to = endRow(runs.get(++last));
        }
        int reported = 0;
        for (int i = 0; i < runs.size() && reported < 10; i++) {
            Run run = runs.get(i);
            if ((i < first || i > last) && run.weight >= 2 && isTable(run)) {
                reported++;
                notes.warn(
                        "second-table",
                        grid.line(firstRow(run)),
                        "more rows of values start here and are not read; to read them instead, "
                                + "give the line of their header as 'header:' in the data entry");
            }
        }
    }

    /** Learns the columns from rows spread over the second half of a run, where no header block can be. */
    private void profile(Run run) {
        int start = (run.from + run.to) / 2;
        int step = Math.max(1, (run.to - start) / SAMPLE);
        List<Cell[]> sample = new ArrayList<>();
        for (int row = run.to - run.from <= SAMPLE ? run.from : start; row < run.to; row += step) {
            if (valued.get(row)) {
                sample.add(grid.cells(row));
            }
        }
        if (sample.isEmpty()) {
            sample.add(grid.cells(run.to - 1));
        }
        Cell[] top = grid.cells(run.from);
        int width = top.length;
        for (Cell[] cells : sample) {
            width = Math.max(width, cells.length);
        }
        anchor = -1;
        for (int column = 0; column < width; column++) {
            int[] counts = new int[Cell.Type.values().length];
            for (Cell[] cells : sample) {
                counts[Cell.at(cells, column).type().ordinal()]++;
            }
            counts[Cell.at(top, column).type().ordinal()] +=
                    Cell.at(top, column).isValue() && sample.size() > 2 ? 1 : 0;
            Cell.Type type = Cell.Type.NUMBER;
            for (Cell.Type other : List.of(Cell.Type.CLOCK, Cell.Type.DATE)) {
                type = counts[other.ordinal()] > counts[type.ordinal()] ? other : type;
            }
            int values = counts[type.ordinal()];
            valueColumns.set(
                    column, values > 0 && (2 * values >= counts[Cell.Type.TEXT.ordinal()] || endsInValue(run, column)));
            if (anchor < 0 && valueColumns.get(column) && (4 * values >= sample.size() || column == 0)) {
                anchor = column;
                anchorType = type;
            }
        }
        anchor = anchor < 0 ? Math.max(0, valueColumns.nextSetBit(0)) : anchor;
    }

    private boolean endsInValue(Run run, int column) {
        return column == 0 && grid.cells(run.to - 1)[0].isValue();
    }

    private int firstRow(Run run) {
        Cell[] top = grid.cells(run.from);
        int above = blank.previousClearBit(run.from - 1);
        if (Cell.at(top, anchor).type() == Cell.Type.GAP && texts(top) == 0 && above >= 0 && spans(grid.cells(above))) {
            return run.from;
        }
        for (int row = run.from; row < run.to; row++) {
            if (valued.get(row) && isAnchored(grid.cells(row))) {
                return row;
            }
        }
        return run.from;
    }

    /** The row after the last of the table: totals, means and other labelled rows below it are a footer. */
    private int endRow(Run run) {
        int end = run.to;
        while (end > run.from && (!valued.get(end - 1) || isFooter(grid.cells(end - 1)))) {
            end--;
        }
        return end;
    }

    private boolean isAnchored(Cell[] cells) {
        return Cell.at(cells, anchor).type() == anchorType || isMistyped(cells);
    }

    /** A time such as {@code 1O} beside values is a slip that must be reported, not a title or a footer. */
    private boolean isMistyped(Cell[] cells) {
        Cell cell = Cell.at(cells, anchor);
        return cell.type() != Cell.Type.GAP
                && Character.isDigit(cell.text().charAt(0))
                && texts(cells) <= 1
                && spans(cells);
    }

    private boolean isFooter(Cell[] cells) {
        return !isAnchored(cells) && (Cell.at(cells, anchor).type() != Cell.Type.GAP || texts(cells) > 0);
    }

    private int texts(Cell[] cells) {
        int texts = 0;
        for (int column = 0; column < cells.length; column++) {
            texts += valueColumns.get(column) && cells[column].type() == Cell.Type.TEXT ? 1 : 0;
        }
        return texts;
    }

    /** Whether a run has a row of the table's shape. */
    private boolean isTable(Run run) {
        int end = Math.min(endRow(run), run.from + SAMPLE);
        for (int row = run.from; row < end; row++) {
            if (valued.get(row) && hasShape(grid.cells(row))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasShape(Cell[] cells) {
        int values = 0;
        for (Cell cell : cells) {
            values += cell.type() != Cell.Type.TEXT && !cell.text().isEmpty() ? 1 : 0;
        }
        return Cell.at(cells, anchor).type() == anchorType
                && texts(cells) < values
                && values >= Math.min(2, valueColumns.cardinality())
                && (anchor == 0 || texts(cells) == 0 && spans(cells));
    }

    /** Whether the rows from one on go on with those before an earlier one: no new header, or the same on a new page. */
    private boolean continues(int end, int start) {
        boolean rises = number(grid.cells(start)) > number(grid.cells(end - 1));
        for (int row = end; row < start; row++) {
            Cell[] cells = grid.cells(row);
            if (blank.get(row) || !spans(cells) || texts(cells) == 0) {
                continue;
            }
            boolean commented = cells[0].text().startsWith("#");
            if (!(commented && valued.get(row)) && !(rises && (commented || repeats(row)))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the same row stands within the first rows of the grid, as the header of an earlier page does. */
    private boolean repeats(int row) {
        Cell[] cells = grid.cells(row);
        for (int earlier = 0; earlier < Math.min(row, SAMPLE); earlier++) {
            if (!valued.get(earlier) && Arrays.equals(cells, grid.cells(earlier))) {
                return true;
            }
        }
        return false;
    }

    private double number(Cell[] cells) {
        Cell cell = Cell.at(cells, anchor);
        return Double.isNaN(cell.first()) ? cell.second() : cell.first();
    }
}
