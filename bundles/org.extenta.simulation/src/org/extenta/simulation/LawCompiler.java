package org.extenta.simulation;

import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Study;
import org.extenta.simulation.graph.Graph;
import org.jspecify.annotations.Nullable;

/** Turns laws and observables into nodes of a reactor's graph. */
final class LawCompiler {
    /** Below this share of a species' typical size, a fractional power is rounded off so that its slope is finite. */
    private static final double TRACE = 1e-8;
    /** The same for a base of unknown size. */
    private static final double TINY = 1e-40;

    private final Reactor reactor;
    private final Graph graph;
    private final Study study;
    private final PhaseKind home;
    private final boolean clamped;

    /** With {@code clamped}, a concentration that integration errors have made negative counts as 0. */
    LawCompiler(Reactor reactor, PhaseKind home, boolean clamped) {
        this.reactor = reactor;
        this.home = home;
        this.clamped = clamped;
        graph = reactor.graph();
        study = reactor.study();
    }

    /** A reaction's rate, which stops when a reactant runs dry even if the law is of order zero in it. */
    int rate(Reaction reaction, Expr law) {
        int rate = compile(law);
        if (reaction.reversible() || mayReverse(law)) {
            return rate;
        }
        for (String reactant : reaction.reactants().keySet()) {
            if (reactor.scales().present(study.indexOf(reactant), home) && !vanishes(law, reactant)) {
                rate = graph.multiply(rate, softPower(Expr.Symbol.concentration(reactant), Graph.ZERO));
            }
        }
        return rate;
    }

    int compile(Expr node) {
        return switch (node) {
            case Expr.Literal literal -> graph.constant(literal.value());
            case Expr.Name name -> reactor.parameter(name.name());
            case Expr.Symbol symbol ->
                clamped && isSpecies(symbol) ? graph.max(symbol(symbol), Graph.ZERO) : symbol(symbol);
            case Expr.Negation negation -> graph.subtract(Graph.ZERO, compile(negation.operand()));
            case Expr.Call call -> call(call);
            case Expr.Binary binary ->
                switch (binary.operator()) {
                    case '+' -> graph.add(compile(binary.left()), compile(binary.right()));
                    case '-' -> graph.subtract(compile(binary.left()), compile(binary.right()));
                    case '*' -> graph.multiply(compile(binary.left()), compile(binary.right()));
                    case '/' -> graph.divide(compile(binary.left()), compile(binary.right()));
                    default -> power(binary.left(), compile(binary.right()));
                };
        };
    }

    private int symbol(Expr.Symbol symbol) {
        PhaseKind phase = symbol.phase().orElse(home);
        return switch (symbol.kind()) {
            case CONCENTRATION -> reactor.concentration(symbol.subject(), phase);
            case AMOUNT -> reactor.amount(symbol.subject(), phase);
            case PRESSURE -> reactor.pressure(symbol.subject());
            case SATURATION -> reactor.saturation(symbol.subject());
            case RATE -> reactor.rate(symbol.subject());
            case TEMPERATURE -> reactor.temperature();
            case VOLUME -> reactor.volume(PhaseKind.LIQUID);
            case TIME -> reactor.equations().time();
            case GAS_CONSTANT -> graph.constant(study.units().gasConstant());
            case GAS_CONSTANT_PV -> graph.constant(study.units().gasConstantPv());
        };
    }

    private int call(Expr.Call call) {
        Expr first = call.arguments().getFirst();
        return switch (call.function()) {
            case EXP -> graph.exp(compile(first));
            case LOG -> graph.log(compile(first));
            case SQRT -> power(first, graph.constant(0.5));
            case ARRHENIUS -> arrhenius(call);
            case EYRING ->
                graph.multiply(arrhenius(call), graph.scale(1 / study.referenceTemperature(), reactor.temperature()));
        };
    }

    private int arrhenius(Expr.Call call) {
        int constant = compile(call.arguments().getFirst());
        int warmth = graph.subtract(
                graph.constant(1 / study.referenceTemperature()), graph.divide(Graph.ONE, reactor.temperature()));
        int energy = graph.scale(
                1 / study.units().gasConstant(), compile(call.arguments().getLast()));
        return graph.multiply(constant, graph.exp(graph.multiply(energy, warmth)));
    }

    private int power(Expr base, int exponent) {
        double order = graph.isConstant(exponent) ? graph.value(exponent) : Double.NaN;
        if (order == Math.rint(order) || order < 0 || !vanishes(base, null)) {
            return graph.power(compile(base), exponent);
        }
        if (base instanceof Expr.Binary(char operator, Expr left, Expr right) && operator == '*') {
            return graph.multiply(power(left, exponent), power(right, exponent));
        }
        if (order > 1) {
            return graph.multiply(
                    graph.power(compile(base), graph.constant(Math.floor(order))),
                    softPower(base, graph.constant(order % 1)));
        }
        return softPower(base, exponent);
    }

    private int softPower(Expr base, int exponent) {
        if (base instanceof Expr.Symbol symbol && isSpecies(symbol)) {
            return graph.softPower(symbol(symbol), exponent, TRACE * Sizes.of(symbol, home, study, reactor.scales()));
        }
        return graph.softPower(compile(base), exponent, TINY);
    }

    /** Whether an expression is 0 when a species is absent; with none named, when all are. */
    private boolean vanishes(Expr node, @Nullable String species) {
        return switch (node) {
            case Expr.Symbol symbol ->
                species == null
                        ? symbol.kind().hasSubject() || symbol.kind() == Expr.Kind.TIME
                        : symbol.kind() == Expr.Kind.CONCENTRATION
                                && symbol.subject().equals(species)
                                && symbol.phase().orElse(home) == home;
            case Expr.Negation negation -> vanishes(negation.operand(), species);
            case Expr.Call call ->
                call.function() == Expr.Builtin.SQRT
                        && vanishes(call.arguments().getFirst(), species);
            case Expr.Binary binary ->
                switch (binary.operator()) {
                    case '*' -> vanishes(binary.left(), species) || vanishes(binary.right(), species);
                    case '/' -> vanishes(binary.left(), species);
                    case '^' ->
                        vanishes(binary.left(), species) && !binary.right().equals(new Expr.Literal(0));
                    default -> vanishes(binary.left(), species) && vanishes(binary.right(), species);
                };
            default -> false;
        };
    }

    /** Whether a law has a backward term, although its equation is not marked as reversible. */
    private boolean mayReverse(Expr node) {
        return node instanceof Expr.Binary binary
                && switch (binary.operator()) {
                    case '-' -> vanishes(binary.right(), null);
                    case '^' -> false;
                    case '/' -> mayReverse(binary.left());
                    default -> mayReverse(binary.left()) || mayReverse(binary.right());
                };
    }

    private static boolean isSpecies(Expr.Symbol symbol) {
        return symbol.kind().hasSubject() && symbol.kind() != Expr.Kind.RATE;
    }
}
