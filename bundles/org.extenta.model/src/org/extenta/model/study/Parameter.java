package org.extenta.model.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.Place;

/**
 * What is declared about a parameter.
 *
 * @param value its starting value, or its value if fixed
 * @param unit its unit in results, where that does not follow from a law
 */
public record Parameter(
        String name,
        OptionalDouble value,
        double min,
        double max,
        boolean fixed,
        boolean perExperiment,
        Optional<String> unit,
        Place place) {
    /** A fitted parameter that is at least 0. */
    public static Parameter free(String name) {
        return between(name, 0, Double.POSITIVE_INFINITY);
    }

    public static Parameter between(String name, double min, double max) {
        return new Parameter(name, OptionalDouble.empty(), min, max, false, false, Optional.empty(), Place.NOWHERE);
    }
}
