package org.extenta.calorimetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Calorimeter;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Value;
import org.extenta.transformation.Carried;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Totals;
import org.extenta.transformation.Vessel;
import org.extenta.transformation.Washout;

/**
 * The heat of an experiment's reactions and transfers: what the calorimeter shows, less its baseline, with its lag
 * undone, less the heat of the feeds. Any of those may be a parameter.
 */
final class HeatTrace {
    private final Vessel vessel;
    private final Series series;
    private final Washout washout;
    private final HeatSignal measured;
    private final List<Part> parts = new ArrayList<>();

    /** Something in the signal that is not chemistry, per unit of its size. */
    private record Part(Value size, Curve integral, Optional<Curve> lagged) {}

    private HeatTrace(Vessel vessel, Series series) {
        this.vessel = vessel;
        this.series = series;
        washout = vessel.washout(PhaseKind.LIQUID);
        Noise noise = vessel.experiment().noise(series.channel());
        double max = series.values().maxAbs();
        double scatter = noise.kind() == Noise.Kind.ESTIMATED ? series.scatter() : 0;
        Curve shown = Curve.of(series, value -> Math.max(scatter + noise.level(value, max), 1e-6 * max));
        measured = integrate(shown);
        addBaseline(shown.times());
        vessel.experiment().phases().stream()
                .flatMap(phase -> phase.inlets().stream())
                .forEach(this::addFeed);
    }

    /** The heat flow, or else the integral heat. */
    static Optional<Series> seriesOf(Experiment experiment) {
        return experiment.measurements().stream()
                .filter(series -> series.channel().isHeat()
                        && series.times().size() > 0
                        && series.times().last() > 0)
                .min(Comparator.comparing(series -> series.channel().kind()));
    }

    /** Empty if no heat was measured, or a flow that it needs is not known. */
    static Optional<HeatTrace> of(Vessel vessel) {
        return seriesOf(vessel.experiment())
                .filter(series -> knowsFlows(vessel))
                .map(series -> new HeatTrace(vessel, series));
    }

    static boolean knowsFlows(Vessel vessel) {
        return vessel.knowsOutlet(PhaseKind.LIQUID)
                && vessel.experiment().phases().stream()
                        .flatMap(phase -> phase.inlets().stream())
                        .allMatch(inlet -> inlet.flow().known()
                                || inlet.heat().isZero() && inlet.heatCapacity().isZero());
    }

    Series series() {
        return series;
    }

    /** From 0 to the calorimeter's last sample. */
    Numbers times() {
        return measured.integral().times();
    }

    /** The parameters of the baseline, the lag and the feeds whose values are not known. */
    List<String> unknowns() {
        return Stream.concat(parts.stream().map(Part::size), Stream.of(lag()))
                .filter(value -> Double.isNaN(vessel.known().of(value)))
                .map(value -> value.parameter().orElseThrow())
                .distinct()
                .toList();
    }

    private Value lag() {
        return vessel.experiment().calorimeter().lag();
    }

    private boolean isFlow() {
        return series.channel().kind() == Channel.Kind.HEAT_FLOW;
    }

    private HeatSignal integrate(Curve shown) {
        if (!isFlow()) {
            return HeatSignal.ofHeat(shown, washout);
        }
        double watts = vessel.study().units().watts();
        Curve flow = new Curve(
                shown.times(),
                shown.values().map(q -> q / watts),
                shown.variances().map(v -> v / (watts * watts)));
        return HeatSignal.ofFlow(flow, washout, vessel.jumps());
    }

    private void addBaseline(Numbers times) {
        List<Calorimeter.BaselinePoint> points =
                vessel.experiment().calorimeter().baseline();
        Numbers corners = Numbers.generate(points.size(), i -> points.get(i).time());
        double watts = vessel.study().units().watts();
        for (int k = 0; k < points.size(); k++) {
            int peak = k;
            Signal hat =
                    new Signal(Signal.Shape.LINEAR, corners, Numbers.generate(points.size(), i -> i == peak ? 1 : 0));
            Numbers shown = isFlow() ? times.map(hat::at) : Totals.of(hat, times, time -> 1 / watts);
            HeatSignal signal = integrate(exact(times, shown));
            parts.add(new Part(points.get(k).watts(), signal.integral(), Optional.of(signal.lagged())));
        }
    }

    private void addFeed(Inlet inlet) {
        if (!inlet.heat().isZero()) {
            addFeed(inlet.heat(), inlet.flow(), time -> 1);
        }
        if (!inlet.heatCapacity().isZero() && inlet.temperature().isPresent()) {
            Signal reactor = vessel.experiment().temperature().orElseThrow();
            addFeed(
                    inlet.heatCapacity(),
                    inlet.flow(),
                    time -> inlet.temperature().getAsDouble() - reactor.at(time));
        }
    }

    private void addFeed(Value size, Signal flow, DoubleUnaryOperator factor) {
        Curve total = exact(times(), Totals.of(flow, times(), factor));
        parts.add(new Part(size, Carried.of(total, Washout.NONE, washout).curve(), Optional.empty()));
    }

    private static Curve exact(Numbers times, Numbers values) {
        return new Curve(times, values, times.map(time -> 0));
    }

    /** The heat on the calorimeter's own times. */
    Curve curve(ToDoubleFunction<Value> sizes) {
        Samples samples = new Samples(times());
        Numbers values = Numbers.of(samples.values(sizes));
        double lag = sizes.applyAsDouble(lag());
        return new Curve(
                times(), values, Numbers.generate(values.size(), i -> samples.walk(i) + samples.white(i, lag)));
    }

    Samples at(Numbers times) {
        return new Samples(times);
    }

    /** The trace at some times within its own, quick to evaluate for any values of the parameters. */
    final class Samples {
        private final Numbers integral;
        private final Numbers lagged;
        private final Numbers walk;
        private final Numbers variance;
        private final Numbers laggedVariance;
        private final List<Numbers> partIntegrals = new ArrayList<>();
        private final List<Numbers> partsLagged = new ArrayList<>();

        private Samples(Numbers times) {
            integral = times.map(measured.integral()::at);
            lagged = times.map(measured.lagged()::at);
            walk = times.map(measured.walk()::at);
            variance = times.map(measured.integral()::varianceAt);
            laggedVariance = times.map(measured.lagged()::varianceAt);
            for (Part part : parts) {
                partIntegrals.add(times.map(part.integral()::at));
                partsLagged.add(times.map(
                        time -> part.lagged().isPresent() ? part.lagged().get().at(time) : 0));
            }
        }

        double[] values(ToDoubleFunction<Value> sizes) {
            double lag = lag(sizes);
            double[] values = new double[integral.size()];
            Arrays.setAll(values, i -> integral.get(i) + lag * lagged.get(i));
            for (int p = 0; p < parts.size(); p++) {
                double size = sizes.applyAsDouble(parts.get(p).size());
                for (int i = 0; i < values.length; i++) {
                    values[i] -= size
                            * (partIntegrals.get(p).get(i)
                                    + lag * partsLagged.get(p).get(i));
                }
            }
            return values;
        }

        double lag(ToDoubleFunction<Value> sizes) {
            return sizes.applyAsDouble(HeatTrace.this.lag());
        }

        /** The variance that has built up by a time, and that later times share. */
        double walk(int i) {
            return walk.get(i);
        }

        /** The variance that belongs to one time alone. */
        double white(int i, double lag) {
            return Math.max(0, variance.get(i) - walk.get(i)) + lag * lag * laggedVariance.get(i);
        }
    }
}
