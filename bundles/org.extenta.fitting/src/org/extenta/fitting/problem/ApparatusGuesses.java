package org.extenta.fitting.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;
import org.extenta.simulation.Names;
import org.extenta.simulation.Scales;
import org.extenta.simulation.Simulation;

/** Typical values of the parameters that stand in no law: initial amounts, enthalpies and what the calorimeter does. */
final class ApparatusGuesses {
    /** In K, between a feed and the reactor. */
    private static final double ORDINARY_TEMPERATURE_GAP = 20;

    private final Simulation simulation;
    private final Study study;
    private final Map<String, Guess> guesses = new HashMap<>();
    private Guess enthalpy = new Guess(-1, 1);
    private double rate = 1;

    /** A start, and the size of a plausible value. */
    private record Guess(double start, double size) {}

    ApparatusGuesses(Simulation simulation, List<Experiment> experiments) {
        this.simulation = simulation;
        study = simulation.study();
        for (Experiment experiment : experiments) {
            Scales scales = simulation.scales(experiment);
            rate = scales.largestReacting() / scales.duration();
            for (Phase phase : experiment.phases()) {
                phase.initial().forEach((species, charge) -> addCharge(experiment, phase.kind(), species, charge));
                phase.inlets().forEach(inlet -> addFeed(experiment, inlet));
            }
            experiment.calorimeter().baseline().forEach(point -> add(experiment, point.watts(), 0, scales.heatFlow()));
            double lag = Math.max(scales.firstSample(), scales.duration() / 200);
            add(experiment, experiment.calorimeter().lag(), lag, lag);
            experiment.measurements().stream()
                    .filter(series ->
                            series.channel().isHeat() && series.values().maxAbs() > 0)
                    .forEach(series -> addHeat(series, scales));
        }
    }

    /** Empty for a parameter that is none of these. */
    Optional<Unknown> unknown(String name, Parameter declared) {
        if (Names.isEnthalpy(name) || Names.isKnot(name)) {
            Guess guess = Names.isKnot(name) ? new Guess(rate / 10, rate) : enthalpy;
            return Optional.of(new Unknown(
                    name,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    OptionalDouble.empty(),
                    false,
                    guess.start(),
                    10 * guess.size()));
        }
        Guess guess = guesses.get(name);
        if (guess == null) {
            return Optional.empty();
        }
        boolean signed = declared.min() < 0;
        double typical = signed || guess.start() > 0 ? guess.start() : guess.size() / 10;
        return Optional.of(new Unknown(
                name,
                declared.min(),
                declared.max(),
                declared.value(),
                declared.fixed(),
                typical,
                signed ? 3 * guess.size() : 0));
    }

    private void addCharge(Experiment experiment, PhaseKind phase, String species, Charge charge) {
        Scales scales = simulation.scales(experiment);
        double size = scales.concentration(study.indexOf(species), phase)
                * switch (charge.basis()) {
                    case CONCENTRATION -> 1;
                    case AMOUNT -> scales.volume(phase);
                    case PRESSURE -> study.units().gasConstantPv() * scales.temperature();
                };
        add(experiment, charge.value(), size, size);
    }

    private void addFeed(Experiment experiment, Inlet inlet) {
        double flow = inlet.flow().values().maxAbs();
        double perUnit =
                simulation.scales(experiment).heatFlow() / study.units().watts() / (flow > 0 ? flow : 1);
        add(experiment, inlet.heat(), 0, perUnit);
        add(experiment, inlet.heatCapacity(), 0, perUnit / ORDINARY_TEMPERATURE_GAP);
    }

    private void addHeat(Series series, Scales scales) {
        double released = series.channel().kind() == Channel.Kind.HEAT
                ? series.values().last()
                : series.values().stream().average().orElse(0) / study.units().watts() * scales.duration();
        double amount = scales.largestReacting() * scales.volume(PhaseKind.LIQUID);
        double least = 0.01 * scales.heatFlow() / study.units().watts() * scales.duration();
        double size = Math.max(Math.abs(released), least) / amount;
        enthalpy = new Guess(released < 0 ? size : -size, size);
    }

    private void add(Experiment experiment, Value value, double start, double size) {
        value.parameter()
                .ifPresent(name -> guesses.putIfAbsent(
                        Names.inExperiment(study, name, experiment.id()),
                        new Guess(start / value.factor(), Math.abs(size / value.factor()))));
    }
}
