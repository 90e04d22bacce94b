package org.extenta.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Value;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads a feed. Its composition decides whether a unit of it is a mass or a volume, and the rest is converted to that. */
final class InletReader {
    private static final Dimension MOLALITY = Dimension.AMOUNT.per(Dimension.MASS);

    private final Reading reading;
    private final Quantities quantities;
    private final Node node;
    private final OptionalDouble density;

    InletReader(Reading reading, Node node) {
        this.reading = reading;
        this.node = node;
        quantities = reading.quantities();
        density = quantities.optional(node.get("density"), UnitAdvice.DENSITY);
    }

    /** What the composition says of the basis; empty for a pure solvent. */
    Optional<Boolean> byMass() {
        return node.get("composition").entries().stream()
                .map(quantities::quantity)
                .map(InletReader::perMass)
                .findFirst();
    }

    private static boolean perMass(Quantity content) {
        return content.isMassFraction() || content.is(MOLALITY);
    }

    Inlet read(SignalReader signals, String experiment) {
        node.keys("flow", "composition", "density", "temperature", "heat-capacity", "heat");
        Ids.check(node, "an inlet", node.key());
        SignalReader.Flow flow =
                signals.flow(node.require("flow"), new Channel(Channel.Kind.FLOW, node.key(), PhaseKind.LIQUID));
        boolean byMass = byMass().or(flow::byMass).orElse(false);
        double factor = 1 / per(node.get("flow"), flow.byMass().orElse(byMass), byMass);
        if (node.get("temperature").present() != node.get("heat-capacity").present()) {
            node.error(
                    "the sensible heat of '" + node.key() + "' needs both its 'temperature' and its 'heat-capacity'");
        }
        String owner = "_" + node.key() + "_" + experiment;
        return new Inlet(
                node.key(),
                flow.signal().scaled(factor),
                byMass,
                composition(node.require("composition"), byMass),
                specific(node.get("heat"), Dimension.ENERGY, byMass, "heat" + owner),
                specific(node.get("heat-capacity"), Dimension.ENERGY.per(Dimension.TEMPERATURE), byMass, "cp" + owner),
                quantities.optional(node.get("temperature"), Dimension.TEMPERATURE),
                node.place());
    }

    /** Turns something per mass or per volume into the same per unit of the feed. */
    private double per(Node value, boolean fromMass, boolean toMass) {
        if (fromMass == toMass) {
            return 1;
        }
        if (density.isEmpty()) {
            value.error("'" + value.key() + "' is by " + (fromMass ? "mass" : "volume") + ", but the composition of '"
                    + node.key() + "' is by " + (toMass ? "mass" : "volume") + "; give the inlet's 'density'");
        }
        return fromMass ? density.orElse(Double.NaN) : 1 / density.orElse(Double.NaN);
    }

    private Map<String, Double> composition(Node map, boolean byMass) {
        Map<String, Double> composition = new LinkedHashMap<>();
        double fractions = 0;
        for (Node entry : reading.species().entries(map)) {
            Quantity content = quantities.quantity(entry);
            double amount = Quantities.notNegative(entry, content.in(reading.units()));
            fractions += content.isMassFraction() ? amount : 0;
            if (content.isMassFraction() || content.is(UnitAdvice.DENSITY)) {
                amount /= reading.species().molarMass(entry);
            } else if (!content.bare() && !content.is(Dimension.CONCENTRATION) && !content.is(MOLALITY)) {
                quantities.wrongDimension(entry, content, "a concentration, or a share of the mass in wt%");
            }
            composition.put(entry.key(), amount * per(entry, perMass(content), byMass));
        }
        if (fractions > 1.001) {
            map.error(
                    "the composition of '" + node.key() + "' adds up to " + Quantities.shown(100 * fractions) + " wt%");
        }
        return composition;
    }

    /** Something per unit of the feed: a heat of either sign, or a heat capacity. */
    private Value specific(Node value, Dimension dimension, boolean byMass, String name) {
        boolean signed = dimension.equals(Dimension.ENERGY);
        boolean perMass = byMass;
        if (value.isText()
                && !FittedValues.isFitted(value)
                && !quantities.quantity(value).bare()) {
            perMass = !quantities.quantity(value).is(dimension.per(Dimension.VOLUME));
        }
        Value read =
                reading.fitted().read(value, dimension.per(perMass ? Dimension.MASS : Dimension.VOLUME), signed, name);
        return Double.isNaN(read.factor())
                ? read
                : new Value(read.factor() * per(value, perMass, byMass), read.parameter());
    }
}
