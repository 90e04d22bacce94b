package org.extenta.study.data;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.units.UnitSystem;

/**
 * What a study lets the headers of one experiment's tables mean.
 *
 * @param molarMasses of the species that have one, in the study's units, for columns by mass
 * @param inlets each inlet's id, and whether it is fed by mass
 */
public record Vocabulary(
        UnitSystem units,
        List<String> species,
        Map<String, Double> molarMasses,
        Map<String, Boolean> inlets,
        List<String> observables) {
    public Vocabulary(UnitSystem units, List<String> species, Map<String, Boolean> inlets, List<String> observables) {
        this(units, species, Map.of(), inlets, observables);
    }

    public Vocabulary {
        species = List.copyOf(species);
        molarMasses = Ordered.copyOf(molarMasses);
        inlets = Ordered.copyOf(inlets);
        observables = List.copyOf(observables);
    }
}
