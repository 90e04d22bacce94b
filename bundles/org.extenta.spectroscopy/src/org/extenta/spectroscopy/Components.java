package org.extenta.spectroscopy;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The leading singular values of a matrix of spectra.
 *
 * @param directions the right singular vectors, as rows
 * @param total the sum of all squares of the matrix
 */
record Components(double[] values, RealMatrix directions, double total, int rows, int columns) {
    /** How many are kept. */
    static final int MOST = 40;

    private static final int SPARE = 8;
    /** The largest singular value of pure noise scatters by a few per cent around its limit. */
    private static final double MARGIN = 1.15;

    /** For a large matrix, by subspace iteration from a seeded start (Halko, Martinsson and Tropp, 2011). */
    static Components of(RealMatrix spectra) {
        int rows = spectra.getRowDimension();
        int columns = spectra.getColumnDimension();
        RealMatrix reduced = spectra;
        if (Math.min(rows, columns) > MOST + SPARE) {
            double[][] bySpectrum = Matrices.data(spectra);
            double[][] byPoint = Matrices.data(spectra.transpose());
            double[][] sketch = noise(MOST + SPARE, columns);
            for (int pass = 0; pass < 2; pass++) {
                sketch = Matrices.dots(basis(Matrices.dots(basis(sketch), bySpectrum)), byPoint);
            }
            reduced = Matrices.of(sketch);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(reduced);
        int count = Math.min(MOST, parts.getSingularValues().length);
        return new Components(
                Arrays.copyOf(parts.getSingularValues(), count),
                Matrices.firstRows(parts.getVT(), count),
                Math.pow(spectra.getFrobeniusNorm(), 2),
                rows,
                columns);
    }

    private static double[][] basis(double[][] vectors) {
        return Matrices.orthonormal(vectors, 1e-13).toArray(double[][]::new);
    }

    /** White noise of level 1, the same at every call. */
    static double[][] noise(int rows, int columns) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] noise = new double[rows][columns];
        for (double[] row : noise) {
            Arrays.setAll(row, i -> random.nextGaussian());
        }
        return noise;
    }

    /** The largest singular value that white noise of level 1 gives in a matrix of this size. */
    static double edge(int rows, int columns) {
        return MARGIN * (Math.sqrt(rows) + Math.sqrt(columns));
    }

    /** The same for noise that a filter has shaped. */
    static double edge(int rows, int columns, Filter filter) {
        return filter.keepsNoiseWhite()
                ? edge(rows, columns)
                : MARGIN * MARGIN * of(filter.apply(Matrices.of(noise(rows, columns)))).values[0];
    }

    /** The level of what is left after the last component that stands out from its own rest. */
    double noiseLevel() {
        int significant = 0;
        for (int k = 1; k <= values.length && 2 * k <= Math.min(rows, columns); k++) {
            significant = values[k - 1] > rest(k) * edge(rows, columns) ? k : significant;
        }
        return rest(significant);
    }

    private double rest(int count) {
        double sum = total;
        for (int k = 0; k < count; k++) {
            sum -= values[k] * values[k];
        }
        // Below this share, the difference is rounding.
        return Math.sqrt(Math.max(sum, 1e-13 * total) / ((double) (rows - count) * (columns - count)));
    }

    int above(double level) {
        return (int) Arrays.stream(values)
                .filter(value -> value > Math.max(level, Matrices.NEGLIGIBLE * values[0]))
                .count();
    }
}
