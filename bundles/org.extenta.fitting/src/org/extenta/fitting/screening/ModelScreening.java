package org.extenta.fitting.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.Problem;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Species;
import org.extenta.model.study.Transfer;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Scales;

/**
 * Screens candidates against a fitted model instead of the data. That needs no extent to be measurable. It gives each
 * rival the values with which it behaves most like the best law, and ranks first the rivals that are hardest to reject.
 */
public final class ModelScreening {
    private static final int MOST_TIMES = 40;

    private final Problem problem;
    private final Map<Expr.Symbol, double[]> columns = new HashMap<>();
    private final Map<PhaseKind, double[]> volumes = new EnumMap<>(PhaseKind.class);
    private final int[] starts;
    private final double[] times;
    private final double[] weights;

    /** Takes the model's laws and the values of its parameters. */
    public ModelScreening(Problem problem, Map<String, Expr> laws, Map<String, Double> values) {
        this.problem = problem;
        List<Measurements.Run> runs = problem.data().runs();
        List<double[]> grids = runs.stream().map(run -> thinned(run.times())).toList();
        starts = new int[runs.size() + 1];
        for (int r = 0; r < runs.size(); r++) {
            starts[r + 1] = starts[r] + grids.get(r).length;
        }
        times = grids.stream().flatMapToDouble(Arrays::stream).toArray();
        weights = new double[times.length];
        for (int r = 0; r < runs.size(); r++) {
            Experiment experiment = runs.get(r).experiment();
            Scales scales = problem.simulation().scales(experiment);
            Arrays.fill(
                    weights,
                    starts[r],
                    starts[r + 1],
                    Math.pow(scales.largestReacting() * scales.volume(PhaseKind.LIQUID), -2));
            tabulate(problem.simulation().reactor(experiment, laws), values, grids.get(r), starts[r]);
        }
    }

    /** The candidates, nearest to the model's law first. */
    public List<Screen.Score> scores(Phenomenon phenomenon) {
        double[] retained = new double[times.length];
        Arrays.fill(retained, 1);
        double[] target = new double[times.length];
        double[] volume = volumes.getOrDefault(phenomenon.phase(), target.clone());
        Course course = new Course(
                starts,
                times,
                symbol -> Optional.ofNullable(columns.get(placed(symbol, phenomenon.phase()))),
                volume,
                retained,
                target,
                weights,
                false);
        course.respond(columns.getOrDefault(rate(phenomenon), target.clone()), target);
        return new Screen(problem, phenomenon, course).rank();
    }

    private void tabulate(Reactor reactor, Map<String, Double> values, double[] grid, int offset) {
        List<Expr.Symbol> symbols = symbols(reactor);
        List<Phase> phases = reactor.experiment().phases();
        int[] outputs = new int[symbols.size() + phases.size()];
        Arrays.setAll(
                outputs,
                i -> i < symbols.size()
                        ? reactor.expression(symbols.get(i))
                        : reactor.volume(phases.get(i - symbols.size()).kind()));
        problem.simulation()
                .simulator(reactor, outputs, name -> false)
                .run(values, grid, Accuracy.SEARCH)
                .ifPresent(traces -> {
                    for (int i = 0; i < outputs.length; i++) {
                        boolean isSymbol = i < symbols.size();
                        double least =
                                isSymbol && symbols.get(i).kind() == Expr.Kind.RATE ? Double.NEGATIVE_INFINITY : 0;
                        double[] column = isSymbol
                                ? columns.computeIfAbsent(symbols.get(i), symbol -> new double[times.length])
                                : volumes.computeIfAbsent(
                                        phases.get(i - symbols.size()).kind(), phase -> new double[times.length]);
                        for (int k = 0; k < grid.length; k++) {
                            column[offset + k] = Math.max(traces.value(i, k), least);
                        }
                    }
                });
    }

    /** Everything that a law can use. */
    private static List<Expr.Symbol> symbols(Reactor reactor) {
        List<Expr.Symbol> symbols = new ArrayList<>();
        symbols.add(new Expr.Symbol(Expr.Kind.TEMPERATURE, "", Optional.empty()));
        symbols.add(new Expr.Symbol(Expr.Kind.VOLUME, "", Optional.empty()));
        for (Phase phase : reactor.experiment().phases()) {
            for (Species species : reactor.study().species()) {
                symbols.add(new Expr.Symbol(Expr.Kind.CONCENTRATION, species.id(), Optional.of(phase.kind())));
                symbols.add(new Expr.Symbol(Expr.Kind.AMOUNT, species.id(), Optional.of(phase.kind())));
                if (phase.kind() == PhaseKind.GAS) {
                    symbols.add(new Expr.Symbol(Expr.Kind.PRESSURE, species.id(), Optional.empty()));
                }
            }
        }
        for (Phenomenon phenomenon : reactor.phenomena()) {
            symbols.add(rate(phenomenon));
            if (phenomenon instanceof Transfer transfer
                    && (transfer.henry().isPresent() || transfer.partition().isPresent())) {
                symbols.add(new Expr.Symbol(Expr.Kind.SATURATION, transfer.id(), Optional.empty()));
            }
        }
        return symbols;
    }

    private static Expr.Symbol rate(Phenomenon phenomenon) {
        return new Expr.Symbol(Expr.Kind.RATE, phenomenon.id(), Optional.empty());
    }

    private static Expr.Symbol placed(Expr.Symbol symbol, PhaseKind home) {
        boolean inPhase = symbol.kind() == Expr.Kind.CONCENTRATION || symbol.kind() == Expr.Kind.AMOUNT;
        return new Expr.Symbol(
                symbol.kind(),
                symbol.subject(),
                inPhase ? Optional.of(symbol.phase().orElse(home)) : Optional.empty());
    }

    /** Time 0 and some of the sample times; with few of those, the times half-way between them too. */
    private static double[] thinned(double[] samples) {
        int count = Math.min(samples.length, MOST_TIMES);
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        double before = 0;
        for (int i = 0; i < count; i++) {
            double time = samples[count == 1 ? 0 : (int) ((long) i * (samples.length - 1) / (count - 1))];
            if (time > before && 2 * count <= MOST_TIMES) {
                times.add((before + time) / 2);
            }
            if (time > before) {
                times.add(time);
            }
            before = time;
        }
        return times.build().toArray();
    }
}
