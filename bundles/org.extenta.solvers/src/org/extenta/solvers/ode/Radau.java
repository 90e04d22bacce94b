package org.extenta.solvers.ode;

import org.extenta.solvers.ode.Collocation.Block;

/**
 * The implicit Radau IIA method of order 5. The states are solved and tested first, so that a bad step costs little;
 * the sensitivities follow with the same factors. Being a one-step method, it loses nothing at the start of a piece.
 */
final class Radau implements Stepper {
    private static final int MOST_ITERATIONS = 8;

    /** The error, in tolerances, that the Newton iteration may leave. */
    private static final double NEWTON_TOLERANCE = 0.1;

    /** Without sensitivities, the Jacobian is kept while each iteration shrinks the error at least this much. */
    private static final double FAST = 0.003;

    /** Where in a step the interpolation is worst. */
    private static final double WORST_SHARE = 0.86;

    private final Equations equations;
    private final Block states;
    private final Block sensitivities;
    private final Collocation stages;
    private final Linearisation jacobian;
    private final double[] slope;
    private final double[] slopeAfter;
    private final double[] after;
    private final double[] work;
    private final double[] probe;

    /** The estimate is of order 3 and the method of order 5, so it may exceed the tolerance by this factor. */
    private final double allowance;

    private Cubic current;
    private Cubic previous;
    private double previousStep;
    private double previousError;
    private double taken;
    private double takenError;
    private double reached;
    private double factorised;
    private double proposal;
    private double contraction;
    private double sensitivityRate;

    private int iterations;

    private boolean rejected;
    private boolean starting;

    Radau(Equations equations, Linearisation jacobian) {
        this.jacobian = jacobian;
        this.equations = equations;
        int n = equations.states;
        states = new Block(0, n, 1);
        sensitivities = new Block(n, equations.size, equations.parameters);
        stages = new Collocation(equations, jacobian);
        slope = new double[equations.size];
        slopeAfter = new double[n];
        after = new double[equations.size];
        work = new double[equations.size];
        probe = new double[equations.size];
        current = new Cubic(equations.size);
        previous = new Cubic(equations.size);
        allowance = Math.max(1, 0.1 / Math.cbrt(equations.relative));
    }

    Stepper afresh() {

        previousStep = 0;
        sensitivityRate = 1;
        contraction = 1;
        return this;
    }

    @Override
    public boolean begin(double time, double[] y) {
        starting = true;
        jacobian.derivatives(time, y, slope, false);
        return Equations.isFinite(slope);
    }

    @Override
    public boolean attempt(double time, double step, double[] y, boolean observed) {
        taken = step;
        reached = time + step;
        iterations = 0;
        predict(y, states);
        if (!prepareMatrices(time, y)) {
            return reject(0.25);
        }
        contraction = 0;
        if (!converge(time, y, states)) {
            return reject(0.4);
        }
        double error = error(time, y, states);
        if (error <= 1) {
            jacobian.derivatives(reached, after, slopeAfter, true);
            double share = equations.shareBeforeCorner(step, y, slope, after, slopeAfter);
            if (share < 1 || escapesUnseen(y)) {
                return reject(share < 1 ? share : 0.5);
            }
        }
        if (error <= 1 && equations.parameters > 0) {
            predict(y, sensitivities);
            if (!converge(time, y, sensitivities)) {
                return reject(0.4);
            }
            error = Math.max(error, error(time, y, sensitivities));
        }
        if (error <= 1 && observed) {
            error = Math.max(error, interpolationError(time, y));
        }
        return judge(Math.max(error, 1e-10));
    }

    /** Continues the last step's polynomial, but not through zero, where rates have corners. */
    private void predict(double[] y, Block block) {
        boolean known = previousStep > 0 && taken < 20 * previousStep;
        double ratio = taken / previousStep;
        for (int i = block.first(), end = block.end(); i < end; i++) {
            stages.z1[i] = known ? previous.beyond(i, Collocation.C1 * ratio) : 0;
            stages.z2[i] = known ? previous.beyond(i, Collocation.C2 * ratio) : 0;
            stages.z3[i] = known ? previous.beyond(i, ratio) : 0;
        }
        for (int i = 0; block == states && i < equations.states; i++) {
            if (jacobian.isNonNegative(i, y[i])) {
                stages.z1[i] = Math.max(stages.z1[i], -y[i]);
                stages.z2[i] = Math.max(stages.z2[i], -y[i]);
                stages.z3[i] = Math.max(stages.z3[i], -y[i]);
            }
        }
    }

    /** The Jacobian is taken at the predicted middle stage, where it is nearest to those of all three. */
    private boolean prepareMatrices(double time, double[] y) {
        if (contraction > FAST || equations.parameters > 0) {
            for (int i = 0; i < equations.states; i++) {
                probe[i] = y[i] + stages.z2[i];
            }
            jacobian.update(time + Collocation.C2 * taken, probe);
        } else if (Math.abs(taken - factorised) < 1e-6 * taken) {
            return true;
        }
        factorised = taken;
        return stages.factorise(taken);
    }

