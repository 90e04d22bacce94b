package org.extenta.model.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;
import org.extenta.model.Place;

/**
 * The spectra of one experiment, within their range and less their reference.
 *
 * @param times from 0 up, in order
 * @param axisLabel such as {@code wavenumber [1/cm]}
 * @param signals one spectrum per time, with a value per point of the axis and no gaps
 * @param initial the spectrum of the initial charge, if one was given
 * @param feeds the spectra of feeds, by inlet
 */
public record Spectra(
        Numbers times,
        Numbers axis,
        String axisLabel,
        List<Numbers> signals,
        Optional<Numbers> initial,
        Map<String, Numbers> feeds,
        Place place) {
    public Spectra {
        signals = List.copyOf(signals);
        feeds = Ordered.copyOf(feeds);
    }

    /** Spectra with none of the initial charge or the feeds. */
    public Spectra(Numbers times, Numbers axis, String axisLabel, List<Numbers> signals, Place place) {
        this(times, axis, axisLabel, signals, Optional.empty(), Map.of(), place);
    }

    /** Only the spectra with these indices. */
    public Spectra select(int[] rows) {
        return new Spectra(
                Numbers.generate(rows.length, i -> times.get(rows[i])),
                axis,
                axisLabel,
                Arrays.stream(rows).mapToObj(signals::get).toList(),
                initial,
                feeds,
                place);
    }
}
