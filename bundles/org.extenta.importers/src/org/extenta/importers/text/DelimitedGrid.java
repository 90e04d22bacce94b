package org.extenta.importers.text;

import java.util.ArrayList;
import java.util.List;
import org.extenta.importers.grid.Cell;
import org.extenta.importers.grid.Grid;
import org.extenta.importers.grid.TableReader;

/** Lines of cells between delimiters, with quotes as in RFC 4180. A row is split when it is asked for. */
record DelimitedGrid(Lines lines, char delimiter) implements Grid {
    @Override
    public int rows() {
        return lines.count();
    }

    @Override
    public int line(int row) {
        return lines.number(row);
    }

    @Override
    public Cell[] cells(int row) {
        String line = lines.get(row);
        List<Cell> cells = new ArrayList<>();
        for (int at = 0; at <= line.length() && cells.size() <= TableReader.MOST_COLUMNS; ) {
            while (at < line.length() && line.charAt(at) == ' ') {
                at++;
            }
            int close = at < line.length() && line.charAt(at) == '"' ? Lines.closing(line, at, line.length()) : -1;
            int end = line.indexOf(delimiter, Math.max(at, close));
            end = end < 0 ? line.length() : end;
            cells.add(Cell.of(
                    close < 0
                            ? line.substring(at, end)
                            : line.substring(at + 1, close).replace("\"\"", "\"") + line.substring(close + 1, end)));
            at = end + 1;
        }
        return cells.toArray(new Cell[cells.size()]);
    }
}
