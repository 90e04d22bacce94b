package org.extenta.model.study;

import org.extenta.model.Numbers;

/**
 * A quantity over time, constant after its last point. A log is a {@link Shape#LINEAR} signal.
 *
 * @param times rising; before the first, the signal has its first value
 */
public record Signal(Shape shape, Numbers times, Numbers values) {
    /** A flow that was not recorded. It has no values. */
    public static final Signal UNKNOWN = new Signal(Shape.UNKNOWN, Numbers.EMPTY, Numbers.EMPTY);

    /** How a signal runs between its points. */
    public enum Shape {
        STEPS,
        LINEAR,
        UNKNOWN
    }

    public static Signal constant(double value) {
        return new Signal(Shape.STEPS, Numbers.of(0), Numbers.of(value));
    }

    public boolean known() {
        return shape != Shape.UNKNOWN;
    }

    public boolean isConstant() {
        return known() && values.stream().allMatch(value -> value == values.get(0));
    }

    /** The value at a time; at a step, the new one. */
    public double at(double time) {
        int i = times.floorIndex(time);
        return i < 0 ? values.get(0) : values.get(i) + slope(i) * (time - times.get(i));
    }

    /** The slope just after a time. */
    public double slopeAt(double time) {
        int i = times.floorIndex(time);
        return i < 0 ? 0 : slope(i);
    }

    /** The integral from time 0, such as the volume that a flow has brought. */
    public double integral(double time) {
        double sum = values.get(0) * Math.min(time, times.get(0));
        for (int i = 0; i < times.size() && times.get(i) < time; i++) {
            double span = (i + 1 < times.size() ? Math.min(time, times.get(i + 1)) : time) - times.get(i);
            sum += span * (values.get(i) + slope(i) * span / 2);
        }
        return sum;
    }

    public Signal scaled(double factor) {
        return new Signal(shape, times, values.map(value -> value * factor));
    }

    private double slope(int i) {
        return shape == Shape.STEPS || i + 1 == times.size()
                ? 0
                : (values.get(i + 1) - values.get(i)) / (times.get(i + 1) - times.get(i));
    }
}
