package org.extenta.ratelaws;

import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Orders equal to the coefficients, in both directions where the equation says so. */
@Component(service = RateLawLibrary.class)
public final class MassAction extends Library {
    public MassAction() {
        super("mass-action", "Mass action, reversible for <=>", "catalysts", CATALYSTS_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        for (Expr catalyst : offer.catalystFactors()) {
            offer.add(Terms.times(offer.massAction(), catalyst));
        }
    }
}
