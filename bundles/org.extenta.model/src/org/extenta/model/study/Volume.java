package org.extenta.model.study;

/** Where a phase's volume comes from. */
public sealed interface Volume {
    /** An initial volume, changed by flows and additions. Mass flows need the phase's density. */
    record Initial(double value) implements Volume {}

    /** Taken as logged. */
    record Logged(Signal signal) implements Volume {}

    /** An ideal mixture, from the species' molar masses and densities. */
    record Mixture() implements Volume {}

    /** What the liquid leaves of the reactor's volume: that of a gas. */
    record Headspace() implements Volume {}
}
