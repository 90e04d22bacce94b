package org.extenta.spectroscopy;

import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A calibration. It turns a spectrum into a few readings, each a known sum of concentrations. Their noise is
 * independent and as large as that of one recorded point, so the sums carry the covariance of the concentrations.
 *
 * @param weights for each reading, a weight per point of the spectrum
 * @param sums for each reading, a weight per species
 * @param shapes for each reading, the spectrum that a value of 1 stands for
 * @param span orthonormal rows that span the spectra which the calibration knows
 * @param leverage rows that give the scores by which the calibration's own error enters a reading
 * @param errors for each reading, the standard deviation of the samples about the calibration; 0 if it is exact
 */
record Predictor(
        List<String> species,
        RealMatrix weights,
        RealMatrix sums,
        RealMatrix shapes,
        RealMatrix span,
        RealMatrix leverage,
        double[] errors) {

    /** Classical least squares. Pure spectra that are zero or alike leave fewer readings than species. */
    static Predictor ofPure(List<String> species, RealMatrix pure, Filter filter) {
        SingularValueDecomposition parts = new SingularValueDecomposition(pure);
        RealMatrix span = Matrices.firstRows(parts.getVT(), Matrices.rank(parts));
        RealMatrix weights = filter.whitening(span).multiply(span);
        RealMatrix sums = Matrices.dots(weights, pure);
        return new Predictor(
                species,
                weights,
                sums,
                Matrices.solve(sums.transpose(), pure),
                span,
                span,
                new double[weights.getRowDimension()]);
    }

    int readings() {
        return weights.getRowDimension();
    }

    /** Whether the readings determine every species. */
    boolean isComplete() {
        return readings() == species.size();
    }
}
