package org.extenta.exporters.sbml;

import static org.extenta.exporters.sbml.Formulas.apply;
import static org.extenta.exporters.sbml.Formulas.math;
import static org.extenta.exporters.sbml.Formulas.symbol;
import static org.extenta.exporters.sbml.Formulas.time;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extenta.model.Numbers;
import org.extenta.model.study.Signal;
import org.extenta.model.units.Base;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;

/** The lists of an SBML model, with its ids and units. It knows nothing of reactors. */
final class Document {
    private static final String CORE = "http://www.sbml.org/sbml/level3/version1/core";

    private final UnitSystem units;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> speciesIds = new HashSet<>();
    private final Map<Dimension, String> unitIds = new LinkedHashMap<>();
    private final List<Xml> compartments = new ArrayList<>();
    private final List<Xml> species = new ArrayList<>();
    private final List<Xml> parameters = new ArrayList<>();
    private final List<Xml> rules = new ArrayList<>();
    private final List<Xml> reactions = new ArrayList<>();
    private final List<Xml> events = new ArrayList<>();

    Document(UnitSystem units) {
        this.units = units;
    }

    /** A legal id that is as like a name as it can be, and not yet taken. */
    String id(String name) {
        String id = name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?=\\d)", "_");
        while (!ids.add(id)) {
            id += "_";
        }
        return id;
    }

    String unit(Dimension dimension) {
        if (dimension.equals(Dimension.NONE)) {
            return "dimensionless";
        }
        String label = units.label(dimension)
                .replaceFirst("^1/", "per_")
                .replace("/", "_per_")
                .replaceAll("[()]", "");
        return unitIds.computeIfAbsent(dimension, key -> id("unit_" + label));
    }

    Xml number(double value, Dimension dimension) {
        return Formulas.number(value, unit(dimension));
    }

    String compartment(String name, double size, boolean constant) {
        String id = id(name);
        compartments.add(new Xml("compartment")
                .set("id", id)
                .set("spatialDimensions", 3)
                .set("size", size)
                .set("units", unit(Dimension.VOLUME))
                .set("constant", constant));
        return id;
    }

    /** A species whose symbol means its amount. Reactions do not change one on the boundary. */
    String species(String wanted, String name, String compartment, double amount, boolean boundary) {
        String id = id(wanted);
        speciesIds.add(id);
        species.add(new Xml("species")
                .set("id", id)
                .set("name", name)
                .set("compartment", compartment)
                .set("initialAmount", amount)
                .set("substanceUnits", unit(Dimension.AMOUNT))
                .set("hasOnlySubstanceUnits", true)
                .set("boundaryCondition", boundary)
                .set("constant", false));
        return id;
    }

    Xml constant(String name, double value, Dimension dimension) {
        return symbol(parameter(name, value, dimension, true));
    }

    /** A parameter with a value; NaN for one that a rule gives. */
    String parameter(String name, double value, Dimension dimension, boolean constant) {
        String id = id(name);
        Xml parameter = new Xml("parameter")
                .set("id", id)
                .set("name", name)
                .set("units", unit(dimension))
                .set("constant", constant);
        parameters.add(Double.isNaN(value) ? parameter : parameter.set("value", value));
        return id;
    }

    /** A parameter that always equals a formula. */
    Xml defined(String name, Dimension dimension, Xml formula) {
        String id = parameter(name, Double.NaN, dimension, false);
        assign(id, formula);
        return symbol(id);
    }

    void assign(String id, Xml formula) {
        rules.add(new Xml("assignmentRule", math(formula)).set("variable", id));
    }

    void derive(String id, Xml formula) {
        rules.add(new Xml("rateRule", math(formula)).set("variable", id));
    }

    /** A constant, a parameter that events step, or one that a rule takes along straight lines. */
    Xml signal(String name, Signal signal, Dimension dimension) {
        if (signal.isConstant()) {
            return constant(name, signal.at(0), dimension);
        }
        Numbers times = signal.times();
        if (signal.shape() == Signal.Shape.STEPS) {
            String id = parameter(name, signal.at(0), dimension, false);
            for (int i = 1; i < times.size(); i++) {
                event(
                        id + "_step" + i,
                        times.get(i),
                        Map.of(id, number(signal.values().get(i), dimension)));
            }
            return symbol(id);
        }
        Xml pieces = new Xml("piecewise");
        for (int i = times.get(0) > 0 ? 0 : 1; i < times.size(); i++) {
            double from = i == 0 ? 0 : times.get(i - 1);
            Xml rise = Formulas.times(
                    number(signal.slopeAt(from), dimension.per(Dimension.TIME)),
                    Formulas.minus(time(), number(from, Dimension.TIME)));
            pieces.add(new Xml(
                    "piece",
                    apply("plus", number(signal.at(from), dimension), rise),
                    apply("lt", time(), number(times.get(i), Dimension.TIME))));
        }
        return defined(
                name,
                dimension,
                pieces.add(new Xml("otherwise", number(signal.values().last(), dimension))));
    }

    void event(String name, double at, Map<String, Xml> changes) {
        Xml trigger = new Xml("trigger", math(apply("geq", time(), number(at, Dimension.TIME))))
                .set("initialValue", false)
                .set("persistent", true);
        events.add(new Xml("event", trigger)
                .set("id", id(name))
                .set("useValuesFromTriggerTime", false)
                .list(
                        "listOfEventAssignments",
                        changes.entrySet().stream()
                                .map(change -> new Xml("eventAssignment", math(change.getValue()))
                                        .set("variable", change.getKey()))
                                .toList()));
    }

    /** Takes the coefficients by species id, and the amount per time. */
    void reaction(
            String wanted,
            String name,
            Map<String, Double> reactants,
            Map<String, Double> products,
            boolean reversible,
            Xml rate) {
        List<Xml> modifiers = rate.texts("ci")
                .distinct()
                .filter(id -> speciesIds.contains(id) && !reactants.containsKey(id) && !products.containsKey(id))
                .map(id -> new Xml("modifierSpeciesReference").set("species", id))
                .toList();
        reactions.add(new Xml("reaction")
                .set("id", id(wanted))
                .set("name", name)
                .set("reversible", reversible)
                .set("fast", false)
                .list("listOfReactants", references(reactants))
                .list("listOfProducts", references(products))
                .list("listOfModifiers", modifiers)
                .add(new Xml("kineticLaw", math(rate))));
    }

    private static List<Xml> references(Map<String, Double> side) {
        return side.entrySet().stream()
                .map(term -> new Xml("speciesReference")
                        .set("species", term.getKey())
                        .set("stoichiometry", term.getValue())
                        .set("constant", true))
                .toList();
    }

    Xml finish(String title, String note) {
        Xml model = new Xml("model")
                .set("id", id("model"))
                .set("name", title)
                .set("substanceUnits", unit(Dimension.AMOUNT))
                .set("timeUnits", unit(Dimension.TIME))
                .set("volumeUnits", unit(Dimension.VOLUME))
                .set("extentUnits", unit(Dimension.AMOUNT))
                .add(new Xml(
                        "notes",
                        new Xml("p")
                                .set("xmlns", "http://www.w3.org/1999/xhtml")
                                .text(note)))
                .list(
                        "listOfUnitDefinitions",
                        unitIds.entrySet().stream()
                                .map(unit -> definition(unit.getValue(), unit.getKey()))
                                .toList())
                .list("listOfCompartments", compartments)
                .list("listOfSpecies", species)
                .list("listOfParameters", parameters)
                .list("listOfRules", rules)
                .list("listOfReactions", reactions)
                .list("listOfEvents", events);
        return new Xml("sbml", model)
                .set("xmlns", CORE)
                .set("xmlns:sbml", CORE)
                .set("level", 3)
                .set("version", 1);
    }

    private Xml definition(String id, Dimension dimension) {
        List<Xml> factors = new ArrayList<>();
        for (Base base : Base.values()) {
            String kind = switch (base) {
                case TIME -> "second";
                case AMOUNT -> "mole";
                case VOLUME -> "litre";
                case MASS -> "kilogram";
                case ENERGY -> "joule";
                case PRESSURE -> "pascal";
                case TEMPERATURE -> "kelvin";
            };
            if (dimension.power(base) != 0) {
                double multiplier = units.unit(base).size() * (base == Base.VOLUME ? 1e3 : 1);
                factors.add(new Xml("unit")
                        .set("kind", kind)
                        .set("exponent", dimension.power(base))
                        .set("scale", 0)
                        .set("multiplier", multiplier));
            }
        }
        return new Xml("unitDefinition")
                .set("id", id)
                .set("name", units.label(dimension))
                .list("listOfUnits", factors);
    }
}
