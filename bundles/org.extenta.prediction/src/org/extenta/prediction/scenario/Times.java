package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;

/** The times at which a scenario is looked at. */
final class Times {
    private static final int MOST_BREAKS = 60;
    private static final double JUST_BEFORE = 1 - 1e-6;

    private Times() {}

    /** Even steps, a few halvings of the first for a fast start, the planned samples, and where something changes. */
    static double[] of(Experiment scenario, int steps, int halvings) {
        double end = scenario.end();
        DoubleStream.Builder times = DoubleStream.builder();
        for (int i = 0; i <= steps; i++) {
            times.add(i == steps ? end : end * i / steps);
        }
        for (int i = 1; i <= halvings; i++) {
            times.add(end / steps / (1L << i));
        }
        List<Signal> signals = new ArrayList<>(scenario.temperature().stream().toList());
        for (Phase phase : scenario.phases()) {
            phase.inlets().forEach(inlet -> signals.add(inlet.flow()));
            signals.addAll(phase.held().values());
            phase.additions()
                    .forEach(addition -> times.add(addition.at() * JUST_BEFORE).add(addition.at()));
        }
        signals.stream()
                .filter(signal -> signal.times().size() <= MOST_BREAKS)
                .forEach(signal -> signal.times().stream().forEach(times));
        scenario.scenario().samples().stream().forEach(times);
        double[] sorted = times.build().filter(time -> time <= end).sorted().toArray();
        // Of two that differ only by rounding, the later lies on or after a break.
        return IntStream.range(0, sorted.length)
                .filter(i -> i + 1 == sorted.length || sorted[i + 1] > sorted[i] * (1 + 1e-12))
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** The first index whose value is within a tolerance of the largest. */
    static int highest(double[] values, double tolerance) {
        double most = Arrays.stream(values).max().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] >= most - tolerance)
                .findFirst()
                .orElse(0);
    }

    /** Even steps on either side of one time, as far as its neighbours. */
    static double[] around(double[] times, int index, int steps) {
        double from = times[Math.max(0, index - 1)];
        double middle = times[index];
        double to = times[Math.min(times.length - 1, index + 1)];
        return IntStream.rangeClosed(-steps, steps)
                .mapToDouble(i -> i == -steps
                        ? from
                        : i == steps ? to : middle + (i < 0 ? middle - from : to - middle) * i / steps)
                .distinct()
                .toArray();
    }
}
