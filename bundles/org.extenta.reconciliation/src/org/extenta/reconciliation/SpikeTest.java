package org.extenta.reconciliation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.extenta.model.Numbers;
import org.extenta.model.result.DataCheck;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Vessel;

/** Finds single values far off an otherwise smooth series, which need no invariant to show. */
final class SpikeTest {
    private static final int REACH = 2;
    /** With the spike mended, its neighbours must lie on a smooth curve within so many times their noise. */
    private static final double SMOOTH = 3.3;
    /** Or within this share of the spike. A kink or a step leaves half. */
    private static final double SMALL_SHARE = 1.0 / 6;

    private SpikeTest() {}

    static void run(Vessel vessel, Suspects suspects) {
        for (Series series : vessel.experiment().measurements()) {
            Noise noise = vessel.experiment().noise(series.channel());
            double max = series.values().maxAbs();
            double scatter = series.scatter();
            // A series that scatters far more than stated would be all spikes.
            boolean estimated = noise.kind() == Noise.Kind.ESTIMATED || scatter > 2 * noise.level(max, max);
            Curve curve = Curve.of(series, value -> estimated ? scatter : noise.level(value, max));
            for (int i = REACH; i + REACH < curve.size(); i++) {
                double[] expected = expected(curve, i);
                double gap = curve.values().get(i) - expected[0];
                double score = gap / Math.sqrt(expected[1]);
                if (suspects.isSignificant(score, estimated ? curve.size() : 0)
                        && leavesSide(curve, i, -1, gap)
                        && leavesSide(curve, i, 1, gap)
                        && isSmoothAround(curve, i, gap)
                        && !isDisturbed(vessel, curve, i)) {
                    Channel channel = series.channel();
                    suspects.add(
                            new DataCheck.Outlier(
                                    vessel.experiment().id(),
                                    channel.name(),
                                    channel.unit(vessel.study().units()),
                                    curve.times().get(i),
                                    curve.values().get(i),
                                    expected[0],
                                    score,
                                    List.of()),
                            series.place(),
                            "its neighbours");
                }
            }
        }
    }

    /** The cubic through the four neighbours, and the variance of the point's distance from it. */
    private static double[] expected(Curve curve, int point) {
        Numbers times = curve.times();
        double value = 0;
        double variance = 0;
        for (int j = point - REACH; j <= point + REACH; j++) {
            double weight = 1;
            for (int k = point - REACH; j != point && k <= point + REACH; k++) {
                weight *= k == j || k == point ? 1 : (times.get(point) - times.get(k)) / (times.get(j) - times.get(k));
            }
            value += j == point ? 0 : weight * curve.values().get(j);
            variance += weight * weight * curve.variances().get(j);
        }
        return new double[] {value, variance};
    }

    /** The corner of a kink, where a reactant runs out, continues the line of one side. A spike leaves both. */
    private static boolean leavesSide(Curve curve, int point, int side, double gap) {
        Numbers times = curve.times();
        Numbers values = curve.values();
        int near = point + side;
        int far = point + 2 * side;
        double slope = (values.get(far) - values.get(near)) / (times.get(far) - times.get(near));
        return (values.get(point) - values.get(near) - slope * (times.get(point) - times.get(near))) / gap > 0.5;
    }

    private static boolean isSmoothAround(Curve curve, int point, double gap) {
        IntToDoubleFunction mended = i -> curve.values().get(i) - (i == point ? gap : 0);
        for (int i = Math.max(1, point - REACH); i <= Math.min(curve.size() - 2, point + REACH); i++) {
            double share = curve.step(i - 1) / (curve.step(i - 1) + curve.step(i));
            double off = mended.applyAsDouble(i)
                    - (1 - share) * mended.applyAsDouble(i - 1)
                    - share * mended.applyAsDouble(i + 1);
            if (Math.abs(off) > Math.max(SMOOTH * Math.sqrt(curve.variances().get(i)), SMALL_SHARE * Math.abs(gap))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDisturbed(Vessel vessel, Curve curve, int point) {
        Numbers jumps = vessel.jumps();
        return jumps.floorIndex(curve.times().get(point + REACH))
                > jumps.floorIndex(curve.times().get(point - REACH));
    }
}
