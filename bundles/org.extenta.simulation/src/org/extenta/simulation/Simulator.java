package org.extenta.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.extenta.simulation.graph.Differentiation;
import org.extenta.simulation.graph.Graph;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;

/** Solves finished equations for chosen outputs, with forward sensitivities. One thread uses it at a time. */
public final class Simulator {
    /** A state's absolute tolerance is the relative one times this share of its typical size. */
    private static final double ABSOLUTE_SHARE = 1e-4;
    /** Sensitivities only steer the fit and give its errors, so their small values need not be as exact. */
    private static final double SENSITIVITY_SHARE = 0.1;

    private final OdeSolver solver;
    private final int[] stateNodes;
    private final double[] sizes;
    private final int timeNode;
    private final Equations.Driver[] drivers;
    private final double[] breaks;
    private final List<String> names;
    private final int[] parameterNodes;
    private final List<String> sensitive = new ArrayList<>();
    /** The first of the sensitive parameters act on the states. The others, such as enthalpies, only act on outputs. */
    private final int carried;

    private final Mapping initial;
    private final Mapping balances;
    private final Mapping outputs;
    private final int outputCount;
    private final List<Jump> jumps = new ArrayList<>();
    private final double[] registers;

    private record Jump(double time, Mapping mapping) {}

    /** Takes the output nodes, and which parameters need sensitivities. */
    public Simulator(Equations equations, int[] outputNodes, Predicate<String> wanted, OdeSolver solver) {
        this.solver = solver;
        Graph graph = equations.graph();
        int n = equations.states().size();
        stateNodes = new int[n];
        sizes = new double[n];
        int[] initialNodes = new int[n];
        int[] derivativeNodes = new int[n];
        for (int i = 0; i < n; i++) {
            Equations.State state = equations.states().get(i);
            stateNodes[i] = state.node();
            sizes[i] = state.size();
            initialNodes[i] = state.initial();
            derivativeNodes[i] = state.derivative();
        }
        timeNode = equations.time();
        drivers = equations.drivers().toArray(new Equations.Driver[0]);
        breaks = Timeline.breaks(equations);
        names = List.copyOf(equations.parameters().keySet());
        parameterNodes = new int[names.size()];
        Arrays.setAll(parameterNodes, k -> equations.parameters().get(names.get(k)));

        List<int[]> jumpNodes = new ArrayList<>();
        for (Equations.Jump jump : equations.jumps()) {
            jumpNodes.add(Arrays.stream(stateNodes)
                    .map(node -> jump.values().getOrDefault(node, node))
                    .toArray());
        }
        addSensitive(graph.reached(initialNodes), wanted);
        addSensitive(graph.reached(derivativeNodes), wanted);
        jumpNodes.forEach(nodes -> addSensitive(graph.reached(nodes), wanted));
        carried = sensitive.size();
        addSensitive(graph.reached(outputNodes), wanted);

        int[] inputs = Arrays.copyOf(stateNodes, n + sensitive.size());
        for (int k = 0; k < sensitive.size(); k++) {
            inputs[n + k] = equations.parameters().get(sensitive.get(k));
        }
        Differentiation differentiation = new Differentiation(graph, inputs);
        initial = new Mapping(graph, differentiation, n, initialNodes);
        balances = new Mapping(graph, differentiation, n, derivativeNodes);
        outputs = new Mapping(graph, differentiation, n, outputNodes);
        outputCount = outputNodes.length;
        for (int j = 0; j < jumpNodes.size(); j++) {
            jumps.add(new Jump(
                    equations.jumps().get(j).time(), new Mapping(graph, differentiation, n, jumpNodes.get(j))));
        }
        registers = graph.registers();
    }

    private void addSensitive(boolean[] reached, Predicate<String> wanted) {
        for (int k = 0; k < names.size(); k++) {
            if (reached[parameterNodes[k]] && wanted.test(names.get(k)) && !sensitive.contains(names.get(k))) {
                sensitive.add(names.get(k));
            }
        }
    }

    /** Every parameter that needs a value. */
    public List<String> parameters() {
        return names;
    }

    /** The wanted parameters on which an output can depend. */
    public List<String> sensitive() {
        return sensitive;
    }

    /** How many of the first of {@link #sensitive()} act on the states. */
    public int carried() {
        return carried;
    }

    /** Solves with no sensitivities. Empty if the solution is not finite or takes too many steps. */
    public Optional<Traces> run(Map<String, Double> values, double[] times, Accuracy accuracy) {
        return run(names.stream().mapToDouble(values::get).toArray(), new double[0], times, accuracy);
    }

