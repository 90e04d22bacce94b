package org.extenta.model.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.extenta.model.Numbers;

/**
 * Gives each parameter the size that makes expressions homogeneous: the terms of a sum are alike, and exponents and
 * the arguments of {@code exp} and {@code log} are like 1. A size is a vector that adds up under multiplication.
 * With powers of the base units this finds dimensions; with logarithms of typical values it finds starting values.
 */
public final class Homogeneity {
    private static final double NEGLIGIBLE = 1e-9;

    private final int width;
    private final Function<Expr.Symbol, Numbers> symbols;
    private final Numbers energy;
    private final Map<String, Double> exponents;
    private final boolean logarithmic;
    private final Set<String> names = new LinkedHashSet<>();
    /** Equations "form = 0" in echelon form, each under the parameter that it settles. */
    private final Map<String, Form> settled = new LinkedHashMap<>();

    /**
     * Starts with no equations.
     *
     * @param symbols the size of each symbol
     * @param energy the size of an activation energy
     * @param exponents the values of parameters in exponents; a missing one is 1
     * @param logarithmic whether a number has its logarithm as its size; else it has none
     */
    public Homogeneity(
            int width,
            Function<Expr.Symbol, Numbers> symbols,
            Numbers energy,
            Map<String, Double> exponents,
            boolean logarithmic) {
        this.width = width;
        this.symbols = symbols;
        this.energy = energy;
        this.exponents = exponents;
        this.logarithmic = logarithmic;
    }

    /** Notes the size of an expression. What contradicts earlier equations is left out. */
    public void require(Expr expression, Numbers size) {
        equate(form(expression), constant(size));
    }

    /** The size of every parameter seen. One that the equations leave open gets the size of 1. */
    public Map<String, Numbers> solve() {
        Map<String, Numbers> sizes = new LinkedHashMap<>();
        for (String name : names) {
            sizes.put(name, Numbers.of(reduce(form(new Expr.Name(name))).known));
        }
        return sizes;
    }

    private Form form(Expr node) {
        return switch (node) {
            case Expr.Literal literal ->
                constant(Numbers.generate(
                        width, i -> logarithmic && literal.value() != 0 ? Math.log(Math.abs(literal.value())) : 0));
            case Expr.Symbol symbol -> constant(symbols.apply(symbol));
            case Expr.Negation negation -> form(negation.operand());
            case Expr.Name name -> {
                names.add(name.name());
                yield new Form(Map.of(name.name(), 1.0), new double[width]);
            }
            case Expr.Binary binary -> binary(binary);
            case Expr.Call call -> call(call);
        };
    }

    private Form binary(Expr.Binary binary) {
        Form left = form(binary.left());
        Form right = form(binary.right());
        switch (binary.operator()) {
            case '*':
                return left.plus(1, right);
            case '/':
                return left.plus(-1, right);
            case '^':
                equate(right, one());
                return one().plus(value(binary.right()), left);
            default:
                equate(left, right);
                return left;
        }
    }

    private Form call(Expr.Call call) {
        Form first = form(call.arguments().getFirst());
        if (call.function() == Expr.Builtin.SQRT) {
            return one().plus(0.5, first);
        }
        if (call.function().thermal()) {
            equate(form(call.arguments().getLast()), constant(energy));
            return first;
        }
        equate(first, one());
        return one();
    }

    private double value(Expr exponent) {
        return switch (exponent) {
            case Expr.Literal literal -> literal.value();
            case Expr.Name name -> exponents.getOrDefault(name.name(), 1.0);
            case Expr.Negation negation -> -value(negation.operand());
            case Expr.Binary binary -> {
                double left = value(binary.left());
                double right = value(binary.right());
                yield switch (binary.operator()) {
                    case '+' -> left + right;
                    case '-' -> left - right;
                    case '*' -> left * right;
                    case '/' -> right == 0 ? 1 : left / right;
                    default -> Math.pow(left, right);
                };
            }
            default -> 1;
        };
    }

    private void equate(Form left, Form right) {
        Form equation = reduce(left.plus(-1, right));
        for (String name : names) {
            if (equation.unknown.containsKey(name)) {
                settled.put(name, one().plus(1 / equation.unknown.get(name), equation));
                return;
            }
        }
    }

    private Form reduce(Form form) {
        Form reduced = form;
        for (Map.Entry<String, Form> equation : settled.entrySet()) {
            if (reduced.unknown.containsKey(equation.getKey())) {
                reduced = reduced.plus(-reduced.unknown.get(equation.getKey()), equation.getValue());
            }
        }
        return reduced;
    }

    private Form one() {
        return new Form(Map.of(), new double[width]);
    }

    private static Form constant(Numbers size) {
        return new Form(Map.of(), size.toArray());
    }

    /** A size that is linear in the sizes of the parameters. */
    private record Form(Map<String, Double> unknown, double[] known) {
        Form plus(double factor, Form other) {
            Map<String, Double> sum = new HashMap<>(unknown);
            other.unknown.forEach((name, weight) -> sum.put(name, sum.getOrDefault(name, 0.0) + factor * weight));
            sum.values().removeIf(weight -> Math.abs(weight) < NEGLIGIBLE);
            double[] total = new double[known.length];
            Arrays.setAll(total, i -> known[i] + factor * other.known[i]);
            return new Form(sum, total);
        }
    }
}
