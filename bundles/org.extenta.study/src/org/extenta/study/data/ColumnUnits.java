package org.extenta.study.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;

/** Reads a unit as people head a column: in any letter case, or spelled out. */
final class ColumnUnits {
    private static final int LONGEST_NAME = 5;
    private static final int MOST_READINGS = 64;
    private static final Unit FAHRENHEIT = new Unit("°F", 5.0 / 9, 459.67 * 5 / 9, Dimension.TEMPERATURE);

    private ColumnUnits() {}

    /** The unit, if the text has exactly one reading with one of these dimensions. As written wins. */
    static Optional<Unit> find(String text, List<Dimension> dimensions) {
        Optional<Unit> exact = parse(text);
        if (exact.isPresent() && dimensions.contains(exact.get().dimension())) {
            return exact;
        }
        Unit found = null;
        for (String spelling : spellings(text)) {
            Optional<Unit> unit = spelling.equals("°F") ? Optional.of(FAHRENHEIT) : parse(spelling);
            if (unit.isPresent() && dimensions.contains(unit.get().dimension())) {
                if (found != null && Math.abs(found.size() / unit.get().size() - 1) > 1e-9) {
                    return Optional.empty();
                }
                found = unit.get();
            }
        }
        return Optional.ofNullable(found);
    }

    static Optional<Unit> parse(String text) {
        try {
            return Optional.of(Unit.parse(text));
        } catch (SyntaxException e) {
            return Optional.empty();
        }
    }

    private static List<String> spellings(String text) {
        String plain = Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .strip();
        switch (plain.replace(" ", "").replace(".", "")) {
            case "c", "°c", "oc", "degc", "degreesc", "celsius", "degreescelsius" -> {
                return List.of("°C");
            }
            case "°f", "degf", "fahrenheit" -> {
                return List.of("°F");
            }
            default -> {
                return combinations(plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain);
            }
        }
    }

    private static List<String> combinations(String plain) {
        List<String> spellings = List.of("");
        Matcher part = Pattern.compile("\\p{L}+(?:(?<=m)\\^?3)?|.").matcher(plain);
        while (part.find() && spellings.size() <= MOST_READINGS) {
            List<String> longer = new ArrayList<>();
            for (String name :
                    Character.isLetter(part.group().charAt(0)) ? names(part.group()) : List.of(part.group())) {
                for (String start : spellings) {
                    longer.add(start + name);
                }
            }
            spellings = longer;
        }
        return spellings.size() <= MOST_READINGS ? spellings : List.of();
    }

    /** The known units that a word in lower case may stand for. */
    private static List<String> names(String word) {
        String symbol = switch (word) {
            case "second", "seconds", "secs", "sek", "sekunden" -> "s";
            case "minute", "minutes", "mins", "minuten" -> "min";
            case "hour", "hours", "hrs", "std", "stunden" -> "h";
            case "day", "days", "tage" -> "d";
            case "msec", "milliseconds" -> "ms";
            case "litre", "litres", "liter", "liters" -> "L";
            case "mole", "moles" -> "mol";
            case "molar" -> "M";
            case "kelvin" -> "K";
            case "watt", "watts" -> "W";
            case "joule", "joules" -> "J";
            case "gram", "grams" -> "g";
            default -> "";
        };
        if (!symbol.isEmpty()) {
            return List.of(symbol);
        }
        List<String> names = new ArrayList<>();
        for (int capitals = 0; word.length() <= LONGEST_NAME && capitals < 1 << word.length(); capitals++) {
            char[] letters = word.toCharArray();
            for (int i = 0; i < letters.length; i++) {
                letters[i] = (capitals >> i & 1) == 1 ? Character.toUpperCase(letters[i]) : letters[i];
            }
            String name = new String(letters);
            if (!names.contains(name) && parse(name).isPresent()) {
                names.add(name);
            }
        }
        return names;
    }
}
