package org.extenta.simulation;

import org.extenta.model.Numbers;

/** The outputs of one simulation with their sensitivities, by output, time and the simulator's parameter. */
public final class Traces {
    private final int outputs;
    private final int width;
    private final double[][] rows;

    Traces(int outputs, int width, int times) {
        this.outputs = outputs;
        this.width = width;
        rows = new double[times][outputs * (1 + width)];
    }

    public double value(int output, int time) {
        return rows[time][output];
    }

    public Numbers values(int output) {
        return Numbers.generate(rows.length, time -> rows[time][output]);
    }

    /** The derivative by one of {@link Simulator#sensitive()}, times its scale. */
    public double sensitivity(int output, int time, int parameter) {
        return rows[time][outputs + output * width + parameter];
    }

    double[] row(int time) {
        return rows[time];
    }
}
