package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.extenta.fitting.problem.Descent;
import org.extenta.model.Numbers;
import org.extenta.simulation.Accuracy;

/** Puts in words the combinations that the data determine, of parameters that they do not determine singly. */
final class Combinations {
    /** A combination whose relative standard error is below this counts as determined. */
    private static final double DETERMINED = 0.3;

    private static final double NEGLIGIBLE = 0.03;

    private Combinations() {}

    /** As in "k1*K = 0.52", for the parameters with these indices. */
    static List<String> among(List<Integer> loose, Optimum optimum, Spread spread, IntFunction<String> names) {
        int count = loose.size();
        if (count < 2) {
            return List.of();
        }
        double[][] covariance = new double[count][count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                covariance[a][b] = spread.relativeCovariance(loose.get(a), loose.get(b));
                covariance[b][a] = covariance[a][b];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
        List<double[]> directions = IntStream.range(0, count)
                .filter(e -> eigen.getRealEigenvalue(e) < DETERMINED * DETERMINED)
                .mapToObj(e -> eigen.getEigenvector(e).toArray())
                .toList();
        reduce(directions);
        List<String> phrases = new ArrayList<>();
        for (double[] powers : directions) {
            Map<Integer, Double> terms = new LinkedHashMap<>();
            IntStream.range(0, count)
                    .filter(a -> Math.abs(powers[a]) > NEGLIGIBLE)
                    .forEach(a -> terms.put(loose.get(a), powers[a]));
            if (terms.size() > 1) {
                phrases.add(phrase(terms, optimum, names));
            }
        }
        return phrases;
    }

    /** To reduced echelon form, in which each combination has few parameters and its first has the power 1. */
    private static void reduce(List<double[]> rows) {
        for (int r = 0; r < rows.size(); r++) {
            double[] row = rows.get(r);
            double largest = Numbers.of(row).maxAbs();
            int pivot = IntStream.range(0, row.length)
                    .filter(a -> Math.abs(row[a]) >= largest / 3)
                    .findFirst()
                    .orElseThrow();
            double lead = row[pivot];
            Arrays.setAll(row, a -> row[a] / lead);
            for (double[] other : rows) {
                double factor = other == row ? 0 : other[pivot];
                Arrays.setAll(other, a -> other[a] - factor * row[a]);
            }
        }
    }

    private static String phrase(Map<Integer, Double> terms, Optimum optimum, IntFunction<String> names) {
        double[] values = optimum.values();
        int first = terms.keySet().iterator().next();
        double lead = terms.get(first);
        double slope = lead / optimum.linearisation().unit(first);
        boolean constants = terms.keySet().stream()
                .allMatch(k -> optimum.model().free().get(k).logarithmic() && values[k] > 0);
        boolean product = constants
                && terms.values().stream().allMatch(power -> isNear(2 * power / lead, Math.rint(2 * power / lead)));
        boolean sum = terms.keySet().stream()
                .allMatch(k ->
                        isNear(Math.abs(terms.get(k) / optimum.linearisation().unit(k) / slope), 1));
        if (product && sum) {
            product = misfitAlong(terms, optimum, true) < misfitAlong(terms, optimum, false);
        }
        if (!product && !sum) {
            return "a combination of "
                    + Words.list(terms.keySet().stream().map(names::apply).toList());
        }
        StringBuilder text = new StringBuilder();
        double value = product ? 1 : 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            double power = product ? Math.rint(2 * term.getValue() / lead) / 2 : Math.signum(term.getValue() / lead);
            String operator = product ? (power > 0 ? "*" : "/") : power > 0 ? " + " : " - ";
            text.append(text.isEmpty() ? "" : operator)
                    .append(names.apply(term.getKey()))
                    .append(Math.abs(power) == 1 ? "" : "^" + Words.number(Math.abs(power), 2));
            value = product ? value * Math.pow(values[term.getKey()], power) : value + power * values[term.getKey()];
        }
        return text + " = " + Words.number(value, 3);
    }

    /** Where a product and a sum have the same tangent, a long move that keeps one of them tells which holds. */
    private static double misfitAlong(Map<Integer, Double> terms, Optimum optimum, boolean product) {
        List<Integer> indices = List.copyOf(terms.keySet());
        double ratio = terms.get(indices.get(0)) / terms.get(indices.get(1));
        double[] moved = optimum.values().clone();
        moved[indices.get(0)] /= 2;
        moved[indices.get(1)] *= product ? Math.pow(2, ratio) : 1 + ratio / 2;
        return optimum.model()
                .residuals(moved, Accuracy.SEARCH)
                .map(residuals -> Descent.sumOfSquares(residuals, optimum.weights()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean isNear(double value, double target) {
        return target != 0 && Math.abs(value - target) < 0.05 * Math.abs(target);
    }
}
