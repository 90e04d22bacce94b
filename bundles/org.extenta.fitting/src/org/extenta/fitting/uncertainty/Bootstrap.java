package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.problem.Statistics;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.study.Noise;

/** Refits to data made of the fitted values and redrawn residuals, and takes intervals from the percentiles. */
final class Bootstrap {
    private static final int FEWEST_DRAWS = 400;
    private static final int MOST_DRAWS = 2000;
    private static final int DRAWS_PER_JOB = 25;

    private final Optimum optimum;
    private final Problem problem;
    private final Spread spread;
    private final double[] inflation;
    private final double[] pool;
    private final List<double[]> fits = new ArrayList<>();
    private final int draws;

    Bootstrap(Optimum optimum, Adequacy adequacy, Spread spread) {
        this.optimum = optimum;
        this.spread = spread;
        problem = optimum.model().problem();
        inflation = adequacy.inflation();
        pool = standardResiduals();
        int jobs = (int) Math.clamp(20 / (1 - problem.study().settings().confidence()), FEWEST_DRAWS, MOST_DRAWS)
                / DRAWS_PER_JOB;
        draws = jobs * DRAWS_PER_JOB;
        Parallel.map(jobs, this::refits).forEach(fits::addAll);
    }

    /** The share of the refits that did not converge, and are left out. */
    double failures() {
        return 1 - fits.size() / (double) draws;
    }

    /** The percentiles, moved outwards as Student's t is beyond the normal quantile. */
    Interval interval(int k) {
        double[] sorted =
                fits.stream().mapToDouble(values -> values[k]).sorted().toArray();
        double confidence = problem.study().settings().confidence();
        double stretch = spread.quantile(k)
                / Statistics.quantile(confidence, Double.POSITIVE_INFINITY)
                * Math.sqrt(spread.allowance(k));
        int tail = Math.max(0, (int) Math.round((sorted.length + 1) * (1 - confidence) / 2) - 1);
        return new Interval(
                stretched(k, sorted[tail], stretch), stretched(k, sorted[sorted.length - 1 - tail], stretch));
    }

    private double stretched(int k, double end, double stretch) {
        Unknown unknown = optimum.model().free().get(k);
        double value = optimum.values()[k];
        return unknown.clamp(
                unknown.logarithmic() && value > 0
                        ? value * Math.pow(end / value, stretch)
                        : value + (end - value) * stretch);
    }

    /** The weighted residuals of the series with mean 0 and variance 1; none if there are too few to draw from. */
    private double[] standardResiduals() {
        double[] all = problem.data().series().stream()
                .filter(block -> block.noise().kind() != Noise.Kind.EXACT)
                .flatMapToInt(block -> IntStream.range(block.offset(), block.offset() + block.size()))
                .mapToDouble(i -> optimum.residuals()[i] * optimum.weights()[i] / Math.sqrt(inflation[i]))
                .toArray();
        double mean = Arrays.stream(all).average().orElse(0);
        double deviation = Math.sqrt(
                Arrays.stream(all).map(r -> (r - mean) * (r - mean)).average().orElse(0));
        return all.length < 10 || deviation == 0
                ? new double[0]
                : Arrays.stream(all).map(r -> (r - mean) / deviation).toArray();
    }

    private List<double[]> refits(int job) {
        problem.monitor().progress("Bootstrapping", 0.85);
        SplittableRandom random =
                new SplittableRandom(problem.study().settings().seed() * 1_000_003 + job).split();
        Model model = problem.model(optimum.model().laws());
        List<double[]> found = new ArrayList<>();
        for (int draw = 0; draw < DRAWS_PER_JOB; draw++) {
            double[] shift = new double[inflation.length];
            for (int i = 0; i < shift.length; i++) {
                double error = pool.length > 0 ? pool[random.nextInt(pool.length)] : random.nextGaussian();
                shift[i] = error * Math.sqrt(inflation[i]) / optimum.weights()[i] - optimum.residuals()[i];
            }
            Descent.End end = new Descent(model, optimum.weights(), Descent.Effort.SEARCH)
                    .shifted(shift)
                    .from(optimum.values());
            if (end.converged()) {
                found.add(end.values());
            }
        }
        return found;
    }
}
