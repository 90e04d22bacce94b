package org.extenta.calorimetry;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.Numbers;

/**
 * The uncertainty at a minimum of the heat problem, as the sandwich H⁻¹ JᵀJ H⁻¹. Noise in the extents adds to JᵀJ as if
 * it were information, while the true curvature H is free of it.
 *
 * @param variances NaN for a variable that is held or not determined
 * @param inflations each variance over the one that the curvature alone would give
 */
record Spread(Numbers variances, Numbers inflations) {
    private static final double SINGULAR = 1e-7;
    /** In standard deviations. */
    private static final double STEP = 0.05;

    static Spread of(HeatProblem problem, double[] best, int[] free) {
        double[] variances = new double[best.length];
        double[] inflations = new double[best.length];
        Arrays.fill(variances, Double.NaN);
        if (free.length > 0) {
            SingularValueDecomposition parts = new SingularValueDecomposition(problem.jacobian(best, free));
            double[] singular = parts.getSingularValues();
            int rank = (int) Arrays.stream(singular)
                    .filter(value -> value > SINGULAR * singular[0])
                    .count();
            RealMatrix axes = new Array2DRowRealMatrix(free.length, Math.max(1, rank));
            for (int k = 0; k < rank; k++) {
                axes.setColumnVector(k, parts.getV().getColumnVector(k).mapDivide(singular[k]));
            }
            RealMatrix inverse = new SingularValueDecomposition(curvature(problem, best, free, axes))
                    .getSolver()
                    .getInverse();
            for (int j = 0; j < free.length; j++) {
                if (parts.getV()
                                .getRowVector(j)
                                .getSubVector(rank, singular.length - rank)
                                .getNorm()
                        < 1e-3) {
                    RealVector response = inverse.operate(axes.getRowVector(j));
                    variances[free[j]] = Math.pow(problem.size(free[j]) * response.getNorm(), 2);
                    inflations[free[j]] =
                            Math.max(1, response.dotProduct(response) / response.dotProduct(axes.getRowVector(j)));
                }
            }
        }
        return new Spread(Numbers.of(variances), Numbers.of(inflations));
    }

    /** Half the second derivatives of the sum of squares, along axes on which JᵀJ is the identity. */
    private static RealMatrix curvature(HeatProblem problem, double[] best, int[] free, RealMatrix axes) {
        Function<RealVector, RealVector> gradient = step -> {
            double[] values = problem.moved(best, free, step);
            return axes.preMultiply(
                    problem.jacobian(values, free).preMultiply(new ArrayRealVector(problem.residuals(values))));
        };
        RealMatrix curvature = new Array2DRowRealMatrix(axes.getColumnDimension(), axes.getColumnDimension());
        for (int k = 0; k < axes.getColumnDimension(); k++) {
            RealVector step = axes.getColumnVector(k).mapMultiply(STEP);
            curvature.setColumnVector(
                    k,
                    gradient.apply(step)
                            .subtract(gradient.apply(step.mapMultiply(-1)))
                            .mapDivide(2 * STEP));
        }
        return curvature;
    }
}
