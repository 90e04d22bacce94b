package org.extenta.study;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;

/**
 * A number as written, with its unit if it has one.
 *
 * @param number NaN after a fault
 */
record Quantity(double number, Optional<Unit> unit) {
    static final Quantity FAULTY = new Quantity(Double.NaN, Optional.empty());

    /** The 1 of "0.5 1/min" belongs to the unit; "0.5/min" is read too. */
    private static final Pattern FORM =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+(.*)", Pattern.DOTALL);

    private static final Pattern MASS_PERCENT = Pattern.compile("wt\\.?[ -]?%|% ?\\(?w/w\\)?");
    private static final Unit WEIGHT_PERCENT = new Unit("wt%", 0.01, 0, Dimension.NONE);

    static Quantity parse(String text) throws SyntaxException {
        Matcher parts = FORM.matcher(text.strip().replace('−', '-'));
        if (!parts.matches()) {
            throw new SyntaxException("expected a number, not '" + text + "'");
        }
        double number = Double.parseDouble(parts.group(1));
        String unit = parts.group(2);
        if (Double.isInfinite(number)) {
            throw new SyntaxException("the number " + parts.group(1) + " is too large");
        }
        if (unit.matches(",\\d.*")) {
            throw new SyntaxException("write '" + text + "' with a decimal point and no commas");
        }
        if (unit.matches("(?s)[\\d.].*") && !unit.matches("(?s)1\\s*/.*")) {
            throw new SyntaxException("cannot read '" + text + "' as one number with a unit");
        }
        return new Quantity(number, unit.isEmpty() ? Optional.empty() : Optional.of(unit(unit)));
    }

    static Unit unit(String text) throws SyntaxException {
        if (MASS_PERCENT.matcher(text).matches()) {
            return WEIGHT_PERCENT;
        }
        try {
            return Unit.parse(text.startsWith("/") ? "1" + text : text);
        } catch (SyntaxException e) {
            throw new SyntaxException(e.getMessage() + UnitAdvice.near(text));
        }
    }

    boolean bare() {
        return unit.isEmpty();
    }

    boolean isMassFraction() {
        return unit.equals(Optional.of(WEIGHT_PERCENT));
    }

    /** Whether it was written with a unit of this dimension. */
    boolean is(Dimension dimension) {
        return unit.isPresent() && unit.get().dimension().equals(dimension);
    }

    /** The number in a study's units. */
    double in(UnitSystem units) {
        return unit.isPresent() ? units.convert(number, unit.get()) : number;
    }

    String symbol() {
        return unit.map(Unit::symbol).orElse("");
    }
}
