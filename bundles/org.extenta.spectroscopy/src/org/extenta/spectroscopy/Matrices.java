package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.Numbers;

/** Small helpers for matrices that have a row per spectrum or sample. */
final class Matrices {
    /** A singular value below this share of the largest counts as zero. */
    static final double NEGLIGIBLE = 1e-8;

    private Matrices() {}

    /** Keeps the array. */
    static RealMatrix of(double[][] rows) {
        return new Array2DRowRealMatrix(rows, false);
    }

    static RealMatrix of(Collection<Numbers> rows) {
        return of(rows.stream().map(Numbers::toArray).toArray(double[][]::new));
    }

    static RealMatrix stacked(List<RealMatrix> parts) {
        return of(parts.stream().flatMap(part -> Arrays.stream(part.getData())).toArray(double[][]::new));
    }

    static List<Numbers> rows(RealMatrix matrix) {
        return Arrays.stream(matrix.getData()).map(Numbers::of).toList();
    }

    /** The rows by name. */
    static Map<String, Numbers> named(List<String> names, RealMatrix matrix) {
        Map<String, Numbers> rows = new LinkedHashMap<>();
        names.forEach(name -> rows.put(name, Numbers.of(matrix.getRow(rows.size()))));
        return rows;
    }

    static RealMatrix select(RealMatrix matrix, int[] rows) {
        return of(Arrays.stream(rows).mapToObj(matrix::getRow).toArray(double[][]::new));
    }

    static RealMatrix firstRows(RealMatrix matrix, int count) {
        return matrix.getSubMatrix(0, count - 1, 0, matrix.getColumnDimension() - 1);
    }

    static RealMatrix scaledRows(RealMatrix matrix, IntToDoubleFunction factor) {
        double[][] rows = matrix.getData();
        for (int i = 0; i < rows.length; i++) {
            scale(rows[i], factor.applyAsDouble(i));
        }
        return of(rows);
    }

    /** The product of each row of one with each row of the other. */
    static RealMatrix dots(RealMatrix one, RealMatrix other) {
        return of(dots(data(one), data(other)));
    }

    static double[][] dots(double[][] one, double[][] other) {
        double[][] products = new double[one.length][other.length];
        for (int i = 0; i < one.length; i++) {
            for (int j = 0; j < other.length; j++) {
                products[i][j] = dot(one[i], other[j]);
            }
        }
        return products;
    }

    /** The rows, to be read only. */
    static double[][] data(RealMatrix matrix) {
        return matrix instanceof Array2DRowRealMatrix plain ? plain.getDataRef() : matrix.getData();
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    static void scale(double[] vector, double factor) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
    }

    static void add(double[] target, double factor, double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            target[i] += factor * vector[i];
        }
    }

    /** Takes out of a vector its parts along orthonormal ones. */
    static void deflate(double[] vector, List<double[]> basis) {
        for (double[] direction : basis) {
            add(vector, -dot(direction, vector), direction);
        }
    }

    /** An orthonormal basis of the vectors, leaving out any of which less than this share is new. */
    static List<double[]> orthonormal(double[][] vectors, double least) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : vectors) {
            double[] rest = vector.clone();
            // The second pass removes what rounding left in the first.
            deflate(rest, basis);
            deflate(rest, basis);
            if (norm(rest) > least * norm(vector)) {
                scale(rest, 1 / norm(rest));
                basis.add(rest);
            }
        }
        return basis;
    }

    static int rank(SingularValueDecomposition parts) {
        double[] values = parts.getSingularValues();
        return (int) Arrays.stream(values)
                .filter(value -> value > NEGLIGIBLE * values[0])
                .count();
    }

    /** The least-squares solution of least norm, for a matrix that is not all zeros. */
    static RealMatrix solve(RealMatrix matrix, RealMatrix right) {
        SingularValueDecomposition parts = new SingularValueDecomposition(matrix);
        double[] values = parts.getSingularValues();
        int rank = rank(parts);
        return parts.getV()
                .multiply(scaledRows(parts.getUT(), i -> i < rank ? 1 / values[i] : 0)
                        .multiply(right));
    }

    static double rms(RealMatrix matrix) {
        return matrix.getFrobeniusNorm() / Math.sqrt((double) matrix.getRowDimension() * matrix.getColumnDimension());
    }
}
