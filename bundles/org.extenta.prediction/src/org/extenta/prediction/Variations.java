package org.extenta.prediction;

import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Volume;
import org.extenta.prediction.scenario.Draft;

/** The same scenario run warmer, dosed more slowly, or stopped. */
public final class Variations {
    /** A ramp cannot step, so it falls within this share of the time. */
    private static final double INSTANT = 1e-9;

    private Variations() {}

    /** When the last feed of a fed batch stops, or the run ends; 0 where nothing is fed, or a liquid has an outlet. */
    public static double dosingTime(Experiment scenario) {
        if (scenario.liquids().stream()
                .anyMatch(phase ->
                        !(phase.outlet() instanceof Outlet.Closed) || phase.volume() instanceof Volume.Logged)) {
            return 0;
        }
        return scenario.liquids().stream()
                .flatMap(phase -> phase.inlets().stream())
                .mapToDouble(inlet -> Math.min(scenario.end(), stop(inlet.flow())))
                .max()
                .orElse(0);
    }

    private static double stop(Signal flow) {
        for (int i = flow.times().size() - 1; i >= 0; i--) {
            if (flow.values().get(i) > 0) {
                return i + 1 < flow.times().size() ? flow.times().get(i + 1) : Double.POSITIVE_INFINITY;
            }
        }
        return 0;
    }

    /**
     * The same doses into the liquids, fed in another time. Whatever happens during dosing is stretched with it, and
     * what comes after keeps its distance.
     */
    public static Experiment withDosingTime(Experiment scenario, double time) {
        double planned = dosingTime(scenario);
        if (planned == 0 || time == planned) {
            return scenario;
        }
        DoubleUnaryOperator moved = old -> old <= planned ? time * (old / planned) : old + time - planned;
        UnaryOperator<Signal> stretched =
                signal -> new Signal(signal.shape(), signal.times().map(moved), signal.values());
        return new Draft(scenario)
                .duration(moved.applyAsDouble(scenario.end()))
                .temperatures(stretched)
                .phases(phase -> {
                    phase.flows(flow -> stretched.apply(
                            phase.kind() == PhaseKind.GAS
                                    ? flow
                                    : within(flow, planned).scaled(planned / time)));
                    phase.held().replaceAll((species, pressure) -> stretched.apply(pressure));
                    phase.additions()
                            .replaceAll(old -> new Addition(
                                    moved.applyAsDouble(old.at()), old.amounts(), old.volume(), old.place()));
                })
                .build();
    }

    /** A ramp that runs past the end of dosing gets a point there, so that stretching keeps its total. */
    private static Signal within(Signal flow, double end) {
        return flow.shape() == Signal.Shape.LINEAR && flow.times().last() > end ? until(flow, end, flow.at(end)) : flow;
    }

    /** The same scenario starting at another temperature, in K. A programme and a jacket move with it. */
    public static Experiment withTemperature(Experiment scenario, double start) {
        double shift =
                start - scenario.temperature().map(signal -> signal.at(0)).orElse(start);
        return new Draft(scenario)
                .temperatures(signal -> new Signal(
                        signal.shape(), signal.times(), signal.values().map(value -> value + shift)))
                .build();
    }

    /** A signal as it is up to a time, and constant after that. */
    public static Signal until(Signal signal, double time, double after) {
        if (time == 0) {
            return Signal.constant(after);
        }
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        DoubleStream.Builder values = DoubleStream.builder().add(signal.at(0));
        signal.times().stream().filter(each -> each > 0 && each < time).forEach(each -> {
            times.add(each);
            values.add(signal.at(each));
        });
        boolean falls = signal.shape() == Signal.Shape.LINEAR && signal.at(time) != after;
        times.add(time);
        values.add(falls ? signal.at(time) : after);
        if (falls) {
            times.add(time * (1 + INSTANT));
            values.add(after);
        }
        return new Signal(
                signal.shape(),
                Numbers.of(times.build().toArray()),
                Numbers.of(values.build().toArray()));
    }
}
