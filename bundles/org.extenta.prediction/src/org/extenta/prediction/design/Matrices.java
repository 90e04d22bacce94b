package org.extenta.prediction.design;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** Information matrices, which are the identity plus sums of squares and so always have a Cholesky factor. */
final class Matrices {
    private Matrices() {}

    static double[][] identity(int size) {
        double[][] identity = new double[size][size];
        for (int i = 0; i < size; i++) {
            identity[i][i] = 1;
        }
        return identity;
    }

    /** Adds a multiple of the outer product of a row with itself. */
    static void addSquare(double[][] sum, double weight, double[] row) {
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < row.length; j++) {
                sum[i][j] += weight * (row[i] * row[j]);
            }
        }
    }

    /** The diagonal of the Cholesky factor. */
    static double[] pivots(double[][] information) {
        if (information.length == 0) {
            return new double[0];
        }
        RealMatrix factor = decompose(information).getL();
        return IntStream.range(0, information.length)
                .mapToDouble(i -> factor.getEntry(i, i))
                .toArray();
    }

    /** Rows whose outer products add up to the inverse. */
    static double[][] inverseRoot(double[][] information) {
        if (information.length == 0) {
            return information;
        }
        CholeskyDecomposition cholesky = decompose(information);
        return cholesky.getLT().multiply(cholesky.getSolver().getInverse()).getData();
    }

    private static CholeskyDecomposition decompose(double[][] information) {
        RealMatrix matrix = new Array2DRowRealMatrix(information);
        for (int i = 0; i < information.length; i++) {
            // Keeps the matrix definite where nearly exact data have rounded the identity away.
            matrix.multiplyEntry(i, i, 1 + 1e-12);
        }
        return new CholeskyDecomposition(matrix, 1e-9, 0);
    }
}
