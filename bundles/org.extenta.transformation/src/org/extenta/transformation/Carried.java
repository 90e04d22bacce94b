package org.extenta.transformation;

import org.extenta.model.Numbers;

/**
 * A vessel extent as a phase with another outlet would hold it. Both follow dx/dt = rate − ω x with the same rate, so
 * this moves a transfer's extent between phases, turns a vessel extent into the overall one, and discounts an uptake.
 *
 * @param gains how each value depends on the source's value at the same time
 * @param history the variance of each value but for that dependence
 */
public record Carried(Curve curve, Numbers gains, Numbers history) {
    /** The source is taken as straight between its points, from 0 at time 0. */
    public static Carried of(Curve extent, Washout from, Washout to) {
        Curve source = extent.fromZero();
        Curve.Builder curve = new Curve.Builder();
        curve.add(0, 0, 0);
        double[] gains = new double[source.size()];
        double[] history = new double[source.size()];
        double value = 0;
        double noise = 0;
        double bias = 0;
        double worstBias = 0;
        for (int i = 1; i < source.size(); i++) {
            double start = source.times().get(i - 1);
            double end = source.times().get(i);
            double remaining = to.remaining(start, end);
            double kept = to.kept(start, end);
            double mean = from.mean(start, end);
            double before = kept * (mean - from.at(start) - 1);
            gains[i] = kept * (1 + from.at(end) - mean);
            value = remaining * value
                    + before * source.values().get(i - 1)
                    + gains[i] * source.values().get(i);
            noise = remaining * remaining * noise
                    + Math.pow(remaining * gains[i - 1] + before, 2)
                            * source.variances().get(i - 1);
            bias = remaining * bias + localError(source, i - 1, from.at(end) - from.at(start), -Math.log(remaining));
            worstBias = Math.max(remaining * worstBias, Math.abs(bias));
            history[i] = noise + Math.pow(Curve.CAUTION * worstBias, 2);
            curve.add(
                    end,
                    value,
                    history[i] + gains[i] * gains[i] * source.variances().get(i));
        }
        return new Carried(curve.build(), Numbers.of(gains), Numbers.of(history));
    }

    /** What a bend in the source adds in one interval, through its own outlet and through the other's. */
    private static double localError(Curve source, int interval, double sourceRise, double targetRise) {
        double sag = source.bend(interval) * Math.pow(source.step(interval), 2);
        double change = source.values().get(interval + 1) - source.values().get(interval);
        double skew = targetRise / (12 + 2 * targetRise * targetRise);
        return -sourceRise * sag / 12 * Washout.keptOf(targetRise) + skew * (sag + sourceRise * change);
    }
}
