package org.extenta.solvers.quadratic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Row;
import org.extenta.spi.solver.QuadraticSolver.Term;

/**
 * A programme in scaled variables, as rows in the order of their first variable. Each is a term, or a constraint of
 * length 1 that is {@code row = target} or {@code row >= target}.
 */
final class ScaledProgramme {
    final int variables;
    final Line[] lines;

    private final double[] scales;

    enum Kind {
        TERM,
        EQUALITY,
        INEQUALITY
    }

    /** One row, with no zeros at its ends. */
    record Line(Kind kind, int first, double[] coefficients, double target) {
        int end() {
            return first + coefficients.length;
        }

        double times(double[] x) {
            double sum = 0;
            for (int k = 0; k < coefficients.length; k++) {
                sum += coefficients[k] * x[first + k];
            }
            return sum;
        }

        /** The size of the numbers whose rounding limits the accuracy of this row. */
        double magnitude(double[] x) {
            double sum = Math.abs(target);
            for (int k = 0; k < coefficients.length; k++) {
                sum += Math.abs(coefficients[k] * x[first + k]);
            }
            return sum;
        }

        void addTo(double[] sum, double factor) {
            for (int k = 0; k < coefficients.length; k++) {
                sum[first + k] += factor * coefficients[k];
            }
        }
    }

    private ScaledProgramme(double[] scales, List<Line> lines) {
        this.scales = scales;
        this.lines = lines.stream().sorted(Comparator.comparingInt(Line::first)).toArray(Line[]::new);
        variables = scales.length;
    }

    /** Empty if one constraint alone cannot be met. */
    static Optional<ScaledProgramme> of(Programme programme) {
        double[] scales = VariableScales.of(programme);
        List<Line> lines = new ArrayList<>();
        for (Term term : programme.terms()) {
            if (!isZero(term.row())) {
                lines.add(line(Kind.TERM, term.row(), 1, term.target(), scales));
            }
        }
        for (Constraint constraint : programme.constraints()) {
            double lower = constraint.lower();
            double upper = constraint.upper();
            Row row = constraint.row();
            if (!(lower <= upper) || lower == upper && Double.isInfinite(lower)) {
                return Optional.empty();
            }
            if (isZero(row)) {
                if (lower > 0 || upper < 0) {
                    return Optional.empty();
                }
                continue;
            }
            if (Double.isFinite(lower)) {
                lines.add(line(lower == upper ? Kind.EQUALITY : Kind.INEQUALITY, row, 1, lower, scales));
            }
            if (Double.isFinite(upper) && lower < upper) {
                lines.add(line(Kind.INEQUALITY, row, -1, upper, scales));
            }
        }
        return Optional.of(new ScaledProgramme(scales, lines));
    }

    private static boolean isZero(Row row) {
        Numbers coefficients = row.coefficients();
        for (int k = 0; k < coefficients.size(); k++) {
            if (coefficients.get(k) != 0) {
                return false;
            }
        }
        return true;
    }

    private static Line line(Kind kind, Row row, double sign, double target, double[] scales) {
        Numbers given = row.coefficients();
        int from = 0;
        int to = given.size();
        while (given.get(from) == 0) {
            from++;
        }
        while (given.get(to - 1) == 0) {
            to--;
        }
        double[] coefficients = new double[to - from];
        double squares = 0;
        for (int k = from; k < to; k++) {
            coefficients[k - from] = given.get(k) * scales[row.first() + k];
            squares += coefficients[k - from] * coefficients[k - from];
        }
        double factor = kind == Kind.TERM ? 1 : sign / Math.sqrt(squares);
        Arrays.setAll(coefficients, k -> factor * coefficients[k]);
        return new Line(kind, row.first() + from, coefficients, factor * target);
    }

    Numbers unscale(double[] x) {
        return Numbers.generate(variables, j -> x[j] * scales[j]);
    }
}
