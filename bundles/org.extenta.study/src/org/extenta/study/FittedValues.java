package org.extenta.study;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extenta.model.study.Value;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Values of an experiment that may be a parameter's name, or {@code fit}, in place of a number. */
final class FittedValues {
    private final Quantities quantities;
    private final SpeciesList species;
    private final Map<String, Role> roles = new LinkedHashMap<>();
    private final Set<String> made = new HashSet<>();

    /**
     * What a parameter stands for.
     *
     * @param signed whether it may be negative
     */
    record Role(Dimension dimension, boolean signed, Node node) {}

    FittedValues(Quantities quantities, SpeciesList species) {
        this.quantities = quantities;
        this.species = species;
    }

    Map<String, Role> roles() {
        return roles;
    }

    /** Whether the name was made for a {@code fit}. */
    boolean isMade(String name) {
        return made.contains(name);
    }

    static boolean isFitted(Node node) {
        return node.isText() && Ids.isParameter(node.text());
    }

    /**
     * A number or a parameter; zero if the node is absent.
     *
     * @param name for the parameter that {@code fit} makes
     */
    Value read(Node node, Dimension dimension, boolean signed, String name) {
        if (isFitted(node)) {
            return parameter(node.text(), new Role(dimension, signed, node), name);
        }
        if (!node.present()) {
            return Value.ZERO;
        }
        return Value.of(signed ? quantities.value(node, dimension) : quantities.notNegative(node, dimension));
    }

    /** The parameter that a word names; for {@code fit}, a new one. */
    Value parameter(String word, Role role, String nameForFit) {
        String name = word;
        if (word.equals("fit")) {
            name = Ids.suffix(nameForFit).replaceFirst("^(?=\\d)", "_");
            while (roles.containsKey(name) || species.contains(name)) {
                name += "_";
            }
            made.add(name);
        } else if (species.contains(word)) {
            role.node().error("'" + word + "' is a species, so it cannot name a parameter; call it " + word + "0, say");
        } else if (List.of("T", "V", "t", "Rgas", "Rpv", "unknown", "measured", "none", "NaN", "inf")
                .contains(word)) {
            role.node()
                    .error("'" + role.node().key() + "' takes a number, 'fit' or a parameter's name, not '" + word
                            + "'");
        }
        Role first = roles.putIfAbsent(name, role);
        if (first != null && !first.dimension().equals(role.dimension())) {
            role.node()
                    .error("the parameter '" + name + "' is "
                            + UnitAdvice.describe(role.dimension(), quantities.units())
                            + " here, but " + UnitAdvice.describe(first.dimension(), quantities.units()) + " on line "
                            + first.node().place().line());
        }
        return Value.fitted(name);
    }
}
