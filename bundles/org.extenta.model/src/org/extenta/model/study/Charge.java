package org.extenta.model.study;

/** How much of a species a phase starts with. A mass has been turned into an amount. */
public record Charge(Value value, Basis basis) {
    /** What the value is. */
    public enum Basis {
        CONCENTRATION,
        AMOUNT,
        PRESSURE
    }
}
