package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.c;
import static org.extenta.ratelaws.Terms.number;
import static org.extenta.ratelaws.Terms.power;
import static org.extenta.ratelaws.Terms.times;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;

/** A catalyst's surface, on which species compete for sites by Langmuir's isotherm. */
final class Surface {
    static final String ADSORBED_HELP = "the species that may cover the surface; default: reactants and products";
    static final String DISSOCIATIVE_HELP = "the species that split in two on the surface, as H2 does; default: none";

    private final Offer offer;
    private final List<String> dissociative;

    Surface(Offer offer) throws SyntaxException {
        this.offer = offer;
        dissociative = offer.choices.species("dissociative", List.of());
    }

    /** Every choice of one or more species that cover a notable share of the surface, smallest first. */
    List<List<String>> coverings() throws SyntaxException {
        List<String> usual = new ArrayList<>(offer.reaction().reactants().keySet());
        usual.addAll(offer.products());
        List<String> adsorbed = offer.choices.species("adsorbed", usual);
        offer.requireRoomFor(Math.pow(2, adsorbed.size()) - 1);
        List<List<String>> coverings = new ArrayList<>();
        for (int bits = 1; bits < 1 << adsorbed.size(); bits++) {
            coverings.add(BitSet.valueOf(new long[] {bits}).stream()
                    .mapToObj(adsorbed::get)
                    .toList());
        }
        coverings.sort(Comparator.comparingInt(List::size));
        return coverings;
    }

    /** The number of sites that the reactants take. */
    long sites() throws SyntaxException {
        double sites = 0;
        for (Map.Entry<String, Double> reactant : offer.reaction().reactants().entrySet()) {
            sites += reactant.getValue() * sites(reactant.getKey());
        }
        return Math.max(1, Math.round(sites));
    }

    int sites(String species) {
        return dissociative.contains(species) ? 2 : 1;
    }

    /** Adds mass action over the free share of the surface to the number of sites, for each catalyst. */
    void add(List<String> covering, Expr sites) throws SyntaxException {
        Expr sum = Terms.ONE;
        for (String species : covering) {
            sum = Terms.plus(
                    sum, times(offer.parameter("K", species), power(c(species), number(1.0 / sites(species)))));
        }
        for (Expr catalyst : offer.catalystFactors()) {
            offer.add(Terms.over(times(offer.massAction(), catalyst), power(sum, sites)));
        }
    }
}
