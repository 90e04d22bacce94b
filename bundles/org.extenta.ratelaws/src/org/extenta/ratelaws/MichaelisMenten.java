package org.extenta.ratelaws;

import java.util.List;
import java.util.Set;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Enzyme kinetics: first order in each reactant, until a substrate saturates the enzyme. */
@Component(service = RateLawLibrary.class)
public final class MichaelisMenten extends Library {
    public MichaelisMenten() {
        super(
                "michaelis-menten",
                "Michaelis-Menten, with inhibition",
                "substrates",
                Saturation.SUBSTRATES_HELP,
                "catalysts",
                CATALYSTS_HELP,
                "inhibitors",
                Saturation.INHIBITORS_HELP,
                "inhibition",
                Saturation.INHIBITION_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Set<String> reactants = offer.reaction().reactants().keySet();
        Expr rate = offer.net(
                Terms.firstOrder(reactants),
                Terms.firstOrder(offer.reaction().products().keySet()));
        List<String> substrates = Saturation.substrates(offer, reactants);
        for (Expr denominator : Saturation.denominators(offer, "Km", substrates, offer.products())) {
            for (Expr enzyme : offer.catalystFactors()) {
                offer.add(Terms.over(Terms.times(rate, enzyme), denominator));
            }
        }
    }
}
