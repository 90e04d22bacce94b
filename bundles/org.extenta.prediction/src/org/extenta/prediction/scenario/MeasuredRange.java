package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Prediction;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.Variations;

/** Compares a scenario with the conditions under which the kinetics were measured. */
final class MeasuredRange {
    /** In K. */
    private static final double TEMPERATURE_SLACK = 2;

    private static final double CONCENTRATION_SLACK = 1.2;

    private final Knowledge knowledge;
    private final Experiment scenario;
    private final DoubleSummaryStatistics measured;

    MeasuredRange(Knowledge knowledge, Experiment scenario) {
        this.knowledge = knowledge;
        this.scenario = scenario;
        measured = knowledge.study().experiments().stream()
                .filter(Experiment::hasData)
                .flatMap(experiment -> experiment.temperature().stream()
                        .map(signal -> Variations.until(signal, experiment.end(), signal.at(experiment.end()))))
                .flatMapToDouble(signal -> signal.values().stream())
                .summaryStatistics();
    }

    /** What the laws lack for these temperatures, if they lie outside the measured ones. */
    List<String> gaps(Numbers temperatures) {
        if (!outside(temperatures)) {
            return List.of();
        }
        String reach = " for " + told(temperatures) + ", as the data are from "
                + Phrases.celsius(measured.getMin(), measured.getMax());
        List<String> gaps = new ArrayList<>();
        List<String> reactions = knowledge.withoutActivationEnergy(scenario);
        if (!reactions.isEmpty()) {
            gaps.add("the activation energy of " + Phrases.list(reactions) + reach
                    + "; measure at a second temperature, or fix E in arrhenius(k, E)");
        }
        if (!knowledge.openActivationEnergies().isEmpty()) {
            gaps.add("the activation energy " + Phrases.list(knowledge.openActivationEnergies()) + reach
                    + " and do not determine it; measure at a second temperature, or fix it");
        }
        return gaps;
    }

    /** Where the predicted course leaves what was measured. */
    List<Diagnostic> warnings(List<Prediction.Band> bands) {
        List<String> findings = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Prediction.Band band : bands) {
            if (band.kind() == Prediction.Kind.TEMPERATURE && outside(band.values())) {
                findings.add("it runs at " + told(band.values()) + ", and the data are from "
                        + Phrases.celsius(measured.getMin(), measured.getMax()));
            } else if (band.kind() == Prediction.Kind.TEMPERATURE
                    && measured.getCount() == 0
                    && !knowledge.withoutActivationEnergy(scenario).isEmpty()
                    && (knowledge.fit().isPresent()
                            || !Plant.isothermal(scenario)
                            || !scenario.temperature().orElseThrow().isConstant())) {
                warnings.add(Diagnostic.warning(
                        "extrapolation",
                        scenario.place(),
                        "No activation energy is known for "
                                + Phrases.list(knowledge.withoutActivationEnergy(scenario))
                                + ", and no measured experiment states a temperature, so '"
                                + scenario.id() + "' holds only if the constants are right for " + told(band.values())
                                + "."));
            } else if (band.kind() == Prediction.Kind.CONCENTRATION && matters(band.species())) {
                concentration(band).ifPresent(findings::add);
            }
        }
        if (!findings.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    "extrapolation",
                    scenario.place(),
                    "'" + scenario.id() + "' leaves the range that was measured: " + String.join("; ", findings)
                            + ". The bands assume that the laws still hold there."));
        }
        return warnings;
    }

    private Optional<String> concentration(Prediction.Band band) {
        DoubleSummaryStatistics fitted = knowledge.fit().stream()
                .flatMap(fit -> fit.curves().stream())
                .flatMap(curve -> curve.trace(band.name()).stream())
                .flatMapToDouble(trace -> trace.values().stream())
                .summaryStatistics();
        double most = band.values().maxAbs();
        boolean above = most > CONCENTRATION_SLACK * Math.max(0, fitted.getMax());
        if (fitted.getCount() == 0 || !above && most * CONCENTRATION_SLACK >= fitted.getMin()) {
            return Optional.empty();
        }
        return Optional.of(band.name() + (above ? " reaches " : " stays below ") + Phrases.number(most, 3) + " "
                + band.unit() + ", against "
                + (above
                        ? "at most " + Phrases.number(fitted.getMax(), 3)
                        : "at least " + Phrases.number(fitted.getMin(), 3))
                + " in the data");
    }

    /** Whether a species reacts, or stands in a law that was a candidate. */
    private boolean matters(String species) {
        return knowledge.study().reactions().stream()
                        .anyMatch(reaction -> reaction.reactants().containsKey(species))
                || knowledge.rankings().stream()
                        .flatMap(ranking -> ranking.plausible().stream())
                        .flatMap(candidate -> candidate.law().expression().all(Expr.Symbol.class).stream())
                        .anyMatch(symbol -> symbol.subject().equals(species));
    }

    private boolean outside(Numbers temperatures) {
        return measured.getCount() > 0
                && temperatures.stream()
                        .anyMatch(value -> value < measured.getMin() - TEMPERATURE_SLACK
                                || value > measured.getMax() + TEMPERATURE_SLACK);
    }

    private static String told(Numbers temperatures) {
        return Phrases.celsius(temperatures.stream().min().orElseThrow(), temperatures.maxAbs());
    }
}
