package org.extenta.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Value;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.study.yaml.Node;

/** Reads what a phase starts with. */
final class ChargeReader {
    private final Reading reading;
    private final ExperimentData data;
    private final PhaseKind phase;
    private final String experiment;

    ChargeReader(Reading reading, ExperimentData data, PhaseKind phase, String experiment) {
        this.reading = reading;
        this.data = data;
        this.phase = phase;
        this.experiment = experiment;
    }

    Map<String, Charge> read(Node initial, OptionalDouble density) {
        Map<String, Charge> charges = new LinkedHashMap<>();
        if (initial.is("measured")) {
            reading.species()
                    .ids()
                    .forEach(id -> firstSample(initial, id).ifPresent(charge -> charges.put(id, charge)));
            if (charges.isEmpty() && data.complete()) {
                initial.error("'initial: measured' needs samples of the " + phase.key() + " in this experiment's data");
            }
            return charges;
        }
        for (Node entry : reading.species().entries(initial)) {
            Optional<Charge> charge = entry.is("measured") ? firstSample(entry, entry.key()) : written(entry, density);
            if (charge.isEmpty() && entry.is("measured") && data.complete()) {
                entry.error("'" + entry.key() + ": measured' needs samples of " + entry.key()
                        + " in this experiment's data");
            }
            charges.put(entry.key(), charge.orElse(new Charge(Value.of(Double.NaN), Charge.Basis.AMOUNT)));
        }
        return charges;
    }

    /** A number or a parameter's name, with a unit that says what it is. */
    private Optional<Charge> written(Node entry, OptionalDouble density) {
        String[] words = entry.text().split("\\s+", 2);
        boolean fitted = Ids.isParameter(words[0]);
        Quantity quantity = fitted
                ? reading.quantities().quantity(entry, words.length > 1 ? "1 " + words[1] : "1")
                : reading.quantities().quantity(entry);
        Dimension dimension = quantity.unit().map(Unit::dimension).orElse(Dimension.CONCENTRATION);
        Charge.Basis basis = quantity.is(Dimension.AMOUNT) || quantity.is(Dimension.MASS)
                ? Charge.Basis.AMOUNT
                : Charge.Basis.CONCENTRATION;
        double factor = 1;
        if (quantity.is(Dimension.MASS) || quantity.is(UnitAdvice.DENSITY)) {
            factor = 1 / reading.species().molarMass(entry);
        } else if (quantity.isMassFraction() && density.isPresent()) {
            factor = density.getAsDouble() / reading.species().molarMass(entry);
        } else if (quantity.isMassFraction()) {
            entry.error("a charge in wt% needs the 'density' of the " + phase.key());
        } else if (quantity.is(Dimension.PRESSURE) && phase == PhaseKind.GAS) {
            basis = Charge.Basis.PRESSURE;
        } else if (!dimension.equals(Dimension.CONCENTRATION) && !dimension.equals(Dimension.AMOUNT)) {
            reading.quantities()
                    .wrongDimension(
                            entry,
                            quantity,
                            phase == PhaseKind.GAS
                                    ? "a partial pressure, an amount, a mass or a concentration"
                                    : "a concentration, an amount or a mass");
            return Optional.empty();
        }
        if (fitted) {
            String name = entry.key() + "0_" + (phase == PhaseKind.LIQUID ? "" : phase.key() + "_") + experiment;
            Value value = reading.fitted().parameter(words[0], new FittedValues.Role(dimension, false, entry), name);
            return Optional.of(new Charge(new Value(factor, value.parameter()), basis));
        }
        return Optional.of(new Charge(
                Value.of(factor * Quantities.notNegative(entry, quantity.in(reading.units()))), basis));
    }

    private Optional<Charge> firstSample(Node node, String species) {
        for (Charge.Basis basis : Charge.Basis.values()) {
            Optional<Series> samples = data.find(new Channel(Channel.Kind.valueOf(basis.name()), species, phase));
            if (samples.isPresent()) {
                Signal means = Logs.linear(samples.get());
                if (means.times().get(0) > 0) {
                    node.warning(
                            "initial",
                            "the first sample of " + samples.get().channel().name() + " is at "
                                    + reading.quantities().time(means.times().get(0))
                                    + ", but is taken as its value at time 0");
                }
                return Optional.of(
                        new Charge(Value.of(Math.max(0, means.values().get(0))), basis));
            }
        }
        return Optional.empty();
    }
}
