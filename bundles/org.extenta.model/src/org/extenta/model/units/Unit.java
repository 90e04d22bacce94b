package org.extenta.model.units;

import org.extenta.model.SyntaxException;

/**
 * A unit of measurement: a value in it is {@code value * size + offset} in SI.
 *
 * @param offset non-zero only for temperature scales such as degrees Celsius
 */
public record Unit(String symbol, double size, double offset, Dimension dimension) {
    /** Reads a unit such as {@code mL/min}, {@code kJ/(kg*K)}, {@code mol L-1} or {@code °C}. */
    public static Unit parse(String text) throws SyntaxException {
        return UnitParser.parse(text);
    }
}
