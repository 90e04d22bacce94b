package org.extenta.study;

import java.util.List;
import org.extenta.model.units.UnitSystem;

/** What the readers of one study's experiments share. */
record Reading(
        Quantities quantities, SpeciesList species, FittedValues fitted, Inputs inputs, List<String> observables) {
    UnitSystem units() {
        return quantities.units();
    }
}
