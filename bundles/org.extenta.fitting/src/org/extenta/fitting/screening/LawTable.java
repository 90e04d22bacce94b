package org.extenta.fitting.screening;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates laws at all times of a course at once. Each power of a species is tabulated once, so that a power law is a
 * few passes over arrays. A value that does not change with time is an array of one.
 */
final class LawTable {
    private final Study study;
    private final Course course;
    private final Map<Expr, Optional<double[]>> tabulated = new HashMap<>();

    LawTable(Study study, Course course) {
        this.study = study;
        this.course = course;
    }

    /** A value per time; empty if the law has a symbol that is not known. */
    Optional<double[]> rates(Expr law, ToDoubleFunction<String> parameters) {
        double[] rates = evaluate(law, parameters);
        if (rates != null && rates.length != course.times().length) {
            double steady = rates[0];
            rates = new double[course.times().length];
            Arrays.fill(rates, steady);
        }
        return Optional.ofNullable(rates);
    }

    private double @Nullable [] evaluate(Expr node, ToDoubleFunction<String> parameters) {
        boolean reusable = node instanceof Expr.Symbol
                || node instanceof Expr.Binary binary
                        && binary.left() instanceof Expr.Symbol
                        && binary.right() instanceof Expr.Literal;
        if (!reusable) {
            return compute(node, parameters);
        }
        Optional<double[]> known = tabulated.get(node);
        if (known == null) {
            known = Optional.ofNullable(compute(node, parameters));
            tabulated.put(node, known);
        }
        return known.isPresent() ? known.get() : null;
    }

    private double @Nullable [] compute(Expr node, ToDoubleFunction<String> parameters) {
        return switch (node) {
            case Expr.Binary binary ->
                combine(binary.operator(), evaluate(binary.left(), parameters), evaluate(binary.right(), parameters));
            case Expr.Name name -> new double[] {parameters.applyAsDouble(name.name())};
            case Expr.Literal literal -> new double[] {literal.value()};
            case Expr.Symbol symbol -> symbol(symbol);
            case Expr.Negation negation -> combine('*', new double[] {-1}, evaluate(negation.operand(), parameters));
            case Expr.Call call -> call(call, parameters);
        };
    }

    private double @Nullable [] symbol(Expr.Symbol symbol) {
        return switch (symbol.kind()) {
            case GAS_CONSTANT -> new double[] {study.units().gasConstant()};
            case GAS_CONSTANT_PV -> new double[] {study.units().gasConstantPv()};
            case TIME -> course.times();
            default -> {
                Optional<double[]> values = course.symbols().apply(symbol);
                yield values.isPresent() ? values.get() : null;
            }
        };
    }

    private double @Nullable [] call(Expr.Call call, ToDoubleFunction<String> parameters) {
        double[] first = evaluate(call.arguments().getFirst(), parameters);
        if (!call.function().thermal()) {
            return map(
                    first,
                    call.function() == Expr.Builtin.EXP
                            ? Math::exp
                            : call.function() == Expr.Builtin.LOG ? Math::log : Math::sqrt);
        }
        double[] temperatures = evaluate(new Expr.Symbol(Expr.Kind.TEMPERATURE, "", Optional.empty()), parameters);
        double reference = study.referenceTemperature();
        double gasConstant = study.units().gasConstant();
        double[] warmth = map(temperatures, temperature -> (1 / reference - 1 / temperature) / gasConstant);
        double[] constant = combine(
                '*', first, map(combine('*', evaluate(call.arguments().getLast(), parameters), warmth), Math::exp));
        return call.function() == Expr.Builtin.ARRHENIUS
                ? constant
                : combine('*', constant, map(temperatures, temperature -> temperature / reference));
    }

    private static double @Nullable [] map(double @Nullable [] values, DoubleUnaryOperator function) {
        if (values == null) {
            return null;
        }
        double[] mapped = new double[values.length];
        for (int i = 0; i < mapped.length; i++) {
            mapped[i] = i > 0 && values[i] == values[i - 1] ? mapped[i - 1] : function.applyAsDouble(values[i]);
        }
        return mapped;
    }

    private static double @Nullable [] combine(char operator, double @Nullable [] a, double @Nullable [] b) {
        if (a == null || b == null) {
            return null;
        }
        if (operator == '*' && a.length == 1 && a[0] == 1) {
            return b;
        }
        double[] result = new double[Math.max(a.length, b.length)];
        if (operator == '*' && a.length == b.length) {
            for (int i = 0; i < result.length; i++) {
                result[i] = a[i] * b[i];
            }
            return result;
        }
        int strideA = a.length > 1 ? 1 : 0;
        int strideB = b.length > 1 ? 1 : 0;
        for (int i = 0; i < result.length; i++) {
            double x = a[i * strideA];
            double y = b[i * strideB];
            result[i] = switch (operator) {
                case '*' -> x * y;
                case '+' -> x + y;
                case '-' -> x - y;
                case '/' -> x / y;
                default -> y == 0.5 ? Math.sqrt(x) : y == 1.5 ? x * Math.sqrt(x) : Math.pow(x, y);
            };
        }
        return result;
    }
}
