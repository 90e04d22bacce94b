package org.extenta.transformation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.extenta.model.Numbers;
import org.extenta.model.study.Series;

/**
 * Uncertain values over time, joined by straight lines.
 *
 * @param times rising, without repeats
 */
public record Curve(Numbers times, Numbers values, Numbers variances) {
    /** Errors of discretisation are estimated from the data, and so are counted this many times. */
    public static final double CAUTION = 2;

    /** The means of a series' replicates. */
    public static Curve of(Series series, DoubleUnaryOperator level) {
        Builder curve = new Builder();
        Numbers times = series.times();
        for (int i = 0; i < times.size(); ) {
            double sum = 0;
            double variance = 0;
            int count = 0;
            for (double time = times.get(i); i < times.size() && times.get(i) == time; i++, count++) {
                sum += series.values().get(i);
                variance += Math.pow(level.applyAsDouble(series.values().get(i)), 2);
            }
            curve.add(times.get(i - 1), sum / count, variance / count / count);
        }
        return curve.build();
    }

    public int size() {
        return times.size();
    }

    /** NaN outside its times. */
    public double at(double time) {
        int i = times.floorIndex(time);
        if (i >= 0 && times.get(i) == time) {
            return values.get(i);
        }
        return i < 0 || i + 1 == size() ? Double.NaN : values.get(i) + slope(i) * (time - times.get(i));
    }

    /** With the error of the straight line. Neighbours may share their errors, so no averaging is credited. */
    public double varianceAt(double time) {
        int i = times.floorIndex(time);
        if (i >= 0 && times.get(i) == time) {
            return variances.get(i);
        }
        if (i < 0 || i + 1 == size()) {
            return Double.NaN;
        }
        double share = (time - times.get(i)) / step(i);
        double bend = Math.max(Math.abs(bendAt(i)), Math.abs(bendAt(i + 1)));
        double sag = size() < 3 ? slope(i) * step(i) : bend * step(i) * step(i) / 2;
        return (1 - share) * variances.get(i) + share * variances.get(i + 1) + Math.pow(share * (1 - share) * sag, 2);
    }

    /** The length of the interval after a point. */
    public double step(int i) {
        return times.get(i + 1) - times.get(i);
    }

    private double slope(int i) {
        return (values.get(i + 1) - values.get(i)) / step(i);
    }

    /** The second derivative in the interval after a point. */
    public double bend(int i) {
        return (bendAt(i) + bendAt(i + 1)) / 2;
    }

    private double bendAt(int point) {
        if (size() < 3) {
            return 0;
        }
        int i = Math.clamp(point, 1, size() - 2);
        return 2 * (slope(i) - slope(i - 1)) / (step(i) + step(i - 1));
    }

    /** The same curve from exactly 0 at time 0, as every extent of a rate starts. */
    public Curve fromZero() {
        Builder curve = new Builder();
        curve.add(0, 0, 0);
        for (int i = 0; i < size(); i++) {
            if (times.get(i) > 0) {
                curve.add(times.get(i), values.get(i), variances.get(i));
            }
        }
        return curve.build();
    }

    /** Collects points in the order of time, and leaves out those that are not finite. */
    public static final class Builder {
        private final DoubleStream.Builder times = DoubleStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();
        private final DoubleStream.Builder variances = DoubleStream.builder();

        public void add(double time, double value, double variance) {
            if (Double.isFinite(value) && Double.isFinite(variance)) {
                times.add(time);
                values.add(value);
                variances.add(variance);
            }
        }

        public Curve build() {
            return new Curve(
                    Numbers.of(times.build().toArray()),
                    Numbers.of(values.build().toArray()),
                    Numbers.of(variances.build().toArray()));
        }
    }
}
