package org.extenta.fitting.screening;

import java.util.Optional;
import java.util.function.Function;
import org.extenta.model.law.Expr;

/**
 * What the candidates of one reaction are screened against: the quantities in their laws and a target, at the times of
 * all experiments in a row.
 *
 * @param starts where each experiment begins, and where the last one ends
 * @param symbols the values of a symbol; empty if they are not known
 * @param volumes of the reaction's phase
 * @param retained the share of the phase that the outlet has left since the time before
 * @param target the extent, or with {@code differential} the rate
 * @param weights one over the target's variance; 0 where it is not known
 */
public record Course(
        int[] starts,
        double[] times,
        Function<Expr.Symbol, Optional<double[]>> symbols,
        double[] volumes,
        double[] retained,
        double[] target,
        double[] weights,
        boolean differential) {
    /** What a rate would make of the target: itself, or its integral by the trapezoid rule. */
    void respond(double[] rate, double[] response) {
        if (differential) {
            System.arraycopy(rate, 0, response, 0, rate.length);
            return;
        }
        for (int run = 0; run + 1 < starts.length; run++) {
            double extent = 0;
            response[starts[run]] = 0;
            for (int i = starts[run] + 1; i < starts[run + 1]; i++) {
                double half = (times[i] - times[i - 1]) / 2;
                extent = (extent + half * volumes[i - 1] * rate[i - 1]) * retained[i] + half * volumes[i] * rate[i];
                response[i] = extent;
            }
        }
    }
}
