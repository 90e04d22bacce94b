package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;

/** What the plots of all chapters share. */
public final class Plots {
    /** A series this much smaller than the largest of its plot would lie flat on the axis. */
    private static final double TOO_SMALL = 1.0 / 25;

    private Plots() {}

    /** The time axis for samples: logarithmic if most of them would crowd at the start of a linear one. */
    public static Axis time(Study study, Numbers times) {
        int first = times.floorIndex(0) + 1;
        int count = times.size() - first;
        boolean crowded = count > 4 && times.get(first + count / 2) < 0.02 * times.last();
        return new Axis("t", study.units().time().symbol(), crowded ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    }

    /** A curve over time. On a logarithmic axis it starts with the samples, so as not to add empty decades. */
    static Layer.Line curve(
            String name, Colour colour, Layer.Stroke stroke, Numbers times, Numbers values, double from) {
        int skipped = from > 0 ? Math.max(0, times.floorIndex(from)) : 0;
        return skipped == 0
                ? new Layer.Line(name, colour, stroke, times, values)
                : new Layer.Line(
                        name,
                        colour,
                        stroke,
                        Numbers.generate(times.size() - skipped, i -> times.get(i + skipped)),
                        Numbers.generate(times.size() - skipped, i -> values.get(i + skipped)));
    }

    /** Where curves start on a time axis. */
    static double start(Axis time, Numbers samples) {
        return time.isLog() ? samples.get(samples.floorIndex(0) + 1) : 0;
    }

    /** A line at zero. */
    public static Layer zero() {
        return new Layer.Rule("", Palette.MUTED, false, 0);
    }

    /** Parts things of one kind into those that can share an axis, the largest first, each part in the given order. */
    static <T> List<List<T>> bySize(List<T> things, ToDoubleFunction<T> size) {
        List<List<T>> parts = new ArrayList<>();
        List<T> left = things;
        while (!left.isEmpty()) {
            double largest = 0;
            for (T thing : left) {
                largest = Math.max(largest, size.applyAsDouble(thing));
            }
            List<T> part = new ArrayList<>();
            List<T> smaller = new ArrayList<>();
            for (T thing : left) {
                double own = size.applyAsDouble(thing);
                (own > 0 && own < TOO_SMALL * largest ? smaller : part).add(thing);
            }
            parts.add(part);
            left = smaller;
        }
        return parts;
    }

    /** The value of a curve at a time, by a straight line between its neighbours. */
    static double at(Numbers times, Numbers values, double time) {
        int i = times.floorIndex(time);
        if (i < 0 || i + 1 == times.size() || times.get(i) == time) {
            return times.size() == 0 ? Double.NaN : values.get(Math.max(i, 0));
        }
        double share = (time - times.get(i)) / (times.get(i + 1) - times.get(i));
        return values.get(i) + share * (values.get(i + 1) - values.get(i));
    }

    /** The trajectory of an experiment, or an empty one. */
    static Trajectory of(List<Trajectory> trajectories, String experiment) {
        for (Trajectory trajectory : trajectories) {
            if (trajectory.experiment().equals(experiment)) {
                return trajectory;
            }
        }
        return new Trajectory(experiment, Numbers.EMPTY, List.of());
    }

    /** The extents of an experiment, if it has any. */
    static Optional<Extents> extentsOf(List<Extents> all, String experiment) {
        for (Extents extents : all) {
            if (extents.experiment().equals(experiment)) {
                return Optional.of(extents);
            }
        }
        return Optional.empty();
    }

    /** Whether any of the values is known. */
    static boolean known(Numbers values) {
        for (int i = 0; i < values.size(); i++) {
            if (Double.isFinite(values.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the values change by more than rounding. */
    static boolean varies(Numbers values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.size(); i++) {
            low = values.get(i) < low ? values.get(i) : low;
            high = values.get(i) > high ? values.get(i) : high;
        }
        return high - low > 1e-9 * values.maxAbs();
    }

    /** A line through the known values, across the times at which only other channels were sampled. */
    static Layer.Line joined(String name, Colour colour, Numbers times, Numbers values) {
        int[] known = IntStream.range(0, times.size())
                .filter(i -> Double.isFinite(values.get(i)))
                .toArray();
        return new Layer.Line(
                name,
                colour,
                Numbers.generate(known.length, i -> times.get(known[i])),
                Numbers.generate(known.length, i -> values.get(known[i])));
    }
}
