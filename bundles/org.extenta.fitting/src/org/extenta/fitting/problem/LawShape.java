package org.extenta.fitting.problem;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.extenta.model.law.Expr;
import org.jspecify.annotations.Nullable;

/** The roles that the parameters play in a law. */
public final class LawShape {
    private LawShape() {}

    /** How a parameter acts, where it is not a plain constant. */
    public enum Role {
        ORDER,
        ACTIVATION_ENERGY,
        IN_EXPONENTIAL
    }

    public static Map<String, Role> roles(Expr law) {
        Map<String, Role> roles = new HashMap<>();
        addRoles(law, roles);
        return roles;
    }

    private static void addRoles(Expr node, Map<String, Role> roles) {
        if (node instanceof Expr.Binary binary
                && binary.operator() == '^'
                && !(binary.right() instanceof Expr.Literal)) {
            binary.right().parameters().forEach(name -> roles.put(name, Role.ORDER));
        } else if (node instanceof Expr.Call call && call.function().thermal()) {
            call.arguments().getLast().parameters().forEach(name -> roles.put(name, Role.ACTIVATION_ENERGY));
        } else if (node instanceof Expr.Call call && call.function() == Expr.Builtin.EXP) {
            Expr argument = call.arguments().getFirst();
            if (argument.all(Expr.Symbol.class).stream().allMatch(symbol -> symbol.kind() != Expr.Kind.TIME)) {
                argument.parameters().forEach(name -> roles.put(name, Role.IN_EXPONENTIAL));
            }
        }
        for (Expr operand : node.operands()) {
            addRoles(operand, roles);
        }
    }

    /** The first accepted parameter to which the whole law is proportional. */
    public static Optional<String> multiplier(Expr law, Predicate<String> accepted) {
        return Optional.ofNullable(multiplier(law, law, accepted));
    }

    private static @Nullable String multiplier(Expr node, Expr law, Predicate<String> accepted) {
        if (node instanceof Expr.Name(String name)) {
            return occurrences(law, name) == 1 && accepted.test(name) ? name : null;
        }
        if (node instanceof Expr.Call call && call.function().thermal()) {
            return multiplier(call.arguments().getFirst(), law, accepted);
        }
        if (node instanceof Expr.Binary binary && (binary.operator() == '*' || binary.operator() == '/')) {
            String left = multiplier(binary.left(), law, accepted);
            return left != null || binary.operator() == '/' ? left : multiplier(binary.right(), law, accepted);
        }
        return null;
    }

    /** How often a parameter stands in a law; with none named, how often any does. */
    public static int occurrences(Expr node, @Nullable String name) {
        return switch (node) {
            case Expr.Name other -> name == null || other.name().equals(name) ? 1 : 0;
            case Expr.Binary binary -> occurrences(binary.left(), name) + occurrences(binary.right(), name);
            default -> {
                int count = 0;
                for (Expr operand : node.operands()) {
                    count += occurrences(operand, name);
                }
                yield count;
            }
        };
    }
}
