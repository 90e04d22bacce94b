package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.simulation.Names;

/**
 * Each parameter with its interval. Where a linear interval cannot be trusted, because the error is large or the
 * estimate is on a bound, the profile takes its place.
 */
public final class Estimates {
    /** Beyond this relative standard error of a constant, the likelihood is seldom a parabola. */
    private static final double NONLINEAR = 0.25;
    /** Beyond this one, a standard error says nothing. */
    private static final double MEANINGLESS = 10;

    private static final int STEPS_FOR_A_PLOT = 5;

    private final Optimum optimum;
    private final Spread spread;
    private final Study study;
    private final List<Unknown> free;
    private final ParameterUnits units;
    private final Map<Integer, Profiler.Outcome> profiles = new TreeMap<>();
    private final Map<String, Estimate> estimates = new LinkedHashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    public Estimates(Optimum optimum, Adequacy adequacy, Spread spread) {
        this.optimum = optimum;
        this.spread = spread;
        Model model = optimum.model();
        study = model.problem().study();
        free = model.free();
        Map<String, Double> values = model.named(optimum.values());
        units = new ParameterUnits(model, values);
        profile();
        Optional<Bootstrap> bootstrap = study.settings().intervals() == Settings.Intervals.BOOTSTRAP && !free.isEmpty()
                ? bootstrap(adequacy)
                : Optional.empty();
        for (int k : shown()) {
            estimates.put(free.get(k).name(), estimate(k, bootstrap));
        }
        for (Unknown unknown : model.fixed()) {
            double value = values.get(unknown.name());
            estimates.put(
                    unknown.name(),
                    new Estimate(
                            unknown.name(),
                            value,
                            Double.NaN,
                            value,
                            value,
                            units.of(unknown.name()),
                            Estimate.Status.FIXED));
        }
        warnOfLooseParameters();
    }

    /** The indices of the fitted parameters that a user knows. */
    public List<Integer> shown() {
        return IntStream.range(0, free.size())
                .filter(k -> !Names.isKnot(free.get(k).name()))
                .boxed()
                .toList();
    }

    /** By the model's names, enthalpies included. */
    public Map<String, Estimate> byName() {
        return estimates;
    }

