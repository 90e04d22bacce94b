package org.extenta.transformation;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;

/**
 * Ties the two extents of a transfer where the phases' outlets differ: the one that the measurements give is moved to
 * the other phase.
 *
 * @param from the source that is known
 * @param to the source that follows from it
 * @param inflation of its errors
 */
record Link(int from, int to, Row.Origin origin, Curve source, Carried carried, double inflation) {
    /** Past this share of transferring species, a vented gas tells next to nothing of the transfer. */
    private static final double PUREST = 0.95;

    /** The links that a solution allows, beyond those that exist. */
    static List<Link> find(Transformed solved, List<Link> existing) {
        Vessel vessel = solved.vessel();
        List<Link> found = new ArrayList<>();
        for (int[] pair : pairs(vessel)) {
            if (existing.stream().anyMatch(link -> link.from() == pair[0] || link.to() == pair[0])) {
                continue;
            }
            Curve inLiquid = solved.curve(vessel.extent(pair[0], 0)).fromZero();
            Curve inOther = solved.curve(vessel.extent(pair[1], 0)).fromZero();
            boolean vented = vessel.experiment().other().orElseThrow().outlet() instanceof Outlet.Vent;
            double share = vented ? transferringShare(solved) : 0;
            if (share < PUREST && inOther.size() > 1 && inOther.size() >= inLiquid.size() + (vented ? 1 : 0)) {
                found.add(of(solved, pair[1], pair[0], inOther, 1 / (1 - share)));
            } else if (inLiquid.size() > 1) {
                found.add(of(solved, pair[0], pair[1], inLiquid, 1));
            }
        }
        return found;
    }

    /** The sources, in the liquid and in the other phase, that are separate unknowns with one rate and known outlets. */
    static List<int[]> pairs(Vessel vessel) {
        List<Phase> phases = vessel.experiment().phases();
        if (phases.size() == 1
                || phases.stream().allMatch(Flows::isClosed)
                || !phases.stream().allMatch(phase -> vessel.knowsOutlet(phase.kind()))) {
            return List.of();
        }
        return vessel.phenomena().stream()
                .map(one -> new int[] {
                    vessel.indexOf(one.id(), PhaseKind.LIQUID),
                    vessel.indexOf(one.id(), phases.getLast().kind())
                })
                .filter(pair -> pair[1] >= 0)
                .toList();
    }

    /** The largest share of the vented gas that the measured transferring species make up. */
    private static double transferringShare(Transformed solved) {
        Vessel vessel = solved.vessel();
        Outlet.Vent vent = (Outlet.Vent) vessel.phase(PhaseKind.GAS).outlet();
        double largest = 0;
        for (int k = 0; k < vessel.times().size(); k++) {
            Slice slice = solved.slices().get(k);
            Quantities quantities = solved.quantities(k);
            double pressure = vessel.study().transfers().stream()
                    .mapToDouble(transfer -> slice.value(quantities.pressure(transfer.id())))
                    .filter(Double::isFinite)
                    .sum();
            largest = Math.max(largest, pressure / vent.pressure());
        }
        return largest;
    }

    private static Link of(Transformed solved, int from, int to, Curve source, double inflation) {
        Vessel vessel = solved.vessel();
        Source known = vessel.sources().get(from);
        Source moved = vessel.sources().get(to);
        Row.Origin origin = new Row.Origin(
                "x(" + moved.id() + moved.phase().suffix() + ")",
                "the extent of " + known.id() + " moved from the "
                        + known.phase().key() + " to the " + moved.phase().key(),
                vessel.study().units().amount().symbol(),
                Noise.ESTIMATED,
                vessel.flows().dependences().isEmpty(),
                vessel.experiment().place());
        return new Link(
                from,
                to,
                origin,
                source,
                Carried.of(source, vessel.washout(known.phase()), vessel.washout(moved.phase())),
                inflation);
    }

    /** Where the source has a value of this time, the row holds it as an unknown, so that its noise counts once. */
    Row at(Vessel vessel, int sample) {
        double time = vessel.times().get(sample);
        Curve curve = carried.curve();
        int point = curve.times().floorIndex(time);
        Form form = vessel.extent(to, sample);
        double value = curve.at(time);
        double variance = curve.varianceAt(time);
        if (point > 0 && curve.times().get(point) == time) {
            form = form.plus(-carried.gains().get(point), vessel.extent(from, sample));
            value -= carried.gains().get(point) * source.values().get(point);
            variance = carried.history().get(point)
                    + (1 - 1 / (inflation * inflation))
                            * Math.pow(carried.gains().get(point), 2)
                            * source.variances().get(point);
        }
        double floor =
                1e-6 * (curve.values().maxAbs() + Math.sqrt(source.variances().maxAbs()));
        return new Row(origin, Row.Role.CUMULATIVE, form, value, Math.max(inflation * Math.sqrt(variance), floor));
    }
}
