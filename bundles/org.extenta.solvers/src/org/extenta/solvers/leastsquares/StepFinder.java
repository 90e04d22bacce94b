package org.extenta.solvers.leastsquares;

import java.util.Arrays;
import org.extenta.model.Numbers;

/** Finds the step that the linear model likes best within a box and a radius. */
final class StepFinder {
    /** Directions whose slope is below this share of the Jacobian's norm are rounding errors. */
    private static final double RANK_TOLERANCE = 1e-13;

    final double[] step;

    private final LinearModel model;
    private final int size;
    private final double[] low;
    private final double[] high;
    private final boolean[] held;
    private final int[] free;
    private final double[][] factor;
    private final double[] row;
    private final double[] target;
    private final double[] gradient;
    private int freeCount;

    StepFinder(LinearModel model) {
        this.model = model;
        size = model.triangle.length;
        step = new double[size];
        low = new double[size];
        high = new double[size];
        held = new boolean[size];
        free = new int[size];
        factor = new double[size][size + 1];
        row = new double[size + 1];
        target = new double[size];
        gradient = new double[size];
    }

    /** Keeps the next steps from x within the bounds, and each variable's change within the reach. */
    void confine(double[] x, Numbers lower, Numbers upper, double reach) {
        for (int k = 0; k < size; k++) {
            low[k] = Math.max(lower.get(k) - x[k], -reach);
            high[k] = Math.min(upper.get(k) - x[k], reach);
        }
    }

    /** Sets {@link #step}, at most a tenth longer than the radius, and returns what it promises. */
    double find(double radius) {
        Arrays.fill(step, 0);
        model.gradient(step, gradient);
        for (int k = 0; k < size; k++) {
            held[k] = low[k] == 0 && gradient[k] >= 0 || high[k] == 0 && gradient[k] <= 0;
        }
        double least = Math.max(Math.pow(RANK_TOLERANCE * model.norm(), 2), 1e-280);
        double most = Vectors.norm(gradient) / radius;
        double damping = least;
        solveInBox(damping);
        double length = Vectors.norm(step);
        for (int i = 0; i < 40 && (length > 1.1 * radius || i > 0 && length < 0.9 * radius); i++) {
            if (length > radius) {
                least = damping;
            } else {
                most = damping;
            }
            // Newton's method on 1/length, as in Moré's algorithm, within a bracket.
            damping += (length / radius - 1) * length * length / shrinkage();
            if (!(damping > least && damping < most)) {
                damping = Math.sqrt(least) * Math.sqrt(most);
            }
            solveInBox(damping);
            length = Vectors.norm(step);
        }
        return model.promise(step);
    }

    /** Bounded-variable least squares, from the present step and its active set. */
    private void solveInBox(double damping) {
        for (int round = 0; round < 4 * size + 4; round++) {
            solveFree(damping);
            if (moveToTarget() && !releaseOne(damping)) {
                return;
            }
        }
    }

    private void solveFree(double damping) {
        freeCount = 0;
        for (int k = 0; k < size; k++) {
            if (!held[k]) {
                free[freeCount++] = k;
            }
        }
        for (int j = 0; j < freeCount; j++) {
            Arrays.fill(factor[j], 0);
            factor[j][j] = Math.sqrt(damping);
        }
        for (double[] source : model.triangle) {
            double constant = source[size];
            for (int k = 0, j = 0; k < size; k++) {
                if (held[k]) {
                    constant += source[k] * step[k];
                } else {
                    row[j++] = source[k];
                }
            }
            row[freeCount] = constant;
            rotateRowIn();
        }
        for (int j = freeCount - 1; j >= 0; j--) {
            double sum = factor[j][freeCount];
            for (int l = j + 1; l < freeCount; l++) {
                sum += factor[j][l] * target[l];
            }
            target[j] = -sum / factor[j][j];
        }
    }

    private void rotateRowIn() {
        for (int j = 0; j < freeCount; j++) {
            if (row[j] != 0) {
                double[] pivot = factor[j];
                double length = Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
                double cos = pivot[j] / length;
                double sin = row[j] / length;
                for (int l = j; l <= freeCount; l++) {
                    double upper = pivot[l];
                    pivot[l] = cos * upper + sin * row[l];
                    row[l] = cos * row[l] - sin * upper;
                }
            }
        }
    }

    /** Goes as far as the box allows. If a wall is in the way, it holds that variable and returns false. */
    private boolean moveToTarget() {
        double share = 1;
        int blocked = -1;
        for (int j = 0; j < freeCount; j++) {
            int k = free[j];
            double allowed = Math.clamp(target[j], low[k], high[k]);
            if (allowed != target[j] && (allowed - step[k]) / (target[j] - step[k]) <= share) {
                share = (allowed - step[k]) / (target[j] - step[k]);
                blocked = j;
            }
        }
        for (int j = 0; j < freeCount; j++) {
            int k = free[j];
            double moved = blocked < 0 || j == blocked ? target[j] : step[k] + share * (target[j] - step[k]);
            step[k] = Math.clamp(moved, low[k], high[k]);
            held[k] = j == blocked;
        }
        return blocked < 0;
    }

    /** Frees the held variable that pulls hardest into the box, if any does. */
    private boolean releaseOne(double damping) {
        if (freeCount == size) {
            return false;
        }
        model.gradient(step, gradient);
        int best = -1;
        double hardest = 0;
        for (int k = 0; k < size; k++) {
            double pull = (gradient[k] + damping * step[k]) * (step[k] == low[k] ? -1 : 1);
            if (held[k] && low[k] < high[k] && pull > hardest) {
                hardest = pull;
                best = k;
            }
        }
        if (best >= 0) {
            held[best] = false;
        }
        return best >= 0;
    }

    /** How fast half the squared length of the step falls with the damping. */
    private double shrinkage() {
        for (int j = 0; j < freeCount; j++) {
            double sum = step[free[j]];
            for (int l = 0; l < j; l++) {
                sum -= factor[l][j] * row[l];
            }
            row[j] = sum / factor[j][j];
        }
        return Vectors.dot(row, row, freeCount);
    }
}
