package org.extenta.solvers.leastsquares;

import org.extenta.spi.solver.LeastSquaresSolver.Problem;

/** The residuals and their Jacobian at one place. It is reused from step to step. */
final class Point {
    final double[] x;
    final double[] residuals;
    final double[][] jacobian;
    double sum = Double.POSITIVE_INFINITY;

    Point(int variables, int residuals) {
        this.x = new double[variables];
        this.residuals = new double[residuals];
        this.jacobian = new double[variables][residuals];
    }

    /** Whether the problem has finite residuals and derivatives at {@link #x}. */
    boolean evaluate(Problem problem) {
        sum = Double.POSITIVE_INFINITY;
        if (!problem.evaluate(x, residuals, jacobian)) {
            return false;
        }
        for (double[] column : jacobian) {
            if (!Double.isFinite(Vectors.dot(column, column, column.length))) {
                return false;
            }
        }
        double squares = Vectors.dot(residuals, residuals, residuals.length);
        if (Double.isFinite(squares)) {
            sum = squares;
        }
        return Double.isFinite(squares);
    }

    /** How far the sum could move if each residual were off by what this change of a variable does to it. */
    double blur(double change) {
        double blur = 0;
        for (int i = 0; i < residuals.length; i++) {
            double error = 0;
            for (double[] column : jacobian) {
                error += change * Math.abs(column[i]);
            }
            blur += error * (2 * Math.abs(residuals[i]) + error);
        }
        return blur;
    }

    /**
     * The noise in the sum that the way to a nearby point reveals, or 0. Along a smooth function the trapezoidal rule
     * misses the change of the residuals by less than their curvature adds to it; what is far more is noise.
     */
    double noiseOnTheWayTo(Point other) {
        double missed = 0;
        double curved = 0;
        double noise = 0;
        for (int i = 0; i < residuals.length; i++) {
            double here = 0;
            double there = 0;
            for (int k = 0; k < x.length; k++) {
                here += jacobian[k][i] * (other.x[k] - x[k]);
                there += other.jacobian[k][i] * (other.x[k] - x[k]);
            }
            double miss = Math.abs(other.residuals[i] - residuals[i] - (here + there) / 2);
            missed += miss * miss;
            curved += (there - here) * (there - here);
            noise += miss * (2 * Math.abs(residuals[i]) + miss);
        }
        return missed > curved ? noise : 0;
    }
}
