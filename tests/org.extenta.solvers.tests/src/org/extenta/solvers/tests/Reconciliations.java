package org.extenta.solvers.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Row;
import org.extenta.spi.solver.QuadraticSolver.Term;

/** Random programmes like those of reconciliation: the rising extents of a chain of reactions, from noisy amounts. */
final class Reconciliations {
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private Reconciliations() {}

    /**
     * Draws one.
     *
     * @param gaps the share of missing measurements
     * @param spread the decades over which noise levels and the units of the variables differ
     * @param exact whether the first species is known exactly, by a constraint that is given twice
     */
    static Programme draw(long seed, int times, int extents, double gaps, double spread, boolean exact) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] units =
                random.doubles(extents).map(u -> Math.pow(10, -spread * u)).toArray();
        double[] noise = random.doubles(extents + 1)
                .map(u -> 0.05 * Math.pow(10, -spread * u))
                .toArray();
        List<Term> terms = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        for (int time = 0; time < times; time++) {
            int first = time * extents;
            double progress = Math.min(1, 1.5 * time / times);
            for (int species = 0; species <= extents; species++) {
                int i = species;
                Numbers change = Numbers.generate(extents, r -> (r == i - 1 ? 1 : r == i ? -1 : 0) * units[r]);
                double made = (i > 0 ? Math.pow(progress, i) : 0) - (i < extents ? Math.pow(progress, i + 1) : 0);
                constraints.add(new Constraint(new Row(first, change), i == 0 ? -1 : 0, OPEN));
                if (exact && i == 0) {
                    constraints.add(new Constraint(new Row(first, change), made, made));
                    constraints.add(new Constraint(new Row(first, change.map(c -> 3 * c)), 3 * made, 3 * made));
                } else if (random.nextDouble() >= gaps) {
                    Row weighted = new Row(first, change.map(c -> c / noise[i]));
                    terms.add(new Term(weighted, made / noise[i] + random.nextGaussian()));
                }
            }
            for (int r = 0; r < extents; r++) {
                Numbers rise = Numbers.generate(extents + 1, k -> k == 0 ? -1 : k == extents ? 1 : 0);
                Row row = time == 0 ? new Row(r, Numbers.of(1)) : new Row(first - extents + r, rise);
                constraints.add(new Constraint(row, 0, OPEN));
            }
        }
        return new Programme(times * extents, terms, constraints);
    }

    static double sumOfSquares(Programme programme, double[] x) {
        return programme.terms().stream()
                .mapToDouble(term -> Math.pow(value(term.row(), x) - term.target(), 2))
                .sum();
    }

    /** The worst violation of a constraint, in units of the row's largest coefficient times the largest variable. */
    static double violation(Programme programme, double[] x) {
        double largest = Numbers.of(x).maxAbs();
        double worst = 0;
        for (Constraint constraint : programme.constraints()) {
            double value = value(constraint.row(), x);
            double excess = Math.max(constraint.lower() - value, value - constraint.upper());
            worst = Math.max(worst, excess / constraint.row().coefficients().maxAbs() / largest);
        }
        return worst;
    }

    private static double value(Row row, double[] x) {
        double sum = 0;
        for (int k = 0; k < row.coefficients().size(); k++) {
            sum += row.coefficients().get(k) * x[row.first() + k];
        }
        return sum;
    }
}
