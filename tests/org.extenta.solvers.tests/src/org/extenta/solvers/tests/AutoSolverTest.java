package org.extenta.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extenta.solvers.ode.AutoSolver;
import org.extenta.spi.contract.StiffOdeSolverContract;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoSolverTest extends StiffOdeSolverContract {
    private static final double NO = Double.NaN;
    private static final OdeSolver.Observer NOBODY = (index, y) -> {};

    @Override
    protected OdeSolver solver() {
        return new AutoSolver();
    }

    /** The expected values are from SciPy's Radau at a tolerance of 1e-12. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
    void solvesRobertsonOverNineDecades(double tolerance) {
        Network robertson = new Network(3)
                .with(0.04, of(1, NO, NO), -1, 1, 0)
                .with(3e7, of(NO, 2, NO), 0, -1, 1)
                .with(1e4, of(NO, 1, 1), 1, -1, 0);
        double[][] y = robertson.solve(solver(), tolerance, of(1, 0, 0), 40, 1e5);
        assertEquals(0.71582706872, y[0][0], 3 * tolerance);
        assertEquals(9.1855347646e-06, y[0][1], 3e-4 * tolerance);
        assertEquals(0.017865921142, y[1][0], tolerance);
        assertEquals(-0.031721885345, y[1][3], tolerance + 1e-8);
        assertAtMost(90 * Math.pow(tolerance, -0.25), robertson);
    }

    /** With order a, c^(1 − a) falls linearly, and the sensitivity is −k t c^a until the reactant is gone. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
    void followsAReactantThatRunsDry(double tolerance) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            double order = trial % 3 * 0.25;
            double k = Math.pow(10, random.nextDouble(-0.5, 3));
            double dry = 1 / (k * (1 - order));
            Network network = new Network(2).with(k, of(order, NO), -1, 1);
            double[][] y = network.solve(solver(), tolerance, of(1, 0), 0.9 * dry, 1.1 * dry, 60);
            String which = "order " + order + ", k " + k;
            double left = Math.pow(0.1, 1 / (1 - order));
            assertEquals(3, y.length, which);
            assertEquals(left, y[0][0], 20 * tolerance, which);
            assertEquals(-0.9 * dry * k * Math.pow(left, order), y[0][2], 50 * tolerance, which);
            for (double[] late : List.of(y[1], y[2])) {
                assertEquals(1, late[1], tolerance, which);
                assertEquals(0, late[2], 10 * tolerance, which);
                assertEquals(0, late[3], 10 * tolerance, which);
            }
            assertAtMost(150 * Math.pow(tolerance, -0.2), network);
        }
    }

    /** Scaling all constants is scaling time, so the sensitivities of a state add up to t times its slope. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-9})
    void followsAnIntermediateOfLowOrderWhoseSourceDiesAway(double tolerance) {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 90; trial++) {
            double sourceOrder = trial % 3 == 0 ? 0.5 : 1;
            double order = trial % 5 == 0 ? 0 : 0.5;
            double k1 = Math.pow(10, random.nextDouble(-1.5, 1));
            double k2 = Math.pow(10, random.nextDouble(-1.5, 3));
            Network network =
                    new Network(3).with(k1, of(sourceOrder, NO, NO), -1, 1, 0).with(k2, of(NO, order, NO), 0, -1, 1);
            double[] times = {0.5 / k1, 1.5 / k1, 5 / k1, 100 / k1 + 100 / k2};
            double[][] y = network.solve(solver(), tolerance, of(1, 0, 0), times);
            String which = "trial " + trial + ", k " + k1 + " and " + k2;
            assertEquals(times.length, y.length, which);
            assertAtMost(400 * Math.pow(tolerance, -0.2), network);
            double[][] earlier = network.solve(solver(), 1e-11, of(1, 0, 0), scaled(times, 1 - 1e-4));
            double[][] later = network.solve(solver(), 1e-11, of(1, 0, 0), scaled(times, 1 + 1e-4));
            for (int at = 0; at < times.length; at++) {
                double product = (earlier[at][2] + later[at][2]) / 2;
                assertEquals(product, y[at][2], 20 * tolerance + 1e-7, which);
                assertEquals((later[at][2] - earlier[at][2]) / 2e-4, y[at][7] + y[at][8], 50 * tolerance + 1e-6, which);
            }
            assertEquals(1, y[3][2], tolerance, which);
        }
    }

    /** The expected values are from SciPy's Radau at a tolerance of 1e-12, with central differences. */
    @Test
    void agreesWithScipyOnAHalfOrderIntermediate() {
        Network network = new Network(3).with(0.3, of(1, NO, NO), -1, 1, 0).with(0.5, of(NO, 0.5, NO), 0, -1, 1);
        double[] y = network.solve(solver(), 1e-8, of(1, 0, 0), 5, 100)[0];
        assertEquals(0.033393483776, y[1], 1e-8);
        assertEquals(-0.0050909072333, y[5], 1e-7);
        assertEquals(-0.1170609546, y[6], 1e-7);
    }

    @Test
    void keepsItsStepAcrossThousandsOfShortPieces() {
        for (double k : of(0.1, 1e7)) {
            Network network = new Network(2).with(k, of(1, NO), -1, 1).with(0.05, of(NO, 1), 0, -1);
            OdeSolver.Integrator integrator = start(network, 1e-6);
            double[] y = {1, 0, 0, 0, 0, 0};
            for (int i = 0; i < 5000; i++) {
                assertTrue(integrator.advance(i * 0.01, (i + 1) * 0.01, y, of(), 0, 0, NOBODY, 1000));
            }
            assertEquals(k / (k - 0.05) * (Math.exp(-2.5) - Math.exp(-50 * k)), y[1], 1e-6);
            assertAtMost(5000 * (k < 1 ? 3.3 : 12), network);
        }
    }

    /** Newton's iteration goes back in time at every pass; an explicit method only after a rejected step. */
    @Test
    void returnsToTheExplicitMethodWhenStiffnessEnds() {
        List<Double> late = new ArrayList<>();
        OdeSystem fading = scalar((time, c) -> {
            if (time > 25) {
                late.add(time);
            }
            return 1e6 * Math.exp(-time) * (Math.sin(time) - c) + Math.cos(time);
        });
        double[] y = {0};
        assertTrue(start(fading, 1e-7).advance(0, 40, y, of(), 0, 0, NOBODY, 2000));
        assertEquals(Math.sin(40), y[0], 1e-5);
        long turns = IntStream.range(1, late.size())
                .filter(i -> late.get(i) < late.get(i - 1))
                .count();
        assertTrue(turns < late.size() / 20, turns + " turns in " + late.size() + " evaluations");
    }

    @Test
    void shortensAStepThatMeetsNaN() {
        double[] y = {1};
        assertTrue(start(scalar((time, c) -> -Math.pow(Math.sqrt(c), 2)), 1e-3)
                .advance(0, 100, y, of(), 0, 0, NOBODY, 1000));
        assertEquals(0, y[0], 1e-7);
    }

    @Test
    void failsQuicklyOnBlowUp() {
        Network network = new Network(1).with(1, of(2), 1);
        assertFalse(start(network, 1e-6).advance(0, 2, of(1, 0), of(), 0, 0, NOBODY, 1_000_000));
        assertAtMost(4000, network);
    }

    private static void assertAtMost(double evaluations, Network network) {
        assertTrue(network.evaluations <= evaluations, network.evaluations + " evaluations, over " + evaluations);
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private static double[] of(double... values) {
        return values;
    }
}
