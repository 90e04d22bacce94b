package org.extenta.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.yaml.Nearest;

/** Words for messages about units. */
final class UnitAdvice {
    static final Dimension DENSITY = Dimension.MASS.per(Dimension.VOLUME);
    static final Dimension MOLAR_MASS = Dimension.MASS.per(Dimension.AMOUNT);
    static final Dimension VOLUME_FLOW = Dimension.VOLUME.per(Dimension.TIME);
    static final Dimension MASS_FLOW = Dimension.MASS.per(Dimension.TIME);
    static final Dimension HEAT_CAPACITY = Dimension.ENERGY.per(Dimension.MASS).per(Dimension.TEMPERATURE);

    private static final Map<Dimension, String> NAMES = Map.ofEntries(
            Map.entry(Dimension.NONE, "a pure number"),
            Map.entry(Dimension.TIME, "a time"),
            Map.entry(Dimension.AMOUNT, "an amount"),
            Map.entry(Dimension.VOLUME, "a volume"),
            Map.entry(Dimension.MASS, "a mass"),
            Map.entry(Dimension.ENERGY, "an energy"),
            Map.entry(Dimension.PRESSURE, "a pressure"),
            Map.entry(Dimension.TEMPERATURE, "a temperature"),
            Map.entry(Dimension.CONCENTRATION, "a concentration"),
            Map.entry(Dimension.POWER, "a heat flow"),
            Map.entry(Dimension.MOLAR_ENERGY, "an energy per amount"),
            Map.entry(DENSITY, "a mass per volume"),
            Map.entry(MOLAR_MASS, "a mass per amount"),
            Map.entry(VOLUME_FLOW, "a volume flow"),
            Map.entry(MASS_FLOW, "a mass flow"),
            Map.entry(HEAT_CAPACITY, "a specific heat capacity"));
    private static final Map<String, String> SPELT_OUT = Map.ofEntries(
            Map.entry("c", "degC"),
            Map.entry("oc", "degC"),
            Map.entry("celsius", "degC"),
            Map.entry("kelvin", "K"),
            Map.entry("second", "s"),
            Map.entry("minute", "min"),
            Map.entry("hour", "h"),
            Map.entry("day", "d"),
            Map.entry("litre", "L"),
            Map.entry("liter", "L"),
            Map.entry("gram", "g"),
            Map.entry("molar", "M"));
    private static final List<String> COMMON = List.of(
            "s min h d mol mmol umol kmol M mM uM nM L mL uL m3 g mg kg J kJ kcal W mW kW bar mbar Pa kPa MPa atm K degC"
                    .split(" "));
    private static final Pattern WORD = Pattern.compile("[\\p{L}°]+3?");

    private UnitAdvice() {}

    /** Such as "a volume (L)". */
    static String describe(Dimension dimension, UnitSystem units) {
        String label = dimension.equals(Dimension.POWER) ? "W" : units.label(dimension);
        String name = NAMES.getOrDefault(dimension, "");
        return name.isEmpty() ? "in a unit like " + label : label.isEmpty() ? name : name + " (" + label + ")";
    }

    /** A suggestion to append to the message about an unreadable unit; empty if none is near. */
    static String near(String unit) {
        String mended = WORD.matcher(unit).replaceAll(word -> Matcher.quoteReplacement(mend(word.group())));
        return readable(mended) ? "; did you mean '" + mended + "'?" : "";
    }

    private static String mend(String word) {
        if (readable(word)) {
            return word;
        }
        String singular = word.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "");
        return SPELT_OUT.getOrDefault(singular, Nearest.of(singular, COMMON).orElse(word));
    }

    private static boolean readable(String unit) {
        try {
            Unit.parse(unit);
            return true;
        } catch (SyntaxException e) {
            return false;
        }
    }
}
