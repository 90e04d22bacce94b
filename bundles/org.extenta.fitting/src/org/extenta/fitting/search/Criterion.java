package org.extenta.fitting.search;

import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Statistics;

/**
 * The Bayesian information criterion, by which choices of laws compare.
 *
 * @param inflation of the stated variances, where even the best fit is worse than they allow
 */
public record Criterion(NoiseModel noise, int points, double inflation) {
    /** Smaller differences are rounding: the laws are the same on these data. */
    public static final double TIE = 0.02;

    static Criterion around(Trial best, NoiseModel noise, int points) {
        double freedom = noise.statedPoints() * (1 - best.parameters() / (double) points);
        return new Criterion(
                noise, points, Statistics.inflation(best.misfit().chiSquare(), freedom, Statistics.SIGNIFICANCE));
    }

    /** How far behind the best a law may be and stay plausible. */
    public static double plausibleWithin(double confidence) {
        return -2 * Math.log(1 - confidence);
    }

    public double of(Trial trial) {
        return trial.complete()
                ? noise.deviance(trial.misfit(), inflation) + penalty(trial.parameters())
                : Double.POSITIVE_INFINITY;
    }

    double penalty(int parameters) {
        return parameters * Math.log(points);
    }
}
