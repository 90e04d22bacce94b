package org.extenta.spi.solver;

/**
 * Differential equations with forward sensitivities. A full vector holds the n states, then the n × p sensitivities
 * row by row: that of state i to parameter k is at {@code n + i * p + k}. Used by one thread at a time.
 */
public interface OdeSystem {
    int states();

    int parameters();

    /** The derivatives of the states alone, from and into the first n places. */
    void stateDerivatives(double time, double[] y, double[] derivatives);

    /** The derivatives of the full vector. */
    void derivatives(double time, double[] y, double[] derivatives);

    /** The n × n Jacobian of the states' derivatives, row by row. Every place is written. */
    void jacobian(double time, double[] y, double[] jacobian);
}
