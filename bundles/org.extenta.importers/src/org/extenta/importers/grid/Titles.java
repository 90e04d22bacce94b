package org.extenta.importers.grid;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Unit;

/** Tells the name in a header from its unit. */
final class Titles {
    private static final Set<String> FUNCTIONS =
            Set.of("c", "n", "p", "x", "xi", "uptake", "flow", "dosed", "low", "high");
    private static final Set<String> UNIT_WORDS = Set.of(
            "nm",
            "cm-1",
            "cm^-1",
            "cm⁻¹",
            "1/cm",
            "a.u.",
            "au",
            "mau",
            "abs",
            "%t",
            "ppm",
            "hz",
            "mv",
            "rpm",
            "counts",
            "wt%",
            "second",
            "seconds",
            "secs",
            "minute",
            "minutes",
            "mins",
            "hour",
            "hours",
            "hrs",
            "day",
            "days",
            "°c",
            "ºc",
            "℃",
            "degc",
            "deg c",
            "°f",
            "mm",
            "µm",
            "μm",
            "um",
            "mw",
            "kw",
            "kj",
            "hh:mm:ss",
            "h:mm:ss",
            "hh:mm",
            "h:mm",
            "mm:ss",
            "m:ss",
            "min:s");

    private Titles() {}

    /** A header taken apart. */
    record Title(String name, String unit) {}

    /** Splits {@code A [mM]}, {@code A (mM)}, {@code A(mM)} and {@code A / mM}, but not {@code c(A)} or {@code [A]}. */
    static Title split(String written) {
        String text = oneLine(written);
        int open = opening(text);
        if (open > 0) {
            String name = text.substring(0, open).strip();
            String unit = text.substring(open + 1, text.length() - 1).strip();
            boolean function = FUNCTIONS.contains(name.toLowerCase(Locale.ROOT));
            if (!name.endsWith("/")
                    && (text.endsWith("]") || !function && (text.charAt(open - 1) == ' ' || isUnit(unit)))) {
                return new Title(name, bare(unit));
            }
        }
        int slash = text.indexOf('/');
        if (slash > 0) {
            String unit = bare(text.substring(slash + 1));
            if (isUnit(unit)) {
                return new Title(text.substring(0, slash).strip(), unit);
            }
        }
        return splitLastWord(text);
    }

    /** Splits {@code time_min}, {@code Time in s}, {@code A, mM} and {@code A mol/L}, but no name that may be whole. */
    private static Title splitLastWord(String text) {
        int at = Math.max(text.lastIndexOf(' '), text.lastIndexOf('_'));
        String unit = text.substring(at + 1);
        if (at <= 0
                || !parses(unit) && !UNIT_WORDS.contains(unit.toLowerCase(Locale.ROOT))
                || Character.isDigit(text.charAt(at - 1))) {
            return new Title(text, "");
        }
        String name = text.substring(0, at).replaceFirst("( in|,)$", "");
        boolean spaced = text.charAt(at) == ' ' && (name.length() < at || unit.matches(".+/.+|[mµμun]M|°C"));
        return isUnit(unit)
                        && (spaced
                                || name.equalsIgnoreCase("t")
                                || name.toLowerCase(Locale.ROOT).endsWith("time"))
                ? new Title(name, unit)
                : new Title(text, "");
    }

    /** A unit without the brackets around it; empty for a dash. */
    static String bare(String written) {
        String text = oneLine(written);
        String unit = opening(text) == 0 ? text.substring(1, text.length() - 1).strip() : text;
        return unit.equals("-") || unit.equals("–") ? "" : unit;
    }

    static boolean isUnit(String text) {
        if (text.isEmpty() || Character.isDigit(text.charAt(0)) && !text.startsWith("1/")) {
            return false;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        return UNIT_WORDS.contains(lower) || parses(text) || text.length() > 1 && parses(lower);
    }

    /** Whether a header names the time, or the axis of a spectrum. */
    static boolean isAxis(String header) {
        String name = split(header).name().toLowerCase(Locale.ROOT);
        return name.equals("t")
                || name.startsWith("t_")
                || Stream.of("time", "zeit", "elapsed", "date", "wave").anyMatch(name::contains);
    }

    private static boolean parses(String text) {
        try {
            Unit.parse(text);
            return true;
        } catch (SyntaxException e) {
            return false;
        }
    }

    /** Where the bracket opens that closes at the end of the text; else -1. */
    private static int opening(String text) {
        char close = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        char open = close == ']' ? '[' : '(';
        int depth = 0;
        for (int i = text.length() - 1; i >= 0 && (close == ']' || close == ')'); i--) {
            depth += text.charAt(i) == close ? 1 : text.charAt(i) == open ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** The text with the full-width characters of East Asian keyboards as their ASCII twins. */
    static String narrow(String text) {
        String narrow = text;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            narrow = c >= '！' && c <= '～' ? narrow.replace(c, (char) (c - '！' + '!')) : narrow;
        }
        return narrow;
    }

    static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (char c : narrow(text).toCharArray()) {
            if (c > ' ' && !Character.isSpaceChar(c)) {
                line.append(c);
            } else if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
                line.append(' ');
            }
        }
        return line.toString().strip();
    }
}
