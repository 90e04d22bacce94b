package org.extenta.importers.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.table.Column;

/** The filled rows of a sheet, collected cell by cell. */
final class SheetGrid implements Grid {
    private static final long MOST_CELLS = 20_000_000;
    private static final double DAY = 86400;
    /** The days from Excel's day zero to the first of 1970, and to the day zero of workbooks from old Macs. */
    private static final double TO_1970 = 25569;

    private static final double TO_1904 = 1462;
    /** No run lasts this many days, and no date is this early. */
    private static final double EARLIEST_DATE = 3000;

    private final List<Cell[]> rows = new ArrayList<>();
    private final Map<String, Cell.Type> formats = new HashMap<>();
    private final Notes notes;
    private final boolean from1904;
    private long size;
    private int hidden;

    SheetGrid(Notes notes, boolean from1904) {
        this.notes = notes;
        this.from1904 = from1904;
    }

    /** Sets a row, counted from 1. Rows come in order. */
    void add(int number, boolean isHidden, List<Cell> cells) throws InputException {
        while (!cells.isEmpty() && cells.getLast().text().isEmpty()) {
            cells.removeLast();
        }
        if (cells.isEmpty()) {
            return;
        }
        size += cells.size() + Math.max(0, number - 1L - rows.size());
        if (number <= rows.size() || size > MOST_CELLS) {
            throw notes.error(
                    number, size > MOST_CELLS ? "there are more than 20 million cells" : "the rows are out of order");
        }
        rows.addAll(Collections.nCopies(number - 1 - rows.size(), new Cell[0]));
        rows.add(cells.toArray(new Cell[0]));
        if (isHidden && hidden++ == 0) {
            notes.warn("hidden-rows", number, "hidden or filtered rows, such as this one, are read like the others");
        }
    }

    /** A stored number, which its format may show to be a date or a time. */
    Cell number(double value, int formatId, String format) {
        if (!Double.isFinite(value)) {
            return Cell.of(Double.toString(value));
        }
        Cell.Type type =
                isBuiltInTime(formatId) ? Cell.Type.CLOCK : formats.computeIfAbsent(format, SheetGrid::shownAs);
        if (type == Cell.Type.NUMBER) {
            return Cell.of(Column.plain(value), type, value);
        }
        if (value < EARLIEST_DATE || value > 100 * TO_1970) {
            double seconds = Math.rint(value * DAY * 1e6) / 1e6;
            return Cell.of(Column.plain(seconds) + " s", Cell.Type.CLOCK, seconds);
        }
        double seconds = Math.rint((value + (from1904 ? TO_1904 : 0) - TO_1970) * DAY * 1000) / 1000;
        return Cell.of(Column.dateTime(seconds), Cell.Type.DATE, seconds);
    }

    /** The built-in formats of dates and times: ECMA-376, part 1, 18.8.30. */
    private static boolean isBuiltInTime(int id) {
        return id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;
    }

    private static Cell.Type shownAs(String format) {
        String codes = format.replaceAll("\"[^\"]*\"|[\\\\_*].|(?i)general|\\[(?![hms]+\\])[^\\]]*\\]", "");
        // Digits mark a number with a unit typed after it, unless they are the decimals of seconds.
        boolean timed = codes.replaceAll("(?i)s\\]?[.,]0+", "s").matches("(?i)[^0#?]*[ydhms][^0#?]*");
        return timed ? Cell.Type.CLOCK : Cell.Type.NUMBER;
    }

    /** A formula that was saved with no result must not pass for a gap. */
    static Cell uncalculated() {
        return Cell.of("formula with no saved result");
    }

    @Override
    public int rows() {
        return rows.size();
    }

    @Override
    public Cell[] cells(int row) {
        return rows.get(row);
    }

    @Override
    public int line(int row) {
        return row + 1;
    }

    @Override
    public char delimiter() {
        return 0;
    }
}
