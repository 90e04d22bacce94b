package org.extenta.report.document;

import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.extenta.model.law.Expr;
import org.extenta.model.plot.Axis;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;

/** Numbers, units, equations and laws as a chemist writes them, in plain Unicode. */
public final class Typeset {
    private static final String ON_THE_LINE = "0123456789-.";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙";

    private Typeset() {}

    /** A number from {@link Digits}: {@code -1.5e7} becomes −1.5×10⁷. */
    public static String number(String digits) {
        if (digits.equals(Digits.NONE)) {
            return "–";
        }
        int e = digits.indexOf('e');
        return e < 0
                ? digits.replace('-', '−')
                : digits.substring(0, e).replace('-', '−') + "×10" + raised(digits.substring(e + 1));
    }

    /** A typeset number in ASCII again; empty for any other text. */
    public static Optional<String> untypeset(String text) {
        StringBuilder digits = new StringBuilder(text.replace("×10", "e").replace('−', '-'));
        for (int i = 0; i < digits.length(); i++) {
            int raised = RAISED.indexOf(digits.charAt(i));
            digits.setCharAt(i, raised < 0 ? digits.charAt(i) : ON_THE_LINE.charAt(raised));
        }
        return Optional.of(digits.toString()).filter(number -> number.matches("-?\\d+(\\.\\d+)?(e-?\\d+)?"));
    }

    /** A value to at most so many significant digits. */
    public static String number(double value, int digits) {
        return number(Digits.significant(value, digits));
    }

    /** A value to four significant digits, with its unit. */
    public static String quantity(double value, String unit) {
        return unit.isEmpty() ? number(value, 4) : number(value, 4) + " " + unit(unit);
    }

    /** A unit: {@code L2/(mol2*min)} becomes L²/(mol²·min). */
    public static String unit(String unit) {
        if (unit.startsWith("1/") && unit.chars().skip(2).allMatch(Character::isLetter)) {
            // After a number, the 1 would read as one of its digits.
            return unit.substring(2) + "⁻¹";
        }
        StringBuilder out = new StringBuilder();
        boolean power = false;
        for (int i = 0; i < unit.length(); i++) {
            char c = unit.charAt(i);
            boolean starts = c == '^' || Character.isDigit(c) && i > 0 && Character.isLetter(unit.charAt(i - 1));
            power = (power || starts) && (c == '^' || ON_THE_LINE.indexOf(c) >= 0);
            if (c != '^') {
                out.append(power ? RAISED.charAt(ON_THE_LINE.indexOf(c)) : c == '*' ? '·' : c);
            }
        }
        return out.toString();
    }

    /** The label of an axis with its unit. */
    public static String axis(Axis axis) {
        return axis.unit().isEmpty() ? axis.label() : axis.label() + " [" + unit(axis.unit()) + "]";
    }

    /** A reaction with its arrow, or the passage of a transfer. */
    public static String equation(Phenomenon phenomenon) {
        return switch (phenomenon) {
            case Reaction reaction ->
                side(reaction.reactants()) + (reaction.reversible() ? " ⇌ " : " → ") + side(reaction.products());
            case Transfer transfer ->
                transfer.id() + (transfer.partition().isPresent() ? " (liquid 2) ⇌ " : " (gas) ⇌ ") + transfer.id()
                        + " (liquid)";
        };
    }

    /** A law on one line, such as k·[A]·[B]². */
    public static String law(Expr law) {
        return new LawWriter() {
            @Override
            protected String words(String words) {
                return words;
            }

            @Override
            protected String variable(String name) {
                return name;
            }

            @Override
            protected String times() {
                return "·";
            }

            @Override
            protected String raised(Expr exponent) {
                String digits = exponent.text();
                return digits.chars().allMatch(c -> ON_THE_LINE.indexOf(c) >= 0)
                        ? Typeset.raised(digits)
                        : "^" + factor(exponent);
            }

            @Override
            protected String fraction(Expr above, Expr below) {
                return term(above) + "/" + factor(below);
            }
        }.write(law);
    }

    /** A plain number as a superscript. */
    public static String raised(String digits) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            out.append(RAISED.charAt(ON_THE_LINE.indexOf(digits.charAt(i))));
        }
        return out.toString();
    }

    private static String side(Map<String, Double> coefficients) {
        StringJoiner side = new StringJoiner(" + ").setEmptyValue("∅");
        coefficients.forEach((species, count) -> side.add(count == 1 ? species : number(count, 6) + " " + species));
        return side.toString();
    }
}
