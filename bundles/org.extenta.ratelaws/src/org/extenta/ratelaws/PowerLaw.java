package org.extenta.ratelaws;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.ratelaws.Products.Factor;
import org.extenta.spi.RateLawLibrary;
import org.osgi.service.component.annotations.Component;

/** Every combination of the listed orders over the listed species. */
@Component(service = RateLawLibrary.class)
public final class PowerLaw extends Library {
    private static final double ODDNESS_OF_FREE = 5;

    public PowerLaw() {
        super(
                "power-law",
                "Power laws with listed or free orders",
                "species",
                "those in the law; default: the reactants, and the species that never react",
                "orders",
                "numbers, or free for a fitted order; default: 0, 0.5, 1, 2");
    }

    @Override
    void fill(Offer offer) throws SyntaxException {
        Map<String, Double> reactants = offer.reaction().reactants();
        List<String> usual = new ArrayList<>(reactants.keySet());
        usual.addAll(offer.catalysts());
        List<String> species = offer.choices.species("species", usual);
        List<OptionalDouble> orders = offer.choices.exponents("orders", -10, "0", "0.5", "1", "2");
        offer.requireRoomFor(Math.pow(orders.size(), species.size()));
        Products products = new Products(offer.request.limit());
        for (String id : species) {
            products.multiplyByOneOf(orders.stream()
                    .map(order -> order.isPresent()
                            ? Factor.of(id, order.getAsDouble(), reactants.getOrDefault(id, 0.0))
                            : free(offer, id))
                    .toList());
        }
        Expr constant = offer.constant();
        for (Expr product : products.ranked()) {
            offer.add(Terms.times(constant, product));
        }
    }

    private static Factor free(Offer offer, String species) {
        Expr order = offer.between(offer.parameter("n", species), 1, 0, 5);
        return new Factor(Terms.power(Terms.c(species), order), ODDNESS_OF_FREE);
    }
}
