package org.extenta.solvers.ode;

import org.extenta.spi.solver.OdeSolver.Integrator;
import org.extenta.spi.solver.OdeSolver.Observer;
import org.jspecify.annotations.Nullable;

/** Steps through pieces, serves the observer, and changes method. Step size and method carry over between pieces. */
final class SwitchingIntegrator implements Integrator {
    private static final int MOST_FAILURES_IN_A_ROW = 60;

    /** A change to the stiff method pays only if about this many explicit steps lie ahead. */
    private static final int STEPS_WORTH_A_CHANGE = 12;

    private final Equations equations;
    private final DormandPrince explicit;
    private final double[] output;
    private @Nullable Radau implicit;
    private Stepper stepper;
    private double step;
    private int patience = 4;

    SwitchingIntegrator(Equations equations) {
        this.equations = equations;
        explicit = new DormandPrince(equations);
        stepper = explicit;
        output = new double[equations.size];
    }

    @Override
    public boolean advance(
            double from, double to, double[] y, double[] times, int first, int end, Observer observer, int stepLimit) {
        int next = first;
        double span = equations.size == 0 ? 0 : to - from;
        while (next < end && (times[next] <= from || span <= 0)) {
            observer.observe(next++, y);
        }
        if (span <= 0) {
            return true;
        }
        equations.enter(from, to);
        if (!stepper.begin(0, y)) {
            return false;
        }
        if (step == 0) {
            step = explicit.firstStep(y, span);
        }
        double time = 0;
        for (int steps = 0, failures = 0; steps < stepLimit && failures < MOST_FAILURES_IN_A_ROW; ) {
            boolean last = 1.05 * step >= span - time;
            double size = last ? span - time : Math.min(step, (span - time) / 2);
            double reached = last ? span : time + size;
            if (stepper.attempt(time, size, y, next < end && times[next] - from < reached)) {
                for (; next < end && times[next] - from < reached; next++) {
                    stepper.interpolate((times[next] - from - time) / size, y, output);
                    observer.observe(next, output);
                }
                stepper.accept(y);
                while (next < end && (last || times[next] - from == reached)) {
                    observer.observe(next++, y);
                }
                time = reached;
                steps++;
                failures = 0;
                // A step that the end of the piece cut short says little against the longer one.
                step = last && stepper.proposal() >= size ? Math.max(step, stepper.proposal()) : stepper.proposal();
            } else {
                failures++;
                step = stepper.proposal();
            }
            if (time == span) {
                changeMethod(span);
                return true;
            }
            if (changeMethod(span - time) && !stepper.begin(time, y) || !(step > 4 * Math.ulp(time))) {
                break;
            }
        }
        step = 0;
        stepper = explicit;
        return false;
    }

    /** Each return to the explicit method makes the next change wait longer, so that the two do not alternate. */
    private boolean changeMethod(double ahead) {
        if (stepper.misfits() < patience) {
            return false;
        }
        if (stepper != explicit) {
            patience += patience / 2;
            stepper = explicit.afresh();
            return true;
        }
        if (ahead < STEPS_WORTH_A_CHANGE * step && stepper.misfits() < patience + STEPS_WORTH_A_CHANGE) {
            return false;
        }
        Radau radau = implicit;
        if (radau == null) {
            radau = new Radau(equations);
            implicit = radau;
        }
        stepper = radau.afresh();
        return true;
    }
}
