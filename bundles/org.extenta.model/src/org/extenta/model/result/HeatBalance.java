package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;

/**
 * The measured heat beside the heat that the extents stand for, with no rate law.
 *
 * @param enthalpies those estimated from the extents alone
 * @param instrument the baselines, lags and heats of feeds that were estimated with them
 */
public record HeatBalance(
        List<Run> runs, List<Estimate> enthalpies, List<Estimate> instrument, List<Diagnostic> warnings)
        implements Finding {
    public HeatBalance {
        runs = List.copyOf(runs);
        enthalpies = List.copyOf(enthalpies);
        instrument = List.copyOf(instrument);
        warnings = List.copyOf(warnings);
    }

    /**
     * One experiment. Its heats are free of baseline, lag and feeds, and discounted by the outlet as vessel extents are.
     *
     * @param measured on the calorimeter's times
     * @param explained from the extents, where the other measurements give them and the enthalpies are known
     * @param shares the part of each reaction and transfer that has one, at its own times
     * @param augments whether the heat stood in for a missing species, so that nothing checks it
     */
    public record Run(String experiment, Heat measured, Heat explained, Map<String, Heat> shares, boolean augments) {
        public Run {
            shares = Ordered.copyOf(shares);
        }
    }

    /** Energies over time, with their standard errors. */
    public record Heat(Numbers times, Numbers values, Numbers errors) {}
}
