package org.extenta.solvers.ode;

import org.extenta.spi.solver.OdeSystem;

/**
 * A system with its tolerances, on one piece. Time counts from the start of the piece, so that a fast transient after
 * a late jump is not lost to rounding.
 */
final class Equations {
    final int states;
    final int parameters;
    final int size;
    final double relative;
    final double[] absolute;

    private final OdeSystem system;
    private double from;
    private double to;

    Equations(OdeSystem system, double relative, double[] absolute) {
        this.system = system;
        this.relative = Math.max(relative, 1e-14);
        states = system.states();
        parameters = system.parameters();
        size = states * (1 + parameters);
        this.absolute = new double[size];
        for (int i = 0; i < size; i++) {
            this.absolute[i] = Math.max(absolute[i], 1e-140);
        }
    }

    void enter(double start, double end) {
        from = start;
        to = end;
    }

    void derivatives(double elapsed, double[] y, double[] derivatives) {
        if (parameters == 0) {
            stateDerivatives(elapsed, y, derivatives);
        } else {
            system.derivatives(time(elapsed), y, derivatives);
        }
    }

    void stateDerivatives(double elapsed, double[] y, double[] derivatives) {
        system.stateDerivatives(time(elapsed), y, derivatives);
    }

    void jacobian(double elapsed, double[] y, double[] jacobian) {
        system.jacobian(time(elapsed), y, jacobian);
    }

    private double time(double elapsed) {
        double time = from + elapsed;
        return time < to ? time : to;
    }

    static boolean isFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** One over the error allowed in a place whose value goes from one number to another. */
    double weight(int place, double before, double after) {
        return 1 / (absolute[place] + relative * 0.5 * (Math.abs(before) + Math.abs(after)));
    }

    /** The root mean square error in tolerances: of the states or of the sensitivities, whichever is larger. */
    double norm(double[] error, double[] before, double[] after) {
        double ofStates = meanSquare(error, before, after, 0, states);
        return Math.sqrt(
                size == states ? ofStates : Math.max(ofStates, meanSquare(error, before, after, states, size)));
    }

    double meanSquare(double[] error, double[] before, double[] after, int first, int end) {
        double squares = 0;
        for (int i = first; i < end; i++) {
            double scaled = error[i] * weight(i, before[i], after[i]);
            squares += scaled * scaled;
        }
        return squares / (end - first);
    }

    /**
     * The share of a step that stops short of a corner at zero; 1 if there is none. A rate that ends abruptly when its
     * reactant runs dry deceives the error estimates, and changes the sensitivities by a finite amount within a very
     * thin layer. A step across it shows as a fall to zero or below, with a broken slope.
     */
    double shareBeforeCorner(double step, double[] before, double[] slope, double[] after, double[] slopeAfter) {
        double share = 1;
        for (int i = 0; i < states; i++) {
            if (after[i] >= 0.01 * before[i] || before[i] < -absolute[i]) {
                continue;
            }
            double least = (after[i] < 0 && parameters > 0 ? 1e-3 : 10) * absolute[i];
            if (before[i] > least && slope[i] < 0 && slopeAfter[i] > 0.9 * slope[i]) {
                share = Math.min(share, Math.clamp(0.9 * before[i] / (-step * slope[i]), 0.01, 0.6));
            } else if (after[i] < -2 * absolute[i] && slopeAfter[i] >= 0) {
                share = Math.min(share, 0.3);
            }
        }
        return share;
    }
}
