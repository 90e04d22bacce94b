package org.extenta.reconciliation;

import org.extenta.transformation.Source;
import org.extenta.transformation.Vessel;

/** What is known of an extent's course before anything is measured. */
enum Course {
    /** From 0, either way: reversible reactions and transfers. */
    FREE,
    /** From 0, and never falling faster than the outlet draws it: irreversible reactions and inlets. */
    RISING,
    /** From at most 1 towards 0: the initial charge and additions, under an unknown outlet. */
    FALLING,
    /** From an unknown amount, changed by the outlet alone. */
    UNKNOWN_CHARGE;

    static Course of(Source source, Vessel vessel) {
        return switch (source.kind()) {
            case REACTION, MIRROR ->
                vessel.study().reactions().stream().anyMatch(one -> one.id().equals(source.id()) && one.reversible())
                        ? FREE
                        : RISING;
            case TRANSFER -> FREE;
            case INLET -> RISING;
            case INITIAL, ADDITION -> FALLING;
            case CHARGE -> UNKNOWN_CHARGE;
        };
    }

    boolean startsAtZero() {
        return this == FREE || this == RISING;
    }
}
