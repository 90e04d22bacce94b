package org.extenta.importers.grid;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts which of their two readings the cells of a column allow. */
final class Votes {
    private boolean first;
    private boolean second;
    private @Nullable Cell open;
    private int openLine;

    void add(Cell cell, int line) {
        if (Double.isNaN(cell.second())) {
            first = true;
        } else if (Double.isNaN(cell.first())) {
            second = true;
        } else if (open == null && cell.first() != cell.second()) {
            open = cell;
            openLine = line;
        }
    }

    void add(Votes other) {
        first |= other.first;
        second |= other.second;
    }

    /** Whether some cells allow only one reading, and none only the other. */
    boolean agree() {
        return first != second;
    }

    boolean conflict() {
        return first && second;
    }

    boolean needSecond() {
        return second;
    }

    /** The first cell whose readings differ. */
    Optional<Cell> open() {
        return Optional.ofNullable(open);
    }

    int openLine() {
        return openLine;
    }
}
