package org.extenta.importers.grid;

import org.jspecify.annotations.Nullable;

/** Reads numbers with either decimal mark, and with or without separators between thousands. */
final class Numerals {
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numerals() {}

    /** The cell, if the text is a number, perhaps with a unit after it. */
    static @Nullable Cell read(String text) {
        if (text.length() > LONGEST || Character.isLetter(text.charAt(0))) {
            return null;
        }
        Cell cell = cell(text, text.charAt(0) == '\'' ? text.substring(1) : text, "");
        if (cell != null) {
            return cell;
        }
        int end = text.endsWith("%") ? text.length() - 1 : Math.max(text.lastIndexOf(' '), text.lastIndexOf('\u00A0'));
        if (end < 0 && text.matches("[\\d.,]+(ms|s|sec|min|h|hr|d|[mµμun]?M|°C)")) {
            end = text.replaceFirst("[^\\d.,]+$", "").length();
        }
        if (end <= 0) {
            return null;
        }
        String unit = text.substring(end).replace('\u00A0', ' ').strip();
        cell = cell(text, text.substring(0, end).replace('\u00A0', ' ').strip(), unit);
        return cell != null && Titles.isUnit(unit) ? cell : null;
    }

    private static @Nullable Cell cell(String text, String numeral, String unit) {
        double point = parse(numeral, '.', ',');
        double comma = parse(numeral, ',', '.');
        return Double.isNaN(point) && Double.isNaN(comma) ? null : new Cell(text, Cell.Type.NUMBER, point, comma, unit);
    }

    /** The number, or NaN if the text is none with this decimal mark. */
    static double parse(String text, char decimal, char thousands) {
        int length = text.length();
        boolean negative = length > 0 && isMinus(text.charAt(0));
        int from = negative || length > 0 && text.charAt(0) == '+' ? 1 : 0;
        int at = wholePart(text, from, thousands);
        if (at < 0) {
            return Double.NaN;
        }
        int decimals = 0;
        if (at < length && text.charAt(at) == decimal) {
            int end = digits(text, at + 1);
            decimals = end - at - 1;
            if (decimals == 0 && at == from) {
                return Double.NaN;
            }
            at = end;
        }
        int exponent = at == length ? 0 : exponent(text, at);
        if (at == from || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        double value = scaled(text, from, at, exponent - decimals);
        return Double.isInfinite(value) ? Double.NaN : negative ? -value : value;
    }

    /** Where the digits before the decimal mark end; -1 if they are grouped, but not by threes. */
    private static int wholePart(String text, int from, char thousands) {
        int at = digits(text, from);
        if (at == from || at == text.length()) {
            return at;
        }
        char separator = text.charAt(at);
        if (separator != thousands && !isGrouping(separator)) {
            return at;
        }
        if (at - from > 3 || text.charAt(from) == '0') {
            return -1;
        }
        while (at < text.length() && text.charAt(at) == separator) {
            if (digits(text, at + 1) != at + 4) {
                return -1;
            }
            at += 4;
        }
        return at < text.length() && Character.isLetter(text.charAt(at)) ? -1 : at;
    }

    /** The power of ten that ends the text; the smallest integer if something else does. */
    private static int exponent(String text, int at) {
        boolean negative = at + 1 < text.length() && isMinus(text.charAt(at + 1));
        boolean signed = negative || text.startsWith("+", at + 1);
        int from = at + (signed ? 2 : 1);
        int end = digits(text, from);
        if ((signed ? "eEdD" : "eE").indexOf(text.charAt(at)) < 0
                || end == from
                || end != text.length()
                || end - from > 4) {
            return Integer.MIN_VALUE;
        }
        int power = Integer.parseInt(text, from, end, 10);
        return negative ? -power : power;
    }

    /** The digits of a range as one integer, times a power of ten, correctly rounded. */
    private static double scaled(String text, int from, int to, int power) {
        long mantissa = 0;
        int count = 0;
        for (int i = from; i < to && count <= EXACT_DIGITS; i++) {
            if (isDigit(text.charAt(i))) {
                mantissa = 10 * mantissa + text.charAt(i) - '0';
                count += mantissa > 0 ? 1 : 0;
            }
        }
        if (count <= EXACT_DIGITS && Math.abs(power) < POWERS.length) {
            // Both operands are exact, so the one operation rounds correctly.
            return power < 0 ? mantissa / POWERS[-power] : mantissa * POWERS[power];
        }
        StringBuilder plain = new StringBuilder(to - from + 6);
        for (int i = from; i < to; i++) {
            if (isDigit(text.charAt(i))) {
                plain.append(text.charAt(i));
            }
        }
        return Double.parseDouble(plain.append('e').append(power).toString());
    }

    private static int digits(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isGrouping(char c) {
        return c == ' ' || c == '\'' || c == '’' || c == '\u00A0' || c == '\u202F' || c == '\u2009';
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }
}
