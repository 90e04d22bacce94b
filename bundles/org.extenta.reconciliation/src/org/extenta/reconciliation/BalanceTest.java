package org.extenta.reconciliation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.extenta.model.result.DataCheck;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.transformation.Phrases;
import org.extenta.transformation.Row;
import org.extenta.transformation.Slice;
import org.extenta.transformation.Transformed;

/** Tests what the invariants leave over: for single values that stand out, and for stretches that stay to one side. */
final class BalanceTest {
    /** In a stretch, no score counts for more than this, so that it takes several to fail. */
    private static final double CLIP = 3.5;
    /** Channels whose scores differ by less are equally suspect. */
    private static final double TIE = 1.5;
    /** There are about twice as many stretches as values, so a stretch is judged a little more mildly. */
    private static final double STRETCH_DISCOUNT = 0.95;

    private final Experiment experiment;
    private final Suspects suspects;
    /** The variance that all scores share, beside their own of 1. */
    private final double shared;

    private final Map<String, Residuals> measured = new LinkedHashMap<>();
    private final Map<String, Residuals> cumulative = new LinkedHashMap<>();
    private final Map<String, Double> excess = new HashMap<>();
    private final Set<Double> outlying = new HashSet<>();

    private record Suspect(Residuals channel, Residuals.Point point, double score) {
        double disagreement() {
            return channel.disagreement(point);
        }
    }

    BalanceTest(Transformed solved, Suspects suspects) {
        this.suspects = suspects;
        experiment = solved.vessel().experiment();
        shared = Suspects.startsFromSamples(experiment) ? 1 : 0;
        for (int k = 0; k < solved.slices().size(); k++) {
            collect(solved.slices().get(k), solved.vessel().times().get(k));
        }
        measured.forEach((name, channel) -> excess.put(name, channel.excess()));
    }

    private void collect(Slice slice, double time) {
        double[] unknowns = slice.unknowns();
        for (int i = 0; i < slice.rows().size(); i++) {
            Row row = slice.rows().get(i);
            double score = slice.standardised(i) * row.levelShare(row.form().at(unknowns));
            if (row.role() == Row.Role.MEASURED && !Double.isNaN(score)) {
                add(
                        measured,
                        row,
                        new Residuals.Point(time, row.value(), row.residual(unknowns) / slice.redundancy(i), score));
            }
        }
        for (Row row : slice.spare()) {
            double gap = row.residual(unknowns);
            if (time > 0 && slice.determines(row.form())) {
                add(
                        cumulative,
                        row,
                        new Residuals.Point(
                                time,
                                row.value(),
                                gap,
                                gap / Math.sqrt(row.level() * row.level() + slice.variance(row.form()))));
            }
        }
    }

    private static void add(Map<String, Residuals> channels, Row row, Residuals.Point point) {
        if (row.origin().testable()) {
            channels.computeIfAbsent(row.origin().name(), name -> new Residuals(row.origin()))
                    .points()
                    .add(point);
        }
    }

    void run() {
        findOutliers();
        List<DataCheck.Imbalance> imbalances = measured.values().stream()
                .flatMap(channel -> worstStretch(channel).stream())
                // Species of the same invariants fail alike; then the one that needs the smaller correction comes
                // first.
                .sorted(Comparator.comparingLong((DataCheck.Imbalance one) -> -Math.round(Math.abs(one.score())))
                        .thenComparingDouble(this::relativeGap))
                .toList();
        if (!imbalances.isEmpty()) {
            suspects.add(
                    imbalances,
                    measured.get(imbalances.getFirst().channel()).origin().place(),
                    "mass balance",
                    "Check its calibration, the initial amounts and the flows, or look for a missing reaction.");
        } else {
            reportScatter();
            cumulative.values().forEach(this::testCumulative);
        }
    }

    private double relativeGap(DataCheck.Imbalance imbalance) {
        return Math.abs(imbalance.gap())
                / measured.get(imbalance.channel()).points().stream()
                        .mapToDouble(point -> Math.abs(point.value()))
                        .max()
                        .orElseThrow();
    }

    private int estimatedFrom(Residuals channel) {
        boolean estimated = channel.origin().noise().kind() == Noise.Kind.ESTIMATED
                || excess.get(channel.origin().name()) > 1;
        return estimated ? channel.points().size() : 0;
    }

    private void findOutliers() {
        Map<Double, List<Suspect>> byTime = new TreeMap<>();
        for (Residuals channel : measured.values()) {
            double scale = excess.get(channel.origin().name());
            for (int i = 0; i < channel.points().size(); i++) {
                Residuals.Point point = channel.points().get(i);
                if (Math.abs(point.score()) > CLIP) {
                    byTime.computeIfAbsent(point.time(), time -> new ArrayList<>())
                            .add(new Suspect(channel, point, channel.standout(i) / scale / Math.sqrt(1 + shared)));
                }
            }
        }
        byTime.values().stream()
                .filter(found -> found.stream()
                        .anyMatch(one -> suspects.isSignificant(one.score(), estimatedFrom(one.channel()))))
                .forEach(this::blame);
    }

