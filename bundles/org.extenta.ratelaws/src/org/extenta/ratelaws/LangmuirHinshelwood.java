package org.extenta.ratelaws;

import java.util.List;
import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** A reaction between adsorbed species as the slow step. */
@Component(service = RateLawLibrary.class)
public final class LangmuirHinshelwood extends Library {
    public LangmuirHinshelwood() {
        super(
                "langmuir-hinshelwood",
                "Langmuir-Hinshelwood surface reactions",
                "adsorbed",
                Surface.ADSORBED_HELP,
                "dissociative",
                Surface.DISSOCIATIVE_HELP,
                "sites",
                "exponents of the denominator, or free; default: the sites that the reactants take, and 2",
                "catalysts",
                CATALYSTS_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Surface surface = new Surface(offer);
        List<OptionalDouble> exponents =
                offer.choices.exponents("sites", 1, String.valueOf(Math.min(surface.sites(), 4)), "2");
        for (List<String> covering : surface.coverings()) {
            for (OptionalDouble sites : exponents) {
                surface.add(
                        covering,
                        sites.isPresent()
                                ? Terms.number(sites.getAsDouble())
                                : offer.between(offer.parameter("sites"), 2, 1, 4));
            }
        }
    }
}
