package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.extenta.model.result.Fit;

/**
 * The covariance of the fitted parameters, as independent directions.
 *
 * @param directions each a change of the parameters by one standard deviation
 * @param quantile the multiple of a standard error that gives an interval
 */
public record Uncertainty(List<Map<String, Double>> directions, double quantile) {
    /** For values that the user gave. */
    public static final Uncertainty NONE = new Uncertainty(List.of(), 0);

    public static Uncertainty of(Fit fit, double quantile) {
        List<String> names = fit.correlated();
        int size = names.size();
        if (size == 0) {
            return NONE;
        }
        double[] errors = new double[size];
        Arrays.setAll(errors, k -> Math.sqrt(fit.covariance().get(k).get(k)));
        double[][] correlation = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l <= k; l++) {
                double value = fit.correlation().get(k).get(l);
                correlation[k][l] = Double.isFinite(value) ? value : 0;
                correlation[l][k] = correlation[k][l];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlation, false));
        List<Map<String, Double>> directions = new ArrayList<>();
        for (int e = 0; e < size; e++) {
            double length = Math.sqrt(Math.max(0, eigen.getRealEigenvalue(e)));
            double[] vector = eigen.getEigenvector(e).toArray();
            Map<String, Double> direction = new LinkedHashMap<>();
            for (int k = 0; k < size; k++) {
                direction.put(names.get(k), length * vector[k] * errors[k]);
            }
            directions.add(direction);
        }
        return new Uncertainty(directions, quantile);
    }

    public boolean covers(String parameter) {
        return !directions.isEmpty() && directions.getFirst().containsKey(parameter);
    }

    public double error(String parameter) {
        return Math.sqrt(directions.stream()
                .mapToDouble(direction -> Math.pow(direction.getOrDefault(parameter, 0.0), 2))
                .sum());
    }

    /** A change of a parameter that counts as large. */
    public double scale(String parameter, double value) {
        double error = error(parameter);
        return value != 0 ? Math.abs(value) : error > 0 && Double.isFinite(error) ? Math.min(error, 1) : 1;
    }

    /** For each direction, the change of some parameters as a multiple of their scales. */
    public double[][] changes(List<String> parameters, double[] scales) {
        double[][] changes = new double[directions.size()][parameters.size()];
        for (int d = 0; d < changes.length; d++) {
            Map<String, Double> direction = directions.get(d);
            Arrays.setAll(changes[d], k -> direction.getOrDefault(parameters.get(k), 0.0) / scales[k]);
        }
        return changes;
    }
}
