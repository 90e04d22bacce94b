package org.extenta.model.study;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/**
 * The bounds within which the next experiment may be chosen.
 *
 * @param like the experiment that gives whatever no range covers
 * @param samples how many may be taken
 * @param measure the channels that will be measured, with their noise; empty for those measured so far
 */
public record Design(String like, List<Range> ranges, int samples, Map<Channel, Noise> measure, Place place) {
    public Design {
        ranges = List.copyOf(ranges);
        measure = Ordered.copyOf(measure);
    }

    /** What a range sets. */
    public enum Kind {
        INITIAL_CONCENTRATION,
        INITIAL_AMOUNT,
        FLOW,
        DOSING_TIME,
        FEED_CONTENT,
        HELD_PRESSURE,
        TEMPERATURE,
        DURATION
    }

    /**
     * One thing that may be chosen, in the units of the field that it sets.
     *
     * @param inlet empty unless it is about one
     * @param species likewise
     */
    public record Range(Kind kind, String inlet, String species, double low, double high) {}
}
