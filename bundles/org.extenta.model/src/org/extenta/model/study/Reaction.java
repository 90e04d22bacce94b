package org.extenta.model.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.Ordered;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;

/** A reaction, with the positive coefficients of its two sides by species. */
public record Reaction(
        String id,
        String equation,
        Map<String, Double> reactants,
        Map<String, Double> products,
        boolean reversible,
        PhaseKind phase,
        OptionalDouble enthalpy,
        List<Law> candidates,
        Place place)
        implements Phenomenon {
    public Reaction {
        reactants = Ordered.copyOf(reactants);
        products = Ordered.copyOf(products);
        candidates = List.copyOf(candidates);
    }

    @Override
    public double coefficient(String species, PhaseKind in) {
        return in == phase ? products.getOrDefault(species, 0.0) - reactants.getOrDefault(species, 0.0) : 0;
    }

    @Override
    public Reaction withCandidates(List<Law> laws) {
        return new Reaction(id, equation, reactants, products, reversible, phase, enthalpy, laws, place);
    }
}
