package org.extenta.solvers.leastsquares;

import java.util.Arrays;

/**
 * The residuals near a point, reduced by Householder reflections to a triangle: the sum after a step d is a constant
 * plus |R d + q|². Unlike the normal equations, this keeps light rows beside heavy ones.
 */
final class LinearModel {
    /** Rows are folded in by blocks that fit the cache. */
    private static final int BLOCK = 256;

    /** R row by row, with q as one more column. */
    final double[][] triangle;

    private final int size;
    private final double[][] block;

    LinearModel(int variables, int residuals) {
        size = variables;
        triangle = new double[size][size + 1];
        block = new double[size + 1][Math.min(BLOCK, residuals)];
    }

    void linearise(Point point) {
        for (double[] row : triangle) {
            Arrays.fill(row, 0);
        }
        for (int first = 0; first < point.residuals.length; first += BLOCK) {
            int rows = Math.min(BLOCK, point.residuals.length - first);
            for (int k = 0; k <= size; k++) {
                System.arraycopy(k < size ? point.jacobian[k] : point.residuals, first, block[k], 0, rows);
            }
            for (int k = 0; k < size; k++) {
                reflect(k, rows);
            }
        }
    }

    private void reflect(int k, int rows) {
        double[] column = block[k];
        double below = Vectors.dot(column, column, rows);
        if (below < 1e-280) {
            return;
        }
        double[] row = triangle[k];
        double diagonal = -Math.copySign(Math.sqrt(row[k] * row[k] + below), row[k]);
        double head = row[k] - diagonal;
        row[k] = diagonal;
        for (int j = k + 1; j <= size; j++) {
            double[] other = block[j];
            double factor = (head * row[j] + Vectors.dot(column, other, rows)) / diagonal / head;
            row[j] += factor * head;
            for (int i = 0; i < rows; i++) {
                other[i] += factor * column[i];
            }
        }
    }

    /** How much a step promises to lower the sum. */
    double promise(double[] step) {
        double promise = 0;
        for (int i = 0; i < size; i++) {
            double change = change(i, step);
            promise -= change * (2 * triangle[i][size] + change);
        }
        return promise;
    }

    /** Half the gradient of the sum after a step. */
    void gradient(double[] step, double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int i = 0; i < size; i++) {
            double residual = change(i, step) + triangle[i][size];
            for (int k = i; k < size; k++) {
                gradient[k] += triangle[i][k] * residual;
            }
        }
    }

    /** The Frobenius norm of the Jacobian. */
    double norm() {
        double squares = 0;
        for (double[] row : triangle) {
            squares += Vectors.dot(row, row, size);
        }
        return Math.sqrt(squares);
    }

    private double change(int row, double[] step) {
        return Vectors.dot(triangle[row], step, size);
    }
}
