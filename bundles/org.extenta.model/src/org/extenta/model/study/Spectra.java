package org.extenta.model.study;

import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.Place;

/**
 * The spectra of one experiment.
 *
 * @param signals one spectrum per time, with a value per point of the axis
 */
public record Spectra(Numbers times, Numbers axis, String axisLabel, List<Numbers> signals, Place place) {
    public Spectra {
        signals = List.copyOf(signals);
    }
}
