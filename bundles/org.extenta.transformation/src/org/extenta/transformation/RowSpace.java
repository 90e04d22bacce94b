package org.extenta.transformation;

import java.util.ArrayList;
import java.util.List;

/** The span of some rows, which tells what they determine. Rows and columns are scaled, so units do not matter. */
public final class RowSpace {
    /** A smaller share of a row outside the span is rounding error. */
    private static final double ROUNDING = 1e-8;

    private final double[] sizes;
    private final List<double[]> basis = new ArrayList<>();

    /** @param sizes the typical size of each unknown */
    RowSpace(double[] sizes) {
        this.sizes = sizes;
    }

    int rank() {
        return basis.size();
    }

    /** Adds a row, and tells whether it raised the rank. */
    public boolean add(Form row) {
        return add(row, ROUNDING);
    }

    /** Adds a row if more than a share of it lies outside the span. */
    boolean add(Form row, double share) {
        if (rank() == sizes.length) {
            return false;
        }
        double[] rest = outside(row);
        double length = normalise(rest);
        return length > share && basis.add(rest);
    }

    boolean contains(Form form) {
        return form.isDefined() && (rank() == sizes.length || normalise(outside(form)) <= 10 * ROUNDING);
    }

    /** How much of an unknown there is in one vector of the basis. */
    double component(int vector, int unknown) {
        return basis.get(vector)[unknown] * sizes[unknown];
    }

    private double[] outside(Form form) {
        double[] rest = new double[sizes.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = form.coefficient(i) * sizes[i];
        }
        normalise(rest);
        // Gram-Schmidt twice keeps the basis orthogonal to rounding.
        for (int pass = 0; pass < 2; pass++) {
            for (double[] vector : basis) {
                double along = dot(vector, rest);
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= along * vector[i];
                }
            }
        }
        return rest;
    }

    private static double normalise(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int i = 0; length > 0 && i < vector.length; i++) {
            vector[i] /= length;
        }
        return length;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
