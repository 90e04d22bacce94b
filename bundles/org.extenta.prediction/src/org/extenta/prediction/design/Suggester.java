package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Parallel;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Ranking;
import org.extenta.model.study.Design;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Scenario;
import org.extenta.model.study.Study;
import org.extenta.prediction.ScenarioWriter;
import org.extenta.prediction.Suggestion;
import org.extenta.prediction.scenario.Draft;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Phrases;
import org.extenta.simulation.Names;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.graph.Graph;

/** Searches the user's bounds for the experiment that serves the aim best: first its conditions, then its sample times. */
public final class Suggester {
    private static final int LEAST_STARTS = 24;
    private static final int STARTS_PER_RANGE = 12;
    private static final double FINEST_STEP = 1 / 32.0;
    private static final int LEAST_GRID = 40;
    private static final int EARLY_TIMES = 8;

    private final Knowledge knowledge;
    private final Study current;
    private final Design design;
    private final Monitor monitor;
    private final Experiment like;
    private final Experiment template;
    private final Instrumentation instruments;
    private final Aim aim;
    private final Space space;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<Numbers, Double> scores = new ConcurrentHashMap<>();

    public Suggester(Knowledge knowledge, Study current, Design design, Monitor monitor) throws InputException {
        this.knowledge = knowledge;
        this.current = current;
        this.design = design;
        this.monitor = monitor;
        checkModel();
        like = current.experiments().stream()
                .filter(each -> each.id().equals(design.like()))
                .findFirst()
                .orElseThrow();
        template = Template.of(knowledge, like, design.place());
        instruments = Instrumentation.of(knowledge, current, design, template);
        checkValues();
        space = new Space(
                template, design.ranges().stream().filter(this::foreseeable).toList());
        aim = knowledge.rivals().isEmpty() ? new Narrowing(knowledge) : new Separating(knowledge);
    }

    private void checkModel() throws InputException {
        if (knowledge
                .fit()
                .map(fit -> fit.correlated().isEmpty() && knowledge.rivals().isEmpty())
                .orElse(true)) {
            throw new InputException(
                    design.place(),
                    "a suggestion builds on a fit, so it needs an experiment with data, and a law or a parameter to find");
        }
        for (Phenomenon phenomenon : knowledge.study().phenomena()) {
            if (phenomenon.candidates().isEmpty()) {
                throw new InputException(
                        phenomenon.place(),
                        "a suggestion needs a law for " + phenomenon.id() + ", which has 'rate: none'");
            }
        }
        if (knowledge.rankings().stream().anyMatch(ranking -> ranking.verdict() == Ranking.Verdict.POOR_FIT)) {
            warnings.add(Diagnostic.warning(
                    "lack-of-fit",
                    design.place(),
                    "The suggestion rests on laws that fit the data poorly; look for better candidates first."));
        }
    }

    private void checkValues() throws InputException {
        Reactor reactor =
                knowledge.simulation().reactor(template, knowledge.kinetics().laws());
        int[] nodes = instruments.channels().stream()
                .mapToInt(channel -> reactor.channel(channel).orElse(Graph.ZERO))
                .toArray();
        for (String name :
                knowledge.simulation().simulator(reactor, nodes, each -> false).parameters()) {
            if (Double.isNaN(Knowledge.value(knowledge.kinetics(), name))) {
                throw new InputException(
                        design.place(),
                        "a suggestion needs "
                                + (Names.isEnthalpy(name)
                                        ? "the enthalpy of " + Names.enthalpyOf(name)
                                        : "a value for '" + Names.declared(name) + "'")
                                + ", which the fit does not give");
            }
        }
    }

    private boolean foreseeable(Design.Range range) {
        List<String> lacking = knowledge.withoutActivationEnergy(template);
        if (range.kind() != Design.Kind.TEMPERATURE || lacking.isEmpty()) {
            return true;
        }
        warnings.add(Diagnostic.warning(
                "design",
                design.place(),
                "The temperature stays that of '" + like.id() + "', as the law of " + Phrases.list(lacking)
                        + " has no activation energy. To plan for one, write the constant as arrhenius(k, E)."));
        return false;
    }

    public Suggestion suggest() throws AnalysisException {
        Experiment conditions = space.experiment(space.values(bestPoint()));
        Aim.Plan plan = bestSamples(conditions)
                .orElseThrow(
                        () -> new AnalysisException(
                                "No experiment within the bounds of 'design' could be simulated; check that its liquid fits the reactor and does not run dry."));
        double[] times = plan.outlook().times();
        Numbers samples = instruments.names(true).isEmpty()
                ? Numbers.EMPTY
                : Numbers.of(IntStream.range(0, times.length)
                        .filter(t -> plan.samples()[t] > 0)
                        .mapToDouble(t -> times[t])
                        .toArray());
        Experiment experiment = new Draft(conditions)
                .id(Template.freeId(current, "next"))
                .scenario(new Scenario(
                        new EnergyBalance.Isothermal(),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        samples))
                .noise(current.settings().equalNoise() ? Map.of() : instruments.stated())
                .build();
        List<String> gain = new ArrayList<>(aim.gain(plan, repeated()));
        gain.add(instructions());
        return new Suggestion(experiment, new ScenarioWriter(current.units()).entry(experiment), gain, warnings);
    }

