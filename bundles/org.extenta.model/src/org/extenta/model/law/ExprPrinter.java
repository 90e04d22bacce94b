package org.extenta.model.law;

import java.math.BigDecimal;
import java.util.stream.Collectors;

/** Writes a tree with only the brackets that it needs. */
final class ExprPrinter {
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGN = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private ExprPrinter() {}

    static String print(Expr node) {
        return switch (node) {
            case Expr.Literal literal -> number(literal.value());
            case Expr.Name name -> name.name();
            case Expr.Symbol symbol ->
                symbol.kind().word()
                        + (symbol.kind().hasSubject()
                                ? "(" + symbol.subject()
                                        + symbol.phase()
                                                .map(phase -> "@" + phase.key())
                                                .orElse("") + ")"
                                : "");
            case Expr.Negation negation -> "-" + operand(negation.operand(), POWER);
            case Expr.Call call ->
                call.function().word()
                        + call.arguments().stream().map(ExprPrinter::print).collect(Collectors.joining(", ", "(", ")"));
            case Expr.Binary binary -> {
                int level = level(binary);
                String operator = level == SUM ? " " + binary.operator() + " " : String.valueOf(binary.operator());
                yield operand(binary.left(), level == POWER ? ATOM : level)
                        + operator
                        + operand(binary.right(), level + 1);
            }
        };
    }

    private static String operand(Expr node, int lowest) {
        return level(node) < lowest ? "(" + print(node) + ")" : print(node);
    }

    private static int level(Expr node) {
        return switch (node) {
            case Expr.Binary binary ->
                binary.operator() == '^' ? POWER : "+-".indexOf(binary.operator()) >= 0 ? SUM : PRODUCT;
            case Expr.Negation negation -> SIGN;
            case Expr.Literal literal -> literal.value() < 0 ? SIGN : ATOM;
            default -> ATOM;
        };
    }

    private static String number(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e7 && decimal.scale() < 7
                ? decimal.toPlainString()
                : decimal.toString().replace("E+", "e").replace('E', 'e');
    }
}
