package org.extenta.model.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.extenta.model.Ordered;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;

/**
 * One phase of a reactor.
 *
 * @param heatCapacity energy/(mass K)
 * @param held partial pressures that a reservoir keeps, constant or logged
 * @param mass the logged mass, if any
 */
public record Phase(
        PhaseKind kind,
        Volume volume,
        OptionalDouble density,
        OptionalDouble heatCapacity,
        Map<String, Charge> initial,
        List<Inlet> inlets,
        List<Addition> additions,
        Outlet outlet,
        Map<String, Signal> held,
        Optional<Signal> mass,
        Place place) {
    public Phase {
        initial = Ordered.copyOf(initial);
        inlets = List.copyOf(inlets);
        additions = List.copyOf(additions);
        held = Ordered.copyOf(held);
    }

    /** The species that are charged, fed, added or held. */
    public Set<String> supplied() {
        Set<String> supplied = new LinkedHashSet<>(held.keySet());
        initial.keySet().stream()
                .filter(id -> !initial.get(id).value().isZero())
                .forEach(supplied::add);
        inlets.forEach(inlet -> supplied.addAll(inlet.composition().keySet()));
        additions.forEach(addition -> supplied.addAll(addition.amounts().keySet()));
        return supplied;
    }
}
