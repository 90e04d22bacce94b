package org.extenta.fitting.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Problem;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.study.Value;
import org.jspecify.annotations.Nullable;

/** Screens every reaction against its measured extent, with the measured concentrations in its laws. */
public final class ExtentScreening {
    private static final int FEWEST_TIMES = 3;

    private final Problem problem;
    private final Study study;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, List<Screen.Score>> scores = new HashMap<>();

    /** The extents of an experiment, and their times with 0 put first if it is missing. */
    private record Run(Experiment experiment, Extents extents, Numbers times) {
        int added() {
            return times.size() - extents.times().size();
        }
    }

    public ExtentScreening(Problem problem, List<Extents> all) {
        this.problem = problem;
        study = problem.study();
        for (Extents extents : all) {
            Numbers own = extents.times();
            Numbers times = own.size() > 0 && own.get(0) == 0
                    ? own
                    : Numbers.generate(own.size() + 1, i -> i == 0 ? 0 : own.get(i - 1));
            problem.data().experiments().stream()
                    .filter(experiment -> experiment.id().equals(extents.experiment()))
                    .forEach(experiment -> runs.add(new Run(experiment, extents, times)));
        }
    }

    /** Best first; none where the extent, or a concentration in the laws, is not determined. */
    public List<Screen.Score> scores(Phenomenon phenomenon) {
        if (!scores.containsKey(phenomenon.id())) {
            List<Run> useful =
                    runs.stream().filter(run -> determines(run, phenomenon)).toList();
            scores.put(
                    phenomenon.id(),
                    useful.isEmpty() ? List.of() : new Screen(problem, phenomenon, course(phenomenon, useful)).rank());
        }
        return scores.get(phenomenon.id());
    }

    private static boolean determines(Run run, Phenomenon phenomenon) {
        return run.extents()
                .extent(phenomenon.id(), phenomenon.phase())
                .filter(extent ->
                        extent.values().stream().filter(Double::isFinite).count() >= FEWEST_TIMES)
                .isPresent();
    }

    private Course course(Phenomenon phenomenon, List<Run> useful) {
        int[] starts = new int[useful.size() + 1];
        for (int r = 0; r < useful.size(); r++) {
            starts[r + 1] = starts[r] + useful.get(r).times().size();
        }
        double[] times = joined(useful, run -> run.times().toArray());
        double[] volumes = joined(useful, run -> volume(run, phenomenon.phase()));
        double[] washout =
                joined(useful, run -> filled(run, run.extents().washout().get(phenomenon.phase()), 0));
        double[] retained = new double[times.length];
        double[] target = new double[times.length];
        double[] weights = new double[times.length];
        for (int r = 0; r < useful.size(); r++) {
            Run run = useful.get(r);
            Optional<Extent> extent = run.extents().extent(phenomenon.id(), phenomenon.phase());
            for (int row = starts[r] + 1; row < starts[r + 1]; row++) {
                retained[row] = Math.exp(washout[row - 1] - washout[row]);
            }
            if (extent.isPresent()) {
                addTargets(extent.get(), starts[r] + run.added(), target, weights);
            }
        }
        Course course = new Course(
                starts,
                times,
                symbol -> symbol(symbol, phenomenon.phase(), useful),
                volumes,
                retained,
                target,
                weights,
                false);
        return study.settings().method() == Settings.Method.RATES ? differentiated(course) : course;
    }

    /** An error near 0, as a constraint can leave, must not let one time decide everything. */
    private static void addTargets(Extent extent, int offset, double[] target, double[] weights) {
        double[] errors = extent.errors().stream()
                .filter(error -> error > 0 && Double.isFinite(error))
                .sorted()
                .toArray();
        double least = Math.max(
                errors.length > 0 ? errors[errors.length / 2] / 2 : 0,
                1e-4 * extent.values().maxAbs());
        for (int i = 0; i < extent.values().size() && least > 0; i++) {
            if (Double.isFinite(extent.values().get(i))) {
                double error = extent.errors().get(i) > least ? extent.errors().get(i) : least;
                target[offset + i] = extent.values().get(i);
                weights[offset + i] = 1 / (error * error);
            }
        }
    }

    /** The differential variant: the rate at each time, from the extent at the times on either side. */
    private static Course differentiated(Course course) {
        double[] rates = new double[course.times().length];
        double[] weights = new double[rates.length];
        for (int run = 0; run + 1 < course.starts().length; run++) {
            int[] known = IntStream.range(course.starts()[run], course.starts()[run + 1])
                    .filter(i -> course.weights()[i] > 0)
                    .toArray();
            for (int k = 1; k + 1 < known.length; k++) {
                int before = known[k - 1];
                int after = known[k + 1];
                double span = (course.times()[after] - course.times()[before]) * course.volumes()[known[k]];
                double gained = course.target()[after] / retained(course, known[k], after)
                        - course.target()[before] * retained(course, before, known[k]);
                rates[known[k]] = gained / span;
                weights[known[k]] = span * span / (1 / course.weights()[before] + 1 / course.weights()[after]);
            }
        }
        return new Course(
                course.starts(),
                course.times(),
                course.symbols(),
                course.volumes(),
                course.retained(),
                rates,
                weights,
                true);
    }

