package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.times;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Reaction;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** A product speeds up its own formation, with or without a path that needs none of it. */
@Component(service = RateLawLibrary.class)
public final class Autocatalysis extends Library {
    public Autocatalysis() {
        super(
                "autocatalysis",
                "Autocatalysis by a product",
                "species",
                "each is tried as the autocatalyst; default: the products",
                "orders",
                "its orders: numbers, or free for a fitted one; default: 1, 2");
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Reaction reaction = offer.reaction();
        List<String> made = reaction.products().keySet().stream()
                .filter(species -> reaction.coefficient(species, reaction.phase()) > 0)
                .toList();
        for (OptionalDouble order : offer.choices.exponents("orders", 0.1, "1", "2")) {
            for (String species : offer.choices.species("species", made)) {
                Expr exponent = order.isPresent()
                        ? Terms.number(order.getAsDouble())
                        : offer.between(offer.parameter("n", species), 1, 0.1, 5);
                for (Expr law : laws(offer, species, exponent)) {
                    offer.add(law);
                }
            }
        }
    }

    /** With and without the uncatalysed path. In {@code A + P -> 2 P}, one P on each side is the catalyst. */
    static List<Expr> laws(Offer offer, String species, Expr order) throws SyntaxException {
        Reaction reaction = offer.reaction();
        Map<String, Double> reactants = new LinkedHashMap<>(reaction.reactants());
        Map<String, Double> products = new LinkedHashMap<>(reaction.products());
        double shared = Math.min(reactants.getOrDefault(species, 0.0), products.getOrDefault(species, 0.0));
        reactants.computeIfPresent(species, (id, coefficient) -> coefficient - shared);
        products.computeIfPresent(species, (id, coefficient) -> coefficient - shared);
        Expr plain = offer.net(Terms.powers(reactants), Terms.powers(products));
        Expr catalyst = Terms.power(Terms.c(species), order);
        Expr both = reaction.reversible()
                ? times(plain, Terms.plus(Terms.ONE, times(offer.parameter("Ka"), catalyst)))
                : times(
                        Terms.plus(offer.constant(), times(offer.constant("k", "a"), catalyst)),
                        Terms.powers(reactants));
        return List.of(both, times(plain, catalyst));
    }
}
