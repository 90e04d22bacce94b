package org.extenta.model.law;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.PhaseKind;
import org.extenta.model.SyntaxException;

/** A rate law or an observable as a tree. It is data: nothing in it can run. */
public sealed interface Expr {
    /** Reads the syntax of study files. Whether its names exist is for the caller to check. */
    static Expr parse(String text) throws SyntaxException {
        return ExprParser.parse(text);
    }

    /** The law in the syntax of study files, always with {@code c(A)}. */
    default String text() {
        return ExprPrinter.print(this);
    }

    default List<Expr> operands() {
        return switch (this) {
            case Negation negation -> List.of(negation.operand());
            case Binary binary -> List.of(binary.left(), binary.right());
            case Call call -> call.arguments();
            default -> List.of();
        };
    }

    /** The distinct nodes of one type, from left to right. */
    default <T extends Expr> List<T> all(Class<T> type) {
        Set<T> found = new LinkedHashSet<>();
        collect(this, type, found);
        return List.copyOf(found);
    }

    private static <T extends Expr> void collect(Expr node, Class<T> type, Set<T> found) {
        if (type.isInstance(node)) {
            found.add(type.cast(node));
        }
        for (Expr operand : node.operands()) {
            collect(operand, type, found);
        }
    }

    /** The names of the parameters, from left to right. */
    default List<String> parameters() {
        return all(Name.class).stream().map(Name::name).toList();
    }

    /** A number. */
    record Literal(double value) implements Expr {}

    /** A parameter. */
    record Name(String name) implements Expr {}

    /**
     * A quantity of the reactor, or a constant of nature.
     *
     * @param subject the species or reaction, or empty
     * @param phase empty for the reaction's own phase
     */
    record Symbol(Kind kind, String subject, Optional<PhaseKind> phase) implements Expr {
        public static Symbol concentration(String species) {
            return new Symbol(Kind.CONCENTRATION, species, Optional.empty());
        }
    }

    /** A unary minus. */
    record Negation(Expr operand) implements Expr {}

    /** One of the operators {@code + - * / ^}. */
    record Binary(char operator, Expr left, Expr right) implements Expr {}

    /** A function with its arguments. */
    record Call(Builtin function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }
    }

    /** What a {@link Symbol} stands for. */
    enum Kind {
        CONCENTRATION("c", true),
        AMOUNT("n", true),
        PRESSURE("p", true),
        SATURATION("sat", true),
        RATE("r", true),
        TEMPERATURE("T", false),
        VOLUME("V", false),
        TIME("t", false),
        GAS_CONSTANT("Rgas", false),
        GAS_CONSTANT_PV("Rpv", false);

        private final String word;
        private final boolean hasSubject;

        Kind(String word, boolean hasSubject) {
            this.word = word;
            this.hasSubject = hasSubject;
        }

        public String word() {
            return word;
        }

        public boolean hasSubject() {
            return hasSubject;
        }
    }

    /** The functions. {@code eyring(k, H)} is {@code T/Tref*arrhenius(k, H)}. */
    enum Builtin {
        EXP,
        LOG,
        SQRT,
        ARRHENIUS,
        EYRING;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Whether it takes a constant and an energy, and depends on the temperature. */
        public boolean thermal() {
            return this == ARRHENIUS || this == EYRING;
        }
    }
}
