package org.extenta.model.study;

/**
 * The standard deviation of a channel, as the sum of three parts.
 *
 * @param ofMax a share of the channel's largest value
 * @param relative a share of each value
 */
public record Noise(Kind kind, double absolute, double ofMax, double relative) {
    public static final Noise ESTIMATED = new Noise(Kind.ESTIMATED, 0, 0, 0);
    public static final Noise EXACT = new Noise(Kind.EXACT, 0, 1e-4, 0);

    /** A purely relative level counts a smaller value as this share of the largest, so that a zero has a weight. */
    private static final double SMALLEST_SHARE = 1e-3;

    /** Where the level comes from. */
    public enum Kind {
        STATED,
        EXACT,
        ESTIMATED
    }

    /** The standard deviation of one value, given the channel's largest absolute value. */
    public double level(double value, double max) {
        double fixed = absolute + ofMax * max;
        return fixed + relative * Math.max(Math.abs(value), fixed > 0 ? 0 : SMALLEST_SHARE * max);
    }
}
