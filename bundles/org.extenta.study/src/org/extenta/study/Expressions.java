package org.extenta.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.model.PhaseKind;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Transfer;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Reads laws and observables, checks their names, and remembers where each stands for the checks that come later. */
final class Expressions {
    private final SpeciesList species;
    private final Map<String, Phenomenon> phenomena = new LinkedHashMap<>();
    private final Node observables;
    private final List<Use> uses = new ArrayList<>();

    /**
     * An expression in its place.
     *
     * @param owner the reaction or transfer whose law it is; empty for the observable that the node is keyed by
     */
    record Use(Expr expression, Node node, Optional<Phenomenon> owner) {
        String title() {
            return owner.map(phenomenon -> "the rate of " + phenomenon.id()).orElse("the observable " + node.key());
        }
    }

    Expressions(SpeciesList species, List<Phenomenon> scheme, Node observables) {
        this.species = species;
        this.observables = observables;
        scheme.forEach(phenomenon -> phenomena.putIfAbsent(phenomenon.id(), phenomenon));
    }

    List<Use> uses() {
        return uses;
    }

    Map<String, Expr> readObservables() {
        Map<String, Expr> read = new LinkedHashMap<>();
        for (Node node : observables.entries()) {
            if (species.contains(node.key()) || ChannelNames.isReserved(node.key())) {
                node.error("an observable cannot be called '" + node.key()
                        + "': in a table, that header means something else");
            }
            read(node, Optional.empty()).ifPresent(expression -> read.put(node.key(), expression));
        }
        return read;
    }

    Optional<Expr> read(Node node, Optional<Phenomenon> owner) {
        try {
            if (!node.text().isEmpty()) {
                Expr expression = Expr.parse(node.text());
                add(new Use(expression, node, owner));
                return Optional.of(expression);
            }
        } catch (SyntaxException e) {
            node.error("in " + new Use(new Expr.Literal(0), node, owner).title() + ": " + e.getMessage()
                    + (node.text().matches(".*(arrhenius|eyring)\\([^,)]*")
                            ? "; inside [...] or {...}, a law with a comma needs quotes"
                            : ""));
        }
        return Optional.empty();
    }

    void add(Use use) {
        uses.add(use);
        use.expression().all(Expr.Symbol.class).forEach(symbol -> check(use.node(), symbol));
        for (String name : use.expression().parameters()) {
            if (species.contains(name)) {
                use.node()
                        .error("'" + name + "' is a species; write c(" + name
                                + ") for its concentration, or give the parameter another name");
            } else if (observables.get(name).present()) {
                use.node()
                        .error(
                                "'" + name
                                        + "' is an observable, which cannot stand in an expression; write it out, or give the parameter another name");
            }
        }
    }

    private void check(Node node, Expr.Symbol symbol) {
        Expr.Kind kind = symbol.kind();
        String subject = symbol.subject();
        boolean takesPhase = kind == Expr.Kind.CONCENTRATION
                || kind == Expr.Kind.AMOUNT
                || kind == Expr.Kind.PRESSURE && symbol.phase().equals(Optional.of(PhaseKind.GAS));
        if (symbol.phase().isPresent() && !takesPhase) {
            node.error(symbol.text() + " takes no phase; write " + kind.word() + "(" + subject + ")");
        }
        if (kind == Expr.Kind.RATE) {
            if (!phenomena.containsKey(subject)) {
                node.error(Nearest.unknown("reaction", subject, phenomena.keySet()));
            }
        } else if (kind.hasSubject() && species.check(node, subject) && kind == Expr.Kind.SATURATION) {
            if (!(phenomena.get(subject) instanceof Transfer)) {
                node.error(symbol.text() + " needs an entry for " + subject
                        + " under 'transfers', with 'henry' or 'partition'");
            }
        }
    }

    /**
     * Checks that every {@code r(...)} leads to a law, and never back to itself.
     *
     * @param lawless the ids of those with {@code rate: none}
     */
    void checkRates(Set<String> lawless) {
        Map<String, Set<String>> needs = new HashMap<>();
        for (Use use : uses) {
            use.owner()
                    .ifPresent(owner -> needs.computeIfAbsent(owner.id(), id -> new LinkedHashSet<>())
                            .addAll(rates(use)));
        }
        Map<String, Set<String>> reached = new HashMap<>();
        for (Use use : uses) {
            for (String other : rates(use)) {
                String id = use.owner().map(Phenomenon::id).orElse("");
                if (lawless.contains(other)) {
                    use.node().error("r(" + other + ") needs a law, but " + other + " has 'rate: none'");
                } else if (reached.computeIfAbsent(other, start -> reach(start, needs))
                        .contains(id)) {
                    use.node().error(use.title() + " depends on itself through r(" + other + ")");
                }
            }
        }
    }

    private static Set<String> reach(String start, Map<String, Set<String>> needs) {
        Set<String> seen = new HashSet<>(Set.of(start));
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            needs.getOrDefault(open.pop(), Set.of()).stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private static List<String> rates(Use use) {
        return use.expression().all(Expr.Symbol.class).stream()
                .filter(symbol -> symbol.kind() == Expr.Kind.RATE)
                .map(Expr.Symbol::subject)
                .toList();
    }
}
