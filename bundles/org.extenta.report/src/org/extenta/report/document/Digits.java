package org.extenta.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;
import org.extenta.model.result.Estimate;

/** Numbers with as many digits as they deserve, in ASCII and the same in every locale. See also {@link Typeset}. */
public final class Digits {
    /** What stands where there is no number. */
    public static final String NONE = "-";

    private static final int MOST = 12;
    private static final int WITHOUT_UNCERTAINTY = 4;
    private static final int SMALLEST_PLAIN = -4;
    private static final int LARGEST_PLAIN = 5;

    private Digits() {}

    /** A value to at most so many significant digits, with no trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : NONE;
        }
        BigDecimal rounded = toDigits(value, digits);
        return write(rounded, exponent(rounded));
    }

    /** A value of a series that reaches the largest: all are written out, or all have the largest's power of ten. */
    public static String among(double value, int digits, double largest) {
        if (!Double.isFinite(value + largest) || value == 0) {
            return significant(value, digits);
        }
        return write(toDigits(value, digits), exponent(BigDecimal.valueOf(largest)));
    }

    /** A value with so many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? atPlace(value, -decimals).toPlainString() : NONE;
    }

    /** A value down to the second significant digit of its uncertainty; with no uncertainty, to four digits. */
    public static String within(double value, double uncertainty) {
        if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty <= 0 || value == 0) {
            return significant(value, WITHOUT_UNCERTAINTY);
        }
        BigDecimal rounded = rounded(value, uncertainty);
        return write(rounded, exponent(rounded));
    }

    /** A number that goes with an estimate: rounded alike, and with its power of ten unless it is far from it. */
    private static String beside(Estimate estimate, double number) {
        double uncertainty = uncertainty(estimate);
        if (!Double.isFinite(number + uncertainty + estimate.value())
                || uncertainty <= 0
                || number == 0
                || estimate.value() == 0) {
            return within(number, uncertainty);
        }
        // A bound far out on a flat profile is not known to the estimate's last digit.
        BigDecimal rounded = rounded(
                number,
                Math.abs(number) > 10 * Math.abs(estimate.value())
                        ? Math.max(uncertainty, Math.abs(number) / 10)
                        : uncertainty);
        int shared = exponent(rounded(estimate.value(), uncertainty));
        return write(
                rounded, exponent(rounded) - shared > 1 || shared - exponent(rounded) > 4 ? exponent(rounded) : shared);
    }

    private static BigDecimal rounded(double value, double uncertainty) {
        int size = exponent(BigDecimal.valueOf(value));
        int place = exponent(BigDecimal.valueOf(uncertainty).round(new MathContext(2))) - 1;
        return atPlace(value, Math.clamp(place, size - MOST + 1, size - 1));
    }

    /** An estimate's standard error, to two significant digits and in the notation of its value. */
    public static String error(Estimate estimate) {
        return estimate.stderr() > 0 ? beside(estimate, estimate.stderr()) : NONE;
    }

    /** An estimate's value, with digits that follow its uncertainty. */
    public static String value(Estimate estimate) {
        return switch (estimate.status()) {
            case FIXED -> significant(estimate.value(), MOST);
            case UNDETERMINED -> significant(estimate.value(), 2);
            default -> within(estimate.value(), uncertainty(estimate));
        };
    }

    /** An estimate's interval, with open ends in words. Numbers go through the given notation. */
    public static String interval(Estimate estimate, UnaryOperator<String> notation) {
        if (estimate.status() == Estimate.Status.FIXED) {
            return "fixed";
        }
        String low = notation.apply(beside(estimate, estimate.low()));
        String high = notation.apply(beside(estimate, estimate.high()));
        if (Double.isFinite(estimate.low())) {
            return Double.isFinite(estimate.high()) ? low + " to " + high : "at least " + low;
        }
        return Double.isFinite(estimate.high()) ? "at most " + high : "not determined";
    }

    /** A share as a percentage, which is never rounded to all or nothing. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        if (share < 0.0005) {
            return "< 0.1 %";
        }
        return share >= 0.9995 ? "> 99.9 %" : fixed(100 * share, 1) + " %";
    }

    /** A confidence level, such as {@code 95 %}. */
    public static String level(double share) {
        return significant(100 * share, 6) + " %";
    }

    /** A number that reads back as the same double; empty if it is not finite. */
    public static void appendExact(StringBuilder out, double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            out.append((long) value);
        } else if (Double.isFinite(value)) {
            out.append(value);
        }
    }

    /** Whether a cell holds a number, typeset or not, or stands for a missing one. */
    static boolean looksNumeric(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if ("0123456789.-–−+×%<> ⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(cell.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }

    private static double uncertainty(Estimate estimate) {
        return estimate.stderr() > 0 && Double.isFinite(estimate.stderr())
                ? estimate.stderr()
                : (estimate.high() - estimate.low()) / 4;
    }

    private static BigDecimal toDigits(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    }

    private static BigDecimal atPlace(double value, int place) {
        return BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_UP);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String write(BigDecimal number, int exponent) {
        return exponent >= SMALLEST_PLAIN && exponent <= LARGEST_PLAIN
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
