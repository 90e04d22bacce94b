package org.extenta.transformation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Small pieces of sentences. */
public final class Phrases {
    private static final int LONGEST_LIST = 8;

    private Phrases() {}

    /** Such as "A, B or C". A long list is cut short. */
    public static String list(List<String> items, String conjunction) {
        if (items.size() > LONGEST_LIST) {
            return String.join(", ", items.subList(0, LONGEST_LIST - 2)) + " " + conjunction + " "
                    + (items.size() - LONGEST_LIST + 2) + " others";
        }
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " " + conjunction + " " + items.getLast();
    }

    /** A value to so many significant digits, with its unit if it has one. */
    public static String quantity(double value, int digits, String unit) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        String number = Math.abs(value) < 1e9 && Math.abs(value) > 1e-6 ? rounded.toPlainString() : rounded.toString();
        return (number + " " + unit).strip();
    }
}
