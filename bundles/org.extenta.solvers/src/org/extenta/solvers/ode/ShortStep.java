package org.extenta.solvers.ode;

/**
 * Crosses a whole piece with Ralston's third-order method, checked by the midpoint rule. Between two entries of a log
 * that is enough, and takes three evaluations where the pair of order 5 takes seven.
 */
final class ShortStep {
    private final Equations equations;
    private final double[] k1;
    private final double[] k2;
    private final double[] after;
    private final double[] work;
    private double taken;
    private int pause;
    private int failures;

    ShortStep(Equations equations) {
        this.equations = equations;
        k1 = new double[equations.size];
        k2 = new double[equations.size];
        after = new double[equations.size];
        work = new double[equations.size];
    }

    /** Whether the step is good. After each failure it declines for a longer while. */
    boolean attempt(double step, double[] y) {
        if (pause > 0) {
            pause--;
            return false;
        }
        taken = step;
        equations.derivatives(0, y, k1);
        for (int i = 0; i < y.length; i++) {
            after[i] = y[i] + 0.5 * step * k1[i];
        }
        equations.derivatives(0.5 * step, after, k2);
        for (int i = 0; i < y.length; i++) {
            after[i] = y[i] + 0.75 * step * k2[i];
        }
        equations.derivatives(0.75 * step, after, work);
        for (int i = 0; i < y.length; i++) {
            work[i] = step * (2.0 / 9 * k1[i] - 2.0 / 3 * k2[i] + 4.0 / 9 * work[i]);
            after[i] = y[i] + step * k2[i] + work[i];
        }
        boolean good = equations.norm(work, y, after) <= 1 && !nearsZero(y);
        failures = good ? 0 : failures + 1;
        pause = 4 * failures;
        return good;
    }

    /** The last quarter of the step is unseen, so a corner at zero is left to the other methods. */
    private boolean nearsZero(double[] y) {
        for (int i = 0; i < equations.states; i++) {
            if (y[i] > 0 && after[i] < 0.5 * y[i]) {
                return true;
            }
        }
        return false;
    }

    void interpolate(double share, double[] y, double[] result) {
        for (int i = 0; i < y.length; i++) {
            result[i] = y[i] + share * ((1 - share) * taken * k1[i] + share * (after[i] - y[i]));
        }
    }

    void accept(double[] y) {
        System.arraycopy(after, 0, y, 0, y.length);
    }
}
