package org.extenta.prediction.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Parallel;
import org.extenta.model.AnalysisException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Kinetics;
import org.extenta.model.study.Experiment;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Simulator;

/** What follows when cooling and feeds stop at one moment: the mixture reacts on adiabatically, to its end. */
final class CoolingFailure {
    /** Temperatures closer than this, in K, are equal within the error of integration. */
    static final double RESOLUTION = 1e-3;

    private static final int STEPS_PER_DECADE = 4;
    private static final int EARLY_DECADES = 6;
    private static final int FINER_STEPS = 20;
    private static final double LARGEST_CHANGE = 0.01;

    /**
     * A violent runaway is over faster than a double can tell times apart. It is then solved with laws that feel only the
     * first part of the rise, which keeps the heat and changes only the split between competing reactions.
     */
    private static final List<Attempt> ATTEMPTS =
            List.of(new Attempt(Double.POSITIVE_INFINITY, 6), new Attempt(200, 6), new Attempt(200, 2));

    private final Knowledge knowledge;
    private final Experiment scenario;

    /** How many K of the rise the laws feel, and for how many decades beyond the scenario's duration the mixture is followed. */
    private record Attempt(double ceiling, int decades) {}

    /**
     * The outcome of one failure.
     *
     * @param start the temperature at the failure, and {@code peak} the highest after it
     * @param heatCapacity of the mixture at the failure
     * @param settled whether the temperature had stopped rising
     */
    record Outcome(double at, double start, double peak, double heatCapacity, boolean settled) {}

    CoolingFailure(Knowledge knowledge, Experiment scenario) {
        this.knowledge = knowledge;
        this.scenario = scenario;
    }

    /** One outcome per time. */
    List<Outcome> at(double[] times, Monitor monitor) throws AnalysisException {
        List<Optional<Outcome>> outcomes = Parallel.map(times.length, i -> {
            monitor.checkCancelled();
            return at(times[i], knowledge.kinetics(), Accuracy.SEARCH);
        });
        if (outcomes.stream().anyMatch(Optional::isEmpty)) {
            throw unsolved();
        }
        return outcomes.stream().map(Optional::orElseThrow).toList();
    }

    /** The worst failure, looked for ever more closely around the worst of some. */
    Outcome worst(List<Outcome> coarse, int rounds, Monitor monitor) throws AnalysisException {
        List<Outcome> outcomes = coarse;
        for (int round = 0; ; round++) {
            int index =
                    Times.highest(outcomes.stream().mapToDouble(Outcome::peak).toArray(), RESOLUTION);
            if (round == rounds) {
                return at(outcomes.get(index).at(), knowledge.kinetics(), Accuracy.FINAL)
                        .orElse(outcomes.get(index));
            }
            outcomes =
                    at(Times.around(outcomes.stream().mapToDouble(Outcome::at).toArray(), index, 3), monitor);
        }
    }

    /**
     * The peak with its interval, by differences along each direction of uncertainty. Sensitivities would pass through
     * vast values during a runaway, and lose their digits.
     */
    Estimate estimate(Outcome worst) throws AnalysisException {
        List<Map<String, Double>> directions = knowledge.uncertainty().directions();
        List<OptionalDouble> effects = Parallel.map(directions.size(), d -> effect(worst.at(), directions.get(d)));
        double variance = 0;
        for (OptionalDouble effect : effects) {
            variance += Math.pow(effect.orElseThrow(CoolingFailure::unsolved), 2);
        }
        return knowledge.estimate("MTSR", worst.peak(), Math.sqrt(variance), "K");
    }

    private OptionalDouble effect(double at, Map<String, Double> direction) {
        Kinetics best = knowledge.kinetics();
        double largest = direction.entrySet().stream()
                .mapToDouble(each -> Math.abs(each.getValue())
                        / knowledge.uncertainty().scale(each.getKey(), Knowledge.value(best, each.getKey())))
                .max()
                .orElse(0);
        double step = Math.min(1, LARGEST_CHANGE / largest);
        double difference = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            Map<String, Double> moved = new HashMap<>();
            for (Map.Entry<String, Double> change : direction.entrySet()) {
                moved.put(change.getKey(), Knowledge.value(best, change.getKey()) + sign * step * change.getValue());
            }
            difference += sign
                    * at(at, best.with(moved), Accuracy.FINAL)
                            .map(Outcome::peak)
                            .orElse(Double.NaN);
        }
        boolean unfelt = step < LARGEST_CHANGE && Math.abs(difference) < RESOLUTION / 10;
        return Double.isNaN(difference)
                ? OptionalDouble.empty()
                : OptionalDouble.of(unfelt ? 0 : difference / (2 * step));
    }

    Optional<Outcome> at(double at, Kinetics kinetics, Accuracy accuracy) {
        return ATTEMPTS.stream()
                .map(attempt -> solve(at, kinetics, accuracy, attempt))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    private Optional<Outcome> solve(double at, Kinetics kinetics, Accuracy accuracy, Attempt attempt) {
        Plant plant = Plant.failing(knowledge, kinetics, scenario, at, attempt.ceiling());
        Simulator simulator = knowledge
                .simulation()
                .simulator(plant.reactor(), new int[] {plant.temperature(), plant.heatCapacity()}, name -> false);
        double[] values = Knowledge.values(kinetics, simulator);
        double[] times = DoubleStream.concat(
                        DoubleStream.of(at),
                        IntStream.rangeClosed(-EARLY_DECADES * STEPS_PER_DECADE, attempt.decades() * STEPS_PER_DECADE)
                                .mapToDouble(k -> at + scenario.end() * Math.pow(10, k / (double) STEPS_PER_DECADE)))
                .toArray();
        return simulator.run(values, new double[0], times, accuracy).map(traces -> {
            double[] course = traces.values(0).toArray();
            double peak = Arrays.stream(course).max().orElseThrow();
            double last = course[course.length - 1];
            double[] closer = times;
            // An endothermic step after an exothermic one puts the peak between two times.
            for (int round = 0; round < 3 && peak > last + RESOLUTION; round++) {
                closer = Times.around(closer, Times.highest(course, 0), FINER_STEPS);
                course = simulator
                        .run(values, new double[0], closer, accuracy)
                        .map(each -> each.values(0).toArray())
                        .orElse(new double[] {peak});
                peak = Math.max(peak, Arrays.stream(course).max().orElseThrow());
            }
            double lateRise = last - traces.value(0, times.length - 1 - STEPS_PER_DECADE);
            return new Outcome(
                    at,
                    traces.value(0, 0),
                    peak,
                    traces.value(1, 0),
                    lateRise < 0.05 + 0.005 * (peak - traces.value(0, 0)));
        });
    }

    private static AnalysisException unsolved() {
        return new AnalysisException(
                "the temperature after a cooling failure could not be solved: it runs away without bound");
    }
}
