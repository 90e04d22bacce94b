package org.extenta.model.result;

import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;

/**
 * The simultaneous fit of the best laws to the raw measurements.
 *
 * @param rss the sum of squared residuals over their noise levels; under equal noise, the plain sum
 * @param correlated the names of the fitted parameters and enthalpies, in the order of the two matrices' rows
 * @param curves per experiment, every concentration, measured channel and extent on a fine grid
 * @param samples the same at the sample times
 * @param profiles only with profile intervals
 */
public record Fit(
        List<Estimate> parameters,
        double rss,
        int points,
        List<String> correlated,
        List<Numbers> correlation,
        List<Numbers> covariance,
        List<Comparison> comparisons,
        List<Trajectory> curves,
        List<Trajectory> samples,
        List<Profile> profiles,
        List<TemperatureCurve> temperatureCurves) {
    public Fit {
        parameters = List.copyOf(parameters);
        correlated = List.copyOf(correlated);
        correlation = List.copyOf(correlation);
        covariance = List.copyOf(covariance);
        comparisons = List.copyOf(comparisons);
        curves = List.copyOf(curves);
        samples = List.copyOf(samples);
        profiles = List.copyOf(profiles);
        temperatureCurves = List.copyOf(temperatureCurves);
    }

    /**
     * One measured series beside the model.
     *
     * @param levels the standard deviation of each point
     * @param noise as stated, or as estimated
     */
    public record Comparison(String experiment, Series measured, Numbers fitted, Numbers levels, Noise noise) {}

    /**
     * How much worse the best fit gets when one parameter is held at other values.
     *
     * @param excess the rise of -2 log-likelihood
     * @param threshold the rise at the ends of the interval
     */
    public record Profile(String parameter, Numbers values, Numbers excess, double threshold) {}

    /** An Arrhenius or Eyring constant with its confidence band, over the measured temperatures in K. */
    public record TemperatureCurve(
            String constant, String unit, Numbers temperatures, Numbers values, Numbers low, Numbers high) {}
}
