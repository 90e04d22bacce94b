package org.extenta.ratelaws;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.extenta.model.law.Expr;

/** Products with one factor from each of several lists, ranked by the sum of their factors' oddness. */
final class Products {
    private final int most;
    private List<Factor> products = List.of(new Factor(Terms.ONE, 0));

    /** Keeps only so many of the least odd products. */
    Products(int most) {
        this.most = most;
    }

    void multiplyByOneOf(List<Factor> factors) {
        List<Factor> longer = new ArrayList<>();
        for (Factor product : products) {
            for (Factor factor : factors) {
                longer.add(new Factor(Terms.times(product.term, factor.term), product.oddness + factor.oddness));
            }
        }
        longer.sort(Comparator.comparingDouble(Factor::oddness));
        products = longer.subList(0, Math.min(most, longer.size()));
    }

    List<Expr> ranked() {
        return products.stream().map(Factor::term).toList();
    }

    /** How far an order is from what a chemist expects: mass action, then first order, then simple numbers. */
    static double oddness(double order, double coefficient) {
        if (order == coefficient) {
            return 0;
        }
        return order == 1 ? 1 : order == 0 || order == 0.5 || order == 2 ? (coefficient > 0 ? 2 : 3) : 4;
    }

    record Factor(Expr term, double oddness) {
        static Factor of(String species, double order, double coefficient) {
            return new Factor(Terms.power(Terms.c(species), Terms.number(order)), Products.oddness(order, coefficient));
        }
    }
}
