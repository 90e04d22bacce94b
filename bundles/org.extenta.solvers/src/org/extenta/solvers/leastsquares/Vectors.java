package org.extenta.solvers.leastsquares;

/** Sums over arrays. */
final class Vectors {
    private Vectors() {}

    /** Four partial sums keep the processor from waiting for each addition. */
    static double dot(double[] a, double[] b, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 3 < length; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < length; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }

    static double norm(double[] a) {
        return Math.sqrt(dot(a, a, a.length));
    }
}