    /** An invariant cannot tell its species apart, so the one whose neighbours in time agree is blamed. */
    private void blame(List<Suspect> found) {
        double largest = found.stream()
                .mapToDouble(one -> Math.abs(one.point().score()))
                .max()
                .orElseThrow();
        List<Suspect> tied = found.stream()
                .filter(one -> Math.abs(one.point().score()) > largest - TIE)
                .sorted(Comparator.comparingDouble(Suspect::disagreement))
                .toList();
        Suspect culprit = tied.getFirst();
        Row.Origin origin = culprit.channel().origin();
        Residuals.Point point = culprit.point();
        List<String> alternatives = tied.stream()
                .filter(one -> one.channel() != culprit.channel() && one.disagreement() <= 2 * culprit.disagreement())
                .map(one -> one.channel().origin().name())
                .distinct()
                .toList();
        outlying.add(point.time());
        suspects.add(
                new DataCheck.Outlier(
                        experiment.id(),
                        origin.name(),
                        origin.unit(),
                        point.time(),
                        point.value(),
                        point.value() - point.gap(),
                        point.score() / excess.get(origin.name()),
                        alternatives),
                origin.place(),
                "the other measurements");
    }

    /** Of stretches that halve in length and overlap by half, the one whose scores add up to most. */
    private Optional<DataCheck.Imbalance> worstStretch(Residuals channel) {
        List<Residuals.Point> points = channel.points().stream()
                .filter(point -> !outlying.contains(point.time()))
                .toList();
        double scale = excess.get(channel.origin().name());
        double[] sums = new double[points.size() + 1];
        for (int i = 0; i < points.size(); i++) {
            sums[i + 1] = sums[i] + Math.clamp(points.get(i).score() / scale, -CLIP, CLIP);
        }
        double worst = 0;
        List<Residuals.Point> stretch = List.of();
        for (int length = points.size(); length >= 2; length = length * 2 / 3) {
            for (int end = points.size();
                    end >= length;
                    end = end == length ? 0 : Math.max(length, end - Math.max(1, length / 2))) {
                double score = Math.abs(sums[end] - sums[end - length]) / Math.sqrt(length);
                if (score > worst) {
                    worst = score;
                    stretch = points.subList(end - length, end);
                }
            }
        }
        if (stretch.isEmpty()) {
            return Optional.empty();
        }
        double whole = stretch.stream().mapToDouble(Residuals.Point::score).sum()
                / scale
                / Math.sqrt(stretch.size() * (1 + shared * stretch.size()));
        boolean fails = suspects.isSignificant(STRETCH_DISCOUNT * worst, 0)
                && suspects.isSignificant(whole, estimatedFrom(channel));
        return fails ? Optional.of(imbalance(channel, stretch, whole)) : Optional.empty();
    }

    private DataCheck.Imbalance imbalance(Residuals channel, List<Residuals.Point> stretch, double score) {
        double gap =
                stretch.stream().mapToDouble(Residuals.Point::gap).average().orElseThrow();
        return new DataCheck.Imbalance(
                experiment.id(),
                channel.origin().name(),
                channel.origin().unit(),
                stretch.getFirst().time(),
                stretch.getLast().time(),
                gap,
                score);
    }

    private void reportScatter() {
        List<Residuals> noisy = measured.values().stream()
                .filter(channel -> channel.origin().noise().kind() != Noise.Kind.ESTIMATED
                        && excess.get(channel.origin().name()) > 1)
                .toList();
        if (!noisy.isEmpty()) {
            List<String> names =
                    noisy.stream().map(channel -> channel.origin().name()).toList();
            double most = names.stream().mapToDouble(excess::get).max().orElseThrow();
            suspects.warn(
                    "mass-balance",
                    noisy.getFirst().origin().place(),
                    "In " + experiment.id() + ", " + Phrases.list(names, "and") + " miss the mass balance by up to "
                            + Phrases.quantity(most, 2, "times")
                            + " the stated noise, at all times. State a higher noise, or leave it to be estimated.");
        }
    }

    /** The errors of an integral persist, so its scores cannot be added up; two in a row must fail. */
    private void testCumulative(Residuals channel) {
        int estimatedFrom = channel.origin().noise().kind() == Noise.Kind.ESTIMATED
                ? channel.points().size()
                : 0;
        double scale = Math.sqrt(1 + shared)
                * excess.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(1);
        List<Residuals.Point> points = channel.points().stream()
                .filter(point -> !outlying.contains(point.time()))
                .toList();
        List<Residuals.Point> failing = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            double score = Math.min(
                            Math.abs(points.get(i - 1).score()),
                            Math.abs(points.get(i).score()))
                    / scale;
            if (suspects.isSignificant(score, estimatedFrom)) {
                failing.addAll(points.subList(i - 1, i + 1));
            }
        }
        if (!failing.isEmpty()) {
            boolean isHeat = channel.origin().name().equals(Channel.HEAT.name());
            double score = failing.stream()
                            .mapToDouble(Residuals.Point::score)
                            .average()
                            .orElseThrow()
                    / scale;
            suspects.add(
                    List.of(imbalance(channel, failing, score)),
                    channel.origin().place(),
                    isHeat ? "heat balance" : "balance between the phases",
                    isHeat
                            ? "Check the enthalpies, the baseline and the heat of the feeds."
                            : "Check the flows of both phases.");
        }
    }
}