    public List<Fit.Profile> profiles() {
        return profiles.values().stream().map(Profiler.Outcome::profile).toList();
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Values that a profile came across, which fit clearly better than the supposed optimum. */
    public Optional<double[]> better() {
        return profiles.values().stream()
                .flatMap(outcome -> outcome.better().stream())
                .findFirst();
    }

    private void profile() {
        boolean all = study.settings().intervals() == Settings.Intervals.PROFILE;
        List<Integer> chosen = shown().stream()
                .filter(k -> hasError(k)
                        ? all || onBound(k) || isNonlinear(k)
                        : spread.known(k) && free.get(k).logarithmic())
                .toList();
        List<Profiler.Outcome> outcomes = Parallel.map(chosen.size(), i -> {
            String name = free.get(chosen.get(i)).name();
            optimum.model().problem().monitor().progress("Profiling " + name, 0.8 + 0.15 * i / chosen.size());
            return new Profiler(optimum, spread, chosen.get(i), STEPS_FOR_A_PLOT).run(name);
        });
        IntStream.range(0, chosen.size()).forEach(i -> profiles.put(chosen.get(i), outcomes.get(i)));
    }

    private Optional<Bootstrap> bootstrap(Adequacy adequacy) {
        Bootstrap bootstrap = new Bootstrap(optimum, adequacy, spread);
        if (bootstrap.failures() > 0.05) {
            warnings.add(
                    Diagnostic.warning(
                            "not-converged",
                            study.place(),
                            Words.number(100 * bootstrap.failures(), 2)
                                    + " % of the bootstrap's refits did not converge, so the intervals are linear or profile ones instead."));
            return Optional.empty();
        }
        return Optional.of(bootstrap);
    }

    private boolean hasError(int k) {
        return !optimum.linearisation().undetermined(k) && spread.known(k);
    }

    private boolean onBound(int k) {
        return optimum.values()[k] == free.get(k).min()
                || optimum.values()[k] == free.get(k).max();
    }

    private boolean isNonlinear(int k) {
        Unknown unknown = free.get(k);
        return unknown.logarithmic()
                ? spread.relativeError(k) > NONLINEAR
                : optimum.model().actsOnStates(unknown) && spread.relativeError(k) > 2 * NONLINEAR;
    }

    private Estimate estimate(int k, Optional<Bootstrap> bootstrap) {
        Unknown unknown = free.get(k);
        double value = optimum.values()[k];
        Interval interval;
        if (!hasError(k)) {
            interval = profiles.containsKey(k) ? profiles.get(k).interval() : Interval.OPEN;
        } else if (profiles.containsKey(k)
                && (bootstrap.isEmpty() || !profiles.get(k).interval().closed())) {
            interval = profiles.get(k).interval();
        } else if (bootstrap.isPresent()) {
            interval = bootstrap.get().interval(k);
        } else if (unknown.logarithmic()) {
            double factor = Math.exp(spread.quantile(k) * spread.relativeError(k));
            interval = new Interval(unknown.clamp(value / factor), unknown.clamp(value * factor));
        } else {
            double half = spread.quantile(k) * spread.error(k);
            interval = new Interval(unknown.clamp(value - half), unknown.clamp(value + half));
        }
        boolean errorMeansSomething =
                hasError(k) && !onBound(k) && (spread.relativeError(k) < MEANINGLESS || !profiles.containsKey(k));
        Estimate.Status status = !interval.closed() || !hasError(k)
                ? Estimate.Status.UNDETERMINED
                : onBound(k) ? Estimate.Status.AT_BOUND : Estimate.Status.FITTED;
        return new Estimate(
                unknown.name(),
                value,
                errorMeansSomething ? spread.error(k) : Double.NaN,
                interval.low(),
                interval.high(),
                units.of(unknown.name()),
                status);
    }

    private void warnOfLooseParameters() {
        List<Integer> loose = new ArrayList<>();
        List<String> unbounded = new ArrayList<>();
        for (int k : shown()) {
            Estimate estimate = estimates.get(free.get(k).name());
            Place place = study.parameters().containsKey(estimate.name())
                    ? study.parameter(estimate.name()).place()
                    : study.place();
            if (onBound(k)) {
                warnings.add(Diagnostic.warning(
                        "at-bound",
                        place,
                        name(k) + " is on its bound of " + Words.number(estimate.value(), 6)
                                + (estimate.value() == 0
                                        ? ": the data do not call for it."
                                        : ": the best fit may lie beyond it.")));
            }
            if (estimate.status() != Estimate.Status.UNDETERMINED || !spread.known(k)) {
                continue;
            }
            loose.add(k);
            if (Double.isFinite(estimate.low()) != Double.isFinite(estimate.high()) && !onBound(k)) {
                boolean lower = Double.isFinite(estimate.low());
                warnings.add(Diagnostic.warning(
                        "unidentifiable",
                        place,
                        "The data give only " + (lower ? "a lower" : "an upper") + " bound for " + name(k)
                                + ": it is at "
                                + (lower
                                        ? "least " + Words.number(estimate.low(), 3)
                                        : "most " + Words.number(estimate.high(), 3))
                                + (" " + estimate.unit()).stripTrailing() + "."));
            } else {
                unbounded.add(name(k));
            }
        }
        List<String> combinations = Combinations.among(loose, optimum, spread, this::name);
        if (!unbounded.isEmpty() || !combinations.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    "unidentifiable",
                    study.place(),
                    "The data cannot determine "
                            + Words.list(
                                    combinations.isEmpty()
                                            ? unbounded
                                            : loose.stream().map(this::name).toList())
                            + (combinations.isEmpty()
                                    ? "."
                                    : " one by one. They do determine " + Words.list(combinations) + ".")));
        }
        if (shown().stream().anyMatch(k -> !spread.known(k))) {
            warnings.add(
                    Diagnostic.warning(
                            "unidentifiable",
                            study.place(),
                            "There are too few measurements for the parameters to tell their noise, so no intervals can be given. State the noise, or measure more."));
        }
    }

    private String name(int k) {
        String name = free.get(k).name();
        return Names.isEnthalpy(name) ? "the enthalpy of " + Names.enthalpyOf(name) : name;
    }
}
