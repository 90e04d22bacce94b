package org.extenta.spi.contract;

import static org.extenta.spi.contract.CurveFit.logarithms;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.spi.contract.CurveFit.Curve;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.extenta.spi.solver.LeastSquaresSolver.Options;
import org.extenta.spi.solver.LeastSquaresSolver.Problem;
import org.extenta.spi.solver.LeastSquaresSolver.Solution;
import org.extenta.spi.solver.LeastSquaresSolver.Status;
import org.junit.jupiter.api.Test;

/**
 * What Extenta expects of every {@link LeastSquaresSolver}. Extend it in your tests. The named problems and their
 * certified values are from NIST's Statistical Reference Datasets for nonlinear regression.
 */
public abstract class LeastSquaresSolverContract {
    /** An amplitude and a first-order rise. */
    protected static final Curve RISE = (x, b) -> -b[0] * Math.expm1(-b[1] * x);

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** The solver under test. */
    protected abstract LeastSquaresSolver solver();

    @Test
    public void hasAnIdThatAStudyCanName() {
        assertTrue(solver().id().matches("[a-z0-9]+(-[a-z0-9]+)*"), solver().id());
        assertFalse(solver().label().isBlank());
    }

    @Test
    public void solvesBoxBod() {
        assertReaches(minimise(boxBod(), 1, 1), 1168.0088766, 213.80940889, 0.54723748542);
    }

    @Test
    public void solvesMgh09() {
        CurveFit fit = new CurveFit(
                (x, b) -> b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]),
                new double[] {4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625},
                new double[] {0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246});
        Solution solution = minimise(fit, 0.25, 0.39, 0.415, 0.39);
        assertReaches(solution, 3.0750560385e-4, 0.19280693458, 0.19128232873, 0.12305650693, 0.13606233068);
    }

    @Test
    public void solvesMgh10() {
        CurveFit fit = new CurveFit(
                (x, b) -> b[0] * Math.exp(b[1] / (x + b[2])),
                IntStream.range(0, 16).mapToDouble(i -> 50 + 5 * i).toArray(),
                new double[] {
                    34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307,
                    2872
                });
        assertReaches(minimise(fit, 0.02, 4000, 250), 87.945855171, 5.6096364710e-3, 6181.3463463, 345.22363462);
    }

    @Test
    public void solvesRat42() {
        CurveFit fit = new CurveFit(
                (x, b) -> b[0] / (1 + Math.exp(b[1] - b[2] * x)),
                new double[] {9, 14, 21, 28, 42, 57, 63, 70, 79},
                new double[] {8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08});
        assertReaches(minimise(fit, 100, 1, 0.1), 8.0565229338, 72.462237576, 2.6180768402, 0.067359200066);
    }

    @Test
    public void convergesOnExactData() {
        assertReaches(minimise(CurveFit.exact(RISE, 3, 0.2), 1, 1), 0, 3, 0.2);
    }

    @Test
    public void findsTheProductOfTwoConstantsThatCannotBeToldApart() {
        Solution solution = minimise(CurveFit.exact((x, b) -> Math.exp(-b[0] * b[1] * x), 0.5, 0.4), 1, 1);
        assertEquals(Status.CONVERGED, solution.status());
        assertEquals(Math.log(0.2), solution.x().get(0) + solution.x().get(1), 1e-6);
    }

    /** With the rate constant on its bound the problem is linear in the amplitude. */
    @Test
    public void findsTheBestPointOnABoundWithShortStepsInsideTheBounds() {
        double bound = Math.log(0.4);
        List<double[]> visited = new ArrayList<>();
        Problem watched = guarded(boxBod(), x -> {
            assertTrue(x[1] <= bound, "left the bounds");
            assertTrue(visited.isEmpty() || visited.stream().anyMatch(before -> within(0.5, before, x)), "long step");
            return visited.add(x.clone());
        });
        Options options = new Options(Numbers.of(-NEVER, -NEVER), Numbers.of(NEVER, bound), 1e-12, 500, 0.5, NEVER);
        Solution solution = solver().minimise(watched, logarithms(20, 0.1), options);
        assertReaches(solution, 1807.734923, 231.0463337, 0.4);
    }

    private static boolean within(double distance, double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(k -> Math.abs(one[k] - other[k]) <= distance + 1e-12);
    }

    @Test
    public void shortensAStepThatCannotBeEvaluated() {
        int[] calls = {0};
        Problem problem = guarded(boxBod(), x -> ++calls[0] != 2 && calls[0] != 3);
        assertReaches(minimise(problem, 100, 0.75), 1168.0088766, 213.80940889, 0.54723748542);
    }

    @Test
    public void saysThatTheStartCannotBeEvaluated() {
        assertEquals(
                Status.FAILED, minimise(guarded(boxBod(), x -> false), 1, 1).status());
    }

    @Test
    public void doesNotCallAStallFarFromTheMinimumConverged() {
        Problem walledIn = guarded(boxBod(), x -> x[0] < Math.log(120));
        assertEquals(Status.NOT_CONVERGED, minimise(walledIn, 100, 0.75).status());
    }

    @Test
    public void stopsAtTheEvaluationLimitWithTheBestPoint() {
        CurveFit fit = boxBod();
        Solution solution = solver().minimise(fit, logarithms(1, 1), unbounded(2, 1e-12, 3, NEVER));
        assertEquals(Status.NOT_CONVERGED, solution.status());
        assertTrue(fit.evaluations() <= 3);
        double[] residuals = new double[fit.residuals()];
        fit.evaluate(solution.x().toArray(), residuals, new double[2][residuals.length]);
        assertEquals(Arrays.stream(residuals).map(r -> r * r).sum(), solution.sumOfSquares(), 1e-6);
    }

    /** Minimises from some constants, with no bounds and a tight tolerance. */
    protected final Solution minimise(Problem problem, double... constants) {
        return solver().minimise(problem, logarithms(constants), unbounded(constants.length, 1e-13, 1000, NEVER));
    }

    /** Options with no bounds, and steps of at most 2. */
    protected static Options unbounded(int variables, double tolerance, int evaluations, double hopeless) {
        Numbers upper = Numbers.generate(variables, k -> NEVER);
        return new Options(upper.map(bound -> -bound), upper, tolerance, evaluations, 2, hopeless);
    }

    /** Asserts convergence, the sum to 7 digits, and the constants to 4. */
    protected static void assertReaches(Solution solution, double sum, double... constants) {
        assertEquals(Status.CONVERGED, solution.status());
        assertEquals(sum, solution.sumOfSquares(), 1e-7 * sum + 1e-18);
        for (int k = 0; k < constants.length; k++) {
            assertEquals(Math.log(constants[k]), solution.x().get(k), 1e-4);
        }
    }

    /** NIST's BoxBOD. */
    protected static CurveFit boxBod() {
        return new CurveFit(RISE, new double[] {1, 2, 3, 5, 7, 10}, new double[] {109, 149, 149, 191, 213, 224});
    }

    private static Problem guarded(Problem problem, Predicate<double[]> allowed) {
        return new Problem() {
            @Override
            public int residuals() {
                return problem.residuals();
            }

            @Override
            public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
                return allowed.test(x) && problem.evaluate(x, residuals, jacobian);
            }
        };
    }
}
