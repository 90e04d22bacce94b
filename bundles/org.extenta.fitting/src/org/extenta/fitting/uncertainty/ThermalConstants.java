package org.extenta.fitting.uncertainty;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Law;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.simulation.Names;

/** What follows from the constants of {@code arrhenius} and {@code eyring}: their factors and their plots. */
public final class ThermalConstants {
    /** Boltzmann's constant over Planck's, in 1/(s K). */
    private static final double THERMAL_FREQUENCY = 2.083661912e10;

    private static final int POINTS = 21;

    private final Optimum optimum;
    private final Spread spread;
    private final Study study;
    private final Map<String, Estimate> estimates;
    private final Map<String, Estimate> derived = new LinkedHashMap<>();
    private final Map<String, Fit.TemperatureCurve> curves = new LinkedHashMap<>();

    /** A constant and its energy, either of which may be fixed. */
    private record Pair(Estimate constant, Estimate energy, boolean eyring) {}

    public ThermalConstants(Optimum optimum, Spread spread, Map<String, Estimate> estimates) {
        this.optimum = optimum;
        this.spread = spread;
        this.estimates = estimates;
        study = optimum.model().problem().study();
        for (Law law : optimum.model().laws().values()) {
            for (Expr.Call call : law.expression().all(Expr.Call.class)) {
                for (Experiment experiment : call.function().thermal()
                        ? optimum.model().problem().data().experiments()
                        : List.<Experiment>of()) {
                    argument(call.arguments().getFirst(), experiment)
                            .filter(constant -> !constant.name().isEmpty())
                            .flatMap(constant -> argument(call.arguments().getLast(), experiment)
                                    .map(energy -> new Pair(constant, energy, call.function() == Expr.Builtin.EYRING)))
                            .ifPresent(this::add);
                }
            }
        }
    }

    /** The frequency factor {@code k.A} of an Arrhenius constant, and the activation entropy {@code k.S} of an Eyring one. */
    public List<Estimate> derived() {
        return List.copyOf(derived.values());
    }

    public List<Fit.TemperatureCurve> curves() {
        return List.copyOf(curves.values());
    }

    private Optional<Estimate> argument(Expr argument, Experiment experiment) {
        return switch (argument) {
            case Expr.Name name ->
                Optional.ofNullable(estimates.get(Names.inExperiment(study, name.name(), experiment.id())));
            case Expr.Literal literal ->
                Optional.of(new Estimate(
                        "", literal.value(), Double.NaN, literal.value(), literal.value(), "", Estimate.Status.FIXED));
            default -> Optional.empty();
        };
    }

    private void add(Pair pair) {
        double gasConstant = study.units().gasConstant();
        double reference = study.referenceTemperature();
        double logFactor = Math.log(pair.constant().value()) + pair.energy().value() / (gasConstant * reference);
        boolean determined = Stream.of(pair.constant(), pair.energy())
                        .allMatch(part -> part.status() != Estimate.Status.UNDETERMINED)
                && pair.constant().value() > 0;
        double error = determined ? logError(pair, 1 / (gasConstant * reference)) : Double.NaN;
        double half = determined ? spread.quantile() * error : Double.POSITIVE_INFINITY;
        Estimate.Status status = determined ? Estimate.Status.DERIVED : Estimate.Status.UNDETERMINED;
        String perExperiment = Stream.of(pair.constant(), pair.energy())
                .map(part -> part.name().substring(Names.declared(part.name()).length()))
                .max(Comparator.naturalOrder())
                .orElse("");
        String name = Names.declared(pair.constant().name()) + (pair.eyring() ? ".S" : ".A") + perExperiment;
        if (pair.eyring()) {
            double entropy = gasConstant
                    * (logFactor
                            - Math.log(THERMAL_FREQUENCY * study.units().time().size() * reference));
            String unit = study.units().label(Dimension.MOLAR_ENERGY.per(Dimension.TEMPERATURE));
            derived.put(
                    name,
                    new Estimate(
                            name,
                            entropy,
                            gasConstant * error,
                            entropy - gasConstant * half,
                            entropy + gasConstant * half,
                            unit,
                            status));
        } else {
            double factor = Math.exp(logFactor);
            derived.put(
                    name,
                    new Estimate(
                            name,
                            factor,
                            factor * error,
                            determined ? Math.exp(logFactor - half) : -half,
                            Math.exp(logFactor + half),
                            pair.constant().unit(),
                            status));
        }
        if (determined) {
            addCurve(pair);
        }
    }

    private void addCurve(Pair pair) {
        java.util.DoubleSummaryStatistics range = optimum.model().problem().data().experiments().stream()
                .flatMap(experiment -> experiment.temperature().stream())
                .flatMapToDouble(signal -> signal.values().stream())
                .summaryStatistics();
        if (!(range.getMax() > range.getMin())) {
            return;
        }
        double reference = study.referenceTemperature();
        Numbers temperatures =
                Numbers.generate(POINTS, i -> range.getMin() + (range.getMax() - range.getMin()) * i / (POINTS - 1));
        Numbers warmth = temperatures.map(
                temperature -> (1 / reference - 1 / temperature) / study.units().gasConstant());
        Numbers values = Numbers.generate(
                POINTS,
                i -> pair.constant().value()
                        * Math.exp(pair.energy().value() * warmth.get(i))
                        * (pair.eyring() ? temperatures.get(i) / reference : 1));
        Numbers factors = warmth.map(slope -> Math.exp(spread.quantile() * logError(pair, slope)));
        curves.put(
                pair.constant().name(),
                new Fit.TemperatureCurve(
                        pair.constant().name(),
                        pair.constant().unit(),
                        temperatures,
                        values,
                        Numbers.generate(POINTS, i -> values.get(i) / factors.get(i)),
                        Numbers.generate(POINTS, i -> values.get(i) * factors.get(i))));
    }

    /** The standard error of ln k + slope × E. */
    private double logError(Pair pair, double slope) {
        List<String> names = optimum.model().free().stream().map(Unknown::name).toList();
        int[] indices = {
            names.indexOf(pair.constant().name()), names.indexOf(pair.energy().name())
        };
        double[] gradient = {1 / pair.constant().value(), slope};
        double variance = 0;
        for (int a = 0; a < 2; a++) {
            for (int b = 0; b < 2; b++) {
                variance += indices[a] < 0 || indices[b] < 0
                        ? 0
                        : gradient[a] * gradient[b] * spread.covariance(indices[a], indices[b]);
            }
        }
        return Math.sqrt(Math.max(variance, 0));
    }
}
