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

    /** The Jacobian is kept while each iteration shrinks the error at least this much. */
    private static final double FAST = 0.003;

    /** Where in a step the interpolation is worst. */
    private static final double WORST_SHARE = 0.86;

    private final Equations equations;
    private final Block states;
    private final Block sensitivities;
    private final Collocation stages;
    private final double[] jacobian;
    private final double[] slope;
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
    private double fastestRate;
    private int iterations;
    private int misfits;
    private boolean rejected;
    private boolean starting;

    Radau(Equations equations) {
        this.equations = equations;
        int n = equations.states;
        states = new Block(0, n, 1);
        sensitivities = new Block(n, equations.size, equations.parameters);
        stages = new Collocation(equations);
        jacobian = new double[n * n];
        slope = new double[equations.size];
        after = new double[equations.size];
        work = new double[equations.size];
        probe = new double[equations.size];
        current = new Cubic(equations.size);
        previous = new Cubic(equations.size);
        allowance = Math.max(1, 0.1 / Math.cbrt(equations.relative));
    }

    Stepper afresh() {
        misfits = 0;
        previousStep = 0;
        contraction = 1;
        return this;
    }

    @Override
    public boolean begin(double time, double[] y) {
        starting = true;
        equations.derivatives(time, y, slope);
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
        if (error <= 1 && equations.parameters > 0) {
            equations.stateDerivatives(reached, after, probe);
            double share = equations.shareBeforeCorner(step, y, slope, after, probe);
            if (share < 1) {
                return reject(Math.max(share, 0.01));
            }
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
            if (y[i] >= 0) {
                stages.z1[i] = Math.max(stages.z1[i], -0.9 * y[i]);
                stages.z2[i] = Math.max(stages.z2[i], -0.9 * y[i]);
                stages.z3[i] = Math.max(stages.z3[i], -0.9 * y[i]);
            }
        }
    }

    /** The Jacobian is taken at the predicted middle stage, where it is nearest to those of all three. */
    private boolean prepareMatrices(double time, double[] y) {
        if (contraction > FAST) {
            for (int i = 0; i < equations.states; i++) {
                probe[i] = y[i] + stages.z2[i];
            }
            equations.jacobian(time + Collocation.C2 * taken, probe, jacobian);
            fastestRate = estimateFastestRate();
        } else if (Math.abs(taken - factorised) < 1e-6 * taken) {
            return true;
        }
        factorised = taken;
        return stages.factorise(jacobian, taken);
    }

    /** At least the root of the sum of the squared eigenvalues, whatever the scales of the states. */
    private double estimateFastestRate() {
        int n = equations.states;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                sum += Math.abs(jacobian[i * n + j] * jacobian[j * n + i]);
            }
        }
        return Math.sqrt(sum);
    }

    /** The states take two iterations at least, which measures the contraction that the sensitivities can expect. */
    private boolean converge(double time, double[] y, Block block) {
        double rate = block == states ? 1 : Math.max(contraction, 1e-3);
        double last = 0;
        for (int count = 1; count <= MOST_ITERATIONS; count++) {
            double correction = stages.correct(time, taken, y, block);
            if (count > 1) {
                rate = correction / last;
            }
            boolean negligible = correction < (count == 1 && block == states ? 1e-9 : 1e-4);
            if (count > 1 && last > 1e-4) {
                contraction = Math.max(contraction, rate);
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
            equations.derivatives(time, after, probe);
            for (int i = 0; i < block.end(); i++) {
                after[i] = y[i] + stages.z3[i];
            }
            error = errorOfDefect(probe, 0, y, block) / allowance;
        }
        return error;
    }

    /** Stiff components are right at the end of any step, but not inside it: the defect there tells. */
    private double interpolationError(double time, double[] y) {
        interpolate(WORST_SHARE, y, work);
        equations.derivatives(time + WORST_SHARE * taken, work, probe);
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
        proposal = contraction <= FAST && factor > 1 && factor < 1.2 ? taken : taken * factor;
        misfits = taken * fastestRate < 2 ? misfits + 1 : 0;
        rejected = false;
        return true;
    }

    private boolean reject(double factor) {
        proposal = taken * factor;
        rejected = true;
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
        equations.stateDerivatives(reached, y, slope);
        Cubic spare = previous;
        previous = current;
        current = spare;
        previousStep = taken;
        previousError = takenError;
        starting = false;
    }

    @Override
    public int misfits() {
        return misfits;
    }
}
