package org.extenta.exporters.sbml;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Builds MathML. */
final class Formulas {
    private Formulas() {}

    static Xml math(Xml formula) {
        return new Xml("math", formula).set("xmlns", "http://www.w3.org/1998/Math/MathML");
    }

    static Xml symbol(String id) {
        return new Xml("ci").text(id);
    }

    static Xml time() {
        return new Xml("csymbol")
                .set("encoding", "text")
                .set("definitionURL", "http://www.sbml.org/sbml/symbols/time")
                .text("t");
    }

    /** A number with the id of its unit. MathML takes no exponent in a plain number. */
    static Xml number(double value, String unit) {
        return new Xml("cn")
                .set("sbml:units", unit)
                .text(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    static Xml pure(double value) {
        return number(value, "dimensionless");
    }

    static Xml apply(String operator, Xml... operands) {
        Xml applied = new Xml("apply", new Xml(operator));
        Arrays.stream(operands).forEach(applied::add);
        return applied;
    }

    static Xml times(Xml... factors) {
        return apply("times", factors);
    }

    static Xml over(Xml above, Xml below) {
        return apply("divide", above, below);
    }

    static Xml minus(Xml from, Xml taken) {
        return apply("minus", from, taken);
    }

    static Xml sum(List<Xml> terms, Xml zero) {
        return terms.isEmpty() ? zero : terms.size() == 1 ? terms.getFirst() : apply("plus", terms.toArray(Xml[]::new));
    }

    static Xml either(Xml condition, Xml then, Xml otherwise) {
        return new Xml("piecewise", new Xml("piece", then, condition), new Xml("otherwise", otherwise));
    }
}
