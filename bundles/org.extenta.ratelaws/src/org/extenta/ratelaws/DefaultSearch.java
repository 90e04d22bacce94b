package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.over;
import static org.extenta.ratelaws.Terms.times;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;
import org.extenta.ratelaws.Products.Factor;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/**
 * The search for a reaction or a transfer with no rate: mass action, the power laws nearest to it, and one effect at a
 * time of saturation, of inhibition by a product and of autocatalysis. Its size is capped, however large the study.
 */
@Component(service = RateLawLibrary.class)
public final class DefaultSearch extends Library {
    private static final int MOST_POWER_LAWS = 110;
    private static final int MOST_EFFECTS = 40;

    public DefaultSearch() {
        super(
                "default",
                "The search for a reaction with no rate",
                "catalysts",
                "the possible catalysts; default: the species that never react");
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        if (offer.request.phenomenon() instanceof Transfer transfer) {
            offer.add(TwoFilm.law(offer, transfer));
            return;
        }
        List<String> catalysts = offer.choices.species("catalysts", offer.catalysts());
        List<Expr> laws = new ArrayList<>(powerLaws(offer, catalysts));
        effects(offer, catalysts).stream().limit(MOST_EFFECTS).forEach(laws::add);
        for (Expr law : laws.subList(0, Math.min(laws.size(), offer.request.limit()))) {
            offer.add(law);
        }
    }

    private static List<Expr> powerLaws(Offer offer, List<String> catalysts) throws SyntaxException {
        Reaction reaction = offer.reaction();
        Products products = new Products(MOST_POWER_LAWS);
        if (reaction.reversible()) {
            products.multiplyByOneOf(reversibleForms(offer));
        } else {
            products.multiplyByOneOf(List.of(new Factor(offer.constant(), 0)));
            reaction.reactants()
                    .forEach((species, coefficient) ->
                            products.multiplyByOneOf(orders(species, coefficient, 1, 2, 0.5, 0, 1.5)));
        }
        for (String catalyst : catalysts) {
            products.multiplyByOneOf(orders(catalyst, 0, 1, 2, 0.5));
        }
        return products.ranked();
    }

    private static List<Factor> orders(String species, double coefficient, double... others) {
        return DoubleStream.concat(DoubleStream.of(coefficient), DoubleStream.of(others))
                .distinct()
                .mapToObj(order -> Factor.of(species, order, coefficient))
                .toList();
    }

    /** Mass action; first order in everything; and the square root of both directions, which keeps the equilibrium. */
    private static List<Factor> reversibleForms(Offer offer) throws SyntaxException {
        Map<String, Double> left = offer.reaction().reactants();
        Map<String, Double> right = offer.reaction().products();
        return List.of(
                new Factor(offer.massAction(), 0),
                new Factor(offer.net(Terms.firstOrder(left.keySet()), Terms.firstOrder(right.keySet())), 1),
                new Factor(offer.net(halfOrders(left), halfOrders(right)), 3));
    }

    private static Expr halfOrders(Map<String, Double> side) {
        Map<String, Double> halves = new LinkedHashMap<>(side);
        halves.replaceAll((species, coefficient) -> coefficient / 2);
        return Terms.powers(halves);
    }

    private static List<Expr> effects(Offer offer, List<String> catalysts) throws SyntaxException {
        Reaction reaction = offer.reaction();
        List<Expr> laws = new ArrayList<>();
        for (String species : reaction.products().keySet()) {
            if (reaction.coefficient(species, reaction.phase()) > 0) {
                laws.addAll(Autocatalysis.laws(offer, species, Terms.ONE));
            }
        }
        List<Expr> denominators = new ArrayList<>();
        for (String reactant : reaction.reactants().keySet()) {
            denominators.add(new Saturation(offer, "Km", reactant, Terms.ONE).plain());
        }
        for (String product : offer.products()) {
            denominators.add(Saturation.inhibition(offer, "Ki", product));
        }
        List<Expr> factors = new ArrayList<>(List.of(Terms.ONE));
        catalysts.forEach(catalyst -> factors.add(Terms.c(catalyst)));
        for (Expr factor : factors) {
            for (Expr denominator : denominators) {
                laws.add(over(times(offer.massAction(), factor), denominator));
            }
        }
        return laws;
    }
}