    /**
     * The states take two iterations at least. The sensitivities may stop after one, if they contracted fast of late;
     * the longer ago that was measured, the less it counts.
     */
    private boolean converge(double time, double[] y, Block block) {
        double rate = block == states ? 1 : Math.max(contraction, sensitivityRate);
        sensitivityRate = block == states ? sensitivityRate : 3 * rate;
        double last = 0;
        for (int count = 1; count <= MOST_ITERATIONS; count++) {
            double correction = stages.correct(time, taken, y, block);
            if (count > 1) {
                rate = correction / last;
            }
            boolean negligible = correction < (count == 1 && block == states ? 1e-9 : 1e-4);
            if (count > 1 && last > 1e-4) {
                contraction = Math.max(contraction, rate);
                sensitivityRate = block == states ? sensitivityRate : Math.max(rate, 1e-3);
            }
            if (negligible || rate < 1 && correction * rate / (1 - rate) <= NEWTON_TOLERANCE) {
                iterations = Math.max(iterations, count);
                return true;
            }
            if (!Double.isFinite(correction) || count > 2 && !(rate < 0.8) || count == 2 && rate > 2) {
                return false;
            }
            last = correction;
        }
        return false;
    }

    /** The embedded estimate: by how much the polynomial misses the slope at the start. */
    private double error(double time, double[] y, Block block) {
        current.fit(stages, block.first(), block.end());
        for (int i = block.first(), end = block.end(); i < end; i++) {
            after[i] = y[i] + stages.z3[i];
        }
        double error = errorOfDefect(slope, 0, y, block) / allowance;
        if (error > 1 && (starting || rejected)) {
            // A start slightly off the slow manifold has a huge slope, which a second pass removes.
            for (int i = 0; i < equations.size; i++) {
                after[i] = i < block.end() ? y[i] + work[i] : y[i];
            }
            jacobian.derivatives(time, after, probe, false);
            for (int i = 0; i < block.end(); i++) {
                after[i] = y[i] + stages.z3[i];
            }
            error = errorOfDefect(probe, 0, y, block) / allowance;
        }
        return error;
    }

    /**
     * Whether a small state has left the stiff layer above zero. With the layer's Jacobian every correction is tiny, and
     * the iteration seems to converge; the Jacobian at the end of the step shows the true size of the defect.
     */
    private boolean escapesUnseen(double[] y) {
        int n = equations.states;
        boolean updated = false;
        for (int i = 0; i < n; i++) {
            double defect = (slopeAfter[i] - current.slope(i, 1) / taken) * equations.weight(i, y[i], after[i]);
            if (defect * taken > 10 && after[i] > y[i] && after[i] * equations.relative < equations.absolute[i]) {
                if (!updated) {
                    jacobian.update(reached, after);
                    updated = true;
                }
                if (defect > 3 * (3 / taken + Math.abs(jacobian.matrix[i * n + i]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Stiff components are right at the end of any step, but not inside it: the defect there tells. */
    private double interpolationError(double time, double[] y) {
        interpolate(WORST_SHARE, y, work);
        jacobian.derivatives(time + WORST_SHARE * taken, work, probe, false);
        double error = errorOfDefect(probe, WORST_SHARE, y, states);
        return equations.parameters == 0 ? error : Math.max(error, errorOfDefect(probe, WORST_SHARE, y, sensitivities));
    }

    private double errorOfDefect(double[] trueSlope, double share, double[] y, Block block) {
        double perTime = 1 / taken;
        for (int i = block.first(), end = block.end(); i < end; i++) {
            work[i] = trueSlope[i] - current.slope(i, share) * perTime;
        }
        stages.filter(work, block);
        return Math.sqrt(equations.meanSquare(work, y, after, block.first(), block.end()));
    }

    private boolean judge(double error) {
        double safety = 0.9 * (2 * MOST_ITERATIONS + 2) / (2 * MOST_ITERATIONS + Math.max(iterations, 2));
        double factor = safety / Math.sqrt(Math.sqrt(error));
        if (!(error <= 1)) {
            return reject(factor > 0.1 ? factor : 0.1);
        }
        takenError = Math.max(error, 0.01);
        if (!starting) {
            // Gustafsson's controller foresees an error that grows from step to step.
            factor *= Math.clamp(taken / previousStep * Math.sqrt(Math.sqrt(previousError / error)), 0.3, 1);
        }
        factor = Math.min(factor, rejected ? 1 : Math.clamp(0.4 / contraction, 1, 8));
        proposal =
                equations.parameters == 0 && contraction <= FAST && factor > 1 && factor < 1.2 ? taken : taken * factor;

        rejected = false;
        return true;
    }

    private boolean reject(double factor) {
        proposal = taken * factor;
        rejected = true;
        sensitivityRate = 1;
        contraction = 1;
        return false;
    }

    @Override
    public double proposal() {
        return proposal;
    }

    @Override
    public void interpolate(double share, double[] y, double[] result) {
        for (int i = 0; i < equations.size; i++) {
            result[i] = y[i] + current.value(i, share);
        }
    }

    /** The polynomial has the true slope at its end, which saves an evaluation of the sensitivities. */
    @Override
    public void accept(double[] y) {
        System.arraycopy(after, 0, y, 0, equations.size);
        double perTime = 1 / taken;
        for (int i = equations.states; i < equations.size; i++) {
            slope[i] = current.slope(i, 1) * perTime;
        }
        System.arraycopy(slopeAfter, 0, slope, 0, equations.states);
        Cubic spare = previous;
        previous = current;
        current = spare;
        previousStep = taken;
        previousError = takenError;
        starting = false;
    }
}
