package org.extenta.reconciliation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.transformation.Row;

/** The residuals of one channel, at the times at which other measurements check it. */
final class Residuals {
    private static final double MEDIAN_JUMP = 0.6745 * 1.4142;
    private static final int FEWEST_FOR_SCATTER = 10;
    private static final int NEIGHBOURS = 3;

    private final Row.Origin origin;
    private final List<Point> points = new ArrayList<>();

    /**
     * @param gap the value less what the other rows make of it
     * @param score the gap over its standard deviation
     */
    record Point(double time, double value, double gap, double score) {}

    Residuals(Row.Origin origin) {
        this.origin = origin;
    }

    Row.Origin origin() {
        return origin;
    }

    List<Point> points() {
        return points;
    }

    /** The factor by which the residuals scatter more than their noise level says; 1 unless that is plain. */
    double excess() {
        if (points.size() < FEWEST_FOR_SCATTER) {
            return 1;
        }
        double scatter = median(IntStream.range(1, points.size())
                        .mapToDouble(i -> Math.abs(
                                points.get(i).score() - points.get(i - 1).score())))
                / MEDIAN_JUMP;
        return scatter > 1.2 + 7 / Math.sqrt(points.size()) ? scatter : 1;
    }

    /** How far a score stands out from both zero and its neighbours' scores; 0 if those differ about as much. */
    double standout(int index) {
        double score = points.get(index).score();
        double[] around = IntStream.rangeClosed(
                        Math.max(0, index - NEIGHBOURS), Math.min(points.size() - 1, index + NEIGHBOURS))
                .filter(i -> i != index)
                .mapToDouble(i -> points.get(i).score())
                .toArray();
        if (around.length < 2) {
            return Math.abs(score);
        }
        double level = median(Arrays.stream(around));
        double spread = median(Arrays.stream(around).map(other -> Math.abs(other - level)));
        // Neighbours that agree with the balance within their noise take nothing from the evidence.
        double distance = Math.abs(level) < 2 ? Math.abs(score) : Math.min(Math.abs(score), Math.abs(score - level));
        return Math.abs(score - level) > 3 * spread ? distance : 0;
    }

    /** How far the corrected value would lie from the line through the nearest other times, over the correction. */
    double disagreement(Point point) {
        int place = Collections.binarySearch(points, point, Comparator.comparingDouble(Point::time));
        int before = place;
        int after = place;
        while (before >= 0 && points.get(before).time() == point.time()) {
            before--;
        }
        while (after < points.size() && points.get(after).time() == point.time()) {
            after++;
        }
        int one = before < 0 ? after + 1 : before;
        int other = after == points.size() ? before - 1 : after;
        if (one >= points.size()
                || other < 0
                || points.get(one).time() == points.get(other).time()) {
            return 1;
        }
        double slope = (points.get(other).value() - points.get(one).value())
                / (points.get(other).time() - points.get(one).time());
        double line = points.get(one).value()
                + slope * (point.time() - points.get(one).time());
        return Math.abs((point.value() - point.gap() - line) / point.gap());
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
