package org.extenta.fitting.uncertainty;

import static org.extenta.fitting.problem.Vectors.dot;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.AnalysisException;
import org.extenta.simulation.Accuracy;

/**
 * How the estimates answer to small changes in the data. Each parameter is counted in its {@link Unknown#unit}, so that
 * for a constant a change is a relative one.
 */
final class Linearisation {
    /** An eigenvalue below this, in the matrix scaled to a unit diagonal, is integration error: the data are silent. */
    private static final double SILENT = 1e-11;

    private static final double INVOLVED = 1e-6;
    private static final double NO_EFFECT = 1e-9;

    private final double[] units;
    private final double[][] jacobian;
    /** The change of each estimate per standard deviation of each measurement. */
    private final double[][] influence;
    /** A vast variance along each direction about which the data are silent. */
    private final double[][] silence;

    private final boolean[] undetermined;

    Linearisation(Model model, double[] values, double[] weights) throws AnalysisException {
        int p = values.length;
        units = new double[p];
        Arrays.setAll(units, k -> model.free().get(k).unit(values[k]));
        jacobian = new double[p][weights.length];
        if (!model.evaluate(values, units, Accuracy.FINAL, new double[weights.length], jacobian)) {
            throw new AnalysisException("The best fit could not be solved to full accuracy, so it is not shown.");
        }
        for (double[] column : jacobian) {
            Arrays.setAll(column, i -> column[i] * weights[i]);
        }
        influence = new double[p][weights.length];
        silence = new double[p][p];
        undetermined = new boolean[p];
        double[][] inverse = p == 0 ? silence : invert();
        for (int k = 0; k < p; k++) {
            for (int l = 0; l < p; l++) {
                for (int i = 0; i < weights.length; i++) {
                    influence[k][i] += inverse[k][l] * jacobian[l][i];
                }
            }
        }
    }

    /** The pseudo-inverse of the normal matrix. What it leaves out goes into {@link #silence}. */
    private double[][] invert() {
        int p = units.length;
        double[] norms = new double[p];
        Arrays.setAll(norms, k -> Math.sqrt(dot(jacobian[k], jacobian[k])));
        double[][] normal = new double[p][p];
        for (int k = 0; k < p; k++) {
            for (int l = 0; l <= k; l++) {
                boolean acts = norms[k] > NO_EFFECT && norms[l] > NO_EFFECT;
                normal[k][l] = acts ? dot(jacobian[k], jacobian[l]) / (norms[k] * norms[l]) : 0;
                normal[l][k] = normal[k][l];
            }
        }
        Arrays.setAll(norms, k -> norms[k] > NO_EFFECT ? norms[k] : 1);
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(normal, false));
        double[][] inverse = new double[p][p];
        for (int e = 0; e < p; e++) {
            double value = eigen.getRealEigenvalue(e);
            double[] vector = eigen.getEigenvector(e).toArray();
            double[][] target = value > SILENT ? inverse : silence;
            for (int k = 0; k < p; k++) {
                undetermined[k] |= value <= SILENT && vector[k] * vector[k] > INVOLVED;
                for (int l = 0; l < p; l++) {
                    target[k][l] += vector[k] * vector[l] / (Math.max(value, SILENT) * norms[k] * norms[l]);
                }
            }
        }
        return inverse;
    }

    double unit(int k) {
        return units[k];
    }

    /** Whether some change of this parameter, with others, leaves every residual as it is. */
    boolean undetermined(int k) {
        return undetermined[k];
    }

    /** For each residual, the share of its own measurement in the fitted value. */
    double[] leverages(int size) {
        double[] leverages = new double[size];
        for (int k = 0; k < units.length; k++) {
            for (int i = 0; i < size; i++) {
                leverages[i] += influence[k][i] * jacobian[k][i];
            }
        }
        return leverages;
    }

    /** The part of an estimate's variance that some residuals bring. */
    double variance(int k, Measurements.Block block) {
        double sum = 0;
        for (int i = block.offset(); i < block.offset() + block.size(); i++) {
            sum += influence[k][i] * influence[k][i];
        }
        return sum;
    }

    /** The covariance, where each residual has a multiple of the variance that its weight assumes. */
    double[][] covariance(double[] inflation) {
        double[][] covariance = new double[units.length][units.length];
        double[] scaled = new double[inflation.length];
        for (int k = 0; k < units.length; k++) {
            double[] own = influence[k];
            Arrays.setAll(scaled, i -> own[i] * inflation[i]);
            for (int l = 0; l <= k; l++) {
                covariance[k][l] = dot(scaled, influence[l]) + (undetermined[k] && undetermined[l] ? silence[k][l] : 0);
                covariance[l][k] = covariance[k][l];
            }
        }
        return covariance;
    }
}
