package org.extenta.spi.solver;

import org.extenta.spi.Plugin;

/** Integrates differential equations. Called from any thread; each integrator belongs to one. */
public interface OdeSolver extends Plugin {
    /**
     * Starts on one system.
     *
     * @param absolute a tolerance for each place of the full vector, sensitivities included
     */
    Integrator start(OdeSystem system, double relative, double[] absolute);

    /** Works through one solution, piece by piece. Between pieces the equations and the states may jump. */
    interface Integrator {
        /**
         * Takes the full vector from one time to a later one, and never evaluates the system outside them.
         *
         * @param times rising; those from {@code first} to before {@code end} lie in the piece, and go to the observer
         * @param stepLimit the most steps that this piece may take
         * @return false if it failed, because the solution is not finite or needs too many steps
         */
        boolean advance(
                double from,
                double to,
                double[] y,
                double[] times,
                int first,
                int end,
                Observer observer,
                int stepLimit);
    }

    /** Receives the solution at the times asked for. */
    interface Observer {
        /** The vector is lent for the call. The observer may evaluate the system. */
        void observe(int index, double[] y);
    }
}
