package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Species;

/** Finds what would be enough to determine the missing extents of an experiment. */
final class Advice {
    private final Vessel vessel;
    private final List<Phenomenon> missing;
    private final List<Form> measured = new ArrayList<>();
    private final Map<String, Form> unmeasured = new LinkedHashMap<>();
    private final List<int[]> pairs;

    Advice(Transformed solved, List<Phenomenon> missing) {
        this.missing = missing;
        vessel = solved.vessel();
        pairs = Link.pairs(vessel);
        int richest = 0;
        Map<String, Form> latest = new HashMap<>();
        for (int k = 0; k < solved.slices().size(); k++) {
            List<Row> rows = solved.slices().get(k).rows();
            rows.stream()
                    .filter(row -> row.role() == Row.Role.CUMULATIVE)
                    .forEach(row -> latest.put(row.origin().name(), row.form()));
            richest = rows.size() >= solved.slices().get(richest).rows().size() ? k : richest;
        }
        measured.addAll(latest.values());
        solved.slices().get(richest).rows().stream()
                .filter(row -> row.role() == Row.Role.STRUCTURAL)
                .forEach(row -> measured.add(row.form()));
        Quantities quantities = solved.quantities(richest);
        vessel.experiment().measurements().forEach(series -> measured.add(quantities.of(series.channel())));
        for (Phase phase : vessel.experiment().phases()) {
            for (Species species : vessel.study().species()) {
                unmeasured.put(
                        species.id() + phase.kind().suffix(), quantities.concentration(species.id(), phase.kind()));
            }
            for (String held : phase.held().keySet()) {
                unmeasured.put(
                        "the uptake of " + held, quantities.of(new Channel(Channel.Kind.UPTAKE, held, PhaseKind.GAS)));
            }
        }
    }

    String sentence(List<RowProvider> providers) {
        String ids = Phrases.list(missing.stream().map(Phenomenon::id).toList(), "and");
        if (shortBy(List.of()) == 0) {
            return "To determine " + ids + ", measure the channels at the same times, and after the start.";
        }
        List<String> ways = new ArrayList<>();
        measure().ifPresent(ways::add);
        giveUnknowns().ifPresent(ways::add);
        List<String> dependent = dependent();
        // By Hess's law, heat cannot tell dependent reactions apart either.
        for (RowProvider provider : dependent.isEmpty() ? providers : List.<RowProvider>of()) {
            provider.remedy(vessel)
                    .filter(remedy -> shortBy(List.of(vessel.inLiquid(remedy.weights()))) == 0)
                    .ifPresent(remedy -> ways.add(remedy.words()));
        }
        String advice = ways.isEmpty() ? "" : "To determine " + ids + ", " + String.join(", or ", ways) + ".";
        if (dependent.isEmpty()) {
            return ways.isEmpty()
                    ? "To determine " + ids + ", measure more species, and give every flow, volume and initial amount."
                    : advice;
        }
        return (Phrases.list(dependent, "and")
                        + " are not independent, so no measurement can tell their extents apart; the simultaneous fit still finds their laws. "
                        + advice)
                .strip();
    }

    private Form target(Phenomenon phenomenon) {
        return vessel.extent(vessel.indexOf(phenomenon.id(), phenomenon.phase()), 0);
    }

    /** The span of the measured rows and some more, with the transfers that they let move between the phases. */
    private RowSpace span(Collection<Form> more) {
        RowSpace space = vessel.newSpace();
        Stream.concat(measured.stream(), more.stream()).filter(Form::isDefined).forEach(space::add);
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int[] pair : pairs) {
                Form one = vessel.extent(pair[0], 0);
                Form other = vessel.extent(pair[1], 0);
                if (space.contains(one) || space.contains(other)) {
                    grown |= space.add(one) | space.add(other);
                }
            }
        }
        return space;
    }

    /** How many more rows the missing extents would need at least. */
    private int shortBy(Collection<Form> more) {
        RowSpace space = span(more);
        return (int) missing.stream()
                .filter(phenomenon -> space.add(target(phenomenon)))
                .count();
    }

    private Optional<String> measure() {
        List<String> enough = unmeasured.keySet().stream()
                .filter(name -> shortBy(List.of(unmeasured.get(name))) == 0)
                .toList();
        if (!enough.isEmpty()) {
            return Optional.of("measure " + Phrases.list(enough, "or"));
        }
        if (shortBy(unmeasured.values()) > 0) {
            return Optional.empty();
        }
        Map<String, Form> needed = new LinkedHashMap<>(unmeasured);
        for (String name : List.copyOf(unmeasured.keySet()).reversed()) {
            Map<String, Form> fewer = new LinkedHashMap<>(needed);
            fewer.remove(name);
            needed = shortBy(fewer.values()) == 0 ? fewer : needed;
        }
        return Optional.of(
                "measure " + needed.size() + " more, such as " + Phrases.list(List.copyOf(needed.keySet()), "and"));
    }

    /** The flows, volumes and initial amounts that stand in the way. */
    private Optional<String> giveUnknowns() {
        Set<String> names = new LinkedHashSet<>();
        List<Form> given = givenFlowsAndCharges();
        for (Source source : vessel.unknowns()) {
            String where = source.phase() == PhaseKind.LIQUID
                    ? ""
                    : " of the " + source.phase().key();
            if (source.kind() == Source.Kind.CHARGE) {
                names.add(
                        "the initial amount of " + source.id() + source.phase().suffix());
            } else if (source.kind() == Source.Kind.INLET
                    && !vessel.inlet(source).flow().known()) {
                names.add("the flow of " + source.id());
            } else if (source.kind() == Source.Kind.INITIAL
                    && !(vessel.phase(source.phase()).outlet() instanceof Outlet.Overflow)) {
                names.add("the outflow" + where);
            }
        }
        if (!vessel.knowsOutlet(PhaseKind.LIQUID)
                && !(vessel.volume(PhaseKind.LIQUID, 0).constant() > 0)) {
            return Optional.of("log the volume and write volume: measured"
                    + (names.isEmpty() ? "" : ", or give " + Phrases.list(List.copyOf(names), "and")));
        }
        return names.isEmpty() || shortBy(given) > 0
                ? Optional.empty()
                : Optional.of("give " + Phrases.list(List.copyOf(names), "and"));
    }

    private List<Form> givenFlowsAndCharges() {
        int count = vessel.unknowns().size();
        return IntStream.range(0, count)
                .filter(u -> !vessel.unknowns().get(u).hasRate())
                .mapToObj(u -> vessel.unknown(u))
                .toList();
    }

    /** Those that would be missing even if every amount and flow were known. */
    private List<String> dependent() {
        List<Form> all = new ArrayList<>(givenFlowsAndCharges());
        all.addAll(unmeasured.values());
        for (Phase phase : vessel.experiment().phases()) {
            for (int i = 0; i < vessel.study().species().size(); i++) {
                all.add(vessel.amount(i, phase.kind(), 0));
            }
        }
        RowSpace space = span(all);
        List<String> ids = missing.stream()
                .filter(one -> !space.contains(target(one)))
                .map(Phenomenon::id)
                .toList();
        return ids.size() > 1 ? ids : List.of();
    }
}
