package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.ONE;
import static org.extenta.ratelaws.Terms.plus;
import static org.extenta.ratelaws.Terms.times;

import java.util.List;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Mass action times an activity that falls from 1 with the time since the start. */
@Component(service = RateLawLibrary.class)
public final class CatalystDecay extends Library {
    private static final List<String> KINDS = List.of("first-order", "second-order", "residual");

    public CatalystDecay() {
        super(
                "catalyst-decay",
                "Mass action on a catalyst that loses activity",
                "decay",
                "first-order, second-order, or residual for a share that stays active; default: all",
                "catalysts",
                CATALYSTS_HELP);
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        for (String kind : offer.choices.words("decay", KINDS, KINDS)) {
            for (Expr catalyst : offer.catalystFactors()) {
                offer.add(decaying(offer, times(offer.massAction(), catalyst), kind));
            }
        }
    }

    private static Expr decaying(Offer offer, Expr fresh, String kind) {
        Expr decay = offer.parameter("kd");
        Expr exponential = new Expr.Call(Expr.Builtin.EXP, List.of(times(new Expr.Negation(decay), Terms.TIME)));
        return switch (kind) {
            case "first-order" -> times(fresh, exponential);
            case "second-order" -> Terms.over(fresh, plus(ONE, times(decay, Terms.TIME)));
            default -> {
                Expr share = offer.between(offer.parameter("a"), 0.2, 0, 1);
                yield times(fresh, plus(share, times(Terms.minus(ONE, share), exponential)));
            }
        };
    }
}
