package org.extenta.ratelaws;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.law.Expr;

/** Builds expressions, and leaves out factors and exponents of 1. Species' ids never pass through a parser. */
final class Terms {
    static final Expr ONE = number(1);
    static final Expr TIME = new Expr.Symbol(Expr.Kind.TIME, "", Optional.empty());

    private Terms() {}

    static Expr number(double value) {
        return new Expr.Literal(value);
    }

    static Expr c(String species) {
        return Expr.Symbol.concentration(species);
    }

    static Expr plus(Expr left, Expr right) {
        return new Expr.Binary('+', left, right);
    }

    static Expr minus(Expr left, Expr right) {
        return new Expr.Binary('-', left, right);
    }

    static Expr over(Expr numerator, Expr denominator) {
        return denominator.equals(ONE) ? numerator : new Expr.Binary('/', numerator, denominator);
    }

    /** A product without brackets around factors that are products. */
    static Expr times(Expr left, Expr right) {
        if (right instanceof Expr.Binary product && product.operator() == '*') {
            return times(times(left, product.left()), product.right());
        }
        return left.equals(ONE) ? right : right.equals(ONE) ? left : new Expr.Binary('*', left, right);
    }

    static Expr power(Expr base, Expr exponent) {
        if (exponent instanceof Expr.Literal literal && (literal.value() == 0 || literal.value() == 1)) {
            return literal.value() == 0 ? ONE : base;
        }
        return new Expr.Binary('^', base, exponent);
    }

    /** The product of concentrations to their orders. */
    static Expr powers(Map<String, Double> orders) {
        Expr product = ONE;
        for (Map.Entry<String, Double> order : orders.entrySet()) {
            product = times(product, power(c(order.getKey()), number(order.getValue())));
        }
        return product;
    }

    /** The product of concentrations, each to the first order. */
    static Expr firstOrder(Collection<String> species) {
        return species.stream().map(Terms::c).reduce(ONE, Terms::times);
    }
}
