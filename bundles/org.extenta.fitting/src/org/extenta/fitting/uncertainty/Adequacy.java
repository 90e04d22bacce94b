package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Statistics;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Noise;

/** Tests whether the residuals look like noise: against the stated levels, against replicates, and for trends. */
public final class Adequacy {
    /** Intervals widen sooner than a model is rejected, because a wide interval costs less than a wrong one. */
    private static final double WIDENING_LEVEL = 0.01;

    private static final int FEWEST_PAIRS = 8;
    private static final String TREND_CAUSES =
            " The model lacks something, or the instrument drifts, and the intervals are too narrow.";

    private final Optimum optimum;
    private final List<Measurements.Block> blocks;
    private final Place place;
    private final double[] inflation;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private boolean poor;

    public Adequacy(Optimum optimum) {
        this.optimum = optimum;
        blocks = optimum.model().problem().data().blocks();
        place = optimum.model().problem().study().place();
        inflation = new double[optimum.residuals().length];
        Arrays.fill(inflation, 1);
        testStatedNoise();
        List<Measurements.SeriesBlock> noisy = noisySeries();
        testReplicates(noisy);
        testTrends(noisy);
        testObservations();
        warnings.addAll(Outliers.find(optimum, noisy, inflation));
    }

    /** Whether a test rejects the model. */
    public boolean poor() {
        return poor;
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** For each residual, how many times its stated variance it is taken to have. */
    double[] inflation() {
        return inflation;
    }

    private void testStatedNoise() {
        List<Measurements.Block> stated = blocks.stream()
                .filter(block -> block.noise().kind() == Noise.Kind.STATED)
                .toList();
        double chiSquare = stated.stream().mapToDouble(optimum::chiSquare).sum();
        double freedom = stated.stream().mapToDouble(optimum::freedom).sum();
        double overall = Statistics.inflation(chiSquare, freedom, WIDENING_LEVEL);
        boolean rejected = Statistics.chiSquareTail(chiSquare, freedom) < Statistics.SIGNIFICANCE;
        List<String> worst = new ArrayList<>();
        for (Measurements.Block block : blocks) {
            if (block.noise().kind() == Noise.Kind.ESTIMATED) {
                continue;
            }
            double own = Statistics.inflation(
                    optimum.chiSquare(block), optimum.freedom(block), Statistics.SIGNIFICANCE / blocks.size());
            Arrays.fill(inflation, block.offset(), block.offset() + block.size(), Math.max(own, overall));
            if (own > 1) {
                worst.add(name(block) + " (" + Words.number(Math.sqrt(own), 2) + " times)");
            }
        }
        poor = rejected || !worst.isEmpty();
        if (poor || overall > 1) {
            warnings.add(
                    Diagnostic.warning(
                            poor ? "lack-of-fit" : "noise-understated",
                            place,
                            "The residuals are "
                                    + (overall > 1
                                            ? Words.number(Math.sqrt(overall), 3) + " times the stated noise"
                                            : "larger than the stated noise allows")
                                    + (worst.isEmpty() ? "" : ", above all in " + Words.list(worst))
                                    + ". Either the model lacks something or the noise is understated. The intervals have been widened to match."));
        }
    }

    private void testObservations() {
        for (Measurements.Block block : blocks) {
            if (block instanceof Measurements.ObservationBlock other
                    && other.observation().rejects(optimum.residuals(), block.offset())) {
                poor = true;
                warnings.add(Diagnostic.warning(
                        "lack-of-fit",
                        place,
                        "The residuals of the " + name(block) + " follow trends instead of scattering."
                                + TREND_CAUSES));
            }
        }
    }

    /** The series whose residuals are more than rounding errors. */
    private List<Measurements.SeriesBlock> noisySeries() {
        List<Measurements.SeriesBlock> noisy = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            int group = optimum.noise().groupOf(b);
            if (blocks.get(b) instanceof Measurements.SeriesBlock block
                    && (group == NoiseModel.STATED
                            ? optimum.chiSquare(block) > 0.01 * block.size()
                                    && (block.noise().kind() == Noise.Kind.STATED || inflation[block.offset()] > 1)
                            : !optimum.noise().isFloor(group, optimum.levels()[group]))) {
                noisy.add(block);
            }
        }
        return noisy;
    }

