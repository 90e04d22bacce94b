package org.extenta.importers.grid;

import java.util.stream.IntStream;

/** Serves one pass down a grid. The rows of a long delimited text are split a block at a time, on all cores. */
final class ReadAhead {
    private static final int LONG = 20_000;
    private static final int BLOCK = 2_000;

    private final Grid grid;
    private Cell[][] block = {};
    private int first;

    ReadAhead(Grid grid) {
        this.grid = grid;
    }

    /** Rows must be asked for in rising order. */
    Cell[] cells(int row) {
        if (grid.delimiter() == 0 || grid.rows() < LONG) {
            return grid.cells(row);
        }
        if (row >= first + block.length) {
            first = row;
            block = IntStream.range(row, Math.min(row + BLOCK, grid.rows()))
                    .parallel()
                    .mapToObj(grid::cells)
                    .toArray(Cell[][]::new);
        }
        return block[row - first];
    }
}
