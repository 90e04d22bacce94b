package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Scenario;
import org.extenta.prediction.Variations;
import org.extenta.simulation.Accuracy;

/** Judges the thermal safety of a scenario, and says what it lacks for that. */
final class SafetyAssessment {
    /** In K. */
    private static final double NOTABLE = 1;

    private final Knowledge knowledge;
    private final Experiment scenario;
    private final Monitor monitor;
    private final List<Diagnostic> warnings = new ArrayList<>();

    SafetyAssessment(Knowledge knowledge, Experiment scenario, Monitor monitor) {
        this.knowledge = knowledge;
        this.scenario = scenario;
        this.monitor = monitor;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Follows a failure at each of the times.
     *
     * @param released the heat of the whole run
     * @param thorough whether to look between the times, and to work out the interval
     */
    Optional<Prediction.Safety> assess(double[] times, double released, boolean thorough) {
        List<String> gaps = new ArrayList<>(scenario.thermalGaps());
        List<String> enthalpies = knowledge.withoutEnthalpy(scenario);
        if (!enthalpies.isEmpty()) {
            gaps.add("the enthalpy of " + Phrases.list(enthalpies));
        }
        if (!gaps.isEmpty()) {
            boolean wanted = scenario.liquid().heatCapacity().isPresent()
                    || scenario.scenario().hasLimits() && !enthalpies.isEmpty();
            warnings.add(new Diagnostic(
                    wanted ? Diagnostic.Severity.WARNING : Diagnostic.Severity.NOTE,
                    "missing-for-safety",
                    "The thermal safety of '" + scenario.id() + "' is not judged: that needs " + Phrases.list(gaps)
                            + ".",
                    scenario.place()));
            return Optional.empty();
        }
        try {
            return Optional.of(safety(times, released, thorough));
        } catch (AnalysisException e) {
            warn("safety", "The thermal safety of '" + scenario.id() + "' is not judged: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    private Prediction.Safety safety(double[] times, double released, boolean thorough) throws AnalysisException {
        CoolingFailure failure = new CoolingFailure(knowledge, scenario);
        List<CoolingFailure.Outcome> outcomes = failure.at(times, monitor);
        CoolingFailure.Outcome worst = failure.worst(outcomes, thorough ? 3 : 1, monitor);
        Estimate mtsr = thorough ? failure.estimate(worst) : knowledge.estimate("MTSR", worst.peak(), Double.NaN, "K");
        HeatPeak peak = HeatPeak.of(knowledge, scenario, Plant::heat);
        Numbers rises = Numbers.generate(
                times.length, i -> outcomes.get(i).peak() - outcomes.get(i).start());
        boolean closed = scenario.liquids().stream().allMatch(phase -> phase.outlet() instanceof Outlet.Closed);
        qualify(worst, mtsr);
        if (thorough) {
            compareRivals(failure, worst, mtsr);
        }
        return new Prediction.Safety(
                mtsr,
                worst.at(),
                peak.watts(),
                peak.at(),
                closed ? released / outcomes.getLast().heatCapacity() + rises.last() : Double.NaN,
                Numbers.of(times),
                Numbers.generate(times.length, i -> outcomes.get(i).peak()),
                rises,
                Numbers.generate(
                        times.length, i -> rises.get(i) * outcomes.get(i).heatCapacity()));
    }

    private void qualify(CoolingFailure.Outcome worst, Estimate mtsr) {
        String subject = "The MTSR of '" + scenario.id() + "'";
        if (!worst.settled()) {
            warn(
                    "safety",
                    subject
                            + " is only a lower bound: the temperature never stops rising. Check that every reaction can run out, and that the enthalpies of a cycle add up to zero.");
        }
        List<String> lacking = new ArrayList<>(knowledge.withoutActivationEnergy(scenario));
        lacking.addAll(knowledge.openActivationEnergies());
        List<Reaction> reactions =
                knowledge.study().reactions().stream().filter(scenario::hosts).toList();
        if (!lacking.isEmpty() && (reactions.size() > 1 || reactions.stream().anyMatch(Reaction::reversible))) {
            warn(
                    "missing-for-safety",
                    subject + " lacks an activation energy for " + Phrases.list(lacking)
                            + ", so it misses how heating shifts the balance between the reactions.");
        }
        scenario.scenario()
                .mtsrLimit()
                .ifPresent(limit -> exceeds(subject, mtsr, limit, value -> Phrases.celsius(value, value)));
    }

    private void exceeds(String subject, Estimate estimate, double limit, DoubleFunction<String> shown) {
        if (estimate.value() > limit || estimate.high() > limit) {
            boolean surely = estimate.value() > limit;
            warn(
                    "limit-exceeded",
                    subject
                            + (surely
                                    ? " is " + shown.apply(estimate.value())
                                    : " may be as high as " + shown.apply(estimate.high()))
                            + ", above its limit of " + shown.apply(limit) + ".");
        }
    }

    private void compareRivals(CoolingFailure failure, CoolingFailure.Outcome worst, Estimate mtsr) {
        double highest = Math.max(mtsr.high(), mtsr.value() + NOTABLE);
        String message = "";
        for (Knowledge.Rival rival : knowledge.rivals()) {
            double peak = failure.at(worst.at(), rival.kinetics(), Accuracy.SEARCH)
                    .map(CoolingFailure.Outcome::peak)
                    .orElse(0.0);
            if (peak > highest) {
                highest = peak;
                message = "With the plausible law " + rival.candidate().law().text() + " for " + rival.id()
                        + ", the same failure in '" + scenario.id() + "' reaches " + Phrases.celsius(peak, peak)
                        + ", above the interval of the MTSR.";
            }
        }
        if (!message.isEmpty()) {
            warn("laws-disagree", message);
        }
    }

    /** The shortest dosing time for each limit that can be judged. */
    List<Prediction.Dosing> dosing(boolean hasMtsr) {
        List<Prediction.Dosing> found = new ArrayList<>();
        Scenario asked = scenario.scenario();
        if (!asked.hasLimits() || !knowledge.withoutEnthalpy(scenario).isEmpty()) {
            return found;
        }
        try {
            if (asked.coolingLimit().isPresent()) {
                exceeds(
                        "The cooling power of '" + scenario.id() + "'",
                        HeatPeak.of(knowledge, scenario, Plant::cooling).watts(),
                        asked.coolingLimit().getAsDouble(),
                        watts ->
                                watts < 1e4 ? Phrases.number(watts, 3) + " W" : Phrases.number(watts / 1e3, 3) + " kW");
            }
            if (Variations.dosingTime(scenario) == 0) {
                warnings.add(Diagnostic.note(
                        "dosing",
                        scenario.place(),
                        "'" + scenario.id()
                                + "' has no dosing time to choose: that takes a liquid with an inlet and no outlet."));
                return found;
            }
            if (hasMtsr && asked.mtsrLimit().isPresent()) {
                found.add(new DosingSearch(
                                knowledge,
                                scenario,
                                Prediction.Limit.MTSR,
                                asked.mtsrLimit().getAsDouble(),
                                monitor)
                        .run());
            }
            if (asked.coolingLimit().isPresent()) {
                found.add(new DosingSearch(
                                knowledge,
                                scenario,
                                Prediction.Limit.COOLING_POWER,
                                asked.coolingLimit().getAsDouble(),
                                monitor)
                        .run());
            }
        } catch (AnalysisException e) {
            warn(
                    "dosing",
                    "No shortest dosing time was found for '" + scenario.id() + "': at one of the times tried, "
                            + e.getMessage() + ".");
        }
        return found;
    }

    private void warn(String code, String message) {
        warnings.add(Diagnostic.warning(code, scenario.place(), message));
    }
}
