package org.extenta.prediction.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists in sentences. */
public final class Phrases {
    private Phrases() {}

    /** A value to so many significant digits. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.precision() - rounded.scale()) < 7
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** A range of temperatures in K, told in °C. */
    static String celsius(double low, double high) {
        String from = String.format(Locale.ROOT, "%.0f", low - 273.15);
        String to = String.format(Locale.ROOT, "%.0f", high - 273.15);
        return (from.equals(to) ? from : from + " to " + to) + " °C";
    }

    /** As in "A, B and C". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
