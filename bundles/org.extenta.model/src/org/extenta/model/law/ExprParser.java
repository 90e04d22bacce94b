package org.extenta.model.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.PhaseKind;
import org.extenta.model.SyntaxException;

/** Recursive descent over the syntax of laws, with limits on length and depth. */
final class ExprParser {
    private static final int LONGEST = 2000;
    private static final int DEEPEST = 50;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final String text;
    private int at;
    private int depth;

    private ExprParser(String text) {
        this.text = text;
    }

    static Expr parse(String text) throws SyntaxException {
        if (text.length() > LONGEST) {
            throw new SyntaxException("an expression is longer than the limit of " + LONGEST + " characters");
        }
        ExprParser parser = new ExprParser(text.replace('−', '-')
                .replace('–', '-')
                .replace('·', '*')
                .replace('×', '*')
                .replace('\u00a0', ' ')
                .replace("**", "^"));
        Expr expression = parser.sum();
        if (parser.peek() != 0) {
            throw parser.expected("an operator such as *");
        }
        return expression;
    }

    private Expr sum() throws SyntaxException {
        Expr left = product();
        while (peek() == '+' || peek() == '-') {
            left = new Expr.Binary(text.charAt(at++), left, product());
        }
        return left;
    }

    private Expr product() throws SyntaxException {
        Expr left = signed();
        while (peek() == '*' || peek() == '/') {
            left = new Expr.Binary(text.charAt(at++), left, signed());
        }
        return left;
    }

    private Expr signed() throws SyntaxException {
        if (++depth > DEEPEST) {
            throw new SyntaxException("an expression is nested deeper than the limit of " + DEEPEST + " levels");
        }
        Expr result;
        if (accept('-')) {
            result = new Expr.Negation(signed());
        } else if (accept('+')) {
            result = signed();
        } else {
            Expr base = atom();
            result = accept('^') ? new Expr.Binary('^', base, signed()) : base;
        }
        depth--;
        return result;
    }

    private Expr atom() throws SyntaxException {
        if (accept('(')) {
            Expr inner = sum();
            require(')');
            return inner;
        }
        if (accept('[')) {
            return symbol(Expr.Kind.CONCENTRATION, '[', ']');
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) {
                throw new SyntaxException("the number " + number.group() + " is too large");
            }
            return new Expr.Literal(value);
        }
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw expected("a number, a name or (");
        }
        at = word.end();
        return accept('(') ? call(word.group()) : name(word.group());
    }

    private static Expr name(String word) {
        for (Expr.Kind kind : Expr.Kind.values()) {
            if (!kind.hasSubject() && kind.word().equals(word)) {
                return new Expr.Symbol(kind, "", Optional.empty());
            }
        }
        return new Expr.Name(word);
    }

    private Expr call(String word) throws SyntaxException {
        for (Expr.Kind kind : Expr.Kind.values()) {
            if (kind.hasSubject() && kind.word().equals(word)) {
                return symbol(kind, '(', ')');
            }
        }
        for (Expr.Builtin function : Expr.Builtin.values()) {
            if (function.word().equals(word)) {
                List<Expr> arguments = new ArrayList<>(List.of(sum()));
                if (function.thermal()) {
                    require(',');
                    arguments.add(sum());
                }
                require(')');
                return new Expr.Call(function, arguments);
            }
        }
        throw new SyntaxException("unknown function '" + word
                + "'; there are c, n, p, sat, r, exp, log, sqrt, arrhenius and eyring, and a product needs its *");
    }

    /** The subject is taken as written, so that a species may be called 3a, R-alcohol or Pd(OAc)2. */
    private Expr symbol(Expr.Kind kind, char open, char close) throws SyntaxException {
        int start = at;
        for (int level = 0; at < text.length() && (level > 0 || text.charAt(at) != close); at++) {
            level += text.charAt(at) == open ? 1 : text.charAt(at) == close ? -1 : 0;
        }
        String[] parts = text.substring(start, at).split("@", 2);
        if (parts[0].isBlank()) {
            throw expected("a name");
        }
        require(close);
        Optional<PhaseKind> phase = parts.length > 1 ? PhaseKind.of(parts[1].strip()) : Optional.empty();
        if (parts.length > 1 && phase.isEmpty()) {
            throw new SyntaxException("unknown phase '" + parts[1].strip() + "'; there are liquid, gas and liquid2");
        }
        return new Expr.Symbol(kind, parts[0].strip(), phase);
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean accept(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void require(char wanted) throws SyntaxException {
        if (!accept(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    private SyntaxException expected(String what) {
        String rest = text.substring(at, Math.min(text.length(), at + 20));
        return new SyntaxException("expected " + what + (rest.isEmpty() ? " at the end" : " before '" + rest + "'"));
    }
}
