package org.extenta.model.study;

import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/**
 * A feed. Per unit fed, it releases {@code heat + heatCapacity * (temperature - T)} into the reactor.
 *
 * @param flow volume or mass per time
 * @param byMass whether a unit of the feed is a mass; else it is a volume
 * @param composition the amount of each species in one unit of the feed
 * @param heat energy per unit of the feed
 * @param heatCapacity energy per unit of the feed and K; zero without a temperature
 * @param temperature of the feed, in K
 */
public record Inlet(
        String id,
        Signal flow,
        boolean byMass,
        Map<String, Double> composition,
        Value heat,
        Value heatCapacity,
        OptionalDouble temperature,
        Place place) {
    public Inlet {
        composition = Ordered.copyOf(composition);
    }
}
