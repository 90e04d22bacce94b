package org.extenta.ratelaws;

import java.util.Optional;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Transfer;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Transfer in proportion to the distance from saturation. */
@Component(service = RateLawLibrary.class)
public final class TwoFilm extends Library {
    public TwoFilm() {
        super("two-film", "Two-film transfer between phases");
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        if (!(offer.request.phenomenon() instanceof Transfer transfer)) {
            throw new SyntaxException("the library 'two-film' is for transfers, not for reactions");
        }
        offer.add(law(offer, transfer));
    }

    static Expr law(Offer offer, Transfer transfer) {
        Expr saturation = new Expr.Symbol(Expr.Kind.SATURATION, transfer.id(), Optional.empty());
        return Terms.times(offer.constant("kla", ""), Terms.minus(saturation, Terms.c(transfer.id())));
    }
}
