package org.extenta.fitting.search;

import java.util.List;
import java.util.Map;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.spi.solver.LeastSquaresSolver;

/**
 * The simultaneous fit of one choice of laws.
 *
 * @param choice the index of a candidate for each reaction or transfer that has any
 * @param parameters how many were fitted
 */
public record Trial(
        List<Integer> choice,
        Map<String, Double> values,
        int parameters,
        NoiseModel.Misfit misfit,
        LeastSquaresSolver.Status status) {
    /** Whether it ran to an end, so that its misfit is that of the laws, or at least a bound on it. */
    public boolean complete() {
        return status == LeastSquaresSolver.Status.CONVERGED || status == LeastSquaresSolver.Status.NOT_CONVERGED;
    }
}
