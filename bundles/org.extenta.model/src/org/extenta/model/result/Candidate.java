package org.extenta.model.result;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.study.Law;

/**
 * How one law fared, with the other reactions at their best laws.
 *
 * @param rss of its simultaneous fit, on the scale of {@link Fit#rss()}; NaN if it was not refined
 * @param excessBic its BIC less the best one's; NaN if it was not refined
 * @param screeningRss of its fit to the extent alone; NaN if it was not screened
 * @param values of every parameter of its simultaneous fit
 * @param curves the extent that it gives, by experiment; only the leading candidates have them
 */
public record Candidate(
        Law law,
        Status status,
        double rss,
        double excessBic,
        double weight,
        double screeningRss,
        Map<String, Double> values,
        List<Trajectory> curves) {
    public Candidate {
        values = Ordered.copyOf(values);
        curves = List.copyOf(curves);
    }

    /** Refined and kept, refined and rejected, too far behind to refine, or with no fit that converged. */
    public enum Status {
        PLAUSIBLE,
        REJECTED,
        SCREENED_OUT,
        FAILED
    }
}
