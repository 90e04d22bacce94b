package org.extenta.fitting.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Statistics;

/** The covariance of the estimates, with the multiple of each standard error that makes its interval. */
public final class Spread {
    /** With fewer degrees of freedom than this, the residuals cannot tell the noise. */
    private static final double LEAST_FREEDOM = 0.5;

    private final Optimum optimum;
    private final double confidence;
    /** In the units of the linearisation. */
    private final double[][] covariance;

    private final double[] nominal;
    private final double[] freedoms;
    private final double[] allowances;
    private final Map<Double, Double> quantiles = new ConcurrentHashMap<>();

    public Spread(Optimum optimum, Adequacy adequacy) {
        this.optimum = optimum;
        confidence = optimum.model().problem().study().settings().confidence();
        covariance = optimum.linearisation().covariance(adequacy.inflation());
        int p = covariance.length;
        nominal = new double[p];
        freedoms = new double[p];
        double[] groupFreedoms = optimum.freedoms();
        allowances = new double[p];
        Arrays.setAll(allowances, k -> allowForEstimatedNoise(k, groupFreedoms));
        for (int k = 0; k < p; k++) {
            for (int l = 0; l < p; l++) {
                covariance[k][l] *= Math.sqrt(allowances[k] * allowances[l]);
            }
        }
    }

    /**
     * Sets an estimate's degrees of freedom after Satterthwaite, and gives Meier's factor on its variance, which allows
     * for weights that come from the same residuals.
     */
    private double allowForEstimatedNoise(int k, double[] groupFreedoms) {
        List<Measurements.Block> blocks = optimum.model().problem().data().blocks();
        double[] parts = new double[groupFreedoms.length];
        for (int b = 0; b < blocks.size(); b++) {
            double part = optimum.linearisation().variance(k, blocks.get(b));
            nominal[k] += part;
            if (optimum.noise().groupOf(b) != NoiseModel.STATED) {
                parts[optimum.noise().groupOf(b)] += part;
            }
        }
        double inverseFreedom = 0;
        double factor = 1;
        for (int g = 0; g < parts.length && nominal[k] > 0; g++) {
            double share = parts[g] / nominal[k];
            inverseFreedom += share * share / Math.max(groupFreedoms[g], 1e-6);
            factor += 4 * share * (1 - share) / Math.max(groupFreedoms[g], 1);
        }
        freedoms[k] = 1 / inverseFreedom;
        return factor;
    }

    /** Whether there are more measurements than parameters, so that there is an error to speak of. */
    boolean known(int k) {
        return freedoms[k] >= LEAST_FREEDOM;
    }

    /** The standard error as a share of the parameter's unit: for a constant, the relative one. */
    double relativeError(int k) {
        return Math.sqrt(covariance[k][k]);
    }

    double error(int k) {
        return relativeError(k) * optimum.linearisation().unit(k);
    }

    double relativeCovariance(int k, int l) {
        return covariance[k][l];
    }

    public double covariance(int k, int l) {
        return covariance[k][l]
                * optimum.linearisation().unit(k)
                * optimum.linearisation().unit(l);
    }

    public double correlation(int k, int l) {
        if (optimum.linearisation().undetermined(k) != optimum.linearisation().undetermined(l)) {
            return Double.NaN;
        }
        return k == l
                ? 1
                : Math.clamp(
                        covariance[k][l] / Math.sqrt(covariance[k][k] * covariance[l][l] + Double.MIN_NORMAL), -1, 1);
    }

    double quantile(int k) {
        return quantileAt(freedoms[k]);
    }

    /** The multiple for a quantity that depends on all estimates: that of the least certain one. */
    public double quantile() {
        return quantileAt(Arrays.stream(freedoms).min().orElse(Double.POSITIVE_INFINITY));
    }

    private double quantileAt(double freedom) {
        double rounded =
                freedom > 30 ? 10 * Math.floor(freedom / 10) : Math.max(Math.rint(freedom * 100) / 100, LEAST_FREEDOM);
        return quantiles.computeIfAbsent(rounded, key -> Statistics.quantile(confidence, key));
    }

    /** The factor on an estimate's variance that allows for estimated weights. */
    double allowance(int k) {
        return allowances[k];
    }

    /** How many times the variance that the weights alone would give an estimate has. */
    double widening(int k) {
        return nominal[k] > 0 && !optimum.linearisation().undetermined(k) ? covariance[k][k] / nominal[k] : 1;
    }
}
