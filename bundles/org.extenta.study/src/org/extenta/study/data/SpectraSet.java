package org.extenta.study.data;

import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.Place;

/**
 * The spectra of a file or a folder, on one axis that rises or falls. Gaps are NaN.
 *
 * @param labels of each spectrum, the header or first cell that stands with it
 * @param units of each spectrum, or empty
 */
public record SpectraSet(
        String axisLabel, Numbers axis, List<String> labels, List<String> units, List<Numbers> signals, Place place) {
    public SpectraSet {
        labels = List.copyOf(labels);
        units = List.copyOf(units);
        signals = List.copyOf(signals);
    }

    /** A label without the moment of recording that an importer put after it. */
    public String name(int spectrum) {
        return LabelTimes.name(labels.get(spectrum));
    }
}
