package org.extenta.model.study;

import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/**
 * A chemical species.
 *
 * @param name its full name, or else its id
 * @param elements atoms by element; empty without a formula
 * @param molarMass given, or computed from the formula
 */
public record Species(
        String id,
        String name,
        Map<String, Double> elements,
        OptionalDouble molarMass,
        OptionalDouble density,
        Place place) {
    public Species {
        elements = Ordered.copyOf(elements);
    }
}
