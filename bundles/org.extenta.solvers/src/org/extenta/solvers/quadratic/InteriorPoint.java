package org.extenta.solvers.quadratic;

import java.util.Arrays;
import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.solvers.quadratic.ScaledProgramme.Kind;
import org.extenta.solvers.quadratic.ScaledProgramme.Line;

/**
 * Mehrotra's predictor and corrector. Each step is damped towards the present variables and multipliers, which changes
 * no solution, and copes with undetermined variables, redundant constraints and a feasible set with no interior.
 */
final class InteriorPoint {
    private static final int MOST_ITERATIONS = 200;
    private static final int PATIENCE = 25;
    private static final double PRIMAL_DAMPING = 1e-13;
    private static final double DUAL_DAMPING = 1e-11;

    /** The tolerance on a constraint, as a share of the numbers in it. */
    private static final double FEASIBLE = 1e-11;

    /** The tolerance on the sum of squares, as a share of it. */
    private static final double OPTIMAL = 1e-13;

    /** Where rounding stops progress, the best point may miss the tolerances by this factor. */
    private static final double ACCEPTABLE = 1e4;

    private final Line[] lines;
    private final BandedFactor factor;
    private final double[] x;
    private final double[] dx;
    private final double[] slack;
    private final double[] dSlack;

    /** A constraint's multiplier, or minus a term's residual. */
    private final double[] force;

    private final double[] dForce;
    private final double[] weights;

    /** By how much a constraint misses {@code row - slack = target}. */
    private final double[] miss;

    /** What the next step is to add to a constraint's row, if its multiplier stays as it is. */
    private final double[] wanted;

    private int inequalities;
    private double gap;
    private double gapTolerance;
    private double largestTarget;

    InteriorPoint(ScaledProgramme programme) {
        lines = programme.lines;
        factor = new BandedFactor(programme);
        x = new double[programme.variables];
        dx = new double[programme.variables];
        slack = new double[lines.length];
        dSlack = new double[lines.length];
        force = new double[lines.length];
        dForce = new double[lines.length];
        weights = new double[lines.length];
        miss = new double[lines.length];
        wanted = new double[lines.length];
    }

    Optional<double[]> solve(Monitor monitor) {
        start();
        double[] best = x.clone();
        double least = Double.POSITIVE_INFINITY;
        double mark = least;
        for (int iteration = 0, idle = 0; iteration < MOST_ITERATIONS && idle < PATIENCE; iteration++) {
            monitor.checkCancelled();
            double infeasibility = measure();
            factor.factorise(weights, PRIMAL_DAMPING);
            double error = Math.max(infeasibility, Math.max(gap, imbalance()) / gapTolerance);
            if (error < least) {
                least = error;
                System.arraycopy(x, 0, best, 0, x.length);
            }
            idle = error < 0.99 * mark ? 0 : idle + 1;
            mark = idle == 0 ? error : mark;
            if (!(error > 1) || idle > 3 && least <= ACCEPTABLE) {
                break;
            }
            step();
        }
        return least <= ACCEPTABLE ? Optional.of(best) : Optional.empty();
    }

