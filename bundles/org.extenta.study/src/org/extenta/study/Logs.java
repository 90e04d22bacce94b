package org.extenta.study;

import java.util.Arrays;
import org.extenta.model.Numbers;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;

/** Turns logged series into signals. */
final class Logs {
    private Logs() {}

    /** Straight lines between the points, with the mean of those that share a time. */
    static Signal linear(Series log) {
        double[] times = new double[log.times().size()];
        double[] values = new double[times.length];
        int size = 0;
        for (int from = 0; from < times.length; size++) {
            int to = from;
            times[size] = log.times().get(from);
            do {
                values[size] += log.values().get(to++);
            } while (to < times.length && log.times().get(to) == times[size]);
            values[size] /= to - from;
            from = to;
        }
        return new Signal(
                Signal.Shape.LINEAR, Numbers.generate(size, i -> times[i]), Numbers.generate(size, i -> values[i]));
    }

    /**
     * The flow that gives a log of what was dosed so far, and stops where the log ends. A log that starts at time 0
     * counts from its first value, and a later one from nothing at time 0.
     */
    static Signal flowFromDosed(Series log) {
        Signal dosed = linear(log);
        int added = dosed.times().get(0) > 0 ? 1 : 0;
        Numbers times = Numbers.generate(
                dosed.times().size() + added, i -> i < added ? 0 : dosed.times().get(i - added));
        double[] totals = rising(Numbers.generate(
                times.size(), i -> i < added ? 0 : dosed.values().get(i - added)));
        return new Signal(
                Signal.Shape.STEPS,
                times,
                Numbers.generate(
                        times.size(),
                        i -> i + 1 == times.size()
                                ? 0
                                : (totals[i + 1] - totals[i]) / (times.get(i + 1) - times.get(i))));
    }

    /** The largest drop below an earlier value. */
    static double largestFall(Numbers values) {
        double highest = Double.NEGATIVE_INFINITY;
        double fall = 0;
        for (double value : values.toArray()) {
            highest = Math.max(highest, value);
            fall = Math.max(fall, highest - value);
        }
        return fall;
    }

    /** The nearest values that never fall, by pooling neighbours: the jitter of a balance must not give a negative flow. */
    private static double[] rising(Numbers values) {
        double[] means = new double[values.size()];
        int[] starts = new int[values.size() + 1];
        int pools = 0;
        for (int i = 0; i < values.size(); i++) {
            means[pools] = values.get(i);
            starts[++pools] = i + 1;
            while (pools > 1 && means[pools - 2] > means[pools - 1]) {
                double share = (double) (i + 1 - starts[pools - 1]) / (i + 1 - starts[pools - 2]);
                means[pools - 2] += share * (means[pools - 1] - means[pools - 2]);
                starts[--pools] = i + 1;
            }
        }
        double[] rising = new double[values.size()];
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(rising, starts[pool], starts[pool + 1], means[pool]);
        }
        return rising;
    }
}
