package org.extenta.model.result;

/**
 * A value with its uncertainty.
 *
 * @param stderr NaN where there is none
 * @param low infinite where the interval is open
 * @param high likewise
 */
public record Estimate(String name, double value, double stderr, double low, double high, String unit, Status status) {
    /** Fitted, given, on one of its bounds, not determined by the data, or computed from other estimates. */
    public enum Status {
        FITTED,
        FIXED,
        AT_BOUND,
        UNDETERMINED,
        DERIVED
    }
}
