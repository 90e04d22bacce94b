package org.extenta.transformation;

import java.util.Map;
import java.util.Optional;

/** A service that adds rows to the transformation, from a measurement that sees reactions and transfers directly. */
public interface RowProvider {
    /** What it can give for an experiment; nothing if the measurement or one of its coefficients is missing. */
    Optional<Cumulative> rows(Vessel vessel);

    /** What the user could do to get such rows; nothing if there are some already. */
    Optional<Remedy> remedy(Vessel vessel);

    /**
     * A weighted sum of extents over time, each as the liquid's outlet discounts it.
     *
     * @param weights by reaction or transfer
     */
    record Cumulative(Row.Origin origin, Map<String, Double> weights, Curve values) {}

    /**
     * A way to one more row.
     *
     * @param words an imperative, such as "give the enthalpies"
     * @param weights those that the row would have, or typical ones
     */
    record Remedy(String words, Map<String, Double> weights) {}
}
