package org.extenta.solvers.quadratic;

import java.util.Arrays;
import java.util.Optional;
import org.extenta.solvers.quadratic.ScaledProgramme.Kind;
import org.extenta.solvers.quadratic.ScaledProgramme.Line;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** A programme in ojAlgo's terms. */
final class OjalgoModel {
    private static final int MOST_ITERATIONS = 20_000;

    /** Each inequality is eased by a slightly different amount, which gives a degenerate corner an interior. */
    private static final double LEEWAY = 1e-9;

    private OjalgoModel() {}

    static Optional<double[]> solve(ScaledProgramme programme) {
        // The library's tolerances are absolute, so the largest target becomes 1.
        double unit = Arrays.stream(programme.lines)
                .mapToDouble(line -> line.kind() == Kind.INEQUALITY ? line.target() : Math.abs(line.target()))
                .filter(target -> target > 0)
                .max()
                .orElse(1);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        // Its active-set method cycles where many constraints meet.
        model.options.convex().algorithm(ConvexSolver.Algorithm.ADMM);
        model.options.iterations_abort = MOST_ITERATIONS;
        Expression sum = model.addExpression("sum").weight(1);
        for (int j = 0; j < programme.variables; j++) {
            model.addVariable("x" + j);
        }
        for (int i = 0; i < programme.lines.length; i++) {
            Line line = programme.lines[i];
            switch (line.kind()) {
                case TERM -> addSquare(sum, line, unit);
                case EQUALITY -> linear(model.addExpression("row" + i), line).level(line.target() / unit);
                case INEQUALITY ->
                    linear(model.addExpression("row" + i), line)
                            .lower(line.target() / unit - LEEWAY * (1 + i * 0.618 % 1));
            }
        }
        Optimisation.Result result = model.minimise();
        double[] x = new double[programme.variables];
        Arrays.setAll(x, j -> result.doubleValue(j) * unit);
        boolean solved = result.getState().isOptimal()
                && Arrays.stream(programme.lines).allMatch(line -> violation(line, x) <= 1e-7 * unit);
        return solved ? Optional.of(x) : Optional.empty();
    }

    private static void addSquare(Expression sum, Line line, double unit) {
        double[] coefficients = line.coefficients();
        for (int k = 0; k < coefficients.length; k++) {
            sum.add(line.first() + k, -2 * coefficients[k] * line.target() / unit);
            for (int l = 0; l < coefficients.length; l++) {
                sum.add(line.first() + k, line.first() + l, coefficients[k] * coefficients[l]);
            }
        }
    }

    private static Expression linear(Expression expression, Line line) {
        for (int k = 0; k < line.coefficients().length; k++) {
            expression.set(line.first() + k, line.coefficients()[k]);
        }
        return expression;
    }

    private static double violation(Line line, double[] x) {
        double shortfall = line.target() - line.times(x);
        return line.kind() == Kind.TERM ? 0 : line.kind() == Kind.EQUALITY ? Math.abs(shortfall) : shortfall;
    }
}
