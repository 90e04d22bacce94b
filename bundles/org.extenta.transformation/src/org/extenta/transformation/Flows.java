package org.extenta.transformation;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;

/** What the flows of an experiment give at its sample times: the extents that have no rate, and the washouts. */
final class Flows {
    /** With an outlet, the experiment is cut into at least so many steps, each exact for constant rates. */
    private static final int STEPS = 1000;

    private final double[][] extents;
    private final Map<PhaseKind, Washout> washouts = new EnumMap<>(PhaseKind.class);
    private final Map<String, Map<String, Double>> dependences = new LinkedHashMap<>();

    /** @param drivers see {@link Holdup} */
    Flows(Study study, Experiment experiment, List<Source> sources, Numbers times, Map<String, Curve> drivers) {
        List<PhaseFlows> phases = experiment.phases().stream()
                .map(phase -> new PhaseFlows(study, experiment, phase, sources, drivers))
                .toList();
        boolean closed = experiment.phases().stream().allMatch(Flows::isClosed);
        extents = new double[times.size()][sources.size()];
        double now = 0;
        int sample = 0;
        for (double node : nodes(experiment, times)) {
            int steps = node == now ? 0 : closed ? 1 : (int) Math.ceil(STEPS * (node - now) / times.last());
            for (int step = 1; step <= steps; step++) {
                double from = now + (node - now) * (step - 1) / steps;
                double to = step == steps ? node : now + (node - now) * step / steps;
                for (PhaseFlows phase : phases) {
                    phase.advance(from, to, phases.getFirst());
                }
            }
            now = node;
            phases.forEach(phase -> phase.arrive(node, phases.getFirst()));
            if (node == times.get(sample)) {
                collect(phases, extents[sample++]);
            }
        }
        for (int i = 0; i < phases.size(); i++) {
            Phase phase = experiment.phases().get(i);
            washouts.put(
                    phase.kind(), isClosed(phase) ? Washout.NONE : phases.get(i).washout());
            phases.get(i).holdups().stream()
                    .filter(holdup -> !holdup.dependence().isEmpty())
                    .forEach(holdup -> dependences.put(holdup.name(), holdup.dependence()));
        }
    }

    static boolean isClosed(Phase phase) {
        return phase.outlet() instanceof Outlet.Closed;
    }

    private static void collect(List<PhaseFlows> phases, double[] into) {
        int first = 0;
        for (PhaseFlows phase : phases) {
            System.arraycopy(phase.extents(), 0, into, first, phase.extents().length);
            first += phase.extents().length;
        }
    }

    /** Time 0, the samples, and every time before the last of them at which a flow changes its course. */
    private static double[] nodes(Experiment experiment, Numbers times) {
        DoubleStream.Builder all = DoubleStream.builder().add(0);
        times.stream().forEach(all);
        for (Phase phase : experiment.phases()) {
            phase.inlets().forEach(inlet -> inlet.flow().times().stream().forEach(all));
            phase.additions().forEach(addition -> all.add(addition.at()));
            if (phase.outlet() instanceof Outlet.Flow outlet) {
                outlet.flow().times().stream().forEach(all);
                phase.mass().ifPresent(mass -> mass.times().stream().forEach(all));
            }
        }
        return all.build()
                .filter(time -> time >= 0 && time <= times.last())
                .map(Math::abs)
                .sorted()
                .distinct()
                .toArray();
    }

    double extent(int sample, int source) {
        return extents[sample][source];
    }

    Washout washout(PhaseKind phase) {
        return washouts.get(phase);
    }

    /** The holdups that an outlet rate needs and that reactions or transfers change, with what each of those adds. */
    Map<String, Map<String, Double>> dependences() {
        return dependences;
    }
}
