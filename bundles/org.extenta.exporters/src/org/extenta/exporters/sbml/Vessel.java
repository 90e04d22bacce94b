package org.extenta.exporters.sbml;

import static org.extenta.exporters.sbml.Formulas.apply;
import static org.extenta.exporters.sbml.Formulas.minus;
import static org.extenta.exporters.sbml.Formulas.over;
import static org.extenta.exporters.sbml.Formulas.symbol;
import static org.extenta.exporters.sbml.Formulas.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Species;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;

/** One phase as a compartment with its species. Feeds and the outlet are reactions, and additions are events. */
final class Vessel {
    private static final Dimension MOLAR_VOLUME = Dimension.VOLUME.per(Dimension.AMOUNT);
    private static final Dimension DENSITY = Dimension.MASS.per(Dimension.VOLUME);
    private static final Dimension VOLUME_FLOW = Dimension.VOLUME.per(Dimension.TIME);

    private final Document document;
    private final Source source;
    private final Phase phase;
    private final double initialVolume;
    private final String compartment;
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final Map<String, Xml> flows = new HashMap<>();
    private final List<Species> contents = new ArrayList<>();
    private Optional<Xml> mass = Optional.empty();

    /** Takes the liquid's initial volume, if this is the other phase. */
    Vessel(Document document, Source source, Phase phase, double liquidVolume) {
        this.document = document;
        this.source = source;
        this.phase = phase;
        OptionalDouble whole = source.experiment().reactorVolume();
        initialVolume = switch (phase.volume()) {
            case Volume.Initial initial -> initial.value();
            case Volume.Logged logged -> logged.signal().at(0);
            case Volume.Headspace headspace -> whole.isPresent() ? whole.getAsDouble() - liquidVolume : 1;
            case Volume.Mixture mixture ->
                source.study().species().stream()
                        .mapToDouble(each -> molarVolume(each) * charge(each.id(), 1))
                        .sum();
        };
        boolean reservoir = phase.kind() == PhaseKind.GAS && whole.isEmpty();
        compartment = document.compartment(
                phase.kind().key(), initialVolume, reservoir || phase.volume() instanceof Volume.Initial && !swells());
        for (Species species : source.study().species()) {
            String id = species.id();
            if (phase.kind() == PhaseKind.LIQUID
                    || phase.supplied().contains(id)
                    || source.phenomena().stream().anyMatch(each -> each.coefficient(id, phase.kind()) != 0)) {
                contents.add(species);
                ids.put(
                        id,
                        document.species(
                                id + phase.kind().suffix(),
                                species.name(),
                                compartment,
                                charge(id, initialVolume),
                                reservoir || phase.held().containsKey(id)));
            }
        }
    }

    double initialVolume() {
        return initialVolume;
    }

    Xml volume() {
        return symbol(compartment);
    }

    /** The SBML id of a species that the phase holds. */
    String id(String species) {
        return Objects.requireNonNull(ids.get(species));
    }

    Xml amount(String species) {
        return ids.containsKey(species) ? symbol(id(species)) : document.number(0, Dimension.AMOUNT);
    }

    Xml flow(Inlet inlet) {
        return flows.computeIfAbsent(
                inlet.id(),
                id -> document.signal("flow_" + id, inlet.flow(), fed(inlet).per(Dimension.TIME)));
    }

    static Dimension fed(Inlet inlet) {
        return inlet.byMass() ? Dimension.MASS : Dimension.VOLUME;
    }

    Xml mass() {
        if (mass.isEmpty()) {
            String name = "mass" + phase.kind().suffix();
            mass = Optional.of(
                    phase.mass().isPresent()
                            ? document.signal(name, phase.mass().get(), Dimension.MASS)
                            : document.defined(
                                    name,
                                    Dimension.MASS,
                                    phase.density().isPresent()
                                            ? times(density(), volume())
                                            : total(
                                                    each -> each.molarMass().orElse(0),
                                                    Dimension.MASS.per(Dimension.AMOUNT),
                                                    each -> amount(each.id()),
                                                    Dimension.MASS)));
        }
        return mass.get();
    }

    /**
     * Writes how the phase changes.
     *
     * @param turnover the amount per time of a reaction or transfer
     */
    void balance(Vessel liquid, Function<Phenomenon, Xml> turnover) {
        for (Inlet inlet : phase.inlets()) {
            inlet.composition()
                    .forEach((species, content) -> document.reaction(
                            inlet.id() + "_" + species,
                            species + " from " + inlet.id(),
                            Map.of(),
                            Map.of(id(species), 1.0),
                            false,
                            times(
                                    flow(inlet),
                                    document.constant(
                                            species + "_in_" + inlet.id(),
                                            content,
                                            Dimension.AMOUNT.per(fed(inlet))))));
        }
        Optional<Xml> washout = washout(turnover)
                .map(rate -> document.defined("washout" + phase.kind().suffix(), Dimension.TIME.pow(-1), rate));
        washout.ifPresent(rate -> ids.forEach((species, id) -> document.reaction(
                "outlet_" + id,
                species + " to the outlet",
                Map.of(id, 1.0),
                Map.of(),
                false,
                times(rate, symbol(id)))));
        switch (phase.volume()) {
            case Volume.Initial initial -> {
                if (swells() && (washout.isPresent() || !phase.inlets().isEmpty())) {
                    document.derive(
                            compartment,
                            washout.map(rate -> minus(inflow(), times(rate, volume())))
                                    .orElseGet(this::inflow));
                }
            }
            case Volume.Logged logged ->
                document.assign(
                        compartment, document.signal("logged_" + compartment, logged.signal(), Dimension.VOLUME));
            case Volume.Mixture mixture ->
                document.assign(
                        compartment,
                        total(Vessel::molarVolume, MOLAR_VOLUME, each -> amount(each.id()), Dimension.VOLUME));
            case Volume.Headspace headspace ->
                source.experiment()
                        .reactorVolume()
                        .ifPresent(whole -> document.assign(
                                compartment,
                                minus(document.constant("reactor_volume", whole, Dimension.VOLUME), liquid.volume())));
        }
        phase.additions().forEach(this::add);
    }

