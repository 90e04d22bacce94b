package org.extenta.solvers.ode;

/** A one-step method with an error estimate and dense output. */
interface Stepper {
    /** Starts at the beginning of a piece or takes over from another method; false if the slope is not finite. */
    boolean begin(double time, double[] y);

    /**
     * Tries a step from y, which it leaves as it is.
     *
     * @param observed whether values inside the step will be asked for
     * @return whether the step is good
     */
    boolean attempt(double time, double step, double[] y, boolean observed);

    /** The size to try after the last attempt, good or not. */
    double proposal();

    /** The solution at a share of the good step from y. */
    void interpolate(double share, double[] y, double[] result);

    /** Moves y to the end of the good step. */
    void accept(double[] y);
}
