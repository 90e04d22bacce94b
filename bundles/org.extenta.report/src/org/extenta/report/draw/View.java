package org.extenta.report.draw;

import java.util.Arrays;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;

/** What is in view of a plot. */
public record View(Range x, Range y) {
    /** The view that holds every layer, with a little room around. */
    public static View of(Plot plot) {
        Limits x = new Limits(plot.x().scale());
        Limits y = new Limits(plot.y().scale());
        boolean filled = false;
        for (Layer layer : plot.layers()) {
            switch (layer) {
                case Layer.Line line -> include(x, y, line.x(), line.y(), Numbers.EMPTY);
                case Layer.Points points -> include(x, y, points.x(), points.y(), points.errors());
                case Layer.Band band -> {
                    include(x, y, band.x(), band.low(), Numbers.EMPTY);
                    include(x, y, band.x(), band.high(), Numbers.EMPTY);
                }
                case Layer.Rule rule -> (rule.vertical() ? x : y).include(rule.value());
                case Layer.Family family ->
                    family.curves().forEach(curve -> include(x, y, family.x(), curve, Numbers.EMPTY));
                case Layer.HeatMap map -> {
                    Arrays.stream(Raster.edges(map.x())).forEach(x::include);
                    Arrays.stream(Raster.edges(map.y())).forEach(y::include);
                    filled = true;
                }
            }
        }
        // A reversed axis may end in a long label, which SWTChart would cut off.
        double beside = plot.x().scale() == Axis.Scale.REVERSED ? 0.06 : 0.025;
        return new View(x.range(filled ? 0 : beside), y.range(filled ? 0 : 0.05));
    }

    private static void include(Limits x, Limits y, Numbers xs, Numbers ys, Numbers errors) {
        for (int i = 0; i < xs.size(); i++) {
            if (x.admits(xs.get(i)) && y.admits(ys.get(i))) {
                x.include(xs.get(i));
                y.include(ys.get(i));
                if (errors.size() > 0 && y.scale != Axis.Scale.LOG) {
                    y.include(ys.get(i) - errors.get(i));
                    y.include(ys.get(i) + errors.get(i));
                }
            }
        }
    }

    /** The smallest and the largest value seen. */
    private static final class Limits {
        private static final double LARGEST = 1e280;

        private final Axis.Scale scale;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        Limits(Axis.Scale scale) {
            this.scale = scale;
        }

        boolean admits(double value) {
            return Math.abs(value) < LARGEST && (scale != Axis.Scale.LOG || value > 1 / LARGEST);
        }

        void include(double value) {
            if (admits(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }

        Range range(double margin) {
            if (low > high) {
                return new Range(scale, 0, 1);
            }
            boolean log = scale == Axis.Scale.LOG;
            double from = log ? Math.log10(low) : low;
            double to = log ? Math.log10(high) : high;
            double size = log ? 1 : Math.max(Math.abs(from), Math.abs(to));
            double room = margin * (to - from);
            if (to - from <= 1e-7 * size || size < 1 / LARGEST) {
                room = log ? 0.5 : size < 1 / LARGEST ? 1 : 0.1 * size;
            }
            return new Range(scale, from - room, to + room);
        }
    }
}