    /** Where the noise is not stated, replicates tell it. */
    private void testReplicates(List<Measurements.SeriesBlock> noisy) {
        double total = 0;
        double freedom = 0;
        double between = 0;
        int repeats = 0;
        for (Measurements.SeriesBlock block : noisy) {
            double[] means = means(block);
            if (block.noise().kind() == Noise.Kind.ESTIMATED && means.length < block.size()) {
                total += optimum.chiSquare(block);
                freedom += optimum.freedom(block);
                between += Arrays.stream(means).map(mean -> mean * mean).sum();
                repeats += block.size() - means.length;
            }
        }
        double pure = (total - between) / repeats;
        double ratio = between / (freedom - repeats) / pure;
        if (repeats >= 3
                && freedom - repeats >= 1
                && pure > 1e-6
                && Statistics.fisherTail(ratio, freedom - repeats, repeats) < Statistics.SIGNIFICANCE) {
            poor = true;
            warnings.add(
                    Diagnostic.warning(
                            "lack-of-fit",
                            place,
                            "The data lie " + Words.number(Math.sqrt(ratio), 2)
                                    + " times farther from the model than their replicates allow, so the model lacks something."));
        }
    }

    /** Neighbouring residuals of one sign show a trend. With no stated noise, that is the test of fit. */
    private void testTrends(List<Measurements.SeriesBlock> noisy) {
        List<String> trending = new ArrayList<>();
        double[] pooled = new double[2];
        int pairs = 0;
        for (Measurements.SeriesBlock block : noisy) {
            double[] means = means(block);
            double[] sums = new double[2];
            for (int i = 0; i < means.length; i++) {
                sums[0] += i > 0 ? means[i] * means[i - 1] : 0;
                sums[1] += means[i] * means[i];
            }
            if (trendTail(sums, means.length - 1) < Statistics.SIGNIFICANCE / noisy.size()) {
                trending.add(name(block));
            }
            if (block.noise().kind() == Noise.Kind.ESTIMATED && sums[1] > 0) {
                Arrays.setAll(pooled, i -> pooled[i] + sums[i] / sums[1] * means.length);
                pairs += means.length - 1;
            }
        }
        if (trendTail(pooled, pairs) < Statistics.SIGNIFICANCE) {
            poor = true;
            warnings.add(Diagnostic.warning(
                    "lack-of-fit",
                    place,
                    "The residuals follow trends instead of scattering"
                            + (trending.isEmpty() ? "" : ", above all in " + Words.list(trending))
                            + "." + TREND_CAUSES));
        } else if (!trending.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    "trend",
                    place,
                    "The residuals of " + Words.list(trending) + " follow a trend instead of scattering."));
        }
    }

    private static double trendTail(double[] sums, int pairs) {
        return pairs < FEWEST_PAIRS || sums[1] == 0 ? 1 : Statistics.normalTail(sums[0] / sums[1] * Math.sqrt(pairs));
    }

    /** The weighted residuals at each distinct time, summed and scaled to unit variance. */
    private double[] means(Measurements.SeriesBlock block) {
        Numbers times = block.series().times();
        double[] means = new double[times.size()];
        int count = 0;
        for (int first = 0, end = 0; first < times.size(); first = end, count++) {
            while (end < times.size() && times.get(end) == times.get(first)) {
                means[count] += optimum.residuals()[block.offset() + end] * optimum.weights()[block.offset() + end];
                end++;
            }
            means[count] /= Math.sqrt(end - first);
        }
        return Arrays.copyOf(means, count);
    }

    static String name(Measurements.Block block) {
        return block.channel().name()
                + (block instanceof Measurements.SeriesBlock series
                        ? " of " + series.experiment().id()
                        : "");
    }
}
