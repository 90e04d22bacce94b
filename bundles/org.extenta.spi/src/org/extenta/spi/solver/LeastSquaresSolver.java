package org.extenta.spi.solver;

import org.extenta.model.Numbers;
import org.extenta.spi.Plugin;

/** Minimises a sum of squares within bounds. Called from any thread. */
public interface LeastSquaresSolver extends Plugin {
    Solution minimise(Problem problem, double[] start, Options options);

    /** Residuals as a function of variables that are scaled to be of order 1, such as logarithms. */
    interface Problem {
        int residuals();

        /**
         * Fills in the residuals and their Jacobian, a column per variable.
         *
         * @return false where the model cannot be evaluated; the solver then tries a shorter step
         */
        boolean evaluate(double[] x, double[] residuals, double[][] jacobian);
    }

    /**
     * When to stop, and where to stay.
     *
     * @param lower infinite for no bound
     * @param tolerance converged once a full step promises less than this share of the sum
     * @param largestStep the most that any variable may change in one step
     * @param hopeless it may give up once it is sure to stay above this sum; infinite for never
     */
    record Options(
            Numbers lower, Numbers upper, double tolerance, int evaluationLimit, double largestStep, double hopeless) {}

    /** The best point found, and its sum of squares. */
    record Solution(Numbers x, double sumOfSquares, Status status) {}

    /** Why it stopped. {@code FAILED} means that even the start could not be evaluated. */
    enum Status {
        CONVERGED,
        HOPELESS,
        NOT_CONVERGED,
        FAILED
    }
}
