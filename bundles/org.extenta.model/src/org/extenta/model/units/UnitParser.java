package org.extenta.model.units;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;

/** Reads products, quotients and powers of named units. */
final class UnitParser {
    private static final int LONGEST = 100;
    private static final Pattern NAME = Pattern.compile("[mcd]?m\\^?3(?!\\d)|[\\p{L}°%]+|1");
    private static final Pattern EXPONENT = Pattern.compile("\\^?([-+]?\\d+(?:\\.\\d+)?)");
    private static final Map<String, Unit> NAMED = named();

    private final String text;
    private int at;

    private UnitParser(String text) {
        this.text = text;
    }

    static Unit parse(String written) throws SyntaxException {
        if (written.length() > LONGEST) {
            throw new SyntaxException("a unit is longer than " + LONGEST + " characters");
        }
        String plain = java.text.Normalizer.normalize(written.strip(), java.text.Normalizer.Form.NFKC)
                .replace('μ', 'u')
                .replace('−', '-')
                .replace('·', '*');
        UnitParser parser = new UnitParser(plain);
        Unit unit = parser.product();
        if (parser.at < plain.length()) {
            throw parser.unreadable();
        }
        return new Unit(written.strip(), unit.size(), unit.offset(), unit.dimension());
    }

    private Unit product() throws SyntaxException {
        Unit unit = factor();
        while (at < text.length() && text.charAt(at) != ')') {
            boolean divides = text.charAt(at) == '/';
            if (divides || text.charAt(at) == '*') {
                at++;
            }
            Unit next = raise(factor(), divides ? -1 : 1);
            unit = new Unit("", unit.size() * next.size(), 0, unit.dimension().times(next.dimension()));
        }
        return unit;
    }

    private Unit factor() throws SyntaxException {
        skipSpaces();
        Unit unit;
        if (text.startsWith("(", at)) {
            at++;
            unit = product();
            if (!text.startsWith(")", at++)) {
                throw unreadable();
            }
        } else {
            Matcher name = NAME.matcher(text).region(at, text.length());
            if (!name.lookingAt()) {
                throw unreadable();
            }
            at = name.end();
            unit = NAMED.get(name.group().replace("^", ""));
            if (unit == null) {
                throw new SyntaxException("unknown unit '" + name.group() + "'");
            }
        }
        Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
        if (exponent.lookingAt()) {
            at = exponent.end();
            unit = raise(unit, Double.parseDouble(exponent.group(1)));
        }
        skipSpaces();
        return unit;
    }

    private void skipSpaces() {
        while (text.startsWith(" ", at)) {
            at++;
        }
    }

    private SyntaxException unreadable() {
        return new SyntaxException("cannot read the unit '" + text + "'");
    }

    private static Unit raise(Unit unit, double exponent) {
        return new Unit("", Math.pow(unit.size(), exponent), 0, unit.dimension().pow(exponent));
    }

    private static Map<String, Unit> named() {
        Map<String, Unit> units = new LinkedHashMap<>();
        add(units, Dimension.NONE, 1, "1");
        add(units, Dimension.NONE, 0.01, "%");
        add(units, Dimension.TIME, 1, "sec");
        add(units, Dimension.TIME, 60, "min");
        add(units, Dimension.TIME, 3600, "h", "hr");
        add(units, Dimension.TIME, 86400, "d");
        add(units, Dimension.VOLUME, 1, "m3");
        add(units, Dimension.VOLUME, 1e-3, "dm3");
        add(units, Dimension.VOLUME, 1e-6, "cm3");
        add(units, Dimension.PRESSURE, 101325, "atm");
        add(units, Dimension.TEMPERATURE, 1, "K");
        prefixed(units, Dimension.TIME, 1, "s", "mun");
        prefixed(units, Dimension.AMOUNT, 1, "mol", "kmunp");
        prefixed(units, Dimension.CONCENTRATION, 1e3, "M", "munp");
        prefixed(units, Dimension.VOLUME, 1e-3, "L", "mun");
        prefixed(units, Dimension.VOLUME, 1e-3, "l", "mun");
        prefixed(units, Dimension.MASS, 1e-3, "g", "kmu");
        prefixed(units, Dimension.ENERGY, 1, "J", "Mkm");
        prefixed(units, Dimension.ENERGY, 4.184, "cal", "k");
        prefixed(units, Dimension.POWER, 1, "W", "kmu");
        prefixed(units, Dimension.PRESSURE, 1, "Pa", "Mk");
        prefixed(units, Dimension.PRESSURE, 1e5, "bar", "m");
        for (String celsius : List.of("degC", "°C")) {
            units.put(celsius, new Unit(celsius, 1, 273.15, Dimension.TEMPERATURE));
        }
        return units;
    }

    private static void prefixed(
            Map<String, Unit> units, Dimension dimension, double size, String name, String prefixes) {
        Map<Character, Double> factors = Map.of('M', 1e6, 'k', 1e3, 'm', 1e-3, 'u', 1e-6, 'n', 1e-9, 'p', 1e-12);
        add(units, dimension, size, name);
        for (char prefix : prefixes.toCharArray()) {
            add(units, dimension, size * factors.get(prefix), prefix + name);
        }
    }

    private static void add(Map<String, Unit> units, Dimension dimension, double size, String... names) {
        for (String name : names) {
            units.put(name, new Unit(name, size, 0, dimension));
        }
    }
}
