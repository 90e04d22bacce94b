package org.extenta.fitting.problem;

import java.util.OptionalDouble;

/**
 * A parameter as a fit sees it.
 *
 * @param declared the user's starting or fixed value
 * @param typical a value that suits the data's scales
 * @param span for one that moves in even steps, such as an order or an enthalpy, a large step; 0 for a constant whose
 *     decade is unknown
 */
public record Unknown(
        String name, double min, double max, OptionalDouble declared, boolean fixed, double typical, double span) {
    public boolean logarithmic() {
        return span == 0;
    }

    public double clamp(double value) {
        return Math.clamp(value, min, max);
    }

    /** The value itself if it lies within the bounds, and else one well inside them. */
    public double inside(double value) {
        if (value > min && value < max) {
            return value;
        }
        if (Double.isFinite(min) && Double.isFinite(max)) {
            return min > 0 && logarithmic() ? Math.sqrt(min * max) : (min + max) / 2;
        }
        return Double.isFinite(min)
                ? min + (logarithmic() ? Math.max(min, Math.abs(typical)) : span / 3)
                : max - span / 3;
    }

    /** A change that counts as large at a value. */
    public double unit(double value) {
        return !logarithmic() ? span / 3 : value > 0 ? value : typical;
    }
}
