package org.extenta.solvers.tests;

import static org.extenta.spi.contract.CurveFit.logarithms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extenta.solvers.leastsquares.LevenbergMarquardt;
import org.extenta.spi.contract.CurveFit;
import org.extenta.spi.contract.CurveFit.Curve;
import org.extenta.spi.contract.LeastSquaresSolverContract;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.extenta.spi.solver.LeastSquaresSolver.Problem;
import org.extenta.spi.solver.LeastSquaresSolver.Solution;
import org.extenta.spi.solver.LeastSquaresSolver.Status;
import org.junit.jupiter.api.Test;

class LevenbergMarquardtTest extends LeastSquaresSolverContract {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** C in A → B → C, which is the same when the two constants change places. */
    private static final Curve FINAL_PRODUCT = (x, b) -> {
        double gap = (b[0] - b[1]) * x;
        return 1 - Math.exp(-b[1] * x) * (1 + b[1] * x * (gap == 0 ? 1 : -Math.expm1(-gap) / gap));
    };

    @Override
    protected LeastSquaresSolver solver() {
        return new LevenbergMarquardt();
    }

    @Test
    void needsFewEvaluationsFromAWarmStart() {
        CurveFit fit = noisy(RISE, 1, 0.02, 1, 0.2);
        Solution solution = solver().minimise(fit, logarithms(1.2, 0.15), unbounded(2, 1e-6, 100, NEVER));
        assertEquals(Status.CONVERGED, solution.status());
        assertTrue(fit.evaluations() <= 4, fit.evaluations() + " evaluations");
    }

    @Test
    void separatesThreeExponentials() {
        Curve lanczos = (x, b) ->
                b[0] * Math.exp(-b[1] * x / 20) + b[2] * Math.exp(-b[3] * x / 20) + b[4] * Math.exp(-b[5] * x / 20);
        CurveFit fit = CurveFit.exact(lanczos, 0.0951, 1, 0.8607, 3, 1.5576, 5);
        assertReaches(minimise(fit, 0.5, 0.7, 3.6, 4.2, 4, 6.3), 0, 0.0951, 1, 0.8607, 3, 1.5576, 5);
    }

    @Test
    void keepsLightRowsBesideHeavyOnes() {
        Curve curve = (x, b) -> x == 1 ? 1e6 * (b[0] + b[1]) : b[0] * Math.exp(-0.1 * x);
        Solution solution = minimise(CurveFit.exact(curve, 2, 3), 2.2, 2.5);
        assertEquals(Status.CONVERGED, solution.status());
        assertEquals(Math.log(2), solution.x().get(0), 1e-6);
    }

    @Test
    void letsAConstantDriftToItsAsymptoteAndFitsTheOthers() {
        Curve withOffset = (x, b) -> RISE.at(x, b) + b[2];
        double[] xs = {1, 2, 3, 5, 7, 10};
        double[] ys = Arrays.stream(xs)
                .map(x -> RISE.at(x, new double[] {2, 0.3}) - 0.1)
                .toArray();
        Solution without = minimise(new CurveFit(RISE, xs, ys), 1, 1);
        CurveFit fit = new CurveFit(withOffset, xs, ys);
        Solution with = solver().minimise(fit, logarithms(1, 1, 1), unbounded(3, 1e-6, 100, NEVER));
        assertEquals(Status.CONVERGED, with.status());
        assertEquals(without.sumOfSquares(), with.sumOfSquares(), 1e-5 * without.sumOfSquares());
        assertTrue(fit.evaluations() <= 25, fit.evaluations() + " evaluations");
    }

    @Test
    void crossesAPlateauFromAConstantThatIsFarTooSmall() {
        CurveFit fit = CurveFit.exact((x, b) -> -Math.expm1(-b[0] * x), 0.2);
        assertReaches(solver().minimise(fit, logarithms(1e-12), unbounded(1, 1e-6, 100, NEVER)), 0, 0.2);
    }

    @Test
    void convergesWhereTwoEqualConstantsMakeTheJacobianSingular() {
        for (int seed = 0; seed < 30; seed++) {
            CurveFit fit = noisy(FINAL_PRODUCT, seed, 0.01, 0.3, 0.3);
            Solution smooth = minimise(fit, 0.1, 0.5);
            Solution rough = minimise(jittered(fit, seed, 1e-6), 0.1, 0.5);
            assertEquals(Status.CONVERGED, smooth.status(), "seed " + seed);
            assertEquals(Status.CONVERGED, rough.status(), "seed " + seed);
            assertEquals(smooth.sumOfSquares(), rough.sumOfSquares(), 2e-3 * smooth.sumOfSquares(), "seed " + seed);
        }
    }

    @Test
    void stallingAtTheNoiseOfIntegrationNextToTheMinimumIsConvergence() {
        for (int seed = 0; seed < 50; seed++) {
            double scatter = seed % 2 * 0.02;
            Solution smooth = minimise(noisy(RISE, seed, scatter, 1, 0.2), 2, 0.1);
            CurveFit fit = noisy(RISE, seed, scatter, 1, 0.2);
            Solution rough = minimise(jittered(fit, seed, 1e-6), 2, 0.1);
            assertEquals(Status.CONVERGED, rough.status(), "seed " + seed);
            assertEquals(smooth.x().get(1), rough.x().get(1), 1e-3);
            assertTrue(fit.evaluations() <= 14, fit.evaluations() + " evaluations with seed " + seed);
        }
    }

    @Test
    void stallingAtNoiseFarFromTheMinimumIsNot() {
        for (int seed = 0; seed < 20; seed++) {
            Solution solution = minimise(jittered(noisy(RISE, seed, 0.02, 1, 0.2), seed, 3), 2, 0.1);
            assertEquals(Status.NOT_CONVERGED, solution.status(), "seed " + seed);
        }
    }

    @Test
    void givesUpEarlyOnlyWhereTheSumMustStayTooHigh() {
        CurveFit fit = boxBod();
        Solution hopeless = solver().minimise(fit, logarithms(100, 0.75), unbounded(2, 1e-12, 100, 500));
        assertEquals(Status.HOPELESS, hopeless.status());
        assertTrue(fit.evaluations() <= 5, fit.evaluations() + " evaluations");
        Solution hopeful = solver().minimise(boxBod(), logarithms(1, 1), unbounded(2, 1e-12, 100, 1170));
        assertEquals(Status.CONVERGED, hopeful.status());
    }

    private static CurveFit noisy(Curve curve, long seed, double scatter, double... constants) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] xs = IntStream.rangeClosed(1, 300).mapToDouble(i -> i / 15.0).toArray();
        double[] ys = Arrays.stream(xs)
                .map(x -> curve.at(x, constants) + scatter * random.nextGaussian())
                .toArray();
        return new CurveFit(curve, xs, ys);
    }

    /** Adds an error that is smooth along the curve and jumps with the variables, as an integrator's does. */
    private static Problem jittered(Problem problem, long seed, double size) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Problem() {
            @Override
            public int residuals() {
                return problem.residuals();
            }

            @Override
            public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
                boolean finite = problem.evaluate(x, residuals, jacobian);
                double phase = random.nextDouble(7);
                for (int i = 0; i < residuals.length; i++) {
                    residuals[i] += size * Math.sin(phase + i / 30.0);
                }
                return finite;
            }
        };
    }
}
