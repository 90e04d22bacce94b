package org.extenta.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Reads {@code parameters}, and adds those that experiments name or ask for with {@code fit}. */
final class ParameterReader {
    private static final int MOST = 2_000;

    private final Quantities quantities;
    private final SpeciesList species;
    private final FittedValues fitted;
    private final Map<String, List<Expressions.Use>> uses = new LinkedHashMap<>();
    private final Map<String, Parameter> suggested = new HashMap<>();
    private final Map<String, Dimension> dimensions = new LinkedHashMap<>();

    ParameterReader(
            Quantities quantities,
            SpeciesList species,
            FittedValues fitted,
            List<Expressions.Use> expressions,
            List<Phenomenon> scheme) {
        this.quantities = quantities;
        this.species = species;
        this.fitted = fitted;
        for (Expressions.Use use : expressions) {
            use.expression()
                    .parameters()
                    .forEach(name ->
                            uses.computeIfAbsent(name, key -> new ArrayList<>()).add(use));
        }
        scheme.stream()
                .flatMap(phenomenon -> phenomenon.candidates().stream())
                .flatMap(law -> law.parameters().stream())
                .forEach(parameter -> suggested.putIfAbsent(parameter.name(), parameter));
    }

    Map<String, Parameter> read(Node section) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        Set<String> used = new LinkedHashSet<>(uses.keySet());
        used.addAll(fitted.roles().keySet());
        for (Node node : Ids.atMost(MOST, section, section.entries())) {
            String name = node.key();
            parameters.put(name, declared(node));
            if (species.contains(name)) {
                node.error("'" + name + "' is a species, so it cannot name a parameter; its concentration is c(" + name
                        + ")");
            } else if (!used.contains(name)) {
                node.warning(
                        "unused-parameter",
                        "nothing uses the parameter '" + name + "'"
                                + Nearest.of(name, used)
                                        .map(near -> "; did you mean '" + near + "'?")
                                        .orElse(""));
            }
        }
        fitted.roles().forEach((name, role) -> {
            parameters.putIfAbsent(name, base(name));
            if (fitted.isMade(name) && uses.containsKey(name)) {
                role.node()
                        .error("'fit' makes the parameter '" + name
                                + "', which a law uses too; write another name in place of 'fit'");
            }
        });
        warnOfLookalikes(parameters.keySet());
        new DimensionCheck(quantities.units(), dimensions, parameters).check(uses, section);
        return parameters;
    }

    /** What holds for a parameter unless the user says otherwise. */
    private Parameter base(String name) {
        FittedValues.Role role = fitted.roles().get(name);
        if (role == null) {
            return suggested.getOrDefault(name, Parameter.free(name));
        }
        String unit = role.dimension().equals(Dimension.POWER)
                ? "W"
                : quantities.units().label(role.dimension());
        return new Parameter(
                name,
                OptionalDouble.empty(),
                role.signed() ? Double.NEGATIVE_INFINITY : 0,
                Double.POSITIVE_INFINITY,
                false,
                false,
                Optional.of(unit),
                role.node().place());
    }

    private Parameter declared(Node node) {
        String name = node.key();
        Node start = node.isText()
                ? node
                : node.keys("value", "min", "max", "fixed", "per-experiment").get("value");
        Parameter base = base(name);
        boolean fixed = node.get("fixed").flag();
        OptionalDouble value = start.present() ? OptionalDouble.of(number(name, start)) : OptionalDouble.empty();
        double min = bound(name, node.get("min"), fixed ? Math.min(base.min(), value.orElse(0)) : base.min());
        double max = bound(name, node.get("max"), Math.max(base.max(), value.orElse(base.max())));
        if (max <= min && !node.get("max").present()) {
            max = Double.POSITIVE_INFINITY;
        }
        if (fixed && value.isEmpty()) {
            node.error("the parameter '" + name + "' is fixed, so it needs a 'value'");
        } else if (min >= max && !fixed) {
            node.error("the parameter '" + name + "' has no room between its min " + Quantities.shown(min)
                    + " and its max " + Quantities.shown(max));
        } else if (value.isPresent() && (value.getAsDouble() < min || value.getAsDouble() > max)) {
            boolean low = value.getAsDouble() < min;
            start.error("the value of '" + name + "' is " + (low ? "below its min " : "above its max ")
                    + Quantities.shown(low ? min : max)
                    + (low && !node.get("min").present() ? "; give a lower 'min', such as -inf" : ""));
        }
        return new Parameter(
                name, value, min, max, fixed, node.get("per-experiment").flag(), base.unit(), node.place());
    }

    private double bound(String name, Node node, double fallback) {
        if (node.text().matches("(?i)[-+]?\\.?inf(inity)?")) {
            return node.text().startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return node.present() ? number(name, node) : fallback;
    }

    private double number(String name, Node node) {
        Quantity quantity = quantities.quantity(node);
        FittedValues.Role role = fitted.roles().get(name);
        if (role != null) {
            return quantity.bare() && quantity.number() == 0 ? 0 : quantities.value(node, quantity, role.dimension());
        }
        if (!quantity.bare()) {
            Dimension dimension = dimensions.computeIfAbsent(
                    name, key -> quantity.unit().orElseThrow().dimension());
            if (!quantity.is(dimension)) {
                quantities.wrongDimension(node, quantity, UnitAdvice.describe(dimension, quantities.units()));
                return Double.NaN;
            }
        }
        return quantity.in(quantities.units());
    }

    /** Any other name is fitted, so one that was meant as something else would give a wrong model without a word. */
    private void warnOfLookalikes(Set<String> declared) {
        uses.forEach((name, places) -> {
            Expressions.Use use = places.getFirst();
            boolean thermal = use.expression().all(Expr.Symbol.class).stream()
                    .anyMatch(symbol -> symbol.kind() == Expr.Kind.TEMPERATURE);
            String meant = "";
            if (name.equals("R") && thermal) {
                meant = "the gas constant is Rgas";
            } else if (name.equals("Tref") || name.equals("pi")) {
                meant = "write the number if a constant is meant";
            } else if (name.equals("e") && use.expression().text().contains("e^")) {
                meant = "the exponential function is exp(...)";
            } else if (name.matches("c_?.+") && species.contains(name.replaceFirst("c_?", ""))) {
                meant = "the concentration is c(" + name.replaceFirst("c_?", "") + ")";
            }
            if (!meant.isEmpty() && !declared.contains(name)) {
                use.node().warning("parameter-name", "'" + name + "' is fitted as a parameter; " + meant);
            }
        });
    }
}
