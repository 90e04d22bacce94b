package org.extenta.fitting.problem;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Tail probabilities and quantiles. */
public final class Statistics {
    /** The level at which tests reject a model. */
    public static final double SIGNIFICANCE = 0.001;

    private static final double PRACTICALLY_INFINITE = 1e6;

    private Statistics() {}

    /** The multiple of a standard error that gives a two-sided interval; the degrees of freedom may be infinite. */
    public static double quantile(double confidence, double freedom) {
        if (freedom > PRACTICALLY_INFINITE) {
            return Math.sqrt(2) * Erf.erfInv(confidence);
        }
        return new TDistribution(null, freedom).inverseCumulativeProbability((1 + confidence) / 2);
    }

    public static double chiSquareTail(double chiSquare, double freedom) {
        return chiSquare <= freedom || freedom <= 0 ? 1 : Gamma.regularizedGammaQ(freedom / 2, chiSquare / 2);
    }

    public static double fisherTail(double ratio, double numerator, double denominator) {
        return ratio <= 1
                ? 1
                : Beta.regularizedBeta(denominator / (denominator + numerator * ratio), denominator / 2, numerator / 2);
    }

    public static double normalTail(double z) {
        return z <= 0 ? 1 : Erf.erfc(z / Math.sqrt(2)) / 2;
    }

    /** How many times the stated variance the residuals show; 1 unless the excess is significant at the level. */
    public static double inflation(double chiSquare, double freedom, double level) {
        return chiSquareTail(chiSquare, freedom) < level ? chiSquare / freedom : 1;
    }
}
