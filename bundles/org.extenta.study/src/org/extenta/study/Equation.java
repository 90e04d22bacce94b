package org.extenta.study;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extenta.model.Ordered;
import org.extenta.model.SyntaxException;

/** A chemical equation, with the positive coefficients of its two sides by species. One side may be empty. */
public record Equation(Map<String, Double> reactants, Map<String, Double> products, boolean reversible) {
    static final Pattern ARROW = Pattern.compile("(<=>|<->|[⇌⇄⇋↔])|(?<=\\s)-->|->|=>|[→⟶]");

    private static final int LONGEST = 1000;
    private static final Pattern TERM = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:/(\\d+))?\\s*\\*?\\s*(\\S.*)");

    public Equation {
        reactants = Ordered.copyOf(reactants);
        products = Ordered.copyOf(products);
    }

    /**
     * Reads an equation such as {@code A + 2 B -> C}. It may name species that are not declared; see {@link #species()}.
     *
     * @param declared ids that win over other readings, such as {@code 2B} or {@code H+}
     */
    public static Equation parse(String text, Collection<String> declared) throws SyntaxException {
        if (text.length() > LONGEST) {
            throw new SyntaxException("an equation is longer than the limit of " + LONGEST + " characters");
        }
        Matcher arrow = ARROW.matcher(text);
        if (!arrow.find()) {
            throw new SyntaxException("the equation '" + text + "' needs an arrow: -> or <=>");
        }
        boolean reversible = arrow.group(1) != null;
        String left = text.substring(0, arrow.start());
        String right = text.substring(arrow.end());
        if (arrow.find()) {
            throw new SyntaxException("an equation takes one arrow; write each step as a reaction of its own");
        }
        Equation equation = new Equation(side(left, declared), side(right, declared), reversible);
        if (equation.reactants.equals(equation.products)) {
            throw new SyntaxException("the equation '" + text + "' changes nothing");
        }
        return equation;
    }

    /** The species that it names, from left to right. */
    public List<String> species() {
        return Stream.concat(reactants.keySet().stream(), products.keySet().stream())
                .distinct()
                .toList();
    }

    private static Map<String, Double> side(String text, Collection<String> declared) throws SyntaxException {
        Map<String, Double> side = new LinkedHashMap<>();
        if (text.isBlank()) {
            return side;
        }
        for (String spaced : text.strip().split("\\s+\\+\\s+", -1)) {
            boolean whole = declared.contains(term(spaced, declared).getKey()) || spaced.matches("[^+]*[^+\\s]\\++");
            for (String written : whole ? new String[] {spaced} : spaced.split("\\+", -1)) {
                Map.Entry<String, Double> term = term(written.strip(), declared);
                if (term.getKey().isEmpty()) {
                    throw new SyntaxException("a species is missing beside a + in '" + text.strip() + "'");
                }
                if (term.getValue() == 0 || !Double.isFinite(term.getValue())) {
                    throw new SyntaxException("the coefficient of " + term.getKey() + " must be a positive number");
                }
                side.put(term.getKey(), side.getOrDefault(term.getKey(), 0.0) + term.getValue());
            }
        }
        return side;
    }

    private static Map.Entry<String, Double> term(String text, Collection<String> declared) {
        Matcher term = TERM.matcher(text);
        if (declared.contains(text) || text.matches("[\\d.]+") || !term.matches()) {
            return Map.entry(text, 1.0);
        }
        double divisor = term.group(2) == null ? 1 : Double.parseDouble(term.group(2));
        return Map.entry(term.group(3), Double.parseDouble(term.group(1)) / divisor);
    }
}
