package org.extenta.fitting.search;

import java.util.List;
import java.util.Map;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.spi.solver.LeastSquaresSolver;

/** Fits a model by maximum likelihood: least squares, repeated with new weights while estimated noise levels move. */
final class Likelihood {
    private static final int MOST_ROUNDS = 8;
    /** Levels that have moved less than this against each other would change the fit by nothing that counts. */
    private static final double SETTLED = 0.1;

    private final NoiseModel noise;

    Likelihood(NoiseModel noise) {
        this.noise = noise;
    }

    /**
     * Fits from a start and first levels.
     *
     * @param hopeless the weighted sum at those levels above which the fit may be abandoned
     */
    Trial fit(List<Integer> choice, Model model, double[] start, double[] firstLevels, double hopeless) {
        double[] levels = firstLevels;
        Descent.End end = new Descent(model, noise.weights(levels), Descent.Effort.SEARCH)
                .hopelessAbove(hopeless)
                .from(start);
        if (end.failed()) {
            return new Trial(
                    choice, Map.of(), model.free().size(), new NoiseModel.Misfit(Double.NaN, levels), end.status());
        }
        NoiseModel.Misfit misfit = noise.misfit(end.residuals());
        for (int round = 0; round < MOST_ROUNDS && end.status() != LeastSquaresSolver.Status.HOPELESS; round++) {
            double[] next = noise.levels(misfit);
            if (end.converged() ? noise.shift(levels, next) < SETTLED : round > 0) {
                break;
            }
            levels = next;
            Descent.End again = new Descent(model, noise.weights(levels), Descent.Effort.SEARCH).from(end.values());
            end = again.failed() ? end : again;
            misfit = noise.misfit(end.residuals());
        }
        return new Trial(choice, model.named(end.values()), model.free().size(), misfit, end.status());
    }
}
