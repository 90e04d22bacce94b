package org.extenta.model.study;

/** How a phase leaves the reactor. */
public sealed interface Outlet {
    /** Nothing leaves. */
    record Closed() implements Outlet {}

    /** As much leaves as keeps the volume constant. */
    record Overflow() implements Outlet {}

    /** A flow by volume or by mass, which may be unknown. */
    record Flow(Signal flow, boolean byMass) implements Outlet {}

    /** Gas leaves whenever the total pressure would pass this one. */
    record Vent(double pressure) implements Outlet {}
}
