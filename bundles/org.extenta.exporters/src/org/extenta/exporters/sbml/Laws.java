package org.extenta.exporters.sbml;

import static org.extenta.exporters.sbml.Formulas.apply;
import static org.extenta.exporters.sbml.Formulas.minus;
import static org.extenta.exporters.sbml.Formulas.over;
import static org.extenta.exporters.sbml.Formulas.pure;
import static org.extenta.exporters.sbml.Formulas.times;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.law.ParameterDimensions;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Transfer;
import org.extenta.model.units.Dimension;

/** Turns laws into MathML, and declares the parameters that they use. */
final class Laws {
    /** A reactant that a law does not mention slows it below this share of the largest charge or dose. */
    private static final double TRACE = 1e-9;

    private final Document document;
    private final Source source;
    private final Map<PhaseKind, Vessel> vessels;
    private final Supplier<Xml> temperature;
    private final Map<String, Dimension> dimensions;
    private final Map<String, Xml> named = new HashMap<>();

    Laws(Document document, Source source, Map<PhaseKind, Vessel> vessels, Supplier<Xml> temperature) {
        this.document = document;
        this.source = source;
        this.vessels = vessels;
        this.temperature = temperature;
        Map<String, Double> values = new HashMap<>();
        source.phenomena()
                .forEach(each -> source.law(each).parameters().forEach(name -> values.put(name, source.value(name))));
        ParameterDimensions solver = new ParameterDimensions(values);
        source.phenomena().forEach(each -> solver.require(source.law(each), Dimension.RATE));
        dimensions = solver.solve();
    }

    /** The rate per volume. It stops when a reactant runs out, even if the law does not say so. */
    Xml rate(Phenomenon phenomenon) {
        Expr law = source.law(phenomenon);
        Xml rate = convert(law, phenomenon.phase());
        if (phenomenon instanceof Reaction reaction && !reaction.reversible() && !hasBackwardTerm(law)) {
            for (String reactant : reaction.reactants().keySet()) {
                if (!isFactor(law, reactant) && isPresent(reactant, reaction)) {
                    Xml amount = vessel(reaction.phase()).amount(reactant);
                    rate = times(
                            rate,
                            Formulas.either(
                                    apply("gt", amount, document.number(0, Dimension.AMOUNT)),
                                    over(
                                            amount,
                                            apply(
                                                    "plus",
                                                    amount,
                                                    once(
                                                            "trace",
                                                            () -> document.constant(
                                                                    "trace", trace(), Dimension.AMOUNT)))),
                                    pure(0)));
                }
            }
        }
        return rate;
    }

    /** The rate as a parameter of its own, for other formulas to use. */
    Xml namedRate(Phenomenon phenomenon) {
        return once(
                "r(" + phenomenon.id() + ")",
                () -> document.defined("rate_" + phenomenon.id(), Dimension.RATE, rate(phenomenon)));
    }

    Xml gasConstantPv() {
        return once(
                "Rpv",
                () -> document.constant(
                        "Rpv",
                        source.study().units().gasConstantPv(),
                        Dimension.PRESSURE.per(Dimension.CONCENTRATION).per(Dimension.TEMPERATURE)));
    }

    private Xml gasConstant() {
        return once(
                "Rgas",
                () -> document.constant(
                        "Rgas",
                        source.study().units().gasConstant(),
                        Dimension.MOLAR_ENERGY.per(Dimension.TEMPERATURE)));
    }

    private Xml once(String key, Supplier<Xml> declaration) {
        if (!named.containsKey(key)) {
            named.put(key, declaration.get());
        }
        return Objects.requireNonNull(named.get(key));
    }

    private Xml convert(Expr node, PhaseKind home) {
        return switch (node) {
            case Expr.Literal literal -> pure(literal.value());
            case Expr.Name(String name) ->
                once(
                        "parameter " + name,
                        () -> document.constant(
                                name, source.value(name), dimensions.getOrDefault(name, Dimension.NONE)));
            case Expr.Symbol symbol -> symbol(symbol, symbol.phase().orElse(home));
            case Expr.Negation negation -> apply("minus", convert(negation.operand(), home));
            case Expr.Call call -> call(call, home);
            case Expr.Binary(char operator, Expr left, Expr right) ->
                switch (operator) {
                    case '+' -> apply("plus", convert(left, home), convert(right, home));
                    case '-' -> minus(convert(left, home), convert(right, home));
                    case '*' -> times(convert(left, home), convert(right, home));
                    case '/' -> over(convert(left, home), convert(right, home));
                    default ->
                        apply(
                                "power",
                                right instanceof Expr.Literal(double order) && order == Math.rint(order)
                                        ? convert(left, home)
                                        : base(left, home),
                                convert(right, home));
                };
        };
    }

    /** An integrator may take a concentration just below zero, which has no fractional power. */
    private Xml base(Expr base, PhaseKind home) {
        return base.all(Expr.Symbol.class).stream()
                        .anyMatch(symbol -> symbol.kind().hasSubject())
                ? over(apply("plus", convert(base, home), apply("abs", convert(base, home))), pure(2))
                : convert(base, home);
    }

