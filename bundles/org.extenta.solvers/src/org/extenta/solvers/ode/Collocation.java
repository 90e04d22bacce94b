package org.extenta.solvers.ode;

/**
 * The three stages of a Radau IIA step, as changes from the start of the step, and the simplified Newton iteration
 * that finds them. The 3n equations split into a real and a complex system of n (Hairer and Wanner's RADAU5).
 */
final class Collocation {
    static final double C1 = (4 - Math.sqrt(6)) / 10;
    static final double C2 = (4 + Math.sqrt(6)) / 10;

    // The eigenvalues of the inverse of the Runge-Kutta matrix: GAMMA and ALPHA ± i BETA.
    private static final double GAMMA = 3.637834252744496;
    private static final double ALPHA = 2.6810828736277523;
    private static final double BETA = 3.0504301992474105;

    // Its eigenvectors T, whose last row ends in 1 and 0, and their inverse U.
    private static final double T11 = 0.09123239487089295;
    private static final double T12 = -0.1412552950209542;
    private static final double T13 = -0.030029194105147424;
    private static final double T21 = 0.241717932707107;
    private static final double T22 = 0.20412935229379994;
    private static final double T23 = 0.3829421127572619;
    private static final double T31 = 0.966048182615093;
    private static final double U11 = 4.325579890063155;
    private static final double U12 = 0.33919925181580984;
    private static final double U13 = 0.5417705399358749;
    private static final double U21 = -4.178718591551905;
    private static final double U22 = -0.32768282076106237;
    private static final double U23 = 0.47662355450055044;
    private static final double U31 = -0.5028726349457868;
    private static final double U32 = 2.571926949855605;
    private static final double U33 = -0.5960392048282249;

    final double[] z1;
    final double[] z2;
    final double[] z3;

    private final Equations equations;
    private final Linearisation jacobian;
    private final ShiftedMatrix real;
    private final ShiftedMatrix complex;
    private final double[] stage;
    private final double[] f1;
    private final double[] f2;
    private final double[] f3;

    Collocation(Equations equations, Linearisation jacobian) {
        this.jacobian = jacobian;
        this.equations = equations;
        real = new ShiftedMatrix(equations.states);
        complex = new ShiftedMatrix(equations.states);
        z1 = new double[equations.size];
        z2 = new double[equations.size];
        z3 = new double[equations.size];
        stage = new double[equations.size];
        f1 = new double[equations.size];
        f2 = new double[equations.size];
        f3 = new double[equations.size];
    }

    boolean factorise(double step) {
        return real.factorise(jacobian.matrix, GAMMA / step, 0)
                && complex.factorise(jacobian.matrix, ALPHA / step, BETA / step);
    }

    /** Turns a defect in the slope into the error that it causes over a step. */
    void filter(double[] defect, Block block) {
        real.solve(defect, block.first(), block.width());
    }

    /** One Newton iteration on a block. Returns the size of the correction, in tolerances. */
    double correct(double time, double step, double[] y, Block block) {
        evaluate(time + C1 * step, y, z1, f1, block);
        evaluate(time + C2 * step, y, z2, f2, block);
        evaluate(time + step, y, z3, f3, block);
        transformResiduals(step, block.first(), block.end());
        real.solve(f1, block.first(), block.width());
        complex.solve(f2, f3, block.first(), block.width());
        return applyCorrection(y, block.first(), block.end());
    }

    private void evaluate(double time, double[] y, double[] z, double[] slope, Block block) {
        for (int i = 0, end = block.end(); i < end; i++) {
            stage[i] = y[i] + z[i];
        }
        jacobian.derivatives(time, stage, slope, block.first() == 0);
    }

    private void transformResiduals(double step, int first, int end) {
        double gamma = GAMMA / step;
        double alpha = ALPHA / step;
        double beta = BETA / step;
        for (int i = first; i < end; i++) {
            double w1 = U11 * z1[i] + U12 * z2[i] + U13 * z3[i];
            double w2 = U21 * z1[i] + U22 * z2[i] + U23 * z3[i];
            double w3 = U31 * z1[i] + U32 * z2[i] + U33 * z3[i];
            double a = f1[i];
            double b = f2[i];
            double c = f3[i];
            f1[i] = U11 * a + U12 * b + U13 * c - gamma * w1;
            f2[i] = U21 * a + U22 * b + U23 * c - alpha * w2 + beta * w3;
            f3[i] = U31 * a + U32 * b + U33 * c - alpha * w3 - beta * w2;
        }
    }

    private double applyCorrection(double[] y, int first, int end) {
        double squares = 0;
        for (int i = first; i < end; i++) {
            double d1 = T11 * f1[i] + T12 * f2[i] + T13 * f3[i];
            double d2 = T21 * f1[i] + T22 * f2[i] + T23 * f3[i];
            double d3 = T31 * f1[i] + f2[i];
            z1[i] += d1;
            z2[i] += d2;
            z3[i] += d3;
            // A state near its absolute tolerance must still be close enough to give the right Jacobian.
            double weight = first == 0
                    ? equations.weight(i, 100 * y[i], 100 * (y[i] + z3[i])) * 100
                    : equations.weight(i, y[i], y[i] + z3[i]);
            squares += (d1 * d1 + d2 * d2 + d3 * d3) * weight * weight;
        }
        return Math.sqrt(squares / (3 * (end - first)));
    }

    /** The states, or the sensitivities: n rows of some width, from {@code first} to before {@code end}. */
    record Block(int first, int end, int width) {}
}
