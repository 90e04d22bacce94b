package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.study.Calibration;

/**
 * A regression of concentrations on spectra, factor by factor, with no intercept: a background is one more factor.
 *
 * @param weights for each factor, what gives its score from a spectrum; the samples' scores are orthonormal
 * @param loadings for each factor, the concentrations that a score of 1 stands for
 */
record Factors(List<double[]> weights, List<double[]> loadings) {
    /** Up to this many factors; fewer if the spectra have no more. */
    static Factors fit(Calibration.Method method, RealMatrix spectra, RealMatrix concentrations, int most) {
        List<double[]> weights =
                method == Calibration.Method.PCR ? principal(spectra, most) : partial(spectra, concentrations, most);
        RealMatrix bySpecies = concentrations.transpose();
        return new Factors(
                weights,
                weights.stream()
                        .map(weight -> bySpecies.operate(spectra.operate(weight)))
                        .toList());
    }

    private static List<double[]> principal(RealMatrix spectra, int most) {
        SingularValueDecomposition parts = new SingularValueDecomposition(spectra);
        double[] values = parts.getSingularValues();
        double[][] weights =
                Matrices.scaledRows(parts.getVT(), i -> 1 / values[i]).getData();
        return List.of(weights).subList(0, Math.min(most, Matrices.rank(parts)));
    }

    /** SIMPLS (de Jong, 1993): each factor has the most covariance with the concentrations that is left. */
    private static List<double[]> partial(RealMatrix spectra, RealMatrix concentrations, int most) {
        double[][] covariance = concentrations.transpose().multiply(spectra).getData();
        double first = Matrices.of(covariance).getFrobeniusNorm();
        List<double[]> weights = new ArrayList<>();
        List<double[]> taken = new ArrayList<>();
        while (weights.size() < most && Matrices.of(covariance).getFrobeniusNorm() > 1e-13 * first) {
            double[] weight = new SingularValueDecomposition(Matrices.of(covariance))
                    .getV()
                    .getColumn(0);
            Matrices.deflate(weight, taken);
            Matrices.scale(weight, 1 / Matrices.norm(spectra.operate(weight)));
            weights.add(weight);
            double[] loading = spectra.preMultiply(spectra.operate(weight));
            Matrices.deflate(loading, taken);
            Matrices.deflate(loading, taken);
            Matrices.scale(loading, 1 / Matrices.norm(loading));
            taken.add(loading);
            for (double[] row : covariance) {
                Matrices.deflate(row, taken);
            }
        }
        return weights;
    }

    int count() {
        return weights.size();
    }

    /** Adds what one factor makes of a spectrum; nothing past the last factor. */
    void add(int factor, double[] spectrum, double[] concentrations) {
        if (factor < count()) {
            Matrices.add(concentrations, Matrices.dot(weights.get(factor), spectrum), loadings.get(factor));
        }
    }
}
