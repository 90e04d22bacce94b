package org.extenta.model.study;

import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/** Amounts and a volume that are dosed at once. A sample at the same time is taken after it. */
public record Addition(double at, Map<String, Double> amounts, double volume, Place place) {
    public Addition {
        amounts = Ordered.copyOf(amounts);
    }
}
