package org.extenta.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.yaml.Node;

/** Reads numbers with units into a study's units. After a fault the number is NaN, which fails no later check. */
record Quantities(UnitSystem units) {
    Quantity quantity(Node node) {
        String text = node.text();
        return node.isText() ? quantity(node, text) : Quantity.FAULTY;
    }

    /** Reads a part of a node's text. */
    Quantity quantity(Node node, String text) {
        try {
            return Quantity.parse(text);
        } catch (SyntaxException e) {
            node.error("'" + node.key() + "': " + e.getMessage());
            return Quantity.FAULTY;
        }
    }

    /** A value of either sign. Temperatures come in K and heat flows in W, and both need their unit. */
    double value(Node node, Dimension dimension) {
        return value(node, quantity(node), dimension);
    }

    double value(Node node, Quantity quantity, Dimension dimension) {
        boolean power = dimension.equals(Dimension.POWER);
        if (Double.isNaN(quantity.number())) {
            return Double.NaN;
        }
        if (quantity.bare() && (power || dimension.equals(Dimension.TEMPERATURE))) {
            String number = shown(quantity.number());
            node.error("'" + node.key() + "' needs a unit, as in " + number
                    + (power ? " W" : " degC or " + number + " K"));
            return Double.NaN;
        }
        if (!quantity.bare() && !quantity.is(dimension)) {
            wrongDimension(node, quantity, UnitAdvice.describe(dimension, units));
            return Double.NaN;
        }
        double value = quantity.in(units) * (power ? units.watts() : 1);
        if (!Double.isFinite(value)) {
            node.error("'" + node.key() + "' is too large");
            return Double.NaN;
        }
        return value;
    }

    void wrongDimension(Node node, Quantity quantity, String wanted) {
        node.error("'" + node.key() + "' must be " + wanted + ", but " + quantity.symbol() + " is "
                + UnitAdvice.describe(quantity.unit().orElseThrow().dimension(), units)
                        .replaceFirst(" \\(.*", ""));
    }

    double positive(Node node, Dimension dimension) {
        double value = value(node, dimension);
        if (value <= 0) {
            String floor = dimension.equals(Dimension.TEMPERATURE) ? "above 0 K" : "positive";
            node.error("'" + node.key() + "' must be " + floor + ", not " + node.text());
            return Double.NaN;
        }
        return value;
    }

    double notNegative(Node node, Dimension dimension) {
        return notNegative(node, value(node, dimension));
    }

    static double notNegative(Node node, double value) {
        if (value < 0) {
            node.error("'" + node.key() + "' cannot be negative: " + node.text());
            return Double.NaN;
        }
        return value;
    }

    /** A positive value that may be left out. */
    OptionalDouble optional(Node node, Dimension dimension) {
        return node.present() ? OptionalDouble.of(positive(node, dimension)) : OptionalDouble.empty();
    }

    /** A time with its unit, for messages. */
    String time(double time) {
        return shown(time) + " " + units.time().symbol();
    }

    /** A number for messages. */
    static String shown(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
    }
}
