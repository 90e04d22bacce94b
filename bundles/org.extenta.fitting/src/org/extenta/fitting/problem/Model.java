package org.extenta.fitting.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Finding;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Names;
import org.extenta.simulation.Observation;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;

/** The residuals of all experiments under one choice of laws. One thread uses it at a time. */
public final class Model {
    /** From this many residuals times parameters on, the experiments are worth simulating side by side. */
    private static final int LARGE = 20_000;

    private final Problem problem;
    private final Map<String, Law> laws;

    private final List<Simulator> simulators = new ArrayList<>();
    private final List<Unknown> free = new ArrayList<>();
    private final List<Unknown> fixed = new ArrayList<>();
    private final Set<String> actingOnStates = new HashSet<>();
    /** For each simulator's parameters, the index among the free ones; -1 for a fixed one. */
    private final int[][] parameterIndex;

    private final int[][] sensitiveIndex;
    private final double[][] fixedValues;

    Model(Problem problem, Map<String, Law> laws) {
        this.problem = problem;
        this.laws = laws;
        Study study = problem.study();

        Set<String> names = new LinkedHashSet<>();
        for (Phenomenon phenomenon : study.phenomena()) {
            if (laws.containsKey(phenomenon.id())) {

                for (String name : problem.parameters(laws.get(phenomenon.id()))) {
                    problem.data()
                            .runs()
                            .forEach(run -> names.add(Names.inExperiment(
                                    study, name, run.experiment().id())));
                }
            }
        }
        Map<String, Expr> expressions = expressions();
        for (Measurements.Run run : problem.data().runs()) {
            Reactor reactor = problem.simulation().reactor(run.experiment(), expressions);
            int[] outputs = new int[run.channels().size()];
            Arrays.setAll(outputs, i -> reactor.channel(run.channels().get(i)).orElseThrow());
            Simulator simulator = problem.simulation()
                    .simulator(
                            reactor,
                            outputs,
                            name -> !study.parameter(Names.declared(name)).fixed());
            simulators.add(simulator);
            names.addAll(simulator.parameters());
            actingOnStates.addAll(simulator.sensitive().subList(0, simulator.carried()));
        }
        Map<String, Integer> index = new HashMap<>();
        Map<String, Double> given = new HashMap<>();
        for (Unknown unknown : problem.guesses().unknowns(names, laws)) {
            index.put(unknown.name(), unknown.fixed() ? -1 : free.size());
            given.put(unknown.name(), unknown.declared().orElse(unknown.typical()));
            (unknown.fixed() ? fixed : free).add(unknown);
        }
        parameterIndex = new int[simulators.size()][];
        sensitiveIndex = new int[simulators.size()][];
        fixedValues = new double[simulators.size()][];
        for (int run = 0; run < simulators.size(); run++) {
            parameterIndex[run] = lookUp(simulators.get(run).parameters(), index);
            sensitiveIndex[run] = lookUp(simulators.get(run).sensitive(), index);
            List<String> all = simulators.get(run).parameters();
            fixedValues[run] = new double[all.size()];
            Arrays.setAll(fixedValues[run], k -> given.get(all.get(k)));
        }
    }

    private static int[] lookUp(List<String> names, Map<String, Integer> index) {
        int[] indices = new int[names.size()];
        Arrays.setAll(indices, k -> index.get(names.get(k)));
        return indices;
    }

    public Problem problem() {
        return problem;
    }

    public Map<String, Law> laws() {
        return laws;
    }

    public Map<String, Expr> expressions() {
        return expressions(laws);
    }

    public static Map<String, Expr> expressions(Map<String, Law> laws) {
        Map<String, Expr> expressions = new LinkedHashMap<>();
        laws.forEach((id, law) -> expressions.put(id, law.expression()));
        return expressions;
    }

    /** The parameters to fit. Arrays of values follow their order. */
    public List<Unknown> free() {
        return free;
    }

    public List<Unknown> fixed() {
        return fixed;
    }

    /** Whether a parameter acts on the course of the reaction, and not only on what a channel shows. */
    public boolean actsOnStates(Unknown unknown) {
        return actingOnStates.contains(unknown.name());
    }

    /** The values that a map has, under the full or the declared name, and typical ones for the rest. */
    public double[] start(Map<String, Double> known) {
        double[] values = new double[free.size()];
        for (int k = 0; k < values.length; k++) {
            Unknown unknown = free.get(k);
            Double value = known.containsKey(unknown.name())
                    ? known.get(unknown.name())
                    : known.get(Names.declared(unknown.name()));
            values[k] =
                    value != null && Double.isFinite(value) ? unknown.clamp(value) : unknown.inside(unknown.typical());
        }
        return values;
    }

