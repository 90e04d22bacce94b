package org.extenta.model.result;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Experiment;

/**
 * What the model says of one scenario.
 *
 * @param times rising; empty if the scenario lacks something, which the warnings then name
 * @param keyReactant on which yields and selectivities are counted; empty if no reactant is supplied
 * @param rivals the concentrations under other plausible laws, where those differ
 * @param dosing one per limit of the scenario
 */
public record Prediction(
        Experiment scenario,
        Numbers times,
        List<Band> bands,
        String keyReactant,
        List<Rival> rivals,
        Optional<Safety> safety,
        List<Dosing> dosing,
        List<Diagnostic> warnings)
        implements Finding {
    public Prediction {
        bands = List.copyOf(bands);
        rivals = List.copyOf(rivals);
        dosing = List.copyOf(dosing);
        warnings = List.copyOf(warnings);
    }

    /** A scenario that cannot be predicted, for the reasons given. */
    public static Prediction refused(Experiment scenario, List<Diagnostic> reasons) {
        return new Prediction(scenario, Numbers.EMPTY, List.of(), "", List.of(), Optional.empty(), List.of(), reasons);
    }

    public boolean isRefused() {
        return times.size() == 0;
    }

    public Optional<Band> band(String name) {
        return bands.stream().filter(band -> band.name().equals(name)).findFirst();
    }

    /** What a band shows. Conversions, yields and selectivities are in per cent. */
    public enum Kind {
        CONCENTRATION,
        CONVERSION,
        YIELD,
        SELECTIVITY,
        HEAT_FLOW,
        HEAT,
        TEMPERATURE,
        OTHER
    }

    /**
     * One quantity over time, between the ends of its confidence interval.
     *
     * @param name as in tables, such as {@code c(A)} or {@code yield(C)}
     * @param species that it is about, or empty
     */
    public record Band(
            Kind kind, String name, String species, String unit, Numbers values, Numbers low, Numbers high) {}

    /** The course of the scenario with another law for one reaction or transfer. */
    public record Rival(String id, Expr law, Trajectory course) {}

    /**
     * What would happen if cooling and feeds stopped, as far as the model's reactions go.
     *
     * @param mtsr the highest temperature after a failure at the worst moment, in K
     * @param at that moment
     * @param peakHeatFlow in W
     * @param adiabaticRise in K, if all the heat of the run stayed in the final mixture; NaN with an outlet
     * @param times of failure
     * @param failureTemperatures the highest temperature after a failure at each
     * @param rises how far that is above the temperature at the time
     * @param accumulated the heat that is then still to be released
     */
    public record Safety(
            Estimate mtsr,
            double at,
            Estimate peakHeatFlow,
            double peakAt,
            double adiabaticRise,
            Numbers times,
            Numbers failureTemperatures,
            Numbers rises,
            Numbers accumulated) {}

    /** What a limit is on. */
    public enum Limit {
        MTSR,
        COOLING_POWER
    }

    /**
     * The shortest time in which the same doses can be fed within a limit. It is 0 if any time will do, and infinite if
     * none up to {@code longestTried} does.
     *
     * @param value of the limit, in K or W
     * @param planned the scenario's own dosing time
     * @param shortest at which the best estimate keeps the limit
     * @param cautious at which the upper end of its interval does
     */
    public record Dosing(
            Limit limit, double value, double planned, double shortest, double cautious, double longestTried) {}
}
