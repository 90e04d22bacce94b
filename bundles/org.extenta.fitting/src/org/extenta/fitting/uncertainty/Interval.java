package org.extenta.fitting.uncertainty;

/** The ends of a confidence interval; an end that the data do not set is infinite. */
record Interval(double low, double high) {
    static final Interval OPEN = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean closed() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
