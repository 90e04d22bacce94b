package org.extenta.ratelaws;

import java.util.List;
import org.extenta.model.SyntaxException;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** One adsorbed reactant meets the others from the fluid. */
@Component(service = RateLawLibrary.class)
public final class EleyRideal extends Library {
    public EleyRideal() {
        super(
                "eley-rideal",
                "Eley-Rideal surface reactions",
                "adsorbed",
                Surface.ADSORBED_HELP,
                "dissociative",
                Surface.DISSOCIATIVE_HELP,
                "catalysts",
                CATALYSTS_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Surface surface = new Surface(offer);
        for (List<String> covering : surface.coverings()) {
            List<String> reactants = covering.stream()
                    .filter(offer.reaction().reactants()::containsKey)
                    .toList();
            if (reactants.size() == 1) {
                surface.add(covering, Terms.number(surface.sites(reactants.getFirst())));
            }
        }
    }
}
