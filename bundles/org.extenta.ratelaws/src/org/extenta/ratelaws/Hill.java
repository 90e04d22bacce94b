package org.extenta.ratelaws;

import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Cooperative binding of one substrate; the other reactants are of first order. */
@Component(service = RateLawLibrary.class)
public final class Hill extends Library {
    public Hill() {
        super(
                "hill",
                "Hill's cooperative binding, with inhibition",
                "substrates",
                Saturation.SUBSTRATES_HELP,
                "coefficients",
                "Hill coefficients: numbers, or free for a fitted one; default: free",
                "catalysts",
                CATALYSTS_HELP,
                "inhibitors",
                Saturation.INHIBITORS_HELP,
                "inhibition",
                Saturation.INHIBITION_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        for (String substrate :
                Saturation.substrates(offer, offer.reaction().reactants().keySet())) {
            for (OptionalDouble coefficient : offer.choices.exponents("coefficients", 0.1, Choices.FREE)) {
                Expr exponent = coefficient.isPresent()
                        ? Terms.number(coefficient.getAsDouble())
                        : offer.between(offer.parameter("h"), 2, 0.2, 10);
                fill(offer, substrate, exponent);
            }
        }
    }

    private static void fill(Offer offer, String substrate, Expr exponent) throws SyntaxException {
        Expr rate = offer.constant();
        for (String reactant : offer.reaction().reactants().keySet()) {
            rate = Terms.times(rate, Terms.power(Terms.c(reactant), reactant.equals(substrate) ? exponent : Terms.ONE));
        }
        for (Expr denominator : new Saturation(offer, "Kh", substrate, exponent).denominators(offer.products())) {
            for (Expr enzyme : offer.catalystFactors()) {
                offer.add(Terms.over(Terms.times(rate, enzyme), denominator));
            }
        }
    }
}