    private Optional<Xml> washout(Function<Phenomenon, Xml> turnover) {
        if (phase.outlet() instanceof Outlet.Flow outlet) {
            Dimension dimension = (outlet.byMass() ? Dimension.MASS : Dimension.VOLUME).per(Dimension.TIME);
            return Optional.of(over(
                    document.signal("outflow" + phase.kind().suffix(), outlet.flow(), dimension),
                    outlet.byMass() ? mass() : volume()));
        }
        if (!(phase.outlet() instanceof Outlet.Overflow)) {
            return Optional.empty();
        }
        return Optional.of(over(
                phase.volume() instanceof Volume.Mixture
                        ? total(Vessel::molarVolume, MOLAR_VOLUME, each -> gain(each.id(), turnover), VOLUME_FLOW)
                        : inflow(),
                volume()));
    }

    private Xml gain(String species, Function<Phenomenon, Xml> turnover) {
        Stream<Xml> made = source.phenomena().stream()
                .filter(each -> each.coefficient(species, phase.kind()) != 0)
                .map(each -> times(Formulas.pure(each.coefficient(species, phase.kind())), turnover.apply(each)));
        Stream<Xml> fed = phase.inlets().stream()
                .filter(inlet -> inlet.composition().containsKey(species))
                .map(inlet -> times(
                        flow(inlet),
                        document.number(
                                inlet.composition().getOrDefault(species, 0.0), Dimension.AMOUNT.per(fed(inlet)))));
        return Formulas.sum(
                Stream.concat(made, fed).toList(), document.number(0, Dimension.AMOUNT.per(Dimension.TIME)));
    }

    private Xml inflow() {
        return Formulas.sum(
                phase.inlets().stream()
                        .map(inlet -> inlet.byMass() ? over(flow(inlet), density()) : flow(inlet))
                        .toList(),
                document.number(0, VOLUME_FLOW));
    }

    /** In an overflowing phase, an addition mixes and then spills back to the volume. */
    private void add(Addition addition) {
        double room = phase.volume() instanceof Volume.Mixture
                ? contents.stream()
                        .mapToDouble(
                                each -> molarVolume(each) * addition.amounts().getOrDefault(each.id(), 0.0))
                        .sum()
                : addition.volume();
        Xml swollen = apply("plus", volume(), document.number(room, Dimension.VOLUME));
        boolean spills = phase.outlet() instanceof Outlet.Overflow;
        Map<String, Xml> changes = new LinkedHashMap<>();
        ids.forEach((species, id) -> {
            Xml after = apply(
                    "plus",
                    symbol(id),
                    document.number(addition.amounts().getOrDefault(species, 0.0), Dimension.AMOUNT));
            if (!phase.held().containsKey(species)
                    && (spills || addition.amounts().containsKey(species))) {
                changes.put(id, spills ? times(after, over(volume(), swollen)) : after);
            }
        });
        if (swells() && room > 0) {
            changes.put(compartment, swollen);
        }
        document.event("addition", addition.at(), changes);
    }

    private boolean swells() {
        return phase.volume() instanceof Volume.Initial
                && !(phase.outlet() instanceof Outlet.Overflow)
                && (!phase.inlets().isEmpty()
                        || phase.outlet() instanceof Outlet.Flow
                        || phase.additions().stream().anyMatch(addition -> addition.volume() > 0));
    }

    private Xml density() {
        return document.number(phase.density().orElseThrow(), DENSITY);
    }

    private Xml total(
            ToDoubleFunction<Species> property, Dimension dimension, Function<Species, Xml> amount, Dimension result) {
        return Formulas.sum(
                contents.stream()
                        .filter(each -> property.applyAsDouble(each) > 0)
                        .map(each ->
                                times(document.number(property.applyAsDouble(each), dimension), amount.apply(each)))
                        .toList(),
                document.number(0, result));
    }

    private static double molarVolume(Species species) {
        return species.molarMass().orElse(0) / species.density().orElse(Double.POSITIVE_INFINITY);
    }

    private double charge(String species, double volume) {
        double perPressure = volume
                / (source.study().units().gasConstantPv()
                        * source.experiment()
                                .temperature()
                                .map(signal -> signal.at(0))
                                .orElse(source.study().referenceTemperature()));
        Charge charge = phase.initial().get(species);
        if (charge == null) {
            return phase.held().getOrDefault(species, Signal.constant(0)).at(0) * perPressure;
        }
        return source.value(charge.value())
                * switch (charge.basis()) {
                    case AMOUNT -> 1;
                    case CONCENTRATION -> volume;
                    case PRESSURE -> perPressure;
                };
    }
}
