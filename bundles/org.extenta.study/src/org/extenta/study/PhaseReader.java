package org.extenta.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads one phase of one experiment. */
final class PhaseReader {
    private static final List<String> LIQUID_KEYS =
            List.of("volume", "density", "heat-capacity", "initial", "inlets", "additions", "outlet");
    private static final List<String> GAS_KEYS =
            List.of("volume", "density", "initial", "held", "inlets", "additions", "outlet");

    private final Reading reading;
    private final Quantities quantities;
    private final ExperimentData data;
    private final SignalReader signals;
    private final PhaseKind kind;

    PhaseReader(Reading reading, ExperimentData data, PhaseKind kind) {
        this.reading = reading;
        this.data = data;
        this.kind = kind;
        quantities = reading.quantities();
        signals = new SignalReader(quantities, data);
    }

    Phase read(Node node, String experiment) {
        node.keys(kind == PhaseKind.GAS ? GAS_KEYS : LIQUID_KEYS);
        OptionalDouble density = quantities.optional(node.get("density"), UnitAdvice.DENSITY);
        Map<String, Signal> held = new LinkedHashMap<>();
        if (kind == PhaseKind.GAS) {
            reading.species()
                    .entries(node.get("held"))
                    .forEach(entry -> held.put(entry.key(), signals.pressure(entry)));
        }
        Map<String, Charge> initial =
                new ChargeReader(reading, data, kind, experiment).read(node.get("initial"), density);
        for (String species : held.keySet()) {
            if (initial.remove(species) != null && node.get("initial").isMap()) {
                node.get("initial")
                        .get(species)
                        .error(species + " is held, which gives its initial pressure too; remove it here");
            }
        }
        Channel mass = new Channel(Channel.Kind.MASS, "", kind);
        return new Phase(
                kind,
                volume(node.get("volume")),
                density,
                quantities.optional(node.get("heat-capacity"), UnitAdvice.HEAT_CAPACITY),
                initial,
                node.get("inlets").entries().stream()
                        .map(inlet -> new InletReader(reading, inlet).read(signals, experiment))
                        .toList(),
                node.get("additions").items().stream()
                        .map(this::addition)
                        .sorted(Comparator.comparingDouble(Addition::at))
                        .toList(),
                outlet(node.get("outlet")),
                held,
                data.find(mass).map(log -> signals.positiveLog(node, mass)),
                node.place());
    }

    private Volume volume(Node node) {
        if (kind == PhaseKind.GAS) {
            if (node.present()) {
                node.error(
                        "the gas fills what the liquid leaves; give the experiment's 'reactor-volume' in place of this 'volume'");
            }
            return new Volume.Headspace();
        }
        if (node.is("measured")) {
            return new Volume.Logged(signals.positiveLog(node, new Channel(Channel.Kind.VOLUME, "", kind)));
        }
        if (node.is("mixture")) {
            return new Volume.Mixture();
        }
        if (FittedValues.isFitted(node)) {
            node.error("'volume' takes a value, 'measured' or 'mixture', not '" + node.text() + "'");
            return new Volume.Initial(Double.NaN);
        }
        return new Volume.Initial(quantities.optional(node, Dimension.VOLUME).orElse(1));
    }

    private Addition addition(Node node) {
        node.keys("at", "amounts", "volume");
        Map<String, Double> amounts = new LinkedHashMap<>();
        for (Node entry : reading.species().entries(node.get("amounts"))) {
            amounts.put(
                    entry.key(),
                    quantities.quantity(entry).is(Dimension.MASS)
                            ? quantities.notNegative(entry, Dimension.MASS)
                                    / reading.species().molarMass(entry)
                            : quantities.notNegative(entry, Dimension.AMOUNT));
        }
        Node volume = node.get("volume");
        if (!volume.present()) {
            node.require("amounts");
        } else if (kind == PhaseKind.GAS) {
            volume.error("an addition to the gas takes no 'volume'; give its 'amounts'");
        }
        return new Addition(
                quantities.notNegative(node.require("at"), Dimension.TIME),
                amounts,
                volume.present() ? quantities.notNegative(volume, Dimension.VOLUME) : 0,
                node.place());
    }

    private Outlet outlet(Node node) {
        boolean gas = kind == PhaseKind.GAS;
        if (!node.present() || node.is("none")) {
            return new Outlet.Closed();
        }
        if (node.is("overflow") && !gas) {
            return new Outlet.Overflow();
        }
        if (!node.isMap()
                || node.keys("flow", "pressure").entries().size() != 1
                || !gas && node.get("pressure").present()) {
            node.error("the outlet of the " + kind.key() + " is either " + (gas ? "{pressure: ...}" : "'overflow'")
                    + " or {flow: ...}");
            return new Outlet.Closed();
        }
        if (node.get("pressure").present()) {
            return new Outlet.Vent(quantities.positive(node.get("pressure"), Dimension.PRESSURE));
        }
        SignalReader.Flow flow = signals.flow(node.get("flow"), new Channel(Channel.Kind.OUTFLOW, "", kind));
        return new Outlet.Flow(flow.signal(), flow.byMass().orElse(false));
    }
}
