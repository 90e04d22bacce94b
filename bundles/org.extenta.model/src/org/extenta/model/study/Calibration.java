package org.extenta.model.study;

import java.util.List;
import org.extenta.model.Place;

/** How spectra relate to concentrations. */
public sealed interface Calibration {
    /** No calibration: the pure spectra of these species are fitted too. */
    record Absorbing(List<String> species, Place place) implements Calibration {
        public Absorbing {
            species = List.copyOf(species);
        }
    }
}
