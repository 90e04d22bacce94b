package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Guesses;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.problem.Unknown;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Names;

/** Looks for the lowest minimum of one model from seeded starts, spread around what the data's scales suggest. */
final class MultiStart {
    private static final int BATCH = 4;
    private static final int FEWEST_DESCENTS = 8;
    private static final int MOST_DESCENTS = 40;
    private static final int MOST_DRAWS = 160;
    /** The search ends once this many descents agree on the lowest minimum. */
    private static final int AGREEING = 3;

    private final Model model;
    private final Problem problem;
    private final double[] weights;

    MultiStart(Model model, double[] weights) {
        this.model = model;
        this.weights = weights;
        problem = model.problem();
    }

    /** The best of the descents from the given starts; the earlier one where they agree. */
    Descent.End from(List<double[]> starts) {
        Descent.End best = descend(model, starts.getFirst());
        for (double[] start : starts.subList(1, starts.size())) {
            best = better(best, descend(model, start));
        }
        return best;
    }

    /** The best of a known end and of descents from drawn starts. */
    Descent.End beyond(Descent.End known) {
        if (model.free().isEmpty()) {
            return known;
        }
        List<double[]> starts = promisingStarts();
        List<Descent.End> ends = new ArrayList<>(List.of(known));
        Descent.End best = known;
        for (int first = 0; first < Math.min(starts.size(), MOST_DESCENTS) && !settled(ends, best); first += BATCH) {
            List<double[]> batch = starts.subList(first, Math.min(first + BATCH, starts.size()));
            for (Descent.End end :
                    Parallel.map(batch.size(), i -> descend(problem.model(model.laws()), batch.get(i)))) {
                ends.add(end);
                best = better(best, end);
            }
        }
        return best;
    }

    /** A minimum that fits badly must be found more often before it is believed. */
    private boolean settled(List<Descent.End> ends, Descent.End best) {
        int needed = best.sum() > 2 * problem.data().points() ? 3 * FEWEST_DESCENTS : FEWEST_DESCENTS;
        return ends.size() > needed
                && ends.stream().filter(end -> !end.failed() && same(end, best)).count() >= AGREEING;
    }

    private Descent.End better(Descent.End earlier, Descent.End later) {
        return earlier.failed() || later.sum() < earlier.sum() && !same(later, earlier) ? later : earlier;
    }

    private boolean same(Descent.End one, Descent.End other) {
        return Math.abs(one.sum() - other.sum())
                <= 1e-6
                        + 0.5
                                * Math.min(one.sum(), other.sum())
                                / problem.data().points();
    }

    /** Enthalpies, baselines and response factors are fitted first, so that a wrong one does not drag the kinetics. */
    private Descent.End descend(Model own, double[] start) {
        IntPredicate onlyScales = k -> !own.actsOnStates(own.free().get(k));
        boolean staged = IntStream.range(0, start.length).anyMatch(onlyScales);
        double[] scaled = staged
                ? new Descent(own, weights, Descent.Effort.ROUGH)
                        .moving(onlyScales)
                        .from(start)
                        .values()
                : start;
        return new Descent(own, weights, Descent.Effort.ROUGH).from(scaled);
    }

    /** The draws that can be solved: those nearest to the data, in turn with others, which keep the starts diverse. */
    private List<double[]> promisingStarts() {
        SplittableRandom random =
                new SplittableRandom(problem.study().settings().seed());
        Map<double[], Double> sums = new LinkedHashMap<>();
        for (int i = Math.min(MOST_DRAWS, 16 + 10 * model.free().size()); i > 0; i--) {
            double[] start = i == 1 ? model.start(Map.of()) : draw(random);
            model.residuals(start, Accuracy.ROUGH)
                    .ifPresent(residuals -> sums.put(start, Descent.sumOfSquares(residuals, weights)));
        }
        List<double[]> drawn = new ArrayList<>(sums.keySet());
        List<double[]> nearest = new ArrayList<>(drawn);
        nearest.sort(Comparator.comparingDouble(start -> sums.get(start)));
        Set<double[]> order = new LinkedHashSet<>();
        for (int i = 0; i < nearest.size(); i++) {
            order.add(nearest.get(i));
            if (i % 3 == 2) {
                order.add(drawn.get(i / 3));
            }
        }
        return List.copyOf(order);
    }

    /** Each reaction gets a pace between that of the whole experiment and that of its first sample. */
    private double[] draw(SplittableRandom random) {
        Guesses guesses = problem.guesses();
        double reach = random.nextDouble();
        Map<String, Double> values = guesses.values(model.laws(), phenomenon -> {
            double slow = Math.log(guesses.rate(phenomenon) / 10);
            double fast = Math.log(Math.max(guesses.fastestRate(), 10 * guesses.rate(phenomenon)));
            return Math.exp(slow + (fast - slow) * random.nextDouble() * (0.5 + 0.7 * reach));
        });
        double[] start = new double[model.free().size()];
        for (int k = 0; k < start.length; k++) {
            Unknown unknown = model.free().get(k);
            double centre = values.getOrDefault(Names.declared(unknown.name()), unknown.typical());
            double value = centre * Math.exp(random.nextGaussian() * reach * (unknown.logarithmic() ? 1 : 0.3));
            boolean outside = value <= unknown.min() || value >= unknown.max();
            start[k] = outside ? unknown.clamp(unknown.inside(value) * Math.exp(random.nextGaussian() / 2)) : value;
        }
        return start;
    }
}
