package org.extenta.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Species;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** The study's species: reads them, and answers for them wherever one is named. */
final class SpeciesList {
    private static final int MOST = 200;
    private static final double MASS_TOLERANCE = 0.01;

    private final Map<String, Species> byId = new LinkedHashMap<>();
    private final Quantities quantities;

    SpeciesList(Node section, Quantities quantities) {
        this.quantities = quantities;
        int before = section.faults().count();
        for (Node node : Ids.atMost(MOST, section, section.isMap() ? section.entries() : section.items())) {
            if (section.isMap()) {
                add(node, described(node));
            } else if (node.isMap()) {
                node.entries().forEach(entry -> add(entry, described(entry)));
            } else if (section.isText() && node.text().contains(",")) {
                node.error("write the species in square brackets: [" + node.text() + "]");
            } else if (!node.text().isEmpty()) {
                add(
                        node,
                        new Species(
                                node.text(),
                                node.text(),
                                Map.of(),
                                OptionalDouble.empty(),
                                OptionalDouble.empty(),
                                node.place()));
            }
        }
        if (section.present() && byId.isEmpty() && section.faults().count() == before) {
            section.error("'species' is empty; list them, as in [A, B, C]");
        }
    }

    List<Species> all() {
        return List.copyOf(byId.values());
    }

    List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    boolean contains(String id) {
        return byId.containsKey(id);
    }

    Species get(String id) {
        return Objects.requireNonNull(byId.get(id));
    }

    /** Whether the species is declared; if not, that is a fault of the node. With no species at all, one fault is enough. */
    boolean check(Node node, String id) {
        if (!contains(id) && !byId.isEmpty()) {
            Optional<String> named = byId.values().stream()
                    .filter(species -> species.name().equalsIgnoreCase(id))
                    .map(Species::id)
                    .findFirst();
            node.error(named.map(near -> "unknown species '" + id + "'; did you mean '" + near + "'?")
                    .orElseGet(() -> Nearest.unknown("species", id, byId.keySet())));
        }
        return contains(id);
    }

    /** The entries of a map that is keyed by species, without the unknown ones. */
    List<Node> entries(Node map) {
        List<Node> known = new ArrayList<>();
        for (Node entry : map.entries()) {
            if (entry.isFragment()) {
                entry.error(entry.fragmentAdvice());
            } else if (check(entry, entry.key())) {
                known.add(entry);
            }
        }
        return known;
    }

    /** The molar mass of the species that an entry is keyed by; NaN and a fault if it has none. */
    double molarMass(Node entry) {
        OptionalDouble mass = get(entry.key()).molarMass();
        if (mass.isEmpty()) {
            entry.error("'" + entry.text() + "' is a mass, so the species " + entry.key()
                    + " needs a 'molar-mass' or a 'formula'");
        }
        return mass.orElse(Double.NaN);
    }

    private void add(Node node, Species species) {
        Ids.check(node, "a species", species.id());
        Species first = byId.putIfAbsent(species.id(), species);
        if (first != null) {
            node.error("the species '" + species.id() + "' is declared twice; it first stands on line "
                    + first.place().line());
        }
    }

    private Species described(Node node) {
        node.keys("name", "formula", "molar-mass", "density");
        Map<String, Double> elements = elements(node.get("formula"));
        OptionalDouble molarMass = quantities.optional(node.get("molar-mass"), UnitAdvice.MOLAR_MASS);
        double gramsPerMole = 1e3 * quantities.units().size(UnitAdvice.MOLAR_MASS);
        if (!elements.isEmpty()) {
            double computed = Formula.molarMass(elements) / gramsPerMole;
            if (Math.abs(molarMass.orElse(computed) / computed - 1) > MASS_TOLERANCE) {
                node.get("molar-mass")
                        .warning(
                                "molar-mass",
                                "the molar mass of " + node.key() + " is given as "
                                        + Quantities.shown(molarMass.getAsDouble() * gramsPerMole)
                                        + " g/mol, but its formula has "
                                        + Quantities.shown(computed * gramsPerMole) + " g/mol; the given one is used");
            }
            molarMass = OptionalDouble.of(molarMass.orElse(computed));
        } else if (node.get("formula").present()) {
            molarMass = OptionalDouble.of(molarMass.orElse(Double.NaN));
        } else if (molarMass.orElse(0) * gramsPerMole > 1e4
                && node.get("molar-mass").text().matches("[\\d.]+")) {
            node.get("molar-mass")
                    .warning(
                            "molar-mass",
                            "a bare molar mass is in " + quantities.units().label(UnitAdvice.MOLAR_MASS) + "; write '"
                                    + node.get("molar-mass").text() + " g/mol' if that is meant");
        }
        String name = node.get("name").text();
        return new Species(
                node.key(),
                name.isEmpty() ? node.key() : name,
                elements,
                molarMass,
                quantities.optional(node.get("density"), UnitAdvice.DENSITY),
                node.place());
    }

    private static Map<String, Double> elements(Node formula) {
        try {
            return formula.text().isEmpty() ? Map.of() : Formula.parse(formula.text());
        } catch (SyntaxException e) {
            formula.error(String.valueOf(e.getMessage()));
            return Map.of();
        }
    }
}
