package org.extenta.transformation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Volume;

/** The rows that an experiment's concentrations, amounts, pressures, uptakes and observables give at each time. */
final class SampleRows {
    /** A channel is interpolated only across an interval at most so many times that of the samples which need it. */
    private static final double WIDEST = 1.5;
    /** How the names start of the observables that calibrated spectra have become. */
    private static final String SPECTRAL_READING = "spectral reading";

    private final Vessel vessel;
    private final List<Measured> channels = new ArrayList<>();

    /**
     * @param means of its replicates
     * @param discounted the same, but for an uptake, which the liquid's outlet discounts
     */
    private record Measured(
            Series series, Row.Origin origin, DoubleUnaryOperator level, Curve means, Curve discounted) {}

    SampleRows(Vessel vessel, NoiseLevels noise) {
        this.vessel = vessel;
        for (Series series : vessel.experiment().measurements()) {
            Channel channel = series.channel();
            if (!channel.isHeat() && series.times().size() > 0) {
                DoubleUnaryOperator level = noise.of(series);
                Curve means = Curve.of(series, level);
                boolean discount = channel.kind() == Channel.Kind.UPTAKE
                        && !Flows.isClosed(vessel.experiment().liquid());
                Curve discounted = discount
                        ? Carried.of(means, Washout.NONE, vessel.washout(PhaseKind.LIQUID))
                                .curve()
                        : means;
                channels.add(new Measured(series, origin(series), level, means, discounted));
            }
        }
    }

    private Row.Origin origin(Series series) {
        Channel channel = series.channel();
        // The flow through a vent comes from noisy extents, and that noise is in no row's level.
        boolean vented = channel.kind() != Channel.Kind.UPTAKE
                && vessel.experiment()
                        .phase(channel.phase())
                        .filter(phase -> phase.outlet() instanceof Outlet.Vent)
                        .isPresent();
        // A calibration's error is the same at all times, and would pass for a balance that does not close.
        boolean spectral =
                channel.kind() == Channel.Kind.OBSERVABLE && channel.subject().startsWith(SPECTRAL_READING);
        return new Row.Origin(
                channel.name(),
                spectral ? "the spectra" : channel.name(),
                channel.unit(vessel.study().units()),
                vessel.experiment().noise(channel),
                !vented && !spectral,
                series.place());
    }

    List<Row> at(int sample, Quantities quantities) {
        double time = vessel.times().get(sample);
        List<Row> rows = new ArrayList<>();
        List<Measured> absent = new ArrayList<>();
        double spacing = 0;
        for (Measured channel : channels) {
            int point = channel.means().times().floorIndex(time);
            if (point >= 0 && channel.means().times().get(point) == time) {
                addSamples(channel, point, quantities.of(channel.series().channel()), rows);
                spacing = Math.max(spacing, spacing(channel.means(), point));
            } else if (point >= 0 && point + 1 < channel.means().size()) {
                absent.add(channel);
            }
        }
        for (Measured channel : absent) {
            int point = channel.means().times().floorIndex(time);
            if (channel.means().step(point) <= WIDEST * spacing && !isDosed(channel.means(), point)) {
                Curve curve = channel.discounted();
                rows.add(new Row(
                        channel.origin(),
                        Row.Role.INTERPOLATED,
                        quantities.of(channel.series().channel()),
                        curve.at(time),
                        Math.sqrt(curve.varianceAt(time))));
            }
        }
        vessel.experiment().phases().forEach(phase -> addOverflow(phase, sample, rows));
        return rows;
    }

    private static void addSamples(Measured channel, int point, Form form, List<Row> rows) {
        Series series = channel.series();
        double time = channel.means().times().get(point);
        double discount =
                channel.discounted().at(time) - channel.means().values().get(point);
        double added = Math.max(
                0,
                channel.discounted().varianceAt(time)
                        - channel.means().variances().get(point));
        for (int i = series.times().floorIndex(time); i >= 0 && series.times().get(i) == time; i--) {
            double value = series.values().get(i);
            double level = Math.sqrt(Math.pow(channel.level().applyAsDouble(value), 2) + added);
            rows.add(new Row(channel.origin(), Row.Role.MEASURED, form, value + discount, level));
        }
    }

    private static double spacing(Curve curve, int point) {
        if (curve.size() == 1) {
            return curve.times().get(0);
        }
        return Math.max(point > 0 ? curve.step(point - 1) : 0, point + 1 < curve.size() ? curve.step(point) : 0);
    }

    /** Whether an addition makes the values jump in the interval after a point. */
    private boolean isDosed(Curve curve, int point) {
        return vessel.experiment().phases().stream()
                .flatMap(phase -> phase.additions().stream())
                .anyMatch(addition -> addition.at() > curve.times().get(point)
                        && addition.at() <= curve.times().get(point + 1));
    }

    /** Where its flows are unknown, an overflow still keeps the volume. */
    private void addOverflow(Phase phase, int sample, List<Row> rows) {
        if (phase.outlet() instanceof Outlet.Overflow
                && !vessel.knowsOutlet(phase.kind())
                && !(phase.volume() instanceof Volume.Logged)) {
            double volume = vessel.volume(phase.kind(), sample).constant();
            Row.Origin origin = new Row.Origin(
                    "V" + phase.kind().suffix(),
                    "the constant volume",
                    vessel.study().units().volume().symbol(),
                    Noise.EXACT,
                    false,
                    phase.place());
            rows.add(new Row(origin, Row.Role.STRUCTURAL, vessel.filled(phase.kind(), sample), volume, 1e-6 * volume));
        }
    }
}
