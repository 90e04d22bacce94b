package org.extenta.model.study;

/** What sets the temperature of a scenario. Unless it is isothermal, the experiment's temperature is the initial one. */
public sealed interface EnergyBalance {
    /** The cooling keeps the experiment's temperature. */
    record Isothermal() implements EnergyBalance {}

    /** No heat leaves. */
    record Adiabatic() implements EnergyBalance {}

    /**
     * Heat leaves in proportion to how much warmer the mixture is than the jacket.
     *
     * @param ua energy per time and K
     * @param temperature of the jacket, in K
     */
    record Jacket(double ua, Signal temperature) implements EnergyBalance {}
}
