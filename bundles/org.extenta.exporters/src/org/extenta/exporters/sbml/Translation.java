package org.extenta.exporters.sbml;

import static org.extenta.exporters.sbml.Formulas.minus;
import static org.extenta.exporters.sbml.Formulas.over;
import static org.extenta.exporters.sbml.Formulas.times;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Signal;
import org.extenta.model.units.Dimension;

/** Puts one experiment's phases, reactions and temperature into an SBML model. */
final class Translation {
    private static final Dimension PER_KELVIN = Dimension.TEMPERATURE.pow(-1);

    private final Source source;
    private final Experiment experiment;
    private final Document document;
    private final Map<PhaseKind, Vessel> vessels = new EnumMap<>(PhaseKind.class);
    private final Laws laws;
    private Optional<Xml> temperature = Optional.empty();

    Translation(Source source) {
        this.source = source;
        experiment = source.experiment();
        document = new Document(source.study().units());
        Vessel liquid = new Vessel(document, source, experiment.liquid(), 0);
        vessels.put(PhaseKind.LIQUID, liquid);
        experiment
                .other()
                .ifPresent(phase ->
                        vessels.put(phase.kind(), new Vessel(document, source, phase, liquid.initialVolume())));
        laws = new Laws(document, source, vessels, this::temperature);
    }

    Xml model() {
        Optional<String> free = source.isothermal()
                ? Optional.empty()
                : Optional.of(document.parameter(
                        "T", experiment.temperature().orElseThrow().at(0), Dimension.TEMPERATURE, false));
        temperature = free.map(Formulas::symbol);
        source.phenomena().forEach(this::reaction);
        for (Phase phase : experiment.phases()) {
            Vessel vessel = vessel(phase.kind());
            vessel.balance(vessel(PhaseKind.LIQUID), this::turnover);
            phase.held()
                    .forEach((species, pressure) -> document.assign(
                            vessel.id(species),
                            over(
                                    times(
                                            document.signal("p_" + species, pressure, Dimension.PRESSURE),
                                            vessel.volume()),
                                    times(laws.gasConstantPv(), temperature()))));
        }
        free.ifPresent(id -> document.derive(id, warming()));
        return document.finish(
                source.study().title(),
                "The experiment '" + experiment.id() + "' runs for " + (float) experiment.end() + " "
                        + source.study().units().time().symbol() + ". Species stand for amounts. Written by Extenta "
                        + source.result().provenance().version() + ".");
    }

    private Xml temperature() {
        if (temperature.isEmpty()) {
            Signal given = experiment
                    .temperature()
                    .orElse(Signal.constant(source.study().referenceTemperature()));
            temperature = Optional.of(document.signal("T", given, Dimension.TEMPERATURE));
        }
        return temperature.get();
    }

    private void reaction(Phenomenon phenomenon) {
        Vessel home = vessel(phenomenon.phase());
        Xml rate = times(home.volume(), laws.rate(phenomenon));
        if (phenomenon instanceof Reaction reaction) {
            document.reaction(
                    reaction.id(),
                    reaction.equation(),
                    side(reaction.reactants(), home),
                    side(reaction.products(), home),
                    reaction.reversible(),
                    rate);
        } else {
            Map<String, Double> one = Map.of(phenomenon.id(), 1.0);
            document.reaction(
                    "transfer_" + phenomenon.id(),
                    phenomenon.id() + " into the liquid",
                    side(one, vessel(experiment.other().orElseThrow().kind())),
                    side(one, home),
                    true,
                    rate);
        }
    }

    private static Map<String, Double> side(Map<String, Double> coefficients, Vessel vessel) {
        Map<String, Double> side = new LinkedHashMap<>();
        coefficients.forEach((species, coefficient) -> side.put(vessel.id(species), coefficient));
        return side;
    }

    private Xml turnover(Phenomenon phenomenon) {
        return times(vessel(phenomenon.phase()).volume(), laws.namedRate(phenomenon));
    }

    private Xml warming() {
        List<Xml> heats = new ArrayList<>();
        for (Phenomenon phenomenon : source.phenomena()) {
            heats.add(Formulas.apply(
                    "minus",
                    times(
                            document.constant(
                                    "enthalpy_" + phenomenon.id(), source.enthalpy(phenomenon), Dimension.MOLAR_ENERGY),
                            turnover(phenomenon))));
        }
        experiment
                .phases()
                .forEach(phase -> phase.inlets()
                        .forEach(inlet -> heats.add(times(vessel(phase.kind()).flow(inlet), heatPerUnit(inlet)))));
        if (experiment.scenario().energyBalance() instanceof EnergyBalance.Jacket jacket) {
            heats.add(times(
                    document.constant("UA", jacket.ua(), Dimension.POWER.times(PER_KELVIN)),
                    minus(document.signal("T_jacket", jacket.temperature(), Dimension.TEMPERATURE), temperature())));
        }
        List<Xml> capacities = experiment.liquids().stream()
                .map(phase -> times(
                        vessel(phase.kind()).mass(),
                        document.constant(
                                "heat_capacity" + phase.kind().suffix(),
                                phase.heatCapacity().orElseThrow(),
                                Dimension.ENERGY.per(Dimension.MASS).times(PER_KELVIN))))
                .toList();
        return over(
                Formulas.sum(heats, document.number(0, Dimension.POWER)),
                Formulas.sum(capacities, capacities.getFirst()));
    }

    private Xml heatPerUnit(Inlet inlet) {
        Dimension specific = Dimension.ENERGY.per(Vessel.fed(inlet));
        Xml heat = document.number(source.value(inlet.heat()), specific);
        if (inlet.temperature().isEmpty()) {
            return heat;
        }
        return Formulas.apply(
                "plus",
                heat,
                times(
                        document.number(source.value(inlet.heatCapacity()), specific.times(PER_KELVIN)),
                        minus(
                                document.constant(
                                        "T_" + inlet.id(), inlet.temperature().getAsDouble(), Dimension.TEMPERATURE),
                                temperature())));
    }

    private Vessel vessel(PhaseKind phase) {
        return Objects.requireNonNull(vessels.get(phase));
    }
}
