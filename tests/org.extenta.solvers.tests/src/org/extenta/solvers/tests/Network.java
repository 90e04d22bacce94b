package org.extenta.solvers.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;

/**
 * Power-law kinetics with sensitivities to the logarithms of the constants. As in the simulator, concentrations are
 * clamped at 0, and orders below 1 are rounded off in a thin layer above it.
 */
final class Network implements OdeSystem {
    private static final double LAYER = 1e-8;

    private final int states;
    private final List<Step> steps = new ArrayList<>();
    int evaluations;

    /** An order of NaN leaves the species out of the rate. */
    private record Step(double constant, double[] orders, double[] changes) {}

    Network(int states) {
        this.states = states;
    }

    Network with(double constant, double[] orders, double... changes) {
        steps.add(new Step(constant, orders, changes));
        return this;
    }

    /** The full vector at each time, or nothing if the solver failed. */
    double[][] solve(OdeSolver solver, double tolerance, double[] initial, double... times) {
        double[] y = Arrays.copyOf(initial, states * (1 + parameters()));
        double[] absolute = new double[y.length];
        Arrays.setAll(absolute, i -> (i < states ? 1e-4 : 0.1) * tolerance);
        double[][] rows = new double[times.length][];
        OdeSolver.Observer keep = (index, values) -> rows[index] = values.clone();
        boolean solved = solver.start(this, tolerance, absolute)
                .advance(0, times[times.length - 1], y, times, 0, times.length, keep, 20_000);
        return solved ? rows : new double[0][];
    }

    @Override
    public int states() {
        return states;
    }

    @Override
    public int parameters() {
        return steps.size();
    }

    @Override
    public void stateDerivatives(double time, double[] y, double[] derivatives) {
        evaluations++;
        Arrays.fill(derivatives, 0, states, 0);
        for (Step step : steps) {
            double rate = rate(step, y, -1);
            for (int i = 0; i < states; i++) {
                derivatives[i] += step.changes[i] * rate;
            }
        }
    }

    @Override
    public void derivatives(double time, double[] y, double[] derivatives) {
        stateDerivatives(time, y, derivatives);
        int p = parameters();
        double[] jacobian = new double[states * states];
        jacobian(time, y, jacobian);
        for (int k = 0; k < p; k++) {
            double rate = rate(steps.get(k), y, -1);
            for (int i = 0; i < states; i++) {
                double sum = steps.get(k).changes[i] * rate;
                for (int j = 0; j < states; j++) {
                    sum += jacobian[i * states + j] * y[states + j * p + k];
                }
                derivatives[states + i * p + k] = sum;
            }
        }
    }

    @Override
    public void jacobian(double time, double[] y, double[] jacobian) {
        Arrays.fill(jacobian, 0);
        for (Step step : steps) {
            for (int j = 0; j < states; j++) {
                double slope = Double.isNaN(step.orders[j]) ? 0 : rate(step, y, j);
                for (int i = 0; i < states; i++) {
                    jacobian[i * states + j] += step.changes[i] * slope;
                }
            }
        }
    }

    /** The rate, or its derivative by one species. */
    private double rate(Step step, double[] y, int by) {
        double rate = step.constant;
        for (int j = 0; j < states; j++) {
            if (!Double.isNaN(step.orders[j])) {
                rate *= power(y[j], step.orders[j], j == by);
            }
        }
        return rate;
    }

    private static double power(double c, double order, boolean derived) {
        if (c < 0) {
            return 0;
        }
        if (order >= 1 || c >= LAYER) {
            return derived ? order * Math.pow(c, order - 1) : Math.pow(c, order);
        }
        double u = c / LAYER;
        return Math.pow(LAYER, order)
                * (derived ? (2 - order + 2 * (order - 1) * u) / LAYER : (2 - order) * u + (order - 1) * u * u);
    }
}
