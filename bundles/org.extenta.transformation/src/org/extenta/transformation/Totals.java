package org.extenta.transformation;

import java.util.function.DoubleUnaryOperator;
import org.extenta.model.Numbers;
import org.extenta.model.study.Signal;

/** Running integrals of signals. */
public final class Totals {
    private Totals() {}

    /** From time 0 to each of some rising times, of a signal times a smooth factor. */
    public static Numbers of(Signal signal, Numbers times, DoubleUnaryOperator factor) {
        double[] totals = new double[times.size()];
        double total = 0;
        double now = 0;
        for (int i = 0; i < totals.length; i++) {
            while (now < times.get(i)) {
                int next = signal.times().floorIndex(now) + 1;
                double end =
                        next < signal.times().size() ? Math.min(signal.times().get(next), times.get(i)) : times.get(i);
                total += (end - now) * signal.at((now + end) / 2) * factor.applyAsDouble((now + end) / 2);
                now = end;
            }
            totals[i] = total;
        }
        return Numbers.of(totals);
    }
}
