package org.extenta.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.law.Expr;
import org.extenta.model.law.ParameterDimensions;
import org.extenta.model.study.Parameter;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.yaml.Node;

/** Checks the units that the user gave parameters against the laws that they stand in. */
final class DimensionCheck {
    private final UnitSystem units;
    private final Map<String, Dimension> given;
    private final Map<String, Parameter> parameters;
    private final Map<String, Double> values = new HashMap<>();

    DimensionCheck(UnitSystem units, Map<String, Dimension> given, Map<String, Parameter> parameters) {
        this.units = units;
        this.given = given;
        this.parameters = parameters;
        parameters.forEach((name, parameter) -> parameter.value().ifPresent(value -> values.put(name, value)));
    }

    /** Candidates of different order share a constant's name, so its unit need fit only one of them. */
    void check(Map<String, List<Expressions.Use>> uses, Node section) {
        given.forEach((name, dimension) -> {
            List<Expressions.Use> laws = uses.getOrDefault(name, List.of()).stream()
                    .filter(use -> use.owner().isPresent())
                    .toList();
            if (!laws.isEmpty()
                    && laws.stream()
                            .allMatch(use -> decidable(use.expression())
                                    && !needed(name, use).equals(dimension))) {
                Dimension needed = needed(name, laws.getFirst());
                section.get(name)
                        .error("the unit of '" + name + "' does not fit "
                                + laws.getFirst().expression().text() + ", where it must be "
                                + UnitAdvice.describe(needed, units));
            }
        });
    }

    /** The law prevails; the given units settle only what it leaves open. */
    private Dimension needed(String name, Expressions.Use use) {
        ParameterDimensions solver = new ParameterDimensions(values).require(use.expression(), Dimension.RATE);
        for (String other : use.expression().parameters()) {
            if (given.containsKey(other)) {
                solver.require(new Expr.Name(other), given.getOrDefault(other, Dimension.NONE));
            }
        }
        return solver.solve().getOrDefault(name, Dimension.NONE);
    }

    /** Not so with a fitted order, or with a number in a sum, which hides a unit. */
    private boolean decidable(Expr law) {
        for (Expr.Binary binary : law.all(Expr.Binary.class)) {
            boolean freeOrder = binary.operator() == '^'
                    && binary.right().parameters().stream()
                            .anyMatch(name -> !parameters
                                    .getOrDefault(name, Parameter.free(name))
                                    .fixed());
            boolean hiddenUnit = "+-".indexOf(binary.operator()) >= 0
                    && binary.operands().stream()
                            .anyMatch(term -> !term.all(Expr.Literal.class).isEmpty()
                                    && term.parameters().isEmpty()
                                    && !term.equals(new Expr.Literal(1)));
            if (freeOrder || hiddenUnit) {
                return false;
            }
        }
        return true;
    }
}
