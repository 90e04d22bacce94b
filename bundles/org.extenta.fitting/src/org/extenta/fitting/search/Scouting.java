package org.extenta.fitting.search;

import static org.extenta.fitting.problem.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Problem;
import org.extenta.simulation.Accuracy;

/**
 * Foretells how swaps would fit, from one plain simulation of each. What a refit could take out of the residuals is
 * projected away with the best fit's Jacobian. The changes that remain add up, nearly, so they also foretell swaps in
 * several reactions at once: laws that compete for a reactant can be wrong together, and no single swap then helps.
 */
final class Scouting {
    private static final int BEAM = 24;
    private static final int DEEPEST = 4;
    private static final double INDEPENDENT = 1e-6;

    private final Arena arena;
    private final double[] weights;
    private final List<double[]> basis = new ArrayList<>();
    private final double[] residuals;
    private final Map<List<Integer>, Optional<Report>> reports = new ConcurrentHashMap<>();

    /** The change that a swap makes to the weighted residuals, and the rise of the BIC if it is made alone. */
    private record Report(Swap swap, double[] change, double excess) {}

    /** Several reports by their rising indices, with the rise of the BIC if all their swaps are made. */
    private record Combination(List<Integer> members, double excess) {}

    Scouting(Problem problem, Arena arena) {
        this.arena = arena;
        weights = arena.weights();
        Model model = Arena.model(problem, arena.best().choice());
        double[] values = model.start(arena.best().values());
        double[] units = new double[values.length];
        Arrays.setAll(units, k -> model.free().get(k).unit(values[k]));
        double[] raw = new double[weights.length];
        double[][] jacobian = new double[values.length][weights.length];
        if (model.evaluate(values, units, Accuracy.SEARCH, raw, jacobian)) {
            Arrays.stream(jacobian).forEach(this::addToBasis);
        }
        residuals = projected(raw);
    }

    /** The foretold rise of the BIC; NaN if the swap cannot be simulated from its start. Any thread may ask. */
    double excess(Swap swap) {
        return report(swap).map(Report::excess).orElse(Double.NaN);
    }

    /** The sets of two or more of these swaps that promise the lowest BIC, best first. */
    List<List<Swap>> promising(List<Swap> swaps, double mostExcess) {
        List<Report> known = Parallel.map(swaps.size(), i -> report(swaps.get(i))).stream()
                .flatMap(Optional::stream)
                .toList();
        List<double[]> overlaps = Parallel.map(known.size(), a -> {
            double[] row = new double[a];
            Arrays.setAll(row, b -> 2 * dot(known.get(a).change(), known.get(b).change()) / arena.inflation());
            return row;
        });
        List<Combination> level = IntStream.range(0, known.size())
                .mapToObj(a -> new Combination(List.of(a), known.get(a).excess()))
                .toList();
        List<Combination> found = new ArrayList<>();
        for (int size = 2; size <= DEEPEST; size++) {
            level = extended(level, known, overlaps);
            found.addAll(level);
        }
        return found.stream()
                .filter(combination -> combination.excess() < mostExcess)
                .sorted(Comparator.comparingDouble(Combination::excess))
                .map(combination -> combination.members().stream()
                        .map(a -> known.get(a).swap())
                        .toList())
                .toList();
    }

    /** The best combinations with one more swap. */
    private static List<Combination> extended(List<Combination> level, List<Report> known, List<double[]> overlaps) {
        List<Combination> best = new ArrayList<>();
        for (Combination combination : level) {
            for (int a = 0; a < known.size(); a++) {
                double excess = combination.excess() + known.get(a).excess();
                for (int b : combination.members()) {
                    boolean clash = known.get(a).swap().reaction()
                            == known.get(b).swap().reaction();
                    excess += clash ? Double.POSITIVE_INFINITY : overlaps.get(Math.max(a, b))[Math.min(a, b)];
                }
                if (excess
                        < (best.size() < BEAM
                                ? Double.POSITIVE_INFINITY
                                : best.getLast().excess())) {
                    insert(best, combination, a, excess);
                }
            }
        }
        return best;
    }

    private static void insert(List<Combination> best, Combination base, int added, double excess) {
        List<Integer> members = new ArrayList<>(base.members());
        members.add(added);
        Collections.sort(members);
        int place = 0;
        for (Combination other : best) {
            if (other.members().equals(members)) {
                return;
            }
            place += other.excess() <= excess ? 1 : 0;
        }
        best.add(place, new Combination(members, excess));
        if (best.size() > BEAM) {
            best.removeLast();
        }
    }

    private Optional<Report> report(Swap swap) {
        List<Integer> key = List.of(swap.reaction(), swap.candidate());
        if (!reports.containsKey(key)) {
            Model model = arena.model(List.of(swap));
            reports.put(
                    key,
                    model.residuals(arena.start(model, List.of(swap)), Accuracy.SEARCH)
                            .map(raw -> {
                                double[] change = projected(raw);
                                double rise = dot(change, change) - dot(residuals, residuals);
                                for (int i = 0; i < change.length; i++) {
                                    change[i] -= residuals[i];
                                }
                                return new Report(swap, change, rise / arena.inflation() + arena.penalty(model));
                            }));
        }
        return reports.get(key);
    }

    private void addToBasis(double[] column) {
        double before = Descent.sumOfSquares(column, weights);
        double[] rest = projected(column);
        double norm = Math.sqrt(dot(rest, rest));
        if (norm > INDEPENDENT * Math.sqrt(before)) {
            Arrays.setAll(rest, i -> rest[i] / norm);
            basis.add(rest);
        }
    }

    /** Weighted, and with the directions of the basis taken out. */
    private double[] projected(double[] raw) {
        double[] rest = new double[raw.length];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = raw[i] * weights[i];
        }
        for (double[] direction : basis) {
            double along = dot(rest, direction);
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= along * direction[i];
            }
        }
        return rest;
    }
}
