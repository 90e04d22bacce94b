package org.extenta.fitting.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.extenta.model.Numbers;
import org.extenta.simulation.Accuracy;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.jspecify.annotations.Nullable;

/**
 * One weighted least-squares fit from one start. The solver moves z in {@code value = knee * sinh(z)}: above the knee
 * that is a logarithm, which suits a constant of unknown decade, and below it a straight line, which can reach zero.
 */
public final class Descent {
    private static final double LARGEST_STEP = 2.5;
    /** A constant may fall this far before its steps become even. */
    private static final double KNEE = 1e-4;
    /** The same where an order or an energy is fitted too, which a constant must offset by many decades. */
    private static final double DEEP_KNEE = 1e-14;
    /** Where a constant stops on its way to infinity, in decades above both its start and its typical value. */
    private static final double CEILING = 1e13;

    private final Model model;
    private final double[] weights;
    private final Effort effort;
    private IntPredicate moves = k -> true;
    private double hopeless = Double.POSITIVE_INFINITY;
    private double @Nullable [] shift;

    /**
     * How hard to try.
     *
     * @param gain done once a step promises less than this, where the sum of squares is about the number of points
     */
    public record Effort(Accuracy accuracy, double gain, int evaluations) {
        public static final Effort ROUGH = new Effort(Accuracy.ROUGH, 0.2, 60);
        public static final Effort SEARCH = new Effort(Accuracy.SEARCH, 0.005, 200);
        public static final Effort FINAL = new Effort(Accuracy.FINAL, 1e-7, 400);
    }

    /** Where a fit ended, with its unweighted residuals and its weighted sum of squares. */
    public record End(double[] values, double[] residuals, double sum, LeastSquaresSolver.Status status) {
        public boolean converged() {
            return status == LeastSquaresSolver.Status.CONVERGED;
        }

        public boolean failed() {
            return status == LeastSquaresSolver.Status.FAILED;
        }
    }

    public Descent(Model model, double[] weights, Effort effort) {
        this.model = model;
        this.weights = weights;
        this.effort = effort;
    }

    /** Keeps the other parameters at their starts. */
    public Descent moving(IntPredicate chosen) {
        moves = chosen;
        return this;
    }

    /** Lets the solver give up once it is sure to stay above a sum. */
    public Descent hopelessAbove(double sum) {
        hopeless = sum;
        return this;
    }

    /** Adds to every residual, which is to fit other data. */
    public Descent shifted(double[] by) {
        shift = by;
        return this;
    }

    public End from(double[] start) {
        return new Walk(start).run();
    }

    public static double sumOfSquares(double[] residuals, double[] weights) {
        double sum = 0;
        for (int i = 0; i < residuals.length; i++) {
            sum += residuals[i] * weights[i] * residuals[i] * weights[i];
        }
        return sum;
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log1p(Math.abs(x) + Math.abs(x) / (1 / Math.abs(x) + Math.hypot(1, 1 / x))), x);
    }

    /** The problem as the solver sees it. It remembers the best point, so that its residuals need no second solve. */
    private final class Walk implements LeastSquaresSolver.Problem {
        private final double[] start;
        private final int[] moving;
        private final double[] knees;
        private final double[] lower;
        private final double[] upper;
        private final double[][] columns;
        private double[] bestValues;
        private double[] bestResiduals = new double[0];
        private double bestSum = Double.POSITIVE_INFINITY;

        Walk(double[] start) {
            this.start = start;
            bestValues = start;
            List<Unknown> free = model.free();
            int[] chosen = new int[free.size()];
            int count = 0;
            boolean deep = false;
            columns = new double[free.size()][];
            for (int k = 0; k < free.size(); k++) {
                deep |= !free.get(k).logarithmic() && model.actsOnStates(free.get(k));
                if (moves.test(k) && free.get(k).min() < free.get(k).max()) {
                    chosen[count++] = k;
                } else {
                    columns[k] = new double[weights.length];
                }
            }
            moving = Arrays.copyOf(chosen, count);
            knees = new double[count];
            lower = new double[count];
            upper = new double[count];
            for (int v = 0; v < count; v++) {
                Unknown unknown = free.get(moving[v]);
                double value = start[moving[v]];
                knees[v] = !unknown.logarithmic()
                        ? unknown.span()
                        : unknown.unit(value) * (deep && value > 0 ? DEEP_KNEE : KNEE);
                lower[v] = Double.isFinite(unknown.min()) ? asinh(unknown.min() / knees[v]) : unknown.min();
                upper[v] =
                        asinh(Math.min(unknown.max(), CEILING * Math.max(Math.abs(value), unknown.unit(0))) / knees[v]);
            }
        }

        End run() {
            LeastSquaresSolver.Status status;
            if (moving.length == 0) {
                status = evaluate(new double[0], new double[weights.length], new double[0][])
                        ? LeastSquaresSolver.Status.CONVERGED
                        : LeastSquaresSolver.Status.FAILED;
            } else {
                double[] z = new double[moving.length];
                Arrays.setAll(z, v -> Math.clamp(asinh(start[moving[v]] / knees[v]), lower[v], upper[v]));
                double tolerance = effort.gain() / model.problem().data().points();
                status = model.problem()
                        .solver()
                        .minimise(
                                this,
                                z,
                                new LeastSquaresSolver.Options(
                                        Numbers.of(lower),
                                        Numbers.of(upper),
                                        tolerance,
                                        effort.evaluations(),
                                        LARGEST_STEP,
                                        hopeless))
                        .status();
            }
            return new End(
                    bestValues,
                    bestResiduals,
                    bestSum,
                    bestResiduals.length == 0 ? LeastSquaresSolver.Status.FAILED : status);
        }

        @Override
        public int residuals() {
            return weights.length;
        }

        @Override
        public boolean evaluate(double[] z, double[] residuals, double[][] jacobian) {
            double[] values = start.clone();
            double[] scales = new double[moving.length == 0 ? 0 : values.length];
            for (int v = 0; v < moving.length; v++) {
                Unknown unknown = model.free().get(moving[v]);
                double value = z[v] <= lower[v] ? unknown.min() : unknown.clamp(knees[v] * Math.sinh(z[v]));
                values[moving[v]] = Math.abs(value - unknown.max()) < 1e-12 * Math.abs(value) ? unknown.max() : value;
                scales[moving[v]] = knees[v] * Math.cosh(z[v]);
                columns[moving[v]] = jacobian[v];
            }
            if (!model.evaluate(
                    values, scales, effort.accuracy(), residuals, moving.length == 0 ? jacobian : columns)) {
                return false;
            }
            double[] by = shift;
            for (int i = 0; by != null && i < residuals.length; i++) {
                residuals[i] += by[i];
            }
            double sum = sumOfSquares(residuals, weights);
            if (sum < bestSum) {
                bestSum = sum;
                bestValues = values;
                bestResiduals = residuals.clone();
            }
            weigh(residuals);
            for (double[] column : jacobian) {
                weigh(column);
            }
            return Double.isFinite(sum);
        }

        private void weigh(double[] values) {
            for (int i = 0; i < values.length; i++) {
                values[i] *= weights[i];
            }
        }
    }
}
