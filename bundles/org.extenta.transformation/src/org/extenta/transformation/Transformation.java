package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.Determination;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;

/**
 * Turns the measurements of an experiment into extents. Every route is the same weighted least-squares problem at each
 * time, with other rows and other unknowns. Where volumes or outlet rates depend on the extents, it is repeated until
 * they settle.
 */
public final class Transformation {
    private static final int MOST_ROUNDS = 200;
    private static final int NOISE_ROUNDS = 2;
    /** The extents have settled once they move by less than this share of their errors. */
    private static final double SETTLED = 1e-3;

    private static final double SETTLED_WASHOUT = 1e-6;

    private final Study study;
    private final Experiment experiment;
    private final Known known;
    private final List<RowProvider> providers;
    private final Monitor monitor;
    private final Numbers times;
    private final NoiseLevels noise;
    private final Map<String, Curve> drivers = new HashMap<>();

    /** @param known values of parameters, by {@code name} or {@code name@experiment} */
    public Transformation(
            Study study,
            Experiment experiment,
            Map<String, Double> known,
            List<RowProvider> providers,
            Monitor monitor) {
        this.study = study;
        this.experiment = experiment;
        this.known = new Known(study, experiment.id(), known);
        this.providers = providers;
        this.monitor = monitor;
        times = experiment.sampleTimes();
        noise = new NoiseLevels(experiment, study.settings().equalNoise());
    }

    /** Needs at least one sample. Empty if the volumes and outlet rates do not settle. */
    public Optional<Transformed> solve() {
        Transformed solved = solve(new Vessel(study, experiment, known, times, drivers), List.of());
        boolean implicit = isImplicit(solved.vessel());
        int refinements = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Transformed last = solved;
            if (implicit) {
                solved = solve(updatedVessel(last), unknownsOf(last));
            }
            if (!implicit || hasSettled(last, solved)) {
                if (refinements++ == NOISE_ROUNDS || !noise.refine(solved.slices())) {
                    return Optional.of(solved);
                }
                solved = solve(solved.vessel(), unknownsOf(solved));
            }
        }
        return Optional.empty();
    }

    /** Which extents a solution determines, and what else to measure. */
    public Determination determination(Transformed solved) {
        return Routes.of(solved, providers);
    }

    private static List<double[]> unknownsOf(Transformed solved) {
        return solved.slices().stream().map(Slice::unknowns).toList();
    }

    private boolean isImplicit(Vessel vessel) {
        return !vessel.flows().dependences().isEmpty()
                || experiment.phases().stream()
                        .anyMatch(phase ->
                                !vessel.volume(phase.kind(), times.size() - 1).isConstant());
    }

    /** A holdup that the measurements do not determine has no curve past time 0, which leaves its outlet unknown. */
    private Vessel updatedVessel(Transformed last) {
        Vessel vessel = last.vessel();
        if (vessel.flows().dependences().isEmpty()) {
            return vessel;
        }
        vessel.flows().dependences().forEach((name, weights) -> {
            Curve held = last.curve(vessel.inLiquid(weights));
            drivers.put(
                    name,
                    Carried.of(held, vessel.washout(PhaseKind.LIQUID), Washout.NONE)
                            .curve());
        });
        return new Vessel(study, experiment, known, times, drivers);
    }

    private static boolean hasSettled(Transformed last, Transformed next) {
        int count = next.vessel().unknowns().size();
        if (last.vessel().unknowns().size() != count || !hasSameWashouts(last.vessel(), next.vessel())) {
            return false;
        }
        for (int k = 0; k < next.slices().size(); k++) {
            Slice slice = next.slices().get(k);
            for (int u = 0; u < count; u++) {
                Form form = next.vessel().unknown(u);
                double before = last.slices().get(k).value(form);
                double after = slice.value(form);
                if (Double.isNaN(before) != Double.isNaN(after)
                        || Math.abs(after - before)
                                > SETTLED * Math.sqrt(slice.variance(form)) + 1e-9 * Math.abs(after)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean hasSameWashouts(Vessel last, Vessel next) {
        return next.experiment().phases().stream()
                .map(Phase::kind)
                .allMatch(phase -> next.times().stream().noneMatch(time -> {
                    double washout = next.washout(phase).at(time);
                    return Math.abs(washout - last.washout(phase).at(time)) > SETTLED_WASHOUT * (1 + Math.abs(washout));
                }));
    }

    private Transformed solve(Vessel vessel, List<double[]> previous) {
        int count = vessel.unknowns().size();
        List<double[]> references = !previous.isEmpty() && previous.getFirst().length == count
                ? previous
                : Collections.nCopies(times.size(), new double[count]);
        List<List<Row>> rows = rows(vessel, references);
        List<Link> links = new ArrayList<>();
        while (true) {
            List<Slice> slices = new ArrayList<>();
            for (int k = 0; k < times.size(); k++) {
                monitor.checkCancelled();
                List<Row> offered = new ArrayList<>();
                for (Link link : links) {
                    offered.add(link.at(vessel, k));
                }
                offered.addAll(rows.get(k));
                slices.add(vessel.solve(offered));
            }
            Transformed solved = new Transformed(vessel, slices, references);
            if (!links.addAll(Link.find(solved, links))) {
                return solved;
            }
        }
    }

    private List<List<Row>> rows(Vessel vessel, List<double[]> references) {
        SampleRows samples = new SampleRows(vessel, noise);
        List<List<Row>> rows = new ArrayList<>();
        for (int k = 0; k < times.size(); k++) {
            monitor.checkCancelled();
            rows.add(samples.at(k, new Quantities(vessel, k, references.get(k))));
        }
        for (RowProvider provider : providers) {
            provider.rows(vessel).ifPresent(extra -> {
                Form form = vessel.inLiquid(extra.weights());
                Curve curve = extra.values();
                // An integral is exact at time 0. It takes its next level there, so that no extent has an error of 0.
                double least = curve.variances().stream()
                        .filter(variance -> variance > 0)
                        .min()
                        .orElse(Double.NaN);
                for (int k = 0; k < times.size(); k++) {
                    double level = Math.sqrt(Math.max(curve.varianceAt(times.get(k)), least));
                    rows.get(k).add(new Row(extra.origin(), Row.Role.CUMULATIVE, form, curve.at(times.get(k)), level));
                }
            });
        }
        return rows;
    }
}
