package org.extenta.spi.contract;

import org.extenta.spi.solver.OdeSystem;

/** A → B → nothing from A = 1, with sensitivities to the logarithms of the two constants, which must differ. */
record Chain(double k1, double k2) implements OdeSystem {
    double[] exact(double t) {
        double fast = Math.exp(-k1 * t);
        double slow = Math.exp(-k2 * t);
        double share = k1 / (k1 - k2);
        double b = share * (slow - fast);
        double shift = b * k2 / (k1 - k2);
        return new double[] {fast, b, -k1 * t * fast, 0, share * k1 * t * fast - shift, shift - share * k2 * t * slow};
    }

    @Override
    public int states() {
        return 2;
    }

    @Override
    public int parameters() {
        return 2;
    }

    @Override
    public void stateDerivatives(double time, double[] y, double[] derivatives) {
        derivatives[0] = -k1 * y[0];
        derivatives[1] = k1 * y[0] - k2 * y[1];
    }

    @Override
    public void derivatives(double time, double[] y, double[] derivatives) {
        stateDerivatives(time, y, derivatives);
        derivatives[2] = -k1 * (y[2] + y[0]);
        derivatives[3] = -k1 * y[3];
        derivatives[4] = k1 * (y[2] + y[0]) - k2 * y[4];
        derivatives[5] = k1 * y[3] - k2 * (y[5] + y[1]);
    }

    @Override
    public void jacobian(double time, double[] y, double[] jacobian) {
        jacobian[0] = -k1;
        jacobian[1] = 0;
        jacobian[2] = k1;
        jacobian[3] = -k2;
    }
}