    private static double retained(Course course, int from, int to) {
        return Arrays.stream(course.retained(), from + 1, to + 1).reduce(1, (a, b) -> a * b);
    }

    private Optional<double[]> symbol(Expr.Symbol symbol, PhaseKind home, List<Run> useful) {
        if (symbol.kind() == Expr.Kind.RATE) {
            Phenomenon other = study.phenomena().stream()
                    .filter(phenomenon -> phenomenon.id().equals(symbol.subject()))
                    .findFirst()
                    .orElseThrow();
            return scores(other).stream()
                    .findFirst()
                    .flatMap(best -> new Screen(problem, other, course(other, useful)).rates(best));
        }
        double[] values =
                joined(useful, run -> values(run, symbol, symbol.phase().orElse(home)));
        return Arrays.stream(values).allMatch(Double::isFinite) ? Optional.of(values) : Optional.empty();
    }

    private double[] values(Run run, Expr.Symbol symbol, PhaseKind phase) {
        return switch (symbol.kind()) {
            case CONCENTRATION -> concentration(run, symbol.subject(), phase);
            case AMOUNT -> product(concentration(run, symbol.subject(), phase), volume(run, phase), 1);
            case PRESSURE -> pressure(run, symbol.subject(), 1);
            case SATURATION -> saturation(run, symbol.subject());
            case TEMPERATURE -> temperature(run);
            default -> volume(run, PhaseKind.LIQUID);
        };
    }

    private double[] saturation(Run run, String species) {
        Transfer transfer = study.transfers().stream()
                .filter(candidate -> candidate.id().equals(species))
                .findFirst()
                .orElseThrow();
        return transfer.henry().isPresent()
                ? pressure(run, species, 1 / transfer.henry().getAsDouble())
                : Arrays.stream(concentration(run, species, PhaseKind.LIQUID2))
                        .map(c -> c * transfer.partition().orElse(1))
                        .toArray();
    }

    private double[] pressure(Run run, String species, double factor) {
        return product(
                concentration(run, species, PhaseKind.GAS),
                temperature(run),
                factor * study.units().gasConstantPv());
    }

    private double[] temperature(Run run) {
        return run.times()
                .map(run.experiment().temperature().orElse(Signal.constant(study.referenceTemperature()))::at)
                .toArray();
    }

    private static double[] volume(Run run, PhaseKind phase) {
        return filled(run, run.extents().volumes().get(phase), Double.NaN);
    }

    private static double[] concentration(Run run, String species, PhaseKind phase) {
        Charge charge = run.experiment()
                .phase(phase)
                .map(own -> own.initial().getOrDefault(species, new Charge(Value.ZERO, Charge.Basis.CONCENTRATION)))
                .orElse(null);
        double initial = Double.NaN;
        if (charge != null && charge.value().parameter().isEmpty() && phase != PhaseKind.GAS) {
            initial = charge.value().factor() / (charge.basis() == Charge.Basis.AMOUNT ? volume(run, phase)[0] : 1);
        }
        double[] values =
                filled(run, run.extents().concentrations().get(Channel.concentration(species, phase)), initial);
        Arrays.setAll(values, i -> Math.max(values[i], 0));
        return values;
    }

    /** Values at the run's times, with straight lines across gaps; all NaN if none is known after time 0. */
    private static double[] filled(Run run, @Nullable Numbers values, double initial) {
        double[] filled = new double[run.times().size()];
        Arrays.setAll(filled, i -> values == null || i < run.added() ? Double.NaN : values.get(i - run.added()));
        if (Double.isFinite(initial)) {
            filled[0] = initial;
        }
        int[] known = IntStream.range(0, filled.length)
                .filter(i -> Double.isFinite(filled[i]))
                .toArray();
        if (known.length < filled.length && known.length > 0 && known[known.length - 1] > 0) {
            Signal line = new Signal(
                    Signal.Shape.LINEAR,
                    Numbers.generate(known.length, k -> run.times().get(known[k])),
                    Numbers.generate(known.length, k -> filled[known[k]]));
            return run.times().map(line::at).toArray();
        }
        return filled;
    }

    private static double[] product(double[] a, double[] b, double factor) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> factor * a[i] * b[i])
                .toArray();
    }

    private static double[] joined(List<Run> runs, Function<Run, double[]> part) {
        return runs.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }
}
