package org.extenta.solvers.ode;

/**
 * The LU factors of (shift − Jacobian), for a real or a complex shift. A solve takes n rows of any width, so that one
 * factorisation serves the states and all their sensitivities. Zeros, of which a reaction network has many, are skipped.
 */
final class ShiftedMatrix {
    private final int n;
    private final double[] re;
    private final double[] im;
    private final int[] pivots;

    /** The columns of the factors' nonzeros off the diagonal; those of row i start at i × n. */
    private final int[] columns;

    private final int[] lowerEnd;
    private final int[] upperEnd;

    ShiftedMatrix(int n) {
        this.n = n;
        re = new double[n * n];
        im = new double[n * n];
        pivots = new int[n];
        columns = new int[n * n];
        lowerEnd = new int[n];
        upperEnd = new int[n];
    }

    /** False if the matrix is singular or not finite. The diagonal is left inverted. */
    boolean factorise(double[] jacobian, double shiftRe, double shiftIm) {
        for (int i = 0; i < n * n; i++) {
            re[i] = -jacobian[i];
            im[i] = 0;
        }
        for (int i = 0; i < n; i++) {
            re[i * n + i] += shiftRe;
            im[i * n + i] = shiftIm;
        }
        for (int k = 0; k < n; k++) {
            choosePivot(k);
            int diagonal = k * n + k;
            double inverse = 1 / (re[diagonal] * re[diagonal] + im[diagonal] * im[diagonal]);
            if (!(inverse > 0 && inverse < Double.POSITIVE_INFINITY)) {
                return false;
            }
            re[diagonal] *= inverse;
            im[diagonal] *= -inverse;
            lowerEnd[k] = listNonzeros(k, 0, k, k * n);
            upperEnd[k] = listNonzeros(k, k + 1, n, lowerEnd[k]);
            eliminateBelow(k);
        }
        return true;
    }

    /** The diagonal is kept unless it is much smaller than another entry, which keeps the zeros. */
    private void choosePivot(int k) {
        int pivot = k;
        double largest = 4 * (Math.abs(re[k * n + k]) + Math.abs(im[k * n + k]));
        for (int i = k + 1; i < n; i++) {
            double magnitude = Math.abs(re[i * n + k]) + Math.abs(im[i * n + k]);
            if (magnitude > largest) {
                largest = magnitude;
                pivot = i;
            }
        }
        pivots[k] = pivot;
        if (pivot != k) {
            swap(re, k * n, pivot * n, n);
            swap(im, k * n, pivot * n, n);
        }
    }

    private int listNonzeros(int row, int first, int end, int start) {
        int at = start;
        for (int j = first; j < end; j++) {
            if (re[row * n + j] != 0 || im[row * n + j] != 0) {
                columns[at++] = j;
            }
        }
        return at;
    }

    private void eliminateBelow(int k) {
        int top = k * n;
        for (int row = top + n; row < n * n; row += n) {
            if (re[row + k] != 0 || im[row + k] != 0) {
                double a = re[row + k] * re[top + k] - im[row + k] * im[top + k];
                double b = re[row + k] * im[top + k] + im[row + k] * re[top + k];
                re[row + k] = a;
                im[row + k] = b;
                for (int at = lowerEnd[k]; at < upperEnd[k]; at++) {
                    int j = columns[at];
                    re[row + j] -= a * re[top + j] - b * im[top + j];
                    im[row + j] -= a * im[top + j] + b * re[top + j];
                }
            }
        }
    }

    /** For a real shift: solves in place for the n rows of the given width that begin at the offset. */
    void solve(double[] x, int offset, int width) {
        permute(x, offset, width);
        for (int i = 1; i < n; i++) {
            if (lowerEnd[i] > i * n) {
                substitute(x, offset, width, i, i * n, lowerEnd[i], 1);
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            substitute(x, offset, width, i, lowerEnd[i], upperEnd[i], re[i * n + i]);
        }
    }

    /** Two columns go together, to share the look-ups; an odd last one is done twice. */
    private void substitute(double[] x, int offset, int width, int i, int first, int end, double scale) {
        int row = i * width;
        for (int k = offset; k < offset + width; k += 2) {
            int l = Math.min(k + 1, offset + width - 1);
            double left = x[row + k];
            double right = x[row + l];
            for (int at = first; at < end; at++) {
                int j = columns[at];
                double a = re[i * n + j];
                left -= a * x[j * width + k];
                right -= a * x[j * width + l];
            }
            x[row + k] = left * scale;
            x[row + l] = right * scale;
        }
    }

    /** For a complex shift: the same, with real and imaginary parts. */
    void solve(double[] x, double[] y, int offset, int width) {
        permute(x, offset, width);
        permute(y, offset, width);
        for (int i = 1; i < n; i++) {
            if (lowerEnd[i] > i * n) {
                substitute(x, y, offset, width, i, false);
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            substitute(x, y, offset, width, i, true);
        }
    }

    private void substitute(double[] x, double[] y, int offset, int width, int i, boolean upper) {
        int first = upper ? lowerEnd[i] : i * n;
        int end = upper ? upperEnd[i] : lowerEnd[i];
        double scaleRe = upper ? re[i * n + i] : 1;
        double scaleIm = upper ? im[i * n + i] : 0;
        int row = i * width;
        for (int k = offset; k < offset + width; k++) {
            double sumRe = x[row + k];
            double sumIm = y[row + k];
            for (int at = first; at < end; at++) {
                int j = columns[at];
                double a = re[i * n + j];
                double b = im[i * n + j];
                sumRe -= a * x[j * width + k] - b * y[j * width + k];
                sumIm -= a * y[j * width + k] + b * x[j * width + k];
            }
            x[row + k] = sumRe * scaleRe - sumIm * scaleIm;
            y[row + k] = sumRe * scaleIm + sumIm * scaleRe;
        }
    }

    private void permute(double[] x, int offset, int width) {
        for (int k = 0; k < n; k++) {
            if (pivots[k] != k) {
                swap(x, offset + k * width, offset + pivots[k] * width, width);
            }
        }
    }

    private static void swap(double[] values, int one, int other, int length) {
        for (int j = 0; j < length; j++) {
            double kept = values[one + j];
            values[one + j] = values[other + j];
            values[other + j] = kept;
        }
    }
}
