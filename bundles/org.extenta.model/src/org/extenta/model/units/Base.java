package org.extenta.model.units;

/** The kinds of quantity for which a study chooses a unit. Temperature is always in kelvin. */
public enum Base {
    TIME,
    AMOUNT,
    VOLUME,
    MASS,
    ENERGY,
    PRESSURE,
    TEMPERATURE
}