    /** Starts from the solution without inequalities, with slacks and multipliers the size of its worst violation. */
    private void start() {
        for (int i = 0; i < lines.length; i++) {
            Line line = lines[i];
            weights[i] = line.kind() == Kind.TERM ? 1 : line.kind() == Kind.EQUALITY ? 1 / DUAL_DAMPING : 0;
            largestTarget = Math.max(largestTarget, weights[i] > 0 ? Math.abs(line.target()) : line.target());
        }
        factor.factorise(weights, PRIMAL_DAMPING);
        for (int refinement = 0; refinement < 3; refinement++) {
            Arrays.fill(dx, 0);
            for (int i = 0; i < lines.length; i++) {
                lines[i].addTo(dx, weights[i] * (lines[i].target() - lines[i].times(x)));
            }
            factor.solve(dx);
            Arrays.setAll(x, j -> x[j] + dx[j]);
        }
        largestTarget = largestTarget > 0 ? largestTarget : 1;
        double worst = 1e-8 * largestTarget;
        for (Line line : lines) {
            worst = Math.max(worst, line.kind() == Kind.INEQUALITY ? line.target() - line.times(x) : 0);
        }
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].kind() == Kind.INEQUALITY) {
                inequalities++;
                slack[i] = Math.max(lines[i].times(x) - lines[i].target(), worst);
                force[i] = worst * worst / slack[i];
            }
        }
    }

    /** Brings residuals, weights and the gap up to date. Returns the worst miss of a constraint, in tolerances. */
    private double measure() {
        double worst = 0;
        double sum = 0;
        double rounding = Math.pow(1e-14 * largestTarget, 2);
        gap = 0;
        for (int i = 0; i < lines.length; i++) {
            Line line = lines[i];
            double residual = line.times(x) - line.target();
            double magnitude = line.magnitude(x);
            if (line.kind() == Kind.TERM) {
                force[i] = -residual;
                sum += residual * residual;
                rounding += 1e-22 * magnitude * magnitude;
            } else {
                miss[i] = residual - slack[i];
                worst = Math.max(worst, Math.abs(miss[i]) / (FEASIBLE * (magnitude + 1e-3 * largestTarget)));
            }
            if (line.kind() == Kind.INEQUALITY) {
                weights[i] = 1 / (slack[i] / force[i] + DUAL_DAMPING);
                gap += slack[i] * force[i];
            }
        }
        gapTolerance = OPTIMAL * sum + rounding;
        return worst;
    }

    /** What the sum could gain because the forces do not balance. */
    private double imbalance() {
        Arrays.fill(dx, 0);
        for (int i = 0; i < lines.length; i++) {
            lines[i].addTo(dx, force[i]);
        }
        return factor.solve(dx);
    }

    private void step() {
        Arrays.fill(dSlack, 0);
        direction(0);
        if (inequalities > 0) {
            double length = Math.min(1, longestStep());
            double predicted = 0;
            for (int i = 0; i < lines.length; i++) {
                predicted += (slack[i] + length * dSlack[i]) * (force[i] + length * dForce[i]);
                dSlack[i] *= length;
            }
            double aim = Math.max(gap * Math.pow(Math.min(predicted / gap, 1), 3), 0.1 * gapTolerance);
            direction(aim / inequalities);
        }
        double length = Math.min(1, 0.995 * longestStep());
        for (int i = 0; i < lines.length; i++) {
            slack[i] += length * dSlack[i];
            force[i] += length * dForce[i];
        }
        Arrays.setAll(x, j -> x[j] + length * dx[j]);
    }

    /** Newton's step to slack × multiplier = aim, with the second-order term of the direction before. */
    private void direction(double aim) {
        Arrays.fill(dx, 0);
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].kind() == Kind.INEQUALITY) {
                dSlack[i] = (aim - dSlack[i] * dForce[i]) / force[i] - slack[i];
            }
            wanted[i] = dSlack[i] - miss[i];
            lines[i].addTo(dx, force[i] + weights[i] * wanted[i]);
        }
        factor.solve(dx);
        for (int i = 0; i < lines.length; i++) {
            dForce[i] = weights[i] * (wanted[i] - lines[i].times(dx));
            if (lines[i].kind() == Kind.INEQUALITY) {
                dSlack[i] -= slack[i] * dForce[i] / force[i];
            }
        }
    }

    private double longestStep() {
        double length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < lines.length; i++) {
            if (lines[i].kind() == Kind.INEQUALITY) {
                length = -dSlack[i] * length > slack[i] ? -slack[i] / dSlack[i] : length;
                length = -dForce[i] * length > force[i] ? -force[i] / dForce[i] : length;
            }
        }
        return length;
    }
}
