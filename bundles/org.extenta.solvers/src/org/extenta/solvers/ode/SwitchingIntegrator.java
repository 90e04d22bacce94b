package org.extenta.solvers.ode;

import org.extenta.spi.solver.OdeSolver.Integrator;
import org.extenta.spi.solver.OdeSolver.Observer;
import org.jspecify.annotations.Nullable;

/** Steps through pieces and serves the observer. The step size and the method carry over from piece to piece. */
final class SwitchingIntegrator implements Integrator {
    private static final int MOST_FAILURES_IN_A_ROW = 60;

    /** A piece is short if it is at most this share of the step that the explicit method would take. */
    private static final double SHORT = 0.2;

    private final Equations equations;
    private final MethodChoice choice;
    private final double[] output;
    private @Nullable ShortStep shortStep;
    private double step;

    // The present piece: its start, and the times that are still to be observed.
    private double origin;
    private double[] wanted = {};
    private int next;
    private int stop;

    SwitchingIntegrator(Equations equations) {
        this.equations = equations;
        choice = new MethodChoice(equations);
        output = new double[equations.size];
    }

    @Override
    public boolean advance(
            double from, double to, double[] y, double[] times, int first, int end, Observer observer, int stepLimit) {
        origin = from;
        wanted = times;
        next = first;
        stop = end;
        observeUpTo(0, y, observer);
        equations.enter(from, to);
        double span = to - from;
        if (equations.size > 0 && span > 0 && !crossAtOnce(span, y, observer) && !cross(span, y, observer, stepLimit)) {
            step = 0;
            choice.reset();
            return false;
        }
        observeUpTo(Double.POSITIVE_INFINITY, y, observer);
        return true;
    }

    private boolean crossAtOnce(double span, double[] y, Observer observer) {
        if (span > SHORT * step || choice.stepper() != choice.explicit) {
            return false;
        }
        ShortStep method = shortStep;
        if (method == null) {
            method = new ShortStep(equations);
            shortStep = method;
        }
        if (!method.attempt(span, y)) {
            return false;
        }
        for (; isWantedBefore(span); next++) {
            method.interpolate((wanted[next] - origin) / span, y, output);
            observer.observe(next, output);
        }
        method.accept(y);
        return true;
    }

    private boolean cross(double span, double[] y, Observer observer, int stepLimit) {
        if (!choice.stepper().begin(0, y)) {
            return false;
        }
        if (step == 0) {
            step = choice.explicit.firstStep(y, span);
        }
        double time = 0;
        for (int steps = 0, failures = 0; steps < stepLimit && failures < MOST_FAILURES_IN_A_ROW; ) {
            double reached = tryStep(time, span, y, observer);
            steps += reached > time ? 1 : 0;
            failures = reached > time ? 0 : failures + 1;
            time = reached;
            boolean changed = choice.reconsider(time, y, span - time);
            if (time == span) {
                return true;
            }
            if (changed && !choice.stepper().begin(time, y) || !(step > 4 * Math.ulp(time))) {
                return false;
            }
        }
        return false;
    }

    /** Returns the time reached, which is the same if the step was rejected. */
    private double tryStep(double time, double span, double[] y, Observer observer) {
        Stepper stepper = choice.stepper();
        boolean last = 1.05 * step >= span - time;
        double size = last ? span - time : Math.min(step, (span - time) / 2);
        double reached = last ? span : time + size;
        boolean good = stepper.attempt(time, size, y, isWantedBefore(reached));
        choice.record(good, size);
        // A step that the end of the piece cut short says little against the longer one.
        step = good && last && stepper.proposal() >= size ? Math.max(step, stepper.proposal()) : stepper.proposal();
        if (!good) {
            return time;
        }
        for (; isWantedBefore(reached); next++) {
            stepper.interpolate((wanted[next] - origin - time) / size, y, output);
            observer.observe(next, output);
        }
        stepper.accept(y);
        observeUpTo(reached, y, observer);
        return reached;
    }

    private boolean isWantedBefore(double time) {
        return next < stop && wanted[next] - origin < time;
    }

    private void observeUpTo(double time, double[] y, Observer observer) {
        while (next < stop && wanted[next] - origin <= time) {
            observer.observe(next++, y);
        }
    }
}
