package org.extenta.solvers.ode;

/** The explicit pair of orders 5 and 4 by Dormand and Prince, with its dense output. */
final class DormandPrince implements Stepper {

    private final Equations equations;
    private final int size;
    private double[] k1;
    private final double[] k2;
    private final double[] k3;
    private final double[] k4;
    private final double[] k5;
    private final double[] k6;
    private double[] k7;
    private final double[] stage;
    private final double[] after;
    private final double[] work;
    private double taken;
    private double proposal;
    private double ideal;
    private boolean rejected;
    private boolean denseReady;

    DormandPrince(Equations equations) {
        this.equations = equations;
        size = equations.size;
        k1 = new double[size];
        k2 = new double[size];
        k3 = new double[size];
        k4 = new double[size];
        k5 = new double[size];
        k6 = new double[size];
        k7 = new double[size];
        stage = new double[size];
        after = new double[size];
        work = new double[size];
    }

    @Override
    public boolean begin(double time, double[] y) {
        ideal = 0;
        equations.derivatives(time, y, k1);
        return Equations.isFinite(k1);
    }

    /** A first step from the time in which the slope of the states changes, whatever the unit of time. */
    double firstStep(double[] y, double span) {
        int states = equations.states;
        double speed = Math.sqrt(equations.meanSquare(k1, y, y, 0, states));
        double extent = Math.max(Math.sqrt(equations.meanSquare(y, y, y, 0, states)), 100);
        double probe = Math.min(0.01 * extent / speed, 0.01 * span);
        for (int i = 0; i < states; i++) {
            stage[i] = y[i] + probe * k1[i];
        }
        equations.stateDerivatives(probe, stage, k2);
        for (int i = 0; i < states; i++) {
            work[i] = (k2[i] - k1[i]) / probe;
        }
        double scale = Math.min(speed / Math.sqrt(equations.meanSquare(work, y, y, 0, states)), span);
        double step = 2 * scale * Math.pow(1 + speed * scale, -0.2);
        return step > 0 ? step : probe > 0 ? probe : 1e-6 * span;
    }

    @Override
    public boolean attempt(double time, double step, double[] y, boolean observed) {
        taken = step;
        denseReady = false;
        earlyStages(time, step, y);
        lateStages(time, step, y);
        double error = error(step, y);
        double share = Math.min(equations.shareBeforeCorner(step, y, k1, after, k7), shareBeforeBounce(step, y));
        double factor = Double.isFinite(error) ? 0.9 * Math.exp(-0.2 * Math.log(error)) : 0;
        boolean good = error <= 1 && share == 1;
        if (good) {
            // Where the ideal step has been shrinking, it is expected to shrink as much again.
            double trend = error > 0.1 && ideal > 0 ? Math.clamp(step * factor / ideal, 0.5, 1) : 1;
            ideal = error > 0.1 ? step * factor : 0;
            proposal = step * Math.min(factor * trend, rejected ? 1 : 10);

        } else {
            proposal = step * Math.min(share, Math.max(factor, 0.1));
        }
        rejected = !good;
        return good;
    }

    /** A state that falls steeply at both ends of a step, and is still above zero, has had a stage below it. */
    private double shareBeforeBounce(double step, double[] y) {
        double share = 1;
        for (int i = 0; i < equations.states; i++) {
            double fall = -step * k1[i];
            if (fall > y[i] && y[i] > equations.absolute[i] && after[i] > 0 && k7[i] < 0.9 * k1[i]) {
                share = Math.min(share, Math.max(0.9 * y[i] / fall, 0.01));
            }
        }
        return share;
    }

    private void earlyStages(double time, double h, double[] y) {
        double[] slope = k1;
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * 0.2 * slope[i];
        }
        equations.derivatives(time + 0.2 * h, stage, k2);
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * (3.0 / 40 * slope[i] + 9.0 / 40 * k2[i]);
        }
        equations.derivatives(time + 0.3 * h, stage, k3);
        for (int i = 0; i < size; i++) {
            stage[i] = y[i] + h * (44.0 / 45 * slope[i] - 56.0 / 15 * k2[i] + 32.0 / 9 * k3[i]);
        }
        equations.derivatives(time + 0.8 * h, stage, k4);
    }

    private void lateStages(double time, double h, double[] y) {
        double[] slope = k1;
        for (int i = 0; i < size; i++) {
            double early = 19372.0 / 6561 * slope[i] - 25360.0 / 2187 * k2[i];
            stage[i] = y[i] + h * (early + 64448.0 / 6561 * k3[i] - 212.0 / 729 * k4[i]);
        }
        equations.derivatives(time + 8.0 / 9 * h, stage, k5);
        for (int i = 0; i < size; i++) {
            double early = 9017.0 / 3168 * slope[i] - 355.0 / 33 * k2[i] + 46732.0 / 5247 * k3[i];
            stage[i] = y[i] + h * (early + 49.0 / 176 * k4[i] - 5103.0 / 18656 * k5[i]);
        }
        equations.derivatives(time + h, stage, k6);
        for (int i = 0; i < size; i++) {
            double early = 35.0 / 384 * slope[i] + 500.0 / 1113 * k3[i] + 125.0 / 192 * k4[i];
            after[i] = y[i] + h * (early - 2187.0 / 6784 * k5[i] + 11.0 / 84 * k6[i]);
        }
        equations.derivatives(time + h, after, k7);
    }

    private double error(double h, double[] y) {
        for (int i = 0; i < size; i++) {
            double early = 71.0 / 57600 * k1[i] - 71.0 / 16695 * k3[i] + 71.0 / 1920 * k4[i];
            work[i] = h * (early - 17253.0 / 339200 * k5[i] + 22.0 / 525 * k6[i] - 1.0 / 40 * k7[i]);
        }
        return equations.norm(work, y, after);
    }

    @Override
    public double proposal() {
        return proposal;
    }

    @Override
    public void interpolate(double share, double[] y, double[] result) {
        if (!denseReady) {
            prepareDenseOutput();
        }
        double rest = 1 - share;
        double ofChange = share * share * (3 - 2 * share);
        double ofStart = taken * share * rest * rest;
        double ofEnd = -taken * share * share * rest;
        double ofBulge = taken * share * share * rest * rest;
        for (int i = 0; i < size; i++) {
            result[i] = y[i] + ofChange * (after[i] - y[i]) + ofStart * k1[i] + ofEnd * k7[i] + ofBulge * work[i];
        }
    }

    /** The quartic term that is added to the cubic Hermite interpolant. */
    private void prepareDenseOutput() {
        for (int i = 0; i < size; i++) {
            work[i] = -12715105075.0 / 11282082432.0 * k1[i]
                    + 87487479700.0 / 32700410799.0 * k3[i]
                    - 10690763975.0 / 1880347072.0 * k4[i]
                    + 701980252875.0 / 199316789632.0 * k5[i]
                    - 1453857185.0 / 822651844.0 * k6[i]
                    + 69997945.0 / 29380423.0 * k7[i];
        }
        denseReady = true;
    }

    @Override
    public void accept(double[] y) {
        System.arraycopy(after, 0, y, 0, size);
        double[] spare = k1;
        k1 = k7;
        k7 = spare;
    }
}
