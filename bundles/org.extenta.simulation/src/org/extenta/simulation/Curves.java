package org.extenta.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.model.AnalysisException;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;

/** Simulates what a user looks at: every concentration, the channels that are measured, and the extents. */
public final class Curves {
    private static final int EVEN_POINTS = 120;
    private static final int EARLY_POINTS = 30;

    private final Experiment experiment;
    private final List<String> names = new ArrayList<>();
    private final List<String> units = new ArrayList<>();
    private final Simulator simulator;

    /** Takes the channels to show besides the concentrations, and whether to show the extents. */
    public Curves(
            Simulation simulation,
            Experiment experiment,
            Map<String, Expr> laws,
            Collection<Channel> extra,
            boolean extents) {
        this.experiment = experiment;
        Study study = simulation.study();
        Reactor reactor = simulation.reactor(experiment, laws);
        Set<Channel> channels = new LinkedHashSet<>();
        for (Phase phase : experiment.phases()) {
            for (int i = 0; i < study.species().size(); i++) {
                if (experiment.other().isEmpty() || reactor.scales().present(i, phase.kind())) {
                    channels.add(Channel.concentration(study.species().get(i).id(), phase.kind()));
                }
            }
        }
        channels.addAll(extra);
        IntStream.Builder nodes = IntStream.builder();
        for (Channel channel : channels) {
            reactor.channel(channel).ifPresent(node -> {
                nodes.add(node);
                names.add(channel.name());
                units.add(channel.unit(study.units()));
            });
        }
        for (Phenomenon phenomenon : extents ? reactor.phenomena() : List.<Phenomenon>of()) {
            nodes.add(reactor.extent(phenomenon));
            names.add(extentName(phenomenon));
            units.add(study.units().amount().symbol());
        }
        simulator = simulation.simulator(reactor, nodes.build().toArray(), name -> false);
    }

    /** The curves of a fit: the measured channels and the extents. */
    public static Curves ofFit(Simulation simulation, Experiment experiment, Map<String, Expr> laws) {
        return new Curves(
                simulation,
                experiment,
                laws,
                experiment.measurements().stream().map(Series::channel).toList(),
                true);
    }

    public static String extentName(Phenomenon phenomenon) {
        return "x(" + phenomenon.id() + phenomenon.phase().suffix() + ")";
    }

    /** The parameters that need a value. */
    public List<String> parameters() {
        return simulator.parameters();
    }

    public Trajectory at(Numbers times, Map<String, Double> values, Accuracy accuracy) throws AnalysisException {
        Traces traces = simulator
                .run(values, times.toArray(), accuracy)
                .orElseThrow(() -> new AnalysisException("The simulation of '" + experiment.id()
                        + "' failed: with these values the rates are not finite, or the solution runs away."));
        return new Trajectory(
                experiment.id(),
                times,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Trajectory.Trace(names.get(i), units.get(i), traces.values(i)))
                        .toList());
    }

    /** Times for a smooth line: evenly spread, closer where the samples start early, and on both sides of each step. */
    public static Numbers fineTimes(Experiment experiment, Scales scales) {
        double end = scales.duration();
        double early = Math.min(scales.firstSample(), end / EVEN_POINTS) / 2;
        DoubleStream.Builder times = DoubleStream.builder();
        for (int i = 0; i <= EVEN_POINTS; i++) {
            times.add(end * (i / (double) EVEN_POINTS));
        }
        int decades = (int) Math.log10(end / early);
        int count = decades > 3 ? EARLY_POINTS / 2 * decades : EARLY_POINTS;
        for (int i = 0; i < count; i++) {
            times.add(early * Math.pow(end / early, i / (double) count));
        }
        for (Phase phase : experiment.phases()) {
            DoubleStream steps = phase.inlets().stream()
                    .map(Inlet::flow)
                    .filter(flow -> flow.times().size() < EVEN_POINTS)
                    .flatMapToDouble(flow -> flow.times().stream());
            DoubleStream.concat(steps, phase.additions().stream().mapToDouble(Addition::at))
                    .filter(time -> time > 0 && time <= end)
                    .forEach(time -> times.add(time * (1 - 1e-9)).add(time));
        }
        double[] sorted = times.build().sorted().toArray();
        return Numbers.of(IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray());
    }
}
