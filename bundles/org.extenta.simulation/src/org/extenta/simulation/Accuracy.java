package org.extenta.simulation;

/**
 * How closely to integrate, and how long to try.
 *
 * @param tolerance relative
 * @param stepLimit between two breaks
 */
public record Accuracy(double tolerance, int stepLimit) {
    /** For trying starting values, of which a hopeless one should fail soon. */
    public static final Accuracy ROUGH = new Accuracy(1e-4, 2_000);
    /** For comparing candidates. */
    public static final Accuracy SEARCH = new Accuracy(1e-6, 10_000);
    /** For the numbers that are reported. */
    public static final Accuracy FINAL = new Accuracy(1e-8, 200_000);
    /** For simulated data, which others take as exact. */
    public static final Accuracy EXACT = new Accuracy(1e-10, 2_000_000);
}
