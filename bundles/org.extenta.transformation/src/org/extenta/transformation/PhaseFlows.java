package org.extenta.transformation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.extenta.model.Numbers;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Volume;

/** Integrates the extents of one phase that need no measurement: those of its inlets, charge and additions. */
final class PhaseFlows {
    private final Study study;
    private final Experiment experiment;
    private final Phase phase;
    private final List<Source> sources;
    private final double[] extents;
    private final double[] fed;
    private final Holdup volume;
    private final Holdup mass;
    private final Holdup amount;
    private final DoubleStream.Builder times = DoubleStream.builder().add(0);
    private final DoubleStream.Builder washouts = DoubleStream.builder().add(0);
    private final Map<String, Signal> inflows = new HashMap<>();
    private double washout;

    PhaseFlows(Study study, Experiment experiment, Phase phase, List<Source> all, Map<String, Curve> drivers) {
        this.study = study;
        this.experiment = experiment;
        this.phase = phase;
        sources = all.stream().filter(source -> source.phase() == phase.kind()).toList();
        extents = sources.stream()
                .mapToDouble(source -> source.kind() == Source.Kind.INITIAL ? 1 : 0)
                .toArray();
        fed = new double[extents.length];
        phase.inlets().forEach(inlet -> inflows.put(inlet.id(), inlet.flow()));
        double[] molarMasses = study.species().stream()
                .mapToDouble(one -> one.molarMass().orElse(0))
                .toArray();
        String suffix = phase.kind().suffix();
        volume = new Holdup("volume" + suffix, sources, Source::volume, drivers);
        mass = new Holdup("mass" + suffix, sources, source -> Holdup.massOf(source, molarMasses), drivers);
        amount = new Holdup(
                "amount" + suffix, sources, source -> source.amounts().stream().sum(), drivers);
    }

    List<Holdup> holdups() {
        return List.of(volume, mass, amount);
    }

    /** The extents of this phase's sources now, in their order; those with a rate are left at 0. */
    double[] extents() {
        return extents;
    }

    Washout washout() {
        return new Washout(
                Numbers.of(times.build().toArray()), Numbers.of(washouts.build().toArray()));
    }

    /** One step with the rates of its middle. The liquid must have taken it already. */
    void advance(double from, double to, PhaseFlows liquid) {
        double middle = (from + to) / 2;
        for (int i = 0; i < fed.length; i++) {
            Source source = sources.get(i);
            fed[i] = source.kind() == Source.Kind.INLET ? (to - from) * flow(inflows.get(source.id()), middle) : 0;
        }
        begin(from, to);
        double rise = switch (phase.outlet()) {
            case Outlet.Closed closed -> 0;
            case Outlet.Overflow overflow -> volume.gain() / volumeAt(middle, liquid);
            case Outlet.Flow flow -> drawn(flow, middle, to - from, liquid);
            case Outlet.Vent vent -> amount.riseDownTo(ventedAmount(vent, to, liquid));
        };
        end(rise, Washout.keptOf(rise));
    }

    /** Doses the additions of this time, which make an overflowing phase spill, and notes the washout. */
    void arrive(double time, PhaseFlows liquid) {
        note(time);
        for (int i = 0; i < fed.length; i++) {
            if (sources.get(i).kind() == Source.Kind.ADDITION && sources.get(i).since() == time) {
                Arrays.fill(fed, 0);
                fed[i] = 1;
                begin(time, time);
                double rise = phase.outlet() instanceof Outlet.Overflow
                        ? Math.log1p(sources.get(i).volume() / volumeAt(time, liquid))
                        : 0;
                end(rise, Math.exp(-rise));
                note(time);
            }
        }
    }

    private void note(double time) {
        times.add(time);
        washouts.add(washout);
    }

    private void begin(double from, double to) {
        volume.begin(from, to, fed);
        mass.begin(from, to, fed);
        amount.begin(from, to, fed);
    }

    private void end(double rise, double kept) {
        double remaining = Math.exp(-rise);
        for (int i = 0; i < extents.length; i++) {
            extents[i] = remaining * extents[i] + kept * fed[i];
        }
        volume.end(remaining, kept);
        mass.end(remaining, kept);
        amount.end(remaining, kept);
        washout += rise;
    }

    private double drawn(Outlet.Flow outlet, double time, double step, PhaseFlows liquid) {
        double outflow = step * flow(outlet.flow(), time);
        if (outlet.byMass() && phase.mass().isPresent()) {
            return outflow / phase.mass().get().at(time);
        }
        if (outlet.byMass() && phase.density().isEmpty()) {
            return mass.riseFor(outflow);
        }
        double room = outlet.byMass() ? outflow / phase.density().getAsDouble() : outflow;
        boolean followed = phase.volume() instanceof Volume.Initial || phase.volume() instanceof Volume.Mixture;
        return followed ? volume.riseFor(room) : room / volumeAt(time, liquid);
    }

    private double ventedAmount(Outlet.Vent vent, double time, PhaseFlows liquid) {
        double pressure = vent.pressure();
        for (Signal held : phase.held().values()) {
            pressure -= held.at(time);
        }
        return pressure
                * volumeAt(time, liquid)
                / (study.units().gasConstantPv() * Sources.temperature(experiment, time));
    }

    private double volumeAt(double time, PhaseFlows liquid) {
        return switch (phase.volume()) {
            case Volume.Logged logged -> logged.signal().at(time);
            case Volume.Headspace headspace ->
                experiment.reactorVolume().orElse(Double.NaN) - liquid.volumeAt(time, liquid);
            default -> volume.value();
        };
    }

    private static double flow(Signal signal, double time) {
        return signal.known() ? signal.at(time) : Double.NaN;
    }
}
