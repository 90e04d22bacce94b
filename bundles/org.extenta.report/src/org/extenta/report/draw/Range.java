package org.extenta.report.draw;

import org.extenta.model.plot.Axis;

/**
 * The stretch of an axis that is in view.
 *
 * @param from its lower end; on a logarithmic axis, the power of ten
 * @param to likewise, and larger
 */
public record Range(Axis.Scale scale, double from, double to) {
    private static final double NARROWEST = 1e-11;
    private static final double WIDEST = 1e290;

    public boolean isLog() {
        return scale == Axis.Scale.LOG;
    }

    /** How far along the axis a value lies, from 0 to 1 if it is in view; not finite if it cannot be drawn. */
    public double share(double value) {
        double share = ((isLog() ? Math.log10(value) : value) - from) / (to - from);
        return scale == Axis.Scale.REVERSED ? 1 - share : share;
    }

    /** The value at a share of the axis. */
    public double value(double share) {
        return isLog() ? Math.pow(10, position(share)) : position(share);
    }

    /** The range between two shares of this one, or this one where that would pass what numbers can resolve. */
    public Range between(double oneShare, double otherShare) {
        double low = Math.min(position(oneShare), position(otherShare));
        double high = Math.max(position(oneShare), position(otherShare));
        double size = Math.max(Math.abs(low), Math.abs(high));
        boolean usable = high - low > NARROWEST * Math.max(size, isLog() ? 1 : 1 / WIDEST)
                && size < (isLog() ? Math.log10(WIDEST) : WIDEST);
        return usable ? new Range(scale, low, high) : this;
    }

    /** This range made so many times as wide, around a share that stays in place. */
    public Range zoomed(double factor, double around) {
        return between(around - factor * around, around + factor * (1 - around));
    }

    /** This range moved on by a share of its width. */
    public Range shifted(double share) {
        return between(share, 1 + share);
    }

    private double position(double share) {
        return from + (scale == Axis.Scale.REVERSED ? 1 - share : share) * (to - from);
    }
}