    private Xml call(Expr.Call call, PhaseKind home) {
        Expr first = call.arguments().getFirst();
        if (!call.function().thermal()) {
            return call.function() == Expr.Builtin.SQRT
                    ? apply("power", base(first, home), pure(0.5))
                    : apply(call.function() == Expr.Builtin.EXP ? "exp" : "ln", convert(first, home));
        }
        Xml reference = once(
                "Tref", () -> document.constant("Tref", source.study().referenceTemperature(), Dimension.TEMPERATURE));
        Xml arrhenius = times(
                convert(first, home),
                apply(
                        "exp",
                        times(
                                over(convert(call.arguments().getLast(), home), gasConstant()),
                                minus(over(pure(1), reference), over(pure(1), temperature.get())))));
        return call.function() == Expr.Builtin.EYRING
                ? times(over(temperature.get(), reference), arrhenius)
                : arrhenius;
    }

    private Xml symbol(Expr.Symbol symbol, PhaseKind phase) {
        String subject = symbol.subject();
        return switch (symbol.kind()) {
            case CONCENTRATION -> concentration(subject, phase);
            case AMOUNT -> vessel(phase).amount(subject);
            case PRESSURE -> pressure(subject);
            case SATURATION -> saturation(subject);
            case RATE ->
                source.phenomena().stream()
                        .filter(each -> each.id().equals(subject))
                        .findFirst()
                        .map(this::namedRate)
                        .orElseGet(() -> document.number(0, Dimension.RATE));
            case TEMPERATURE -> temperature.get();
            case VOLUME -> vessel(PhaseKind.LIQUID).volume();
            case TIME -> Formulas.time();
            case GAS_CONSTANT -> gasConstant();
            case GAS_CONSTANT_PV -> gasConstantPv();
        };
    }

    private Xml concentration(String species, PhaseKind phase) {
        return over(vessel(phase).amount(species), vessel(phase).volume());
    }

    private Xml pressure(String species) {
        return times(concentration(species, PhaseKind.GAS), gasConstantPv(), temperature.get());
    }

    private Xml saturation(String species) {
        Transfer transfer = source.study().transfers().stream()
                .filter(each -> each.id().equals(species))
                .findFirst()
                .orElseThrow();
        boolean gas = vessels.containsKey(PhaseKind.GAS);
        Xml constant = once(
                "sat(" + species + ")",
                () -> gas
                        ? document.constant(
                                "henry_" + species,
                                transfer.henry().orElseThrow(),
                                Dimension.PRESSURE.per(Dimension.CONCENTRATION))
                        : document.constant(
                                "partition_" + species, transfer.partition().orElseThrow(), Dimension.NONE));
        return gas ? over(pressure(species), constant) : times(constant, concentration(species, PhaseKind.LIQUID2));
    }

    private Vessel vessel(PhaseKind phase) {
        return Objects.requireNonNull(vessels.get(phase));
    }

    private boolean isPresent(String species, Reaction user) {
        return source.experiment().phase(user.phase()).orElseThrow().supplied().contains(species)
                || source.phenomena().stream()
                        .anyMatch(other -> other != user
                                && (other instanceof Reaction reaction
                                        ? reaction.products().containsKey(species)
                                                || reaction.reversible()
                                                        && reaction.reactants().containsKey(species)
                                        : other.id().equals(species)));
    }

    private double trace() {
        Phase liquid = source.experiment().liquid();
        double volume = vessel(PhaseKind.LIQUID).initialVolume();
        double largest = Stream.of(
                        liquid.initial().values().stream()
                                .map(charge -> source.value(charge.value())
                                        * (charge.basis() == Charge.Basis.AMOUNT ? 1 : volume)),
                        liquid.inlets().stream()
                                .flatMap(inlet -> inlet.composition().values().stream()
                                        .map(content -> content
                                                * inlet.flow()
                                                        .integral(source.experiment()
                                                                .end()))),
                        liquid.additions().stream().flatMap(addition -> addition.amounts().values().stream()))
                .flatMapToDouble(amounts -> amounts.mapToDouble(Double::doubleValue))
                .max()
                .orElse(0);
        return TRACE * (largest > 0 ? largest : volume);
    }

    /** Whether a concentration multiplies the whole law. */
    private static boolean isFactor(Expr node, String species) {
        return switch (node) {
            case Expr.Binary(char operator, Expr left, Expr right) ->
                switch (operator) {
                    case '*' -> isFactor(left, species) || isFactor(right, species);
                    case '/', '^' -> isFactor(left, species) && !right.equals(new Expr.Literal(0));
                    default -> false;
                };
            case Expr.Call call ->
                call.function() == Expr.Builtin.SQRT
                        && isFactor(call.arguments().getFirst(), species);
            default -> node.equals(Expr.Symbol.concentration(species));
        };
    }

    private static boolean hasBackwardTerm(Expr law) {
        return law instanceof Expr.Binary(char operator, Expr left, Expr right)
                && switch (operator) {
                    case '-' ->
                        right.all(Expr.Symbol.class).stream()
                                .anyMatch(symbol -> symbol.kind().hasSubject());
                    case '*', '+' -> hasBackwardTerm(left) || hasBackwardTerm(right);
                    default -> operator == '/' && hasBackwardTerm(left);
                };
    }
}
