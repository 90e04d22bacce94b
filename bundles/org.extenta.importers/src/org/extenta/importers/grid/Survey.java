package org.extenta.importers.grid;

import java.util.List;

/** What a first pass learns about one column. */
final class Survey {
    private static final List<Cell.Type> TYPES = List.of(Cell.Type.values());

    private final int[] counts = new int[TYPES.size()];
    private final Votes[] votes = new Votes[TYPES.size()];
    private final double[] longestSteps = new double[2];
    private Cell lastDate = Cell.EMPTY;
    private String suffix = "";
    private boolean mixed;
    private boolean settled;
    private boolean filled;

    Survey() {
        for (int i = 0; i < votes.length; i++) {
            votes[i] = new Votes();
        }
    }

    void add(Cell cell, int line) {
        filled |= !cell.text().isEmpty();
        counts[cell.type().ordinal()]++;
        if (!cell.isValue()) {
            return;
        }
        votes[cell.type().ordinal()].add(cell, line);
        settled |= cell.first() == cell.second() && cell.first() != 0;
        suffix = suffix.isEmpty() ? cell.suffix() : suffix;
        mixed |= !cell.suffix().isEmpty() && !cell.suffix().equals(suffix);
        if (cell.type() == Cell.Type.DATE) {
            if (lastDate.isValue()) {
                longestSteps[0] = Math.max(longestSteps[0], Math.abs(cell.first() - lastDate.first()));
                longestSteps[1] = Math.max(longestSteps[1], Math.abs(cell.second() - lastDate.second()));
            }
            lastDate = cell;
        }
    }

    /** The commonest type of value. */
    Cell.Type type() {
        Cell.Type type = Cell.Type.NUMBER;
        for (Cell.Type other : List.of(Cell.Type.CLOCK, Cell.Type.DATE)) {
            type = counts[other.ordinal()] > counts[type.ordinal()] ? other : type;
        }
        return type;
    }

    Votes votes(Cell.Type type) {
        return votes[type.ordinal()];
    }

    /** The largest time between dates in neighbouring rows, by their first or second reading. */
    double longestStep(boolean second) {
        return longestSteps[second ? 1 : 0];
    }

    /** The first unit or zone that stands after a value. */
    String suffix() {
        return suffix;
    }

    /** Whether values have different units, so that one with none cannot be read. */
    boolean mixesUnits() {
        return mixed;
    }

    /** Whether a value other than zero is the same by both readings. */
    boolean hasSettled() {
        return settled;
    }

    boolean isFilled() {
        return filled;
    }
}
