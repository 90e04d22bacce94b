package org.extenta.transformation;

import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;

/**
 * One column of the balance of a phase: something whose vessel extent brings amounts into it.
 *
 * @param id of the reaction, transfer or inlet, or the species of an unknown charge
 * @param amounts by species, per unit of extent
 * @param volume that one unit of extent adds, where volumes add up
 * @param since the time of an addition; else 0
 */
public record Source(String id, Kind kind, PhaseKind phase, Numbers amounts, double volume, double since) {
    /** What it is. */
    public enum Kind {
        REACTION,
        TRANSFER,
        /** A reaction of the other phase, discounted by the liquid's outlet as heat is. It brings nothing. */
        MIRROR,
        INLET,
        INITIAL,
        /** The initial amount of one species that is still to be fitted. */
        CHARGE,
        ADDITION
    }

    /** Whether it is the extent of a reaction or a transfer. */
    public boolean hasRate() {
        return kind == Kind.REACTION || kind == Kind.TRANSFER || kind == Kind.MIRROR;
    }

    /** The sum over the species of its amounts times a property. */
    double total(double[] perAmount) {
        return RowSpace.dot(amounts.toArray(), perAmount);
    }
}
