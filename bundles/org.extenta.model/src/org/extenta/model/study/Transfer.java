package org.extenta.model.study;

import java.util.List;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;

/**
 * The passage of one species from the other phase into the liquid.
 *
 * @param id the species
 * @param henry {@code sat} is the partial pressure over it
 * @param partition {@code sat} is the concentration in the second liquid times it
 */
public record Transfer(
        String id,
        OptionalDouble henry,
        OptionalDouble partition,
        OptionalDouble enthalpy,
        List<Law> candidates,
        Place place)
        implements Phenomenon {
    public Transfer {
        candidates = List.copyOf(candidates);
    }

    @Override
    public PhaseKind phase() {
        return PhaseKind.LIQUID;
    }

    @Override
    public double coefficient(String species, PhaseKind in) {
        return !species.equals(id) ? 0 : in == PhaseKind.LIQUID ? 1 : -1;
    }

    @Override
    public Transfer withCandidates(List<Law> laws) {
        return new Transfer(id, henry, partition, enthalpy, laws, place);
    }
}
