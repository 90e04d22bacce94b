package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Volume;

/** The balances of one experiment at its sample times, as forms in the extents that the flows do not give. */
public final class Vessel {
    private final Study study;
    private final Experiment experiment;
    private final Known known;
    private final Sources sources;
    private final Numbers times;
    private final Numbers jumps;
    private final Flows flows;
    /** By source: its place among the unknowns, or -1. */
    private final int[] places;

    private final List<Source> unknowns = new ArrayList<>();
    private final double[] sizes;

    Vessel(Study study, Experiment experiment, Known known, Numbers times, Map<String, Curve> drivers) {
        this.study = study;
        this.experiment = experiment;
        this.known = known;
        this.times = times;
        jumps = jumps(experiment);
        sources = new Sources(study, experiment, known);
        flows = new Flows(study, experiment, sources.all(), times, drivers);
        places = new int[sources.all().size()];
        boolean closed = experiment.phases().stream().allMatch(Flows::isClosed);
        for (int i = 0; i < places.length; i++) {
            Source source = sources.all().get(i);
            if (closed && source.hasRate() && source.phase() != PhaseKind.LIQUID) {
                places[i] = places[indexOf(source.id(), PhaseKind.LIQUID)];
            } else if (source.hasRate() || source.kind() == Source.Kind.CHARGE || !isGiven(source)) {
                places[i] = unknowns.size();
                unknowns.add(source);
            } else {
                places[i] = -1;
            }
        }
        sizes = unknowns.stream()
                .mapToDouble(source -> source.amounts().maxAbs())
                .map(most -> most > 0 ? 1 / most : 1)
                .toArray();
    }

    private boolean isGiven(Source source) {
        return knowsOutlet(source.phase())
                && (source.kind() != Source.Kind.INLET || inlet(source).flow().known());
    }

    Inlet inlet(Source source) {
        return phase(source.phase()).inlets().stream()
                .filter(inlet -> inlet.id().equals(source.id()))
                .findFirst()
                .orElseThrow();
    }

    /** Whether the washout of a phase is known, at least for a while. */
    public boolean knowsOutlet(PhaseKind phase) {
        return !Double.isNaN(washout(phase).at(times.get(times.get(0) > 0 || times.size() == 1 ? 0 : 1)));
    }

    public Study study() {
        return study;
    }

    public Experiment experiment() {
        return experiment;
    }

    public Known known() {
        return known;
    }

    public Numbers times() {
        return times;
    }

    public Washout washout(PhaseKind phase) {
        return flows.washout(phase);
    }

    /** What each unknown is the extent of. With no outlet, the two extents of a transfer are one unknown. */
    public List<Source> unknowns() {
        return Collections.unmodifiableList(unknowns);
    }

    /** How much of an unknown extent brings about one unit of amount. */
    public double size(int unknown) {
        return sizes[unknown];
    }

    public Form unknown(int index) {
        return Form.unknown(index, sizes.length);
    }

    /** The rising times of additions and of steps in a feed or in the temperature. */
    public Numbers jumps() {
        return jumps;
    }

    private static Numbers jumps(Experiment experiment) {
        List<Signal> signals = new ArrayList<>(experiment.temperature().stream().toList());
        DoubleStream.Builder times = DoubleStream.builder();
        for (Phase phase : experiment.phases()) {
            phase.additions().forEach(addition -> times.add(addition.at()));
            phase.inlets().forEach(inlet -> signals.add(inlet.flow()));
        }
        signals.stream()
                .filter(signal -> signal.shape() == Signal.Shape.STEPS)
                .forEach(signal ->
                        signal.times().stream().filter(time -> time > 0).forEach(times));
        return Numbers.of(times.build().sorted().toArray());
    }

    /** A span with no rows yet. */
    public RowSpace newSpace() {
        return new RowSpace(sizes);
    }

    Slice solve(List<Row> rows) {
        return new Slice(rows, sizes);
    }

    List<Source> sources() {
        return sources.all();
    }

    Flows flows() {
        return flows;
    }

    Phase phase(PhaseKind kind) {
        return experiment.phase(kind).orElseThrow();
    }

    /** The source of a reaction or transfer in a phase, or -1. Each one that takes place has one in the liquid. */
    int indexOf(String phenomenon, PhaseKind phase) {
        for (int i = 0; i < places.length; i++) {
            Source source = sources.all().get(i);
            if (source.hasRate() && source.phase() == phase && source.id().equals(phenomenon)) {
                return i;
            }
        }
        return -1;
    }

    /** The reactions and transfers that take place in this experiment. */
    public List<Phenomenon> phenomena() {
        return study.phenomena().stream()
                .filter(one -> indexOf(one.id(), PhaseKind.LIQUID) >= 0)
                .toList();
    }

    boolean isUnknown(int source) {
        return places[source] >= 0;
    }

    Form constant(double value) {
        return Form.constant(value, sizes.length);
    }

    Form extent(int source, int sample) {
        return places[source] < 0 ? constant(flows.extent(sample, source)) : Form.unknown(places[source], sizes.length);
    }

    /** A weighted sum of the extents of reactions and transfers, each as the liquid's outlet discounts it. */
    public Form inLiquid(Map<String, Double> weights) {
        Form sum = constant(0);
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            int source = indexOf(weight.getKey(), PhaseKind.LIQUID);
            sum = source < 0 ? sum : sum.plus(weight.getValue(), extent(source, 0));
        }
        return sum;
    }

    /** The amount of a species that follows from the extents: none of one whose pressure is held. */
    public Form amount(int species, PhaseKind phase, int sample) {
        return sum(source -> source.amounts().get(species), phase, sample);
    }

    Form volume(PhaseKind kind, int sample) {
        Phase phase = phase(kind);
        if (phase.volume() instanceof Volume.Logged logged) {
            return constant(logged.signal().at(times.get(sample)));
        }
        if (phase.volume() instanceof Volume.Headspace) {
            return constant(experiment.reactorVolume().orElse(Double.NaN)).plus(-1, volume(PhaseKind.LIQUID, sample));
        }
        return phase.outlet() instanceof Outlet.Overflow ? constant(sources.initialVolume(kind)) : filled(kind, sample);
    }

    /** The volume that the extents add up to. */
    Form filled(PhaseKind phase, int sample) {
        return sum(Source::volume, phase, sample);
    }

    private Form sum(ToDoubleFunction<Source> perExtent, PhaseKind phase, int sample) {
        double constant = 0;
        double[] coefficients = new double[sizes.length];
        for (int i = 0; i < places.length; i++) {
            Source source = sources.all().get(i);
            double share = source.phase() == phase && source.since() <= times.get(sample)
                    ? perExtent.applyAsDouble(source)
                    : 0;
            if (share != 0 && places[i] >= 0) {
                coefficients[places[i]] += share;
            } else if (share != 0) {
                constant += share * flows.extent(sample, i);
            }
        }
        return new Form(constant, coefficients);
    }
}
