package org.extenta.spi;

import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;
import org.extenta.model.study.Phenomenon;

/**
 * What a library knows when it offers laws.
 *
 * @param phenomenon the reaction or transfer, as yet without candidates
 * @param species the ids of all species
 * @param catalysts the species that are charged or fed and that no reaction changes
 * @param temperatureVaries whether the measured temperatures differ, within or between experiments
 * @param options the user's options; a single value is a list of one
 * @param limit the most candidates that will be taken
 */
public record LawRequest(
        Phenomenon phenomenon,
        List<String> species,
        List<String> catalysts,
        boolean temperatureVaries,
        Map<String, List<String>> options,
        int limit) {
    public LawRequest {
        species = List.copyOf(species);
        catalysts = List.copyOf(catalysts);
        options = Ordered.copyOf(options);
    }

    /** The phenomenon's id as it may stand in a parameter's name. */
    public String suffix() {
        return phenomenon.id().replaceAll("[^\\p{L}\\d_]", "_");
    }
}
