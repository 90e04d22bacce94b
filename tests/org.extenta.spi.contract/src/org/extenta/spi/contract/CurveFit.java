package org.extenta.spi.contract;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.extenta.spi.solver.LeastSquaresSolver.Problem;

/** Fits a curve to points, with the logarithms of its constants as the variables. It counts its evaluations. */
public final class CurveFit implements Problem {
    private static final double STEP = 1e-5;

    private final Curve curve;
    private final double[] xs;
    private final double[] ys;
    private int evaluations;

    /** A value from a place and some constants. */
    public interface Curve {
        double at(double x, double[] constants);
    }

    public CurveFit(Curve curve, double[] xs, double[] ys) {
        this.curve = curve;
        this.xs = xs.clone();
        this.ys = ys.clone();
    }

    /** Exact data at 1, 2, ... 20. */
    public static CurveFit exact(Curve curve, double... constants) {
        double[] xs = IntStream.rangeClosed(1, 20).asDoubleStream().toArray();
        return new CurveFit(
                curve, xs, Arrays.stream(xs).map(x -> curve.at(x, constants)).toArray());
    }

    public static double[] logarithms(double... constants) {
        return Arrays.stream(constants).map(Math::log).toArray();
    }

    public int evaluations() {
        return evaluations;
    }

    @Override
    public int residuals() {
        return xs.length;
    }

    @Override
    public boolean evaluate(double[] x, double[] residuals, double[][] jacobian) {
        evaluations++;
        double[] constants = Arrays.stream(x).map(Math::exp).toArray();
        for (int i = 0; i < xs.length; i++) {
            residuals[i] = curve.at(xs[i], constants) - ys[i];
            for (int k = 0; k < x.length; k++) {
                jacobian[k][i] = (shifted(i, constants, k, STEP) - shifted(i, constants, k, -STEP)) / (2 * STEP);
            }
        }
        return Arrays.stream(residuals).allMatch(Double::isFinite);
    }

    private double shifted(int point, double[] constants, int k, double step) {
        double[] shifted = constants.clone();
        shifted[k] *= Math.exp(step);
        return curve.at(xs[point], shifted);
    }
}
