package org.extenta.transformation;

import org.extenta.model.Place;
import org.extenta.model.study.Noise;

/**
 * One equation of the transformation at one time: a value, what the extents would make of it, and its noise.
 *
 * @param level the standard deviation of the value
 */
public record Row(Origin origin, Role role, Form form, double value, double level) {
    /** How a row is used. */
    public enum Role {
        /** A sample of this time. */
        MEASURED,
        /** What holds by the way the reactor is run, such as the constant volume of an overflow. */
        STRUCTURAL,
        /** A channel with other sample times. It is used only where it raises the rank. */
        INTERPOLATED,
        /** An integral from the start, whose errors add up. It is used where it raises the rank, and else as a check. */
        CUMULATIVE
    }

    /**
     * What the rows of one channel have in common.
     *
     * @param name the header in tables
     * @param words how a route names it
     * @param testable whether its residuals have the spread that its level states
     */
    public record Origin(String name, String words, String unit, Noise noise, boolean testable, Place place) {}

    public double residual(double[] unknowns) {
        return value - form.at(unknowns);
    }

    /** Its level over the one that a larger true value would have: below 1 only for relative noise. */
    public double levelShare(double truth) {
        return level / (level + origin.noise().relative() * Math.max(0, Math.abs(truth) - Math.abs(value)));
    }

    /** Whether reconciliation must not move it. */
    public boolean isExact() {
        return role == Role.STRUCTURAL
                || role == Role.MEASURED && origin.noise().kind() == Noise.Kind.EXACT;
    }
}
