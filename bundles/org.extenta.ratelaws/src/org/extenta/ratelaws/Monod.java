package org.extenta.ratelaws;

import java.util.Collection;
import java.util.List;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Reaction;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Growth in proportion to the biomass, limited by substrates. */
@Component(service = RateLawLibrary.class)
public final class Monod extends Library {
    public Monod() {
        super(
                "monod",
                "Monod growth, with inhibition",
                "biomass",
                "each is tried alone; default: the species on both sides, or else the products",
                "substrates",
                Saturation.SUBSTRATES_HELP,
                "inhibitors",
                Saturation.INHIBITORS_HELP,
                "inhibition",
                Saturation.INHIBITION_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Reaction reaction = offer.reaction();
        List<String> onBothSides = reaction.reactants().keySet().stream()
                .filter(reaction.products()::containsKey)
                .toList();
        for (String biomass :
                offer.choices.species("biomass", onBothSides.isEmpty() ? offer.products() : onBothSides)) {
            List<String> substrates =
                    Saturation.substrates(offer, without(reaction.reactants().keySet(), biomass));
            for (Expr denominator :
                    Saturation.denominators(offer, "Ks", substrates, without(offer.products(), biomass))) {
                List<String> names = denominator.parameters();
                List<String> limiting = substrates.stream()
                        .filter(substrate ->
                                names.contains(offer.parameter("Ks", substrate).name()))
                        .toList();
                Expr growth = Terms.times(offer.constant(), Terms.c(biomass));
                offer.add(Terms.over(Terms.times(growth, Terms.firstOrder(limiting)), denominator));
            }
        }
    }

    private static List<String> without(Collection<String> species, String one) {
        return species.stream().filter(other -> !other.equals(one)).toList();
    }
}