    /**
     * Solves at rising times. Empty if the solution is not finite or takes too many steps.
     *
     * @param values of {@link #parameters()}
     * @param scales for each of {@link #sensitive()}, a change that counts as large; its sensitivities come multiplied by
     *     it. None, for no sensitivities.
     */
    public Optional<Traces> run(double[] values, double[] scales, double[] times, Accuracy accuracy) {
        for (int k = 0; k < values.length; k++) {
            registers[parameterNodes[k]] = values[k];
        }
        initial.prepare(registers);
        balances.prepare(registers);
        outputs.prepare(registers);
        jumps.forEach(jump -> jump.mapping().prepare(registers));
        Solution solution = new Solution(scales, times);
        return solution.solve(accuracy) ? Optional.of(solution.traces) : Optional.empty();
    }

    /** One pass through time, piece by piece between the breaks. */
    private final class Solution implements OdeSystem, OdeSolver.Observer {
        private final double[] scales;
        private final double[] times;
        private final int parameters;
        private final Traces traces;
        private final double[] levels = new double[drivers.length];
        private double start;

        Solution(double[] scales, double[] times) {
            this.scales = scales;
            this.times = times;
            parameters = scales.length == 0 ? 0 : carried;
            traces = new Traces(outputCount, scales.length, times.length);
        }

        boolean solve(Accuracy accuracy) {
            double[] y = new double[stateNodes.length * (1 + parameters)];
            OdeSolver.Integrator integrator = solver.start(this, accuracy.tolerance(), tolerances(accuracy, y.length));
            enter(0);
            map(initial, 0, y.clone(), y);
            int next = 0;
            for (int piece = 0; ; piece++) {
                for (Jump jump : jumps) {
                    if (jump.time() == start) {
                        map(jump.mapping(), start, y.clone(), y);
                    }
                }
                while (next < times.length && times[next] <= start) {
                    observe(next++, y);
                }
                if (next == times.length) {
                    return true;
                }
                double to = Math.min(piece < breaks.length ? breaks[piece] : Double.MAX_VALUE, times[times.length - 1]);
                int end = next;
                while (times[end] < to) {
                    end++;
                }
                if (!integrator.advance(start, to, y, times, next, end, this, accuracy.stepLimit())) {
                    return false;
                }
                next = end;
                enter(to);
            }
        }

        private double[] tolerances(Accuracy accuracy, int length) {
            int n = stateNodes.length;
            double[] absolute = new double[length];
            for (int i = 0; i < length; i++) {
                absolute[i] = accuracy.tolerance()
                        * (i < n ? ABSOLUTE_SHARE * sizes[i] : SENSITIVITY_SHARE * sizes[(i - n) / parameters]);
            }
            return absolute;
        }

        /** Within a piece every signal is a straight line, up to and including its end. */
        private void enter(double time) {
            start = time;
            for (int i = 0; i < drivers.length; i++) {
                levels[i] = drivers[i].signal().at(time);
                registers[drivers[i].slope()] = drivers[i].signal().slopeAt(time);
            }
        }

        private void load(double time, double[] y) {
            registers[timeNode] = time;
            for (int i = 0; i < stateNodes.length; i++) {
                registers[stateNodes[i]] = y[i];
            }
            for (int i = 0; i < drivers.length; i++) {
                registers[drivers[i].value()] = levels[i] + registers[drivers[i].slope()] * (time - start);
            }
        }

        private void map(Mapping mapping, double time, double[] y, double[] out) {
            load(time, y);
            if (parameters == 0) {
                mapping.values(registers, out);
            } else {
                mapping.valuesAndSensitivities(registers, y, parameters, scales, parameters, out);
            }
        }

        @Override
        public void observe(int index, double[] y) {
            load(times[index], y);
            if (scales.length == 0) {
                outputs.values(registers, traces.row(index));
            } else {
                outputs.valuesAndSensitivities(registers, y, parameters, scales, scales.length, traces.row(index));
            }
        }

        @Override
        public int states() {
            return stateNodes.length;
        }

        @Override
        public int parameters() {
            return parameters;
        }

        @Override
        public void stateDerivatives(double time, double[] y, double[] derivatives) {
            load(time, y);
            balances.values(registers, derivatives);
        }

        @Override
        public void derivatives(double time, double[] y, double[] derivatives) {
            map(balances, time, y, derivatives);
        }

        @Override
        public void jacobian(double time, double[] y, double[] jacobian) {
            load(time, y);
            balances.jacobian(registers, jacobian);
        }
    }
}
