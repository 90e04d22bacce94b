package org.extenta.model.study;

import java.util.List;

/**
 * What the instrument does to the heat flow: it shows the true flow after a first-order lag, plus a baseline.
 *
 * @param baseline none, one point for a constant, or rising points joined by straight lines and constant outside
 * @param lag the time constant; zero for none
 */
public record Calorimeter(List<BaselinePoint> baseline, Value lag) {
    public static final Calorimeter IDEAL = new Calorimeter(List.of(), Value.ZERO);

    public Calorimeter {
        baseline = List.copyOf(baseline);
    }

    /** The baseline at one time, in W. */
    public record BaselinePoint(double time, Value watts) {}
}
