package org.extenta.model.result;

import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;

/**
 * One vessel extent over time.
 *
 * @param id of the reaction, transfer or inlet, or {@code initial}
 * @param errors its standard errors
 * @param overall the overall extent, where the phase has an outlet
 */
public record Extent(
        String id, Kind kind, PhaseKind phase, String unit, Numbers values, Numbers errors, Optional<Numbers> overall) {
    /** What it is the extent of. */
    public enum Kind {
        REACTION,
        TRANSFER,
        INLET,
        INITIAL
    }

    /** The header in tables, such as {@code x(Cl2@gas)}. */
    public String name() {
        return "x(" + id + phase.suffix() + ")";
    }
}
