package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;

/** The noise of an experiment's channels: as stated, or else guessed from their scatter and then from the invariants. */
final class NoiseLevels {
    /** The first guess counts as much as so many residuals. */
    private static final double PRIOR_WEIGHT = 4;
    /** No value is taken as more precise than this share of its channel's largest: the flows are integrated to that. */
    private static final double FLOOR = 1e-6;
    /** Jumps beyond so many times the typical one are outliers, not noise. */
    private static final double TRIM = 5;

    private final Experiment experiment;
    private final boolean equal;
    private final Map<String, Double> guesses = new LinkedHashMap<>();
    private final Map<String, Double> estimates = new HashMap<>();

    NoiseLevels(Experiment experiment, boolean equal) {
        this.experiment = experiment;
        this.equal = equal;
        for (Series series : experiment.measurements()) {
            if (!series.channel().isHeat() && experiment.noise(series.channel()).kind() == Noise.Kind.ESTIMATED) {
                guesses.put(series.channel().name(), series.scatter());
            }
        }
        if (equal) {
            double pooled = Math.sqrt(guesses.values().stream()
                    .mapToDouble(level -> level * level)
                    .average()
                    .orElse(1));
            guesses.replaceAll((name, level) -> pooled);
        }
        estimates.putAll(guesses);
    }

    /** The standard deviation of a value of a series. */
    DoubleUnaryOperator of(Series series) {
        Noise noise = experiment.noise(series.channel());
        if (noise.kind() == Noise.Kind.ESTIMATED) {
            double level = estimates.get(series.channel().name());
            return value -> level;
        }
        double largest = series.values().maxAbs();
        double max = largest > 0 || noise.absolute() > 0 ? largest : largestOfAll();
        return value -> Math.max(noise.level(value, max), FLOOR * max);
    }

    private double largestOfAll() {
        return experiment.measurements().stream()
                .filter(series -> !series.channel().isHeat())
                .mapToDouble(series -> series.values().maxAbs())
                .filter(max -> max > 0)
                .min()
                .orElse(1);
    }

    /**
     * Improves the guesses from the jumps between successive residuals, to which a balance that drifts adds little.
     *
     * @return whether any level has changed enough to matter
     */
    boolean refine(List<Slice> slices) {
        if (guesses.isEmpty()) {
            return false;
        }
        Map<String, Evidence> evidence = new HashMap<>();
        Map<String, Double> previous = new HashMap<>();
        for (Slice slice : slices) {
            for (int i = 0; i < slice.rows().size(); i++) {
                Row.Origin origin = slice.rows().get(i).origin();
                double residual =
                        guesses.containsKey(origin.name()) && origin.testable() ? slice.standardised(i) : Double.NaN;
                if (!Double.isNaN(residual)) {
                    Double last = previous.put(origin.name(), residual);
                    if (last != null) {
                        evidence.computeIfAbsent(group(origin.name()), key -> new Evidence())
                                .add(residual - last, slice.redundancy(i));
                    }
                }
            }
        }
        boolean changed = false;
        for (Map.Entry<String, Double> guess : guesses.entrySet()) {
            Evidence found = evidence.get(group(guess.getKey()));
            if (found != null) {
                double old = estimates.get(guess.getKey());
                double level = Math.sqrt(
                        (found.weight * found.variance() * old * old + PRIOR_WEIGHT * Math.pow(guess.getValue(), 2))
                                / (found.weight + PRIOR_WEIGHT));
                estimates.put(guess.getKey(), level);
                changed |= Math.abs(level / old - 1) > 0.05;
            }
        }
        return changed;
    }

    private String group(String channel) {
        return equal ? "" : channel;
    }

    /** The jumps between standardised residuals, and the degrees of freedom that they are worth. */
    private static final class Evidence {
        private final List<Double> jumps = new ArrayList<>();
        private double weight;

        void add(double jump, double redundancy) {
            jumps.add(Math.abs(jump));
            weight += redundancy;
        }

        double variance() {
            Collections.sort(jumps);
            double limit = TRIM * jumps.get(jumps.size() / 2);
            return jumps.stream()
                    .filter(jump -> jump <= limit)
                    .mapToDouble(jump -> jump * jump / 2)
                    .average()
                    .orElse(1);
        }
    }
}
