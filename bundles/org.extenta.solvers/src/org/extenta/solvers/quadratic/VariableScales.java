package org.extenta.solvers.quadratic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Row;
import org.extenta.spi.solver.QuadraticSolver.Term;

/**
 * A unit for each variable: the change that adds 1 to the sum of squares. A variable that is in no term takes its unit
 * from those that constraints tie it to.
 */
final class VariableScales {
    /** A coefficient below this share of its row's largest is taken for a rounding error, which sets no unit. */
    private static final double ROUNDING = 1e-14;

    private VariableScales() {}

    static double[] of(Programme programme) {
        double[] scales = new double[programme.variables()];
        for (Term term : programme.terms()) {
            Numbers coefficients = term.row().coefficients();
            double least = ROUNDING * coefficients.maxAbs();
            for (int k = 0; k < coefficients.size(); k++) {
                double value = coefficients.get(k);
                scales[term.row().first() + k] += Math.abs(value) > least ? value * value : 0;
            }
        }
        Arrays.setAll(scales, j -> scales[j] > 0 ? 1 / Math.sqrt(scales[j]) : 0);
        if (Arrays.stream(scales).anyMatch(scale -> scale == 0)) {
            List<Row> rows = programme.constraints().stream()
                    .map(Constraint::row)
                    .sorted(Comparator.comparingInt(Row::first))
                    .toList();
            rows.forEach(row -> spread(row, scales));
            rows.reversed().forEach(row -> spread(row, scales));
            double usual = Math.exp(Arrays.stream(scales)
                    .filter(scale -> scale > 0)
                    .map(Math::log)
                    .average()
                    .orElse(0));
            Arrays.setAll(scales, j -> scales[j] > 0 ? scales[j] : usual);
        }
        return scales;
    }

    private static void spread(Row row, double[] scales) {
        Numbers coefficients = row.coefficients();
        double least = ROUNDING * coefficients.maxAbs();
        double size = 0;
        for (int k = 0; k < coefficients.size(); k++) {
            double value = Math.abs(coefficients.get(k));
            size = Math.max(size, value > least ? value * scales[row.first() + k] : 0);
        }
        for (int k = 0; k < coefficients.size(); k++) {
            double value = Math.abs(coefficients.get(k));
            if (scales[row.first() + k] == 0 && value > least) {
                scales[row.first() + k] = size / value;
            }
        }
    }
}
