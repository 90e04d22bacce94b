package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;

/**
 * The extents of one experiment, raw or reconciled, at its sample times. What is not determined at a time is NaN.
 *
 * @param times rising, without repeats
 * @param concentrations of every species in every phase, rebuilt from the extents
 * @param volumes of each phase
 * @param washout of each phase: the integral of its outlet rate ω from time 0, which is 0 with no outlet
 * @param covariance at each time, of the extents in their order, row by row
 * @param invariants the relations that the amounts must keep, in words
 */
public record Extents(
        String experiment,
        Numbers times,
        List<Extent> extents,
        Map<Channel, Numbers> concentrations,
        Map<PhaseKind, Numbers> volumes,
        Map<PhaseKind, Numbers> washout,
        List<Numbers> covariance,
        List<String> invariants) {
    public Extents {
        extents = List.copyOf(extents);
        concentrations = Ordered.copyOf(concentrations);
        volumes = Ordered.copyOf(volumes);
        washout = Ordered.copyOf(washout);
        covariance = List.copyOf(covariance);
        invariants = List.copyOf(invariants);
    }

    public Optional<Extent> extent(String id, PhaseKind phase) {
        return extents.stream()
                .filter(extent -> extent.id().equals(id) && extent.phase() == phase)
                .findFirst();
    }
}
