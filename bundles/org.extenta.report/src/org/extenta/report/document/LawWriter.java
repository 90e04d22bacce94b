package org.extenta.report.document;

import java.util.stream.Collectors;
import org.extenta.model.law.Expr;

/** Typesets a law with only the brackets that it needs. A medium supplies its marks. */
public abstract class LawWriter {
    /** Upright text, which may be the user's. */
    protected abstract String words(String words);

    /** The name of a parameter or of a quantity. */
    protected abstract String variable(String name);

    /** What stands between two factors. */
    protected abstract String times();

    protected abstract String raised(Expr exponent);

    protected abstract String fraction(Expr above, Expr below);

    public final String write(Expr node) {
        return switch (node) {
            case Expr.Literal literal -> words(Typeset.number(literal.value(), 12));
            case Expr.Name name -> variable(name.name());
            case Expr.Symbol symbol -> symbol(symbol);
            case Expr.Negation negation -> "−" + term(negation.operand());
            case Expr.Call call
            when call.function() == Expr.Builtin.SQRT -> {
                Expr argument = call.arguments().getFirst();
                yield argument instanceof Expr.Symbol ? "√" + write(argument) : "√(" + write(argument) + ")";
            }
            case Expr.Call call ->
                (call.function() == Expr.Builtin.LOG ? "ln" : call.function().word())
                        + call.arguments().stream().map(this::write).collect(Collectors.joining(", ", "(", ")"));
            case Expr.Binary binary -> binary(binary);
        };
    }

    /** A node as part of a product: a sum or a negative gets brackets. */
    protected final String term(Expr node) {
        return is(node, "+-") || isNegative(node) ? "(" + write(node) + ")" : write(node);
    }

    /** A node as a divisor: a product gets brackets too. */
    protected final String factor(Expr node) {
        return is(node, "*/") ? "(" + write(node) + ")" : term(node);
    }

    private String binary(Expr.Binary binary) {
        Expr left = binary.left();
        Expr right = binary.right();
        return switch (binary.operator()) {
            case '+' -> write(left) + " + " + (isNegative(right) ? term(right) : write(right));
            case '-' -> write(left) + " − " + term(right);
            case '*' ->
                (is(left, "/") ? factor(left) : isNegative(left) ? write(left) : term(left))
                        + (right instanceof Expr.Literal ? "·" : times())
                        + term(right);
            case '/' -> fraction(left, right);
            default -> (is(left, "^") ? "(" + write(left) + ")" : factor(left)) + raised(right);
        };
    }

    private String symbol(Expr.Symbol symbol) {
        if (!symbol.kind().hasSubject()) {
            return variable(symbol.kind().word());
        }
        String subject = words(symbol.subject()
                + symbol.phase().map(phase -> "@" + phase.key()).orElse(""));
        return symbol.kind() == Expr.Kind.CONCENTRATION
                ? "[" + subject + "]"
                : symbol.kind().word() + "(" + subject + ")";
    }

    private static boolean is(Expr node, String operators) {
        return node instanceof Expr.Binary binary && operators.indexOf(binary.operator()) >= 0;
    }

    private static boolean isNegative(Expr node) {
        return node instanceof Expr.Negation || node instanceof Expr.Literal literal && literal.value() < 0;
    }
}
