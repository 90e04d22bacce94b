package org.extenta.prediction.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Kinetics;
import org.extenta.model.result.Ranking;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Study;
import org.extenta.simulation.Names;
import org.extenta.simulation.Simulation;
import org.extenta.simulation.Simulator;

/**
 * What is known of the kinetics, and how well.
 *
 * @param fit empty where the user gave all values
 */
public record Knowledge(
        Simulation simulation, Kinetics kinetics, List<Ranking> rankings, Optional<Fit> fit, Uncertainty uncertainty) {
    private static final int MOST_RIVALS = 5;

    /**
     * The model with another plausible law for one rate.
     *
     * @param best the law that it replaces
     */
    public record Rival(String id, Candidate candidate, Candidate best, Kinetics kinetics) {}

    public static Knowledge of(Simulation simulation, List<Ranking> rankings, Optional<Fit> fit, double quantile) {
        return new Knowledge(
                simulation,
                Kinetics.best(simulation.study(), rankings),
                rankings,
                fit,
                fit.map(each -> Uncertainty.of(each, quantile)).orElse(Uncertainty.NONE));
    }

    public Study study() {
        return simulation.study();
    }

    /** The likeliest other plausible laws of each rate. */
    public List<Rival> rivals() {
        return rankings.stream()
                .flatMap(ranking -> ranking.plausible().stream()
                        .filter(candidate -> candidate != ranking.best())
                        .limit(MOST_RIVALS)
                        .map(candidate -> new Rival(
                                ranking.id(), candidate, ranking.best(), kinetics.with(ranking.id(), candidate))))
                .toList();
    }

    /** A parameter's value under the name that a simulator uses; NaN if it has none. */
    public static double value(Kinetics kinetics, String name) {
        return kinetics.values().getOrDefault(name, kinetics.values().getOrDefault(Names.declared(name), Double.NaN));
    }

    /** The values that a simulator needs. */
    public static double[] values(Kinetics kinetics, Simulator simulator) {
        return simulator.parameters().stream()
                .mapToDouble(name -> value(kinetics, name))
                .toArray();
    }

    /** The scales of a simulator's sensitivities. */
    public double[] scales(Simulator simulator) {
        return simulator.sensitive().stream()
                .mapToDouble(name -> uncertainty.scale(name, value(kinetics, name)))
                .toArray();
    }

    /** A value with its interval. */
    Estimate estimate(String name, double value, double error, String unit) {
        double half = uncertainty.quantile() * error;
        return new Estimate(
                name,
                value,
                fit.isPresent() ? error : Double.NaN,
                value - half,
                value + half,
                unit,
                Estimate.Status.DERIVED);
    }

    /** Whether a law, or one that it refers to, holds the temperature. */
    public boolean dependsOnTemperature(String id) {
        Expr law = kinetics.laws().get(id);
        return law != null
                && (law.all(Expr.Call.class).stream()
                                .anyMatch(call -> call.function().thermal())
                        || law.all(Expr.Symbol.class).stream()
                                .anyMatch(symbol -> symbol.kind() == Expr.Kind.TEMPERATURE
                                        || symbol.kind() == Expr.Kind.RATE && dependsOnTemperature(symbol.subject())));
    }

    /** The reactions of an experiment whose laws say nothing about another temperature. */
    public List<String> withoutActivationEnergy(Experiment experiment) {
        return study().reactions().stream()
                .filter(experiment::hosts)
                .map(Reaction::id)
                .filter(id -> !dependsOnTemperature(id))
                .toList();
    }

    /** The activation energies that stand in the laws, but that the data leave open. */
    List<String> openActivationEnergies() {
        Set<String> energies = kinetics.laws().values().stream()
                .flatMap(law -> law.all(Expr.Call.class).stream())
                .filter(call -> call.function().thermal())
                .flatMap(call -> call.arguments().getLast().parameters().stream())
                .collect(Collectors.toSet());
        return fit.stream()
                .flatMap(each -> each.parameters().stream())
                .filter(estimate ->
                        estimate.status() == Estimate.Status.UNDETERMINED && energies.contains(estimate.name()))
                .map(Estimate::name)
                .toList();
    }

    /** The reactions and transfers of an experiment whose enthalpy is neither given nor estimated. */
    List<String> withoutEnthalpy(Experiment experiment) {
        return study().phenomena().stream()
                .filter(each -> experiment.hosts(each)
                        && each.enthalpy().isEmpty()
                        && !kinetics.values().containsKey(Names.enthalpy(each.id())))
                .map(Phenomenon::id)
                .toList();
    }
}
