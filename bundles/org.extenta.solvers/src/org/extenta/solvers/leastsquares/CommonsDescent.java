package org.extenta.solvers.leastsquares;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.LeastSquaresSolver.Options;
import org.extenta.spi.solver.LeastSquaresSolver.Problem;
import org.extenta.spi.solver.LeastSquaresSolver.Solution;
import org.extenta.spi.solver.LeastSquaresSolver.Status;

/**
 * One minimisation by Commons Math, which knows no bounds. It runs in rounds, each over the variables that no bound
 * holds, until a round gains nothing.
 */
final class CommonsDescent {
    /** Stands for residuals that cannot be evaluated, so that the step is rejected. */
    private static final double HUGE = 1e100;

    private final Problem problem;
    private final Options options;
    private Point best;
    private Point trial;
    private int evaluations;

    CommonsDescent(Problem problem, Options options, int variables) {
        this.problem = problem;
        this.options = options;
        best = new Point(variables, problem.residuals());
        trial = new Point(variables, problem.residuals());
    }

    Solution from(double[] start) {
        Arrays.setAll(best.x, k -> withinBounds(k, start[k]));
        evaluations++;
        Status status = best.evaluate(problem) ? descend() : Status.FAILED;
        return new Solution(Numbers.of(best.x), best.sum, status);
    }

    private Status descend() {
        while (evaluations < options.evaluationLimit()) {
            double before = best.sum;
            int[] free = IntStream.range(0, best.x.length).filter(this::isFree).toArray();
            if (free.length > 0) {
                round(free);
            }
            if (before - best.sum <= options.tolerance() * before && evaluations < options.evaluationLimit()) {
                return isStationary() ? Status.CONVERGED : Status.NOT_CONVERGED;
            }
        }
        return Status.NOT_CONVERGED;
    }

    private boolean isFree(int k) {
        double slope = Vectors.dot(best.jacobian[k], best.residuals, best.residuals.length);
        return slope > 0
                ? best.x[k] > options.lower().get(k)
                : slope < 0 && best.x[k] < options.upper().get(k);
    }

    /** The library also stops where it only stalls, so the slope has the last word. */
    private boolean isStationary() {
        LinearModel model = new LinearModel(best.x.length, best.residuals.length);
        model.linearise(best);
        StepFinder finder = new StepFinder(model);
        finder.confine(best.x, options.lower(), options.upper(), Descent.NEARBY);
        double promise = finder.find(Descent.NEARBY);
        return promise <= Math.max(10 * options.tolerance() * best.sum, best.blur(Descent.RESOLUTION));
    }

    private void round(int[] free) {
        int room = options.evaluationLimit() - evaluations + 1;
        var leastSquares = new LeastSquaresBuilder()
                .start(Arrays.stream(free).mapToDouble(k -> best.x[k]).toArray())
                .target(new double[rows(free)])
                .parameterValidator(wanted -> confine(free, wanted))
                .model(point -> evaluate(free, point))
                .maxEvaluations(room)
                .maxIterations(room)
                .build();
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(options.tolerance())
                    .optimize(leastSquares);
        } catch (MathIllegalStateException stalled) {
            // Out of evaluations, or at the limit of rounding: the best point is judged like any other.
        }
    }

    private RealVector confine(int[] free, RealVector wanted) {
        double[] x = wanted.toArray();
        double longest = 0;
        for (int j = 0; j < free.length; j++) {
            longest = Math.max(longest, Math.abs(x[j] - best.x[free[j]]));
        }
        double share = Math.min(1, options.largestStep() / longest);
        for (int j = 0; j < free.length; j++) {
            double here = best.x[free[j]];
            x[j] = withinBounds(free[j], share < 1 ? here + share * (x[j] - here) : x[j]);
        }
        return new ArrayRealVector(x, false);
    }

    private Pair<RealVector, RealMatrix> evaluate(int[] free, RealVector point) {
        System.arraycopy(best.x, 0, trial.x, 0, best.x.length);
        for (int j = 0; j < free.length; j++) {
            trial.x[free[j]] = point.getEntry(j);
        }
        Point found = Arrays.equals(trial.x, best.x) ? best : evaluateTrial();
        boolean finite = Double.isFinite(found.sum);
        double[] residuals = new double[rows(free)];
        double[][] jacobian = new double[residuals.length][free.length];
        for (int i = 0; i < found.residuals.length; i++) {
            residuals[i] = finite ? found.residuals[i] : HUGE;
            for (int j = 0; finite && j < free.length; j++) {
                jacobian[i][j] = found.jacobian[free[j]][i];
            }
        }
        return new Pair<>(new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private Point evaluateTrial() {
        Point found = trial;
        if (evaluations++ < options.evaluationLimit() && found.evaluate(problem) && found.sum < best.sum) {
            trial = best;
            best = found;
        }
        return found;
    }

    private int rows(int[] free) {
        return Math.max(problem.residuals(), free.length);
    }

    private double withinBounds(int k, double value) {
        return Math.clamp(value, options.lower().get(k), options.upper().get(k));
    }
}
