package org.extenta.calorimetry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Phenomenon;
import org.extenta.transformation.Phrases;
import org.extenta.transformation.Row;
import org.extenta.transformation.RowProvider;
import org.extenta.transformation.Vessel;
import org.osgi.service.component.annotations.Component;

/** Rank augmentation: with known enthalpies, the heat is one more row, Q = −ΔHᵀx. */
@Component
public final class HeatRows implements RowProvider {
    @Override
    public Optional<Cumulative> rows(Vessel vessel) {
        if (!withoutEnthalpy(vessel).isEmpty()) {
            return Optional.empty();
        }
        return HeatTrace.of(vessel).filter(trace -> trace.unknowns().isEmpty()).map(trace -> {
            Channel channel = trace.series().channel();
            Row.Origin origin = new Row.Origin(
                    Channel.HEAT.name(),
                    channel.equals(Channel.HEAT) ? "the heat" : "the heat flow",
                    Channel.HEAT.unit(vessel.study().units()),
                    vessel.experiment().noise(channel),
                    true,
                    trace.series().place());
            return new Cumulative(origin, knownHeats(vessel), trace.curve(vessel.known()::of));
        });
    }

    @Override
    public Optional<Remedy> remedy(Vessel vessel) {
        if (!HeatTrace.knowsFlows(vessel)) {
            return Optional.empty();
        }
        List<String> missing = withoutEnthalpy(vessel);
        List<String> steps = new ArrayList<>();
        Optional<HeatTrace> trace = HeatTrace.of(vessel);
        if (trace.isEmpty()) {
            steps.add("measure the heat flow");
        }
        if (!missing.isEmpty()) {
            steps.add(
                    missing.size() > 1
                                    && vessel.study().reactions().stream()
                                            .allMatch(one -> one.enthalpy().isEmpty())
                            ? "give the enthalpies"
                            : "give the " + (missing.size() == 1 ? "enthalpy" : "enthalpies") + " of "
                                    + Phrases.list(missing, "and"));
        }
        if (trace.isPresent() && !trace.get().unknowns().isEmpty()) {
            steps.add("give " + Phrases.list(trace.get().unknowns(), "and"));
        }
        Map<String, Double> weights = knownHeats(vessel);
        double typical = weights.values().stream()
                .mapToDouble(Math::abs)
                .filter(heat -> heat > 0)
                .average()
                .orElse(1);
        // Enthalpies that are not known are taken to be in no special ratio.
        SplittableRandom generic = new SplittableRandom(1);
        missing.forEach(id -> weights.put(id, typical * generic.nextDouble(0.5, 2)));
        return steps.isEmpty() ? Optional.empty() : Optional.of(new Remedy(Phrases.list(steps, "and"), weights));
    }

    static List<String> withoutEnthalpy(Vessel vessel) {
        return vessel.phenomena().stream()
                .filter(one -> one.enthalpy().isEmpty())
                .map(Phenomenon::id)
                .toList();
    }

    /** The heat that a unit of each extent releases, where it is given. */
    static Map<String, Double> knownHeats(Vessel vessel) {
        Map<String, Double> heats = new LinkedHashMap<>();
        vessel.phenomena().forEach(one -> one.enthalpy().ifPresent(enthalpy -> heats.put(one.id(), -enthalpy)));
        return heats;
    }
}
