package org.extenta.simulation;

import java.util.stream.DoubleStream;
import org.extenta.model.study.Signal;

/** The times at which an integration restarts: wherever a signal steps or bends, and at every jump. */
final class Timeline {
    private static final double STRAIGHT = 1e-9;

    private Timeline() {}

    /** The breaks after time 0, rising and without repeats. */
    static double[] breaks(Equations equations) {
        if (equations.drivers().isEmpty() && equations.jumps().isEmpty()) {
            return new double[0];
        }
        DoubleStream.Builder all = DoubleStream.builder();
        for (Equations.Driver driver : equations.drivers()) {
            Signal signal = driver.signal();
            double slopeBefore = 0;
            for (int i = 0; i < signal.times().size(); i++) {
                double slope = signal.slopeAt(signal.times().get(i));
                boolean steps = signal.shape() == Signal.Shape.STEPS
                        && i > 0
                        && signal.values().get(i) != signal.values().get(i - 1);
                if (steps || Math.abs(slope - slopeBefore) > STRAIGHT * Math.abs(slope)) {
                    all.add(signal.times().get(i));
                    slopeBefore = slope;
                }
            }
        }
        equations.jumps().forEach(jump -> all.add(jump.time()));
        return all.build().filter(time -> time > 0).sorted().distinct().toArray();
    }
}
