package org.extenta.solvers.ode;

import org.jspecify.annotations.Nullable;

/** Chooses between the explicit and the implicit method, from the latest steps and the Jacobian. */
final class MethodChoice {
    /** The choice is made once in this many attempts at first, and less often as the work goes on. */
    private static final int FIRST_WINDOW = 6;

    private static final int LAST_WINDOW = 18;

    final DormandPrince explicit;

    private final Equations equations;
    private final Linearisation jacobian;

    /** Step times eigenvalue, beyond which a mode is no part of the solution and only holds the explicit method back. */
    private final double stiff;

    private @Nullable Radau implicit;
    private Stepper stepper;
    private int window = FIRST_WINDOW;
    private int attempts;
    private int rejections;
    private double longest;

    MethodChoice(Equations equations) {
        this.equations = equations;
        explicit = new DormandPrince(equations);
        jacobian = new Linearisation(equations);
        stepper = explicit;
        stiff = Math.clamp(12 * Math.pow(equations.relative, 0.2), 0.5, 1.8);
    }

    Stepper stepper() {
        return stepper;
    }

    void reset() {
        stepper = explicit;
    }

    void record(boolean good, double step) {
        attempts++;
        rejections += good ? 0 : 1;
        longest = good && step > longest ? step : longest;
    }

    /** Whether the method changes here. The last few steps of a piece are not worth a change. */
    boolean reconsider(double time, double[] y, double ahead) {
        if (attempts < window) {
            return false;
        }
        Stepper former = stepper;
        if (stepper != explicit) {
            stepper = longest * jacobian.fastestRate() < stiff ? explicit : stepper;
        } else if (ahead == 0 || ahead > FIRST_WINDOW * longest) {
            jacobian.update(time, y);
            // Explicit steps may bounce off a thin stiff layer without ever ending in it.
            boolean bouncing = window == LAST_WINDOW && 5 * rejections > 2 * attempts;
            stepper = bouncing || longest * jacobian.fastestRate() > stiff
                    ? implicit().afresh()
                    : explicit;
        }
        window = Math.min(window + 1, LAST_WINDOW);
        attempts = 0;
        rejections = 0;
        longest = 0;
        return stepper != former;
    }

    private Radau implicit() {
        Radau radau = implicit;
        if (radau == null) {
            radau = new Radau(equations, jacobian);
            implicit = radau;
        }
        return radau;
    }
}
