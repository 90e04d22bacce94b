package org.extenta.model.units;

import org.extenta.model.Numbers;

/** A power of each {@link Base}, in its order. Powers can be fractional, as in the constant of a half-order law. */
public record Dimension(Numbers powers) {
    public static final Dimension NONE = new Dimension(Numbers.generate(Base.values().length, i -> 0));
    public static final Dimension TIME = of(Base.TIME);
    public static final Dimension AMOUNT = of(Base.AMOUNT);
    public static final Dimension VOLUME = of(Base.VOLUME);
    public static final Dimension MASS = of(Base.MASS);
    public static final Dimension ENERGY = of(Base.ENERGY);
    public static final Dimension PRESSURE = of(Base.PRESSURE);
    public static final Dimension TEMPERATURE = of(Base.TEMPERATURE);
    public static final Dimension CONCENTRATION = AMOUNT.per(VOLUME);
    public static final Dimension RATE = CONCENTRATION.per(TIME);
    public static final Dimension POWER = ENERGY.per(TIME);
    public static final Dimension MOLAR_ENERGY = ENERGY.per(AMOUNT);

    public Dimension {
        // Rounded, so that dimensions reached by different arithmetic are equal.
        powers = powers.map(power -> Math.round(power * 1e6) / 1e6);
    }

    public static Dimension of(Base base) {
        return new Dimension(Numbers.generate(Base.values().length, i -> i == base.ordinal() ? 1 : 0));
    }

    public double power(Base base) {
        return powers.get(base.ordinal());
    }

    public Dimension times(Dimension other) {
        return new Dimension(Numbers.generate(powers.size(), i -> powers.get(i) + other.powers.get(i)));
    }

    public Dimension per(Dimension other) {
        return times(other.pow(-1));
    }

    public Dimension pow(double exponent) {
        return new Dimension(powers.map(power -> power * exponent));
    }
}
