package org.extenta.model.study;

import org.extenta.model.Numbers;

/** Carries values from one axis to another by linear interpolation. Either axis may rise or fall. */
public final class Resampling {
    /** Axes that were written with different numbers of digits are still the same axis. */
    private static final double ROUNDING = 0.02;

    private final int[] lower;
    private final double[] shares;

    /** A point of the new axis is NaN where the old one ends, or has a gap of more than a few steps. */
    public Resampling(Numbers from, Numbers to) {
        double sign = from.last() < from.get(0) ? -1 : 1;
        Numbers rising = from.map(x -> sign * x);
        lower = new int[to.size()];
        shares = new double[to.size()];
        for (int i = 0; i < lower.length; i++) {
            double x = sign * to.get(i);
            lower[i] = Math.max(0, Math.min(rising.floorIndex(x), from.size() - 2));
            double step = step(rising, lower[i]);
            double share = step > 0 ? (x - rising.get(lower[i])) / step : x == rising.get(0) ? 0 : Double.NaN;
            double near = isGap(rising, lower[i]) ? 1e-6 : ROUNDING;
            if (Math.abs(share) < near || Math.abs(share - 1) < near) {
                shares[i] = Math.rint(share);
            } else {
                shares[i] = share > 0 && share < 1 && !isGap(rising, lower[i]) ? share : Double.NaN;
            }
        }
    }

    /** Whether the step after a point is many times those beside it, as between two ranges. */
    public static boolean isGap(Numbers axis, int index) {
        double beside = Math.max(step(axis, index - 1), step(axis, index + 1));
        return beside > 0 && step(axis, index) > 5 * beside;
    }

    private static double step(Numbers axis, int index) {
        return index < 0 || index + 1 >= axis.size() ? 0 : Math.abs(axis.get(index + 1) - axis.get(index));
    }

    /** Whether a point of the new axis gets a value. */
    public boolean covers(int index) {
        return !Double.isNaN(shares[index]);
    }

    public Numbers apply(Numbers values) {
        return Numbers.generate(lower.length, i -> {
            if (shares[i] == 0 || shares[i] == 1 || !covers(i)) {
                return covers(i) ? values.get(lower[i] + (int) shares[i]) : Double.NaN;
            }
            return (1 - shares[i]) * values.get(lower[i]) + shares[i] * values.get(lower[i] + 1);
        });
    }
}
