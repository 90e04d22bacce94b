package org.extenta.spi.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.junit.jupiter.api.Test;

/** What Extenta expects of every {@link OdeSolver}. Extend it in your tests. All expected values are closed forms. */
public abstract class OdeSolverContract {
    private static final OdeSolver.Observer NOBODY = (index, y) -> {};
    private static final double[] NO_TIMES = {};
    private static final int STEP_LIMIT = 100_000;

    /** The solver under test. */
    protected abstract OdeSolver solver();

    @Test
    public void hasAnIdThatAStudyCanName() {
        assertTrue(solver().id().matches("[a-z0-9]+(-[a-z0-9]+)*"), solver().id());
        assertFalse(solver().label().isBlank());
    }

    @Test
    public void followsStatesAndSensitivitiesToTheTolerance() {
        for (double tolerance : new double[] {1e-4, 1e-6, 1e-8}) {
            checkChain(2, 0.5, tolerance, STEP_LIMIT);
        }
    }

    @Test
    public void worksInAnyUnitOfTime() {
        checkChain(2e9, 0.5e9, 1e-6, STEP_LIMIT);
        checkChain(2e-9, 0.5e-9, 1e-6, STEP_LIMIT);
    }

    /** Solves A → B → nothing over five lifetimes of B, and compares 41 times with the closed form. */
    protected final void checkChain(double k1, double k2, double tolerance, int stepLimit) {
        Chain chain = new Chain(k1, k2);
        double[] times = new double[41];
        Arrays.setAll(times, i -> i / 8.0 / k2);
        double[] y = chain.exact(0);
        List<Integer> seen = new ArrayList<>();
        OdeSolver.Observer observer = (index, values) -> {
            seen.add(index);
            chain.derivatives(times[index], values, new double[values.length]);
            for (int i = 0; i < values.length; i++) {
                assertEquals(chain.exact(times[index])[i], values[i], 50 * tolerance, "place " + i + " at " + index);
            }
        };
        assertTrue(start(chain, tolerance).advance(0, times[40], y, times, 0, 41, observer, stepLimit));
        assertEquals(IntStream.range(0, 41).boxed().toList(), seen);
        assertEquals(chain.exact(times[40])[1], y[1], 50 * tolerance);
    }

    @Test
    public void staysInsideEachPieceAndTakesUpJumps() {
        double[] piece = new double[3];
        OdeSolver.Integrator integrator = start(
                scalar((time, y) -> {
                    assertTrue(time >= piece[0] && time <= piece[1], "evaluated at " + time);
                    return piece[2] - y;
                }),
                1e-8);
        double[] y = {0};
        double expected = 0;
        for (int i = 0; i < 200; i++) {
            piece[0] = i * 0.1;
            piece[1] = (i + 1) * 0.1;
            piece[2] = i % 3;
            y[0] += 0.01;
            expected = piece[2] + (expected + 0.01 - piece[2]) * Math.exp(-0.1);
            assertTrue(integrator.advance(piece[0], piece[1], y, NO_TIMES, 0, 0, NOBODY, STEP_LIMIT));
            assertEquals(expected, y[0], 1e-6);
        }
    }

    @Test
    public void observesOnlyTheTimesAskedForAndRepeatedOnesEachTime() {
        double[] times = {0, 1, 1.5, 1.5, 2, 3};
        double[] seen = new double[times.length];
        assertTrue(start(scalar((time, y) -> 2 * time), 1e-8)
                .advance(1, 2, new double[] {1}, times, 1, 5, (index, y) -> seen[index] += y[0], STEP_LIMIT));
        for (int i = 0; i < times.length; i++) {
            assertEquals(i == 0 || i == 5 ? 0 : times[i] * times[i], seen[i], 1e-6);
        }
    }

    @Test
    public void observesASystemWithNoStates() {
        List<Integer> seen = new ArrayList<>();
        assertTrue(start(new Scalar(0, (time, y) -> 0), 1e-6)
                .advance(0, 2, new double[0], new double[] {0, 1, 2}, 0, 3, (index, y) -> seen.add(index), 10));
        assertEquals(List.of(0, 1, 2), seen);
    }

    @Test
    public void failsWhereTheSolutionIsNotFinite() {
        assertFalse(reaches((time, y) -> y * y, 2, STEP_LIMIT));
        assertFalse(reaches((time, y) -> time < 1 ? 1 : Double.NaN, 2, STEP_LIMIT));
        assertFalse(reaches((time, y) -> Double.NaN, 2, STEP_LIMIT));
    }

    @Test
    public void failsAtTheStepLimit() {
        assertFalse(reaches((time, y) -> Math.cos(time), 1000, 20));
    }

    private boolean reaches(DoubleBinaryOperator slope, double end, int stepLimit) {
        return start(scalar(slope), 1e-6).advance(0, end, new double[] {1}, NO_TIMES, 0, 0, NOBODY, stepLimit);
    }

    /** Starts the solver with absolute tolerances of 1e-4 times the relative one. */
    protected final OdeSolver.Integrator start(OdeSystem system, double tolerance) {
        double[] absolute = new double[system.states() * (1 + system.parameters())];
        Arrays.fill(absolute, 1e-4 * tolerance);
        return solver().start(system, tolerance, absolute);
    }

    /** One equation, from its slope as a function of the time and the state. */
    protected static OdeSystem scalar(DoubleBinaryOperator slope) {
        return new Scalar(1, slope);
    }

    private record Scalar(int states, DoubleBinaryOperator slope) implements OdeSystem {
        @Override
        public int parameters() {
            return 0;
        }

        @Override
        public void stateDerivatives(double time, double[] y, double[] derivatives) {
            for (int i = 0; i < states; i++) {
                derivatives[i] = slope.applyAsDouble(time, y[i]);
            }
        }

        @Override
        public void derivatives(double time, double[] y, double[] derivatives) {
            stateDerivatives(time, y, derivatives);
        }

        @Override
        public void jacobian(double time, double[] y, double[] jacobian) {
            for (int i = 0; i < states; i++) {
                jacobian[i] = (slope.applyAsDouble(time, y[i] + 1e-7) - slope.applyAsDouble(time, y[i])) / 1e-7;
            }
        }
    }
}