    /** Every parameter by name, the fixed ones too. */
    public Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            named.put(free.get(k).name(), values[k]);
        }
        fixed.forEach(unknown -> named.put(unknown.name(), unknown.declared().orElse(unknown.typical())));
        return named;
    }

    /** The residuals alone; empty if the model cannot be solved. */
    public Optional<double[]> residuals(double[] values, Accuracy accuracy) {
        double[] residuals = new double[problem.data().size()];
        return evaluate(values, new double[0], accuracy, residuals, new double[0][])
                ? Optional.of(residuals)
                : Optional.empty();
    }

    /**
     * Fills in the unweighted residuals and their derivatives, each times its parameter's scale.
     *
     * @param scales none, for no derivatives
     * @return false if the model cannot be solved, or gives what is not finite
     */
    public boolean evaluate(
            double[] values, double[] scales, Accuracy accuracy, double[] residuals, double[][] jacobian) {
        List<Traces> traces = simulate(values, scales, accuracy);
        if (traces.isEmpty()) {
            return false;
        }
        for (double[] column : jacobian) {
            Arrays.fill(column, 0);
        }
        for (Measurements.Block block : problem.data().blocks()) {
            if (block instanceof Measurements.SeriesBlock series) {
                read(traces, series.tap(), block.offset(), residuals, jacobian);
                Numbers measured = series.series().values();
                for (int i = 0; i < measured.size(); i++) {
                    residuals[block.offset() + i] -= measured.get(i);
                }
            } else if (block instanceof Measurements.ObservationBlock other) {
                other.observation()
                        .residuals(answers(traces, other, jacobian.length), block.offset(), residuals, jacobian);
            }
        }
        double sum = sum(residuals);
        for (double[] column : jacobian) {
            sum += sum(column);
        }
        return Double.isFinite(sum);
    }

    /** What the instruments find at these values. */
    public List<Finding> findings(double[] values) {
        List<Finding> findings = new ArrayList<>();
        for (Measurements.Block block : problem.data().blocks()) {
            if (block instanceof Measurements.ObservationBlock other) {
                findings.addAll(other.observation()
                        .findings(answers(simulate(values, new double[0], Accuracy.FINAL), other, 0)));
            }
        }
        return findings;
    }

    /** None, if any run fails. */
    private List<Traces> simulate(double[] values, double[] scales, Accuracy accuracy) {
        if (simulators.size() > 1 && (long) problem.data().size() * scales.length >= LARGE) {
            List<Optional<Traces>> all =
                    Parallel.map(simulators.size(), run -> simulate(run, values, scales, accuracy));
            return all.stream().allMatch(Optional::isPresent)
                    ? all.stream().map(Optional::get).toList()
                    : List.of();
        }
        List<Traces> traces = new ArrayList<>();
        for (int run = 0; run < simulators.size(); run++) {
            Optional<Traces> solved = simulate(run, values, scales, accuracy);
            if (solved.isEmpty()) {
                return List.of();
            }
            traces.add(solved.get());
        }
        return traces;
    }

    private Optional<Traces> simulate(int run, double[] values, double[] scales, Accuracy accuracy) {
        problem.monitor().checkCancelled();
        double[] own = fixedValues[run].clone();
        for (int k = 0; k < own.length; k++) {
            own[k] = parameterIndex[run][k] < 0 ? own[k] : values[parameterIndex[run][k]];
        }
        double[] ownScales = new double[scales.length == 0 ? 0 : sensitiveIndex[run].length];
        for (int k = 0; k < ownScales.length; k++) {
            ownScales[k] = scales[sensitiveIndex[run][k]];
        }
        return simulators
                .get(run)
                .run(own, ownScales, problem.data().runs().get(run).times(), accuracy);
    }

    private List<Observation.Answer> answers(List<Traces> traces, Measurements.ObservationBlock block, int variables) {
        List<Observation.Answer> answers = new ArrayList<>();
        for (Measurements.Tap tap : block.taps()) {
            Observation.Answer answer =
                    new Observation.Answer(new double[tap.times().length], new double[variables][tap.times().length]);
            read(traces, tap, 0, answer.values(), answer.derivatives());
            answers.add(answer);
        }
        return answers;
    }

    private void read(List<Traces> traces, Measurements.Tap tap, int offset, double[] values, double[][] derivatives) {
        Traces run = traces.get(tap.run());
        int[] times = tap.times();
        for (int i = 0; i < times.length; i++) {
            values[offset + i] = run.value(tap.output(), times[i]);
        }
        int[] columns = sensitiveIndex[tap.run()];
        for (int k = 0; derivatives.length > 0 && k < columns.length; k++) {
            double[] column = derivatives[columns[k]];
            for (int i = 0; i < times.length; i++) {
                column[offset + i] = run.sensitivity(tap.output(), times[i], k);
            }
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
