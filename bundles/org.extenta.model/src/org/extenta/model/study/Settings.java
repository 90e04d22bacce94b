package org.extenta.model.study;

import java.util.Map;
import org.extenta.model.Ordered;

/**
 * How to analyse a study.
 *
 * @param confidence between 0 and 1
 * @param solvers a plug-in id by kind: {@code ode}, {@code least-squares}, {@code quadratic}
 * @param equalNoise whether all channels share one unknown noise level
 */
public record Settings(
        double confidence,
        Reconciliation reconciliation,
        Method method,
        Intervals intervals,
        Map<String, String> solvers,
        long seed,
        boolean equalNoise) {
    public static final Settings DEFAULT =
            new Settings(0.95, Reconciliation.EXTENTS, Method.EXTENTS, Intervals.LINEAR, Map.of(), 1, false);

    public Settings {
        solvers = Ordered.copyOf(solvers);
    }

    /** In what the measurements are reconciled. */
    public enum Reconciliation {
        EXTENTS,
        MOLES,
        NONE
    }

    /** How candidates are screened before the simultaneous fit. */
    public enum Method {
        EXTENTS,
        RATES,
        SIMULTANEOUS
    }

    /** How confidence intervals are found. */
    public enum Intervals {
        LINEAR,
        PROFILE,
        BOOTSTRAP
    }
}