    private String instructions() {
        List<String> parts = new ArrayList<>();
        if (!instruments.names(true).isEmpty()) {
            parts.add(Phrases.list(instruments.names(true)) + " at the times under 'samples' ("
                    + current.units().time().symbol() + ")");
        }
        if (!instruments.names(false).isEmpty()) {
            parts.add(Phrases.list(instruments.names(false)) + " throughout");
        }
        return "Measure " + String.join(", and ", parts) + ", then add the table under 'data'.";
    }

    /** Seeded starts, half of them corners, then steps along each range that halve when none helps. */
    private double[] bestPoint() {
        int size = space.ranges().size();
        SplittableRandom random = new SplittableRandom(current.settings().seed());
        double[] best = best(IntStream.range(0, Math.max(LEAST_STARTS, STARTS_PER_RANGE * size))
                .mapToObj(i -> random.doubles(size)
                        .map(share -> i % 2 == 0 ? Math.rint(share) : share)
                        .toArray())
                .toList());
        for (double step = 0.5; step >= FINEST_STEP; ) {
            monitor.progress("Choosing the next experiment", 1 - step);
            List<double[]> points = new ArrayList<>(List.of(best));
            for (int i = 0; i < 2 * size; i++) {
                double[] moved = best.clone();
                moved[i / 2] = Math.clamp(moved[i / 2] + (i % 2 == 0 ? step : -step), 0, 1);
                points.add(moved);
            }
            double[] next = best(points);
            step /= next == best ? 2 : 1;
            best = next;
        }
        return best;
    }

    /** The first of the points with the highest score. */
    private double[] best(List<double[]> points) {
        List<Double> found =
                Parallel.map(points.size(), i -> scores.computeIfAbsent(space.values(points.get(i)), this::score));
        return points.get(found.indexOf(Collections.max(found)));
    }

    /** Conditions are compared with evenly spread samples. */
    private double score(Numbers values) {
        monitor.checkCancelled();
        return outlook(space.experiment(values))
                .map(outlook -> aim.score(outlook, even(outlook.times(), design.samples())))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** Half of the samples stay evenly spread, so that the run still shows a law that nobody thought of. */
    private Optional<Aim.Plan> bestSamples(Experiment conditions) {
        return outlook(conditions).map(outlook -> {
            int[] samples = even(outlook.times(), design.samples() / 2);
            for (int taken = Arrays.stream(samples).sum(); taken < design.samples(); taken++) {
                monitor.checkCancelled();
                List<Double> found = Parallel.map(samples.length, t -> {
                    int[] more = samples.clone();
                    return more[t]++ > 0 ? Double.NEGATIVE_INFINITY : aim.score(outlook, more);
                });
                samples[found.indexOf(Collections.max(found))] = 1;
            }
            return new Aim.Plan(conditions, outlook, samples);
        });
    }

    /** The template with as many samples, evenly spread. */
    private Optional<Aim.Plan> repeated() {
        return outlook(template)
                .filter(outlook -> like.hasData())
                .map(outlook -> new Aim.Plan(template, outlook, even(outlook.times(), design.samples())));
    }

    private static int[] even(double[] times, int count) {
        int[] samples = new int[times.length];
        Numbers grid = Numbers.of(times);
        for (int i = 1; i <= count; i++) {
            samples[Math.max(0, grid.floorIndex(grid.last() * i / count * 1.004))] = 1;
        }
        return samples;
    }

    private Optional<Outlook> outlook(Experiment experiment) {
        double end = experiment.end();
        int steps = Math.max(LEAST_GRID, 2 * design.samples());
        // A sample cannot be taken within the first instants, so early times reach down only to a hundredth of the run.
        double[] times = DoubleStream.concat(
                        IntStream.range(0, EARLY_TIMES)
                                .mapToDouble(i -> Space.rounded(end / 100 * Math.pow(1.3, i), 1)),
                        IntStream.rangeClosed(1, steps)
                                .mapToDouble(i -> i == steps ? end : Math.min(end, Space.rounded(end * i / steps, 3))))
                .sorted()
                .distinct()
                .toArray();
        List<Forecast> forecasts = aim.hypotheses().stream()
                .flatMap(hypothesis ->
                        Forecast.of(knowledge, hypothesis, experiment, instruments.channels(), times).stream())
                .toList();
        return forecasts.size() < aim.hypotheses().size()
                ? Optional.empty()
                : Optional.of(new Outlook(forecasts, instruments, times));
    }
}
