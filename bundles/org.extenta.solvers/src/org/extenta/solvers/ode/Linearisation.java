package org.extenta.solvers.ode;

/**
 * The latest Jacobian, and the equations continued smoothly through zero with it.
 *
 * <p>Rates clamp concentrations at zero, so that their Jacobian jumps there. A species that is consumed as fast as it
 * is made stays within its tolerance of zero, where its sign is noise. Such a state is evaluated at zero, and the
 * Jacobian supplies the rest; for smooth equations that differs by the square of the tolerance.
 */
final class Linearisation {
    /** How far below zero a state counts as zero, in absolute tolerances. */
    private static final double BAND = 10;

    final double[] matrix;

    private final Equations equations;
    private final int n;
    private final int[] lifted;
    private final double[] depths;
    private int count;

    Linearisation(Equations equations) {
        this.equations = equations;
        n = equations.states;
        matrix = new double[n * n];
        lifted = new int[n];
        depths = new double[n];
    }

    boolean isNonNegative(int state, double value) {
        return value > -BAND * equations.absolute[state];
    }

    void update(double time, double[] y) {
        lift(y);
        equations.jacobian(time, y, matrix);
        restore(y);
    }

    /** About the largest magnitude of an eigenvalue, whatever the scales of the states. */
    double fastestRate() {
        double largest = 0;
        for (int i = 0; i < n; i++) {
            double sum = 0;
            for (int j = 0; j < n; j++) {
                sum += Math.abs(matrix[i * n + j] * matrix[j * n + i]);
            }
            largest = sum > largest ? sum : largest;
        }
        return Math.sqrt(largest);
    }

    void derivatives(double time, double[] y, double[] derivatives, boolean ofStatesOnly) {
        lift(y);
        if (ofStatesOnly) {
            equations.stateDerivatives(time, y, derivatives);
        } else {
            equations.derivatives(time, y, derivatives);
        }
        restore(y);
        for (int k = 0; k < count; k++) {
            for (int i = 0; i < n; i++) {
                derivatives[i] += matrix[i * n + lifted[k]] * depths[k];
            }
        }
    }

    private void lift(double[] y) {
        count = 0;
        for (int i = 0; i < n; i++) {
            if (y[i] < 0 && isNonNegative(i, y[i])) {
                lifted[count] = i;
                depths[count++] = y[i];
                y[i] = 0;
            }
        }
    }

    private void restore(double[] y) {
        for (int k = 0; k < count; k++) {
            y[lifted[k]] = depths[k];
        }
    }
}
