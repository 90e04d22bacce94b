package org.extenta.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.extenta.model.PhaseKind;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Species;
import org.extenta.model.study.Transfer;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads reactions and transfers, as yet without their laws: libraries need to know the experiments first. */
final class SchemeReader {
    private static final int MOST = 500;
    private static final double MASS_TOLERANCE = 0.01;

    /** Lets 0.333 stand for a third. */
    private static final double ATOM_TOLERANCE = 2e-3;

    private final Quantities quantities;
    private final SpeciesList species;

    SchemeReader(Quantities quantities, SpeciesList species) {
        this.quantities = quantities;
        this.species = species;
    }

    /** The reactions, then the transfers. A reaction whose equation is faulty has no species. */
    List<Phenomenon> read(Node reactions, Node transfers) {
        List<Phenomenon> all = new ArrayList<>();
        Ids.atMost(MOST, reactions, reactions.entries()).forEach(node -> all.add(reaction(node)));
        species.entries(transfers).forEach(node -> all.add(transfer(node)));
        if (reactions.present()
                && all.isEmpty()
                && !reactions.isList()
                && !reactions.isText()
                && reactions.entries().isEmpty()) {
            reactions.error("'reactions' is empty; add one, as in R1: {equation: A -> B}");
        }
        Map<String, Phenomenon> bySuffix = new HashMap<>();
        for (Phenomenon phenomenon : all) {
            Phenomenon first = bySuffix.putIfAbsent(Ids.suffix(phenomenon.id()), phenomenon);
            if (first != null) {
                reactions
                        .faults()
                        .error(
                                phenomenon.place(),
                                "the id '" + phenomenon.id() + "' clashes with '" + first.id() + "' on line "
                                        + first.place().line()
                                        + "; reactions, transfers and inlets need different ids");
            } else if (phenomenon.id().equals("initial")) {
                reactions.faults().error(phenomenon.place(), "the id 'initial' is kept for the initial charge");
            }
        }
        return all;
    }

    private Reaction reaction(Node node) {
        Ids.check(node, "a reaction", node.key());
        Node written = node.isText()
                ? node
                : node.keys("equation", "rate", "enthalpy", "phase").require("equation");
        Equation equation = equation(written, node.key());
        return new Reaction(
                node.key(),
                written.text(),
                equation.reactants(),
                equation.products(),
                equation.reversible(),
                node.get("phase").choice(PhaseKind.LIQUID),
                enthalpy(node.get("enthalpy"), OptionalDouble.empty()),
                List.of(),
                node.place());
    }

    private Transfer transfer(Node node) {
        node.keys("henry", "partition", "rate", "enthalpy");
        return new Transfer(
                node.key(),
                quantities.optional(node.get("henry"), Dimension.PRESSURE.per(Dimension.CONCENTRATION)),
                quantities.optional(node.get("partition"), Dimension.NONE),
                enthalpy(node.get("enthalpy"), OptionalDouble.of(0)),
                List.of(),
                node.place());
    }

    private OptionalDouble enthalpy(Node node, OptionalDouble fallback) {
        if (node.is("fit")) {
            return OptionalDouble.empty();
        }
        return node.present() ? OptionalDouble.of(quantities.value(node, Dimension.MOLAR_ENERGY)) : fallback;
    }

    private Equation equation(Node node, String id) {
        try {
            if (node.isText()) {
                Equation equation = Equation.parse(node.text(), species.ids());
                if (equation.species().stream()
                        .filter(name -> !species.check(node, name))
                        .toList()
                        .isEmpty()) {
                    checkBalance(node, id, equation);
                    return equation;
                }
            }
        } catch (SyntaxException e) {
            node.error(String.valueOf(e.getMessage()));
        }
        return new Equation(Map.of(), Map.of(), false);
    }

    private void checkBalance(Node node, String id, Equation equation) {
        List<Species> involved = equation.species().stream().map(species::get).toList();
        if (involved.stream().noneMatch(each -> each.elements().isEmpty())) {
            Set<String> elements = new LinkedHashSet<>();
            involved.forEach(each -> elements.addAll(each.elements().keySet()));
            List<String> imbalances = new ArrayList<>();
            for (String element : elements) {
                imbalance(equation, each -> each.elements().getOrDefault(element, 0.0), ATOM_TOLERANCE, false)
                        .ifPresent(counts -> imbalances.add(element + " has " + counts));
            }
            if (!imbalances.isEmpty()) {
                node.error(id + " does not balance: " + String.join("; ", imbalances));
            }
        } else if (involved.stream().allMatch(each -> each.molarMass().isPresent())) {
            double gramsPerMole = 1e3 * quantities.units().size(UnitAdvice.MOLAR_MASS);
            imbalance(equation, each -> each.molarMass().orElse(0) * gramsPerMole, MASS_TOLERANCE, true)
                    .ifPresent(masses ->
                            node.warning("molar-mass", id + " does not keep its mass: in g/mol, it has " + masses));
        }
    }

    private Optional<String> imbalance(
            Equation equation, ToDoubleFunction<Species> content, double tolerance, boolean relative) {
        double left = total(equation.reactants(), content);
        double right = total(equation.products(), content);
        return Math.abs(left - right) > tolerance * (relative ? left : Math.min(left, 10))
                ? Optional.of(Quantities.shown(left) + " on the left and " + Quantities.shown(right) + " on the right")
                : Optional.empty();
    }

    private double total(Map<String, Double> side, ToDoubleFunction<Species> content) {
        return side.entrySet().stream()
                .mapToDouble(term -> term.getValue() * content.applyAsDouble(species.get(term.getKey())))
                .sum();
    }
}
