package org.extenta.model.units;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The units of a study. Every number in the model is in them, but for temperatures (K) and heat flows (W). */
public record UnitSystem(Unit time, Unit amount, Unit volume, Unit mass, Unit energy, Unit pressure) {
    public static final UnitSystem DEFAULT = new UnitSystem(
            new Unit("min", 60, 0, Dimension.TIME),
            new Unit("mol", 1, 0, Dimension.AMOUNT),
            new Unit("L", 1e-3, 0, Dimension.VOLUME),
            new Unit("kg", 1, 0, Dimension.MASS),
            new Unit("kJ", 1e3, 0, Dimension.ENERGY),
            new Unit("bar", 1e5, 0, Dimension.PRESSURE));

    private static final double GAS_CONSTANT = 8.314462618;
    private static final Unit KELVIN = new Unit("K", 1, 0, Dimension.TEMPERATURE);
    private static final List<Base> READING_ORDER =
            List.of(Base.ENERGY, Base.PRESSURE, Base.MASS, Base.AMOUNT, Base.VOLUME, Base.TIME, Base.TEMPERATURE);

    public Unit unit(Base base) {
        return switch (base) {
            case TIME -> time;
            case AMOUNT -> amount;
            case VOLUME -> volume;
            case MASS -> mass;
            case ENERGY -> energy;
            case PRESSURE -> pressure;
            case TEMPERATURE -> KELVIN;
        };
    }

    /** The size in SI of this system's unit of a dimension. */
    public double size(Dimension dimension) {
        double size = 1;
        for (Base base : Base.values()) {
            size *= Math.pow(unit(base).size(), dimension.power(base));
        }
        return size;
    }

    /** Turns a value in any unit into this system. */
    public double convert(double value, Unit unit) {
        double size = size(unit.dimension());
        return value * (unit.size() / size) + unit.offset() / size;
    }

    /** The watts in one unit of energy per unit of time. */
    public double watts() {
        return size(Dimension.POWER);
    }

    /** The gas constant in energy/(amount K). */
    public double gasConstant() {
        return GAS_CONSTANT * amount.size() / energy.size();
    }

    /** The gas constant in pressure × volume/(amount K). */
    public double gasConstantPv() {
        return GAS_CONSTANT * amount.size() / (pressure.size() * volume.size());
    }

    /** This system's unit of a dimension, such as {@code L2/(mol2*min)}; empty for a pure number. */
    public String label(Dimension dimension) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Base base : READING_ORDER) {
            double power = Math.round(dimension.power(base) * 1000) / 1000.0;
            if (power != 0) {
                (power > 0 ? above : below).add(raised(unit(base).symbol(), Math.abs(power)));
            }
        }
        if (below.isEmpty()) {
            return String.join("*", above);
        }
        String divisor = String.join("*", below);
        return (above.isEmpty() ? "1" : String.join("*", above)) + "/"
                + (below.size() > 1 ? "(" + divisor + ")" : divisor);
    }

    private static String raised(String symbol, double power) {
        if (power == 1) {
            return symbol;
        }
        String digits = BigDecimal.valueOf(power).stripTrailingZeros().toPlainString();
        if (Character.isDigit(symbol.charAt(symbol.length() - 1))) {
            return "(" + symbol + ")^" + digits;
        }
        return symbol + (power == Math.rint(power) ? "" : "^") + digits;
    }
}
