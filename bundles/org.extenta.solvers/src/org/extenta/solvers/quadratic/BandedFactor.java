package org.extenta.solvers.quadratic;

import java.util.Arrays;
import org.extenta.solvers.quadratic.ScaledProgramme.Line;

/**
 * Uᵀ D U = ridge + the sum of weight × rowᵀ row, with U a banded unit triangle. It is built from the rows by Gentleman's
 * rotations, never from their products: a Cholesky factor would lose the terms beside the weights of active constraints.
 */
final class BandedFactor {
    private static final long MOST_ENTRIES = 100_000_000;

    private final Line[] lines;
    private final int size;

    /** Row j of U lies from {@code starts[j]} to before {@code starts[j + 1]}, with D in place of its diagonal. */
    private final int[] starts;

    private final double[] entries;
    private final double[] row;

    BandedFactor(ScaledProgramme programme) {
        lines = programme.lines;
        size = programme.variables;
        starts = new int[size + 1];
        for (int j = 0, next = 0, end = 0; j < size; j++) {
            for (; next < lines.length && lines[next].first() <= j; next++) {
                end = Math.max(end, lines[next].end());
            }
            if ((long) starts[j] + end - j > MOST_ENTRIES) {
                throw new IllegalArgumentException("the programme is not banded: its rows span too many variables");
            }
            starts[j + 1] = starts[j] + Math.max(end - j, 1);
        }
        entries = new double[starts[size]];
        row = new double[size];
    }

    void factorise(double[] weights, double ridge) {
        Arrays.fill(entries, 0);
        for (int j = 0; j < size; j++) {
            entries[starts[j]] = ridge;
        }
        int end = 0;
        for (int i = 0; i < lines.length; i++) {
            Line line = lines[i];
            end = Math.max(end, line.end());
            if (weights[i] > 0) {
                System.arraycopy(line.coefficients(), 0, row, line.first(), line.coefficients().length);
                rotateIn(line.first(), end, weights[i]);
            }
        }
    }

    /** Leaves {@link #row} zero. */
    private void rotateIn(int first, int end, double weight) {
        double remaining = weight;
        for (int j = first; j < end; j++) {
            double head = row[j];
            if (head != 0) {
                row[j] = 0;
                int shift = starts[j] - j;
                double before = entries[shift + j];
                double after = before + remaining * head * head;
                double kept = before / after;
                double taken = remaining * head / after;
                entries[shift + j] = after;
                remaining *= kept;
                for (int k = j + 1, last = Math.min(end, starts[j + 1] - shift); k < last; k++) {
                    double value = row[k];
                    row[k] = value - head * entries[shift + k];
                    entries[shift + k] = kept * entries[shift + k] + taken * value;
                }
            }
        }
    }

    /** Solves in place, and returns the product of the right-hand side with the solution. */
    double solve(double[] x) {
        double product = 0;
        for (int j = 0; j < size; j++) {
            double value = x[j];
            for (int at = starts[j] + 1, k = j + 1; at < starts[j + 1]; at++, k++) {
                x[k] -= entries[at] * value;
            }
            x[j] = value / entries[starts[j]];
            product += value * x[j];
        }
        for (int j = size - 1; j >= 0; j--) {
            double value = x[j];
            for (int at = starts[j] + 1, k = j + 1; at < starts[j + 1]; at++, k++) {
                value -= entries[at] * x[k];
            }
            x[j] = value;
        }
        return product;
    }
}
