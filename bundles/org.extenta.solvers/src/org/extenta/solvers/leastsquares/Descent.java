package org.extenta.solvers.leastsquares;

import java.util.Arrays;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.LeastSquaresSolver.Options;
import org.extenta.spi.solver.LeastSquaresSolver.Problem;
import org.extenta.spi.solver.LeastSquaresSolver.Solution;
import org.extenta.spi.solver.LeastSquaresSolver.Status;
import org.jspecify.annotations.Nullable;

/** One minimisation: which steps to take, and when to stop. */
final class Descent {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Residuals are not trusted to resolve a smaller change of a variable than this, once steps fail. */
    static final double RESOLUTION = 2e-5;

    /** A stall is at the minimum if a step of this length promises nothing that could be resolved. */
    static final double NEARBY = 0.02;

    /** A share of the sum that is worth a walk across a plateau. */
    private static final double WORTHWHILE = 0.05;

    private final Problem problem;
    private final Options options;
    private final LinearModel model;
    private final StepFinder finder;
    private Point best;
    private Point trial;
    private int evaluations;
    private double radius;
    private double lastPromise;

    Descent(Problem problem, Options options, int variables) {
        this.problem = problem;
        this.options = options;
        best = new Point(variables, problem.residuals());
        trial = new Point(variables, problem.residuals());
        model = new LinearModel(variables, problem.residuals());
        finder = new StepFinder(model);
    }

    Solution from(double[] start) {
        Arrays.setAll(best.x, k -> withinBounds(k, start[k]));
        Status status = evaluate(best) ? null : Status.FAILED;
        radius = reach();
        while (status == null) {
            status = iterate();
        }
        return new Solution(Numbers.of(best.x), best.sum, status);
    }

    /** Moves to a better point, or says why not. */
    private @Nullable Status iterate() {
        model.linearise(best);
        double promise = promiseWithin(reach(), UNLIMITED);
        boolean rising = promise > 1.5 * lastPromise;
        lastPromise = promise;
        if (promise <= negligible()) {
            return rising && crossPlateau() ? null : Status.CONVERGED;
        }
        if (!rising && isHopeless(promise)) {
            return Status.HOPELESS;
        }
        return descend();
    }

    private @Nullable Status descend() {
        while (evaluations < options.evaluationLimit()) {
            double promise = promiseWithin(reach(), radius);
            double length = Vectors.norm(finder.step);
            if (promise <= 1e-15 * best.sum || length <= 1e-14 * (1 + Vectors.norm(best.x))) {
                return isNearMinimum(UNLIMITED) ? Status.CONVERGED : Status.NOT_CONVERGED;
            }
            boolean finite = tryStep();
            double gain = (best.sum - trial.sum) / promise;
            resize(gain, length);
            boolean settled = finite && gain < 0.25 && hasSettled(promise, length);
            if (gain > 0) {
                accept();
            }
            if (settled || gain > 0) {
                return settled ? Status.CONVERGED : null;
            }
        }
        return Status.NOT_CONVERGED;
    }

    private void resize(double gain, double length) {
        if (gain < 0.25) {
            radius = length * Math.max(0.25, 1 / (2.25 - gain));
        } else if (gain > 0.7) {
            radius = Math.max(radius, (gain > 0.95 ? 3 : 2) * length);
        }
    }

    /** After a poor step: whether only noise is left, or a curvature that the Jacobian cannot see. */
    private boolean hasSettled(double promise, double length) {
        if (promise <= 0.01 * negligible()) {
            return isNearMinimum(UNLIMITED);
        }
        double noise = length < 0.3 ? best.noiseOnTheWayTo(trial) : 0;
        return noise > promise / 2 && isNearMinimum(2 * noise);
    }

    private boolean isNearMinimum(double noise) {
        return promiseWithin(reach(), NEARBY) <= Math.max(negligible(), Math.min(noise, best.blur(RESOLUTION)));
    }

    /**
     * Far from its value, the logarithm of a constant has next to no effect, yet a step of unlimited length promises
     * much. Then it walks on, for as long as the slope grows.
     */
    private boolean crossPlateau() {
        if (evaluations >= options.evaluationLimit()
                || best.sum <= negligible()
                || promiseWithin(UNLIMITED, UNLIMITED) < Math.max(WORTHWHILE * best.sum, 2 * negligible())) {
            return false;
        }
        promiseWithin(reach(), reach());
        boolean level = tryStep() && trial.sum <= best.sum;
        if (level) {
            accept();
        }
        return level;
    }

    /** While promises shrink, all later steps together are taken to gain less than four times the next one. */
    private boolean isHopeless(double promise) {
        return best.sum - 4 * promise > options.hopeless()
                && best.sum - 4 * promiseWithin(UNLIMITED, UNLIMITED) > options.hopeless();
    }

    /** The tolerance, or with exact data what rounding leaves of the sum. */
    private double negligible() {
        return Math.max(options.tolerance() * best.sum, Math.pow(1e-15 * model.norm(), 2));
    }

    private double reach() {
        return Math.min(options.largestStep(), 10 * (1 + Vectors.norm(best.x)));
    }

    private double promiseWithin(double reach, double length) {
        finder.confine(best.x, options.lower(), options.upper(), reach);
        return finder.find(length);
    }

    private boolean tryStep() {
        for (int k = 0; k < best.x.length; k++) {
            double step = finder.step[k];
            double bound = (step < 0 ? options.lower() : options.upper()).get(k);
            trial.x[k] = step == bound - best.x[k] ? bound : withinBounds(k, best.x[k] + step);
        }
        return evaluate(trial);
    }

    private double withinBounds(int k, double value) {
        return Math.clamp(value, options.lower().get(k), options.upper().get(k));
    }

    private boolean evaluate(Point point) {
        evaluations++;
        return point.evaluate(problem);
    }

    private void accept() {
        Point former = best;
        best = trial;
        trial = former;
    }
}
