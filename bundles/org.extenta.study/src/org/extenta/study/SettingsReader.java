package org.extenta.study;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Settings;
import org.extenta.model.units.Base;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.yaml.Node;

/** Reads the keys that hold for the study as a whole: its format, its units and how to analyse it. */
final class SettingsReader {
    private static final int FORMAT = 1;

    private SettingsReader() {}

    /** A newer format is refused alone: the other faults would only be what this version does not know. */
    static void checkFormat(Node format) throws InputException {
        String text = format.text();
        if (text.matches("\\d+(\\.\\d+)?") && Double.parseDouble(text) > FORMAT) {
            throw new InputException(
                    format.place(),
                    "this study has format " + text + ", which is newer than format " + FORMAT
                            + " that this version reads; update Extenta");
        }
        if (format.isText() && !text.matches(FORMAT + "(\\.0)?")) {
            format.error("'format' must be " + FORMAT + ", not '" + text + "'");
        }
    }

    static UnitSystem units(Node node) {
        node.keys("time", "amount", "volume", "mass", "energy", "pressure");
        return new UnitSystem(
                unit(node, Base.TIME),
                unit(node, Base.AMOUNT),
                unit(node, Base.VOLUME),
                unit(node, Base.MASS),
                unit(node, Base.ENERGY),
                unit(node, Base.PRESSURE));
    }

    private static Unit unit(Node units, Base base) {
        Node node = units.get(base.name().toLowerCase(Locale.ROOT));
        Unit fallback = UnitSystem.DEFAULT.unit(base);
        try {
            Unit unit = node.text().isEmpty() ? fallback : Quantity.unit(node.text());
            if (unit.dimension().equals(fallback.dimension()) && unit.symbol().matches("\\p{L}+\\^?[3³]?")) {
                return unit;
            }
            node.error("'" + unit.symbol() + "' is not a unit of " + node.key() + ", such as " + fallback.symbol());
        } catch (SyntaxException e) {
            node.error(String.valueOf(e.getMessage()));
        }
        return fallback;
    }

    static Settings settings(Node node, Quantities quantities, boolean equalNoise) {
        node.keys("confidence", "reconciliation", "method", "intervals", "solvers", "seed");
        Map<String, String> solvers = new LinkedHashMap<>();
        node.get("solvers")
                .keys("ode", "least-squares", "quadratic")
                .entries()
                .forEach(kind -> solvers.put(kind.key(), kind.text()));
        Settings fallback = Settings.DEFAULT;
        return new Settings(
                node.get("confidence").present()
                        ? confidence(node.get("confidence"), quantities)
                        : fallback.confidence(),
                node.get("reconciliation").choice(fallback.reconciliation()),
                node.get("method").choice(fallback.method()),
                node.get("intervals").choice(fallback.intervals()),
                solvers,
                seed(node.get("seed")),
                equalNoise);
    }

    /** 95 %, 0.95 and 95 all mean the same. */
    private static double confidence(Node node, Quantities quantities) {
        Quantity quantity = quantities.quantity(node);
        double level =
                quantities.value(node, quantity, Dimension.NONE) / (quantity.bare() && quantity.number() > 1 ? 100 : 1);
        if (level < 0.5 || level >= 1) {
            node.error("'confidence' must be at least 50 % and below 100 %, not " + node.text());
        }
        return level;
    }

    private static long seed(Node node) {
        if (node.text().matches("-?\\d{1,18}")) {
            return Long.parseLong(node.text());
        }
        if (node.isText()) {
            node.error("'seed' must be a whole number, not '" + node.text() + "'");
        }
        return Settings.DEFAULT.seed();
    }
}
