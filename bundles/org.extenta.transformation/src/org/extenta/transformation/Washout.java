package org.extenta.transformation;

import org.extenta.model.Numbers;
import org.extenta.model.study.Signal;

/** The integral W of a phase's outlet rate ω from time 0. It is NaN where the flows are not known. */
public final class Washout {
    /** That of a phase with no outlet, whose vessel extents are the overall ones. */
    public static final Washout NONE = new Washout(Numbers.of(0), Numbers.of(0));

    private final Signal integral;

    /** @param times rising; one that stands twice marks a spill */
    Washout(Numbers times, Numbers values) {
        integral = new Signal(Signal.Shape.LINEAR, times, values);
    }

    public double at(double time) {
        int i = integral.times().floorIndex(time);
        return i >= 0 && integral.times().get(i) == time ? integral.values().get(i) : integral.at(time);
    }

    /** The share of what is there at one time that remains at a later one. */
    public double remaining(double from, double to) {
        return Math.exp(at(from) - at(to));
    }

    /** The share that remains of what arises evenly between two times. */
    public double kept(double from, double to) {
        double end = at(to);
        return mean(from, to, (first, last) -> Math.exp(last - end) * keptOf(last - first));
    }

    /** The mean of W between two times. */
    double mean(double from, double to) {
        return mean(from, to, (first, last) -> (first + last) / 2);
    }

    private double mean(double from, double to, java.util.function.DoubleBinaryOperator ofPiece) {
        Numbers times = integral.times();
        double sum = 0;
        double start = from;
        double first = at(from);
        for (int i = times.floorIndex(from) + 1; i < times.size() && times.get(i) <= to; i++) {
            sum += (times.get(i) - start)
                    * ofPiece.applyAsDouble(first, integral.values().get(i));
            start = times.get(i);
            first = integral.values().get(i);
        }
        return (sum + (to - start) * ofPiece.applyAsDouble(first, at(to))) / (to - from);
    }

    /** The share that remains of what arises evenly while W rises evenly by so much. */
    static double keptOf(double rise) {
        return rise == 0 ? 1 : -Math.expm1(-rise) / rise;
    }
}
