package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.ModelScreening;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.simulation.Accuracy;

/**
 * Frees the reaction orders in all best laws at once, fits them, and proposes the candidates nearest to the outcome.
 * With orders that move smoothly, the fit passes between choices that no swap of one or two laws connects.
 */
final class Relaxation {
    private static final Descent.Effort EFFORT = new Descent.Effort(Accuracy.ROUGH, 1, 15);

    private final Problem problem;
    private final Arena arena;
    private final Map<String, Law> laws;
    private final Map<String, Double> start;
    private final List<Integer> relaxed = new ArrayList<>();
    private final List<Phenomenon> phenomena;

    Relaxation(Problem problem, Arena arena) {
        this.problem = problem;
        this.arena = arena;
        phenomena = Arena.withCandidates(problem.study());
        laws = Arena.laws(problem.study(), arena.best().choice());
        start = new HashMap<>(arena.best().values());
        for (int j = 0; j < phenomena.size(); j++) {
            if (phenomena.get(j) instanceof Reaction reaction
                    && reaction.candidates().size() > Rivals.SHORT_LIST
                    && relax(reaction)) {
                relaxed.add(j);
            }
        }
    }

    /** A swap for each reaction whose orders were freed; none unless there are several. */
    List<Swap> proposal() {
        if (relaxed.size() < 2) {
            return List.of();
        }
        Model model = problem.model(laws);
        Descent.End end = new Descent(model, arena.weights(), EFFORT).from(model.start(start));
        ModelScreening screening = new ModelScreening(problem, model.expressions(), model.named(end.values()));
        List<Swap> swaps = new ArrayList<>();
        for (int j : end.failed() ? List.<Integer>of() : relaxed) {
            // A law with more parameters comes near anything, so the nearest with the fewest is taken.
            screening.scores(phenomena.get(j)).stream()
                    .min(Comparator.comparingInt(score -> score.values().size()))
                    .ifPresent(nearest -> swaps.add(new Swap(j, nearest.candidate(), nearest.values())));
        }
        return swaps;
    }

    private boolean relax(Reaction reaction) {
        Law best = laws.get(reaction.id());
        Map<String, Double> orders = new HashMap<>();
        Expr law = withoutOrders(best.expression(), orders);
        List<Parameter> parameters = new ArrayList<>(best.parameters());
        Map<String, Double> highest = highestOrders(reaction);
        for (Map.Entry<String, Double> entry : highest.entrySet()) {
            String species = entry.getKey();
            // A free order stops the rate where its species is absent, which is wrong for one that the law can do
            // without.
            if (orders.containsKey(species)
                    || reaction.reactants().containsKey(species)
                    || isAlwaysCharged(species, reaction.phase())) {
                String name = "order " + reaction.id() + " " + parameters.size();
                law = new Expr.Binary(
                        '*', law, new Expr.Binary('^', Expr.Symbol.concentration(species), new Expr.Name(name)));
                parameters.add(Parameter.between(name, 0, entry.getValue()));
                start.put(name, orders.getOrDefault(species, 0.0));
            }
        }
        laws.put(reaction.id(), new Law(law, best.library(), parameters));
        return parameters.size() > best.parameters().size();
    }

    private boolean isAlwaysCharged(String species, PhaseKind phase) {
        return problem.data().experiments().stream()
                .allMatch(experiment -> experiment
                        .phase(phase)
                        .map(own -> own.initial().get(species))
                        .filter(charge -> !charge.value().isZero())
                        .isPresent());
    }

    private static Map<String, Double> highestOrders(Reaction reaction) {
        Map<String, Double> highest = new TreeMap<>();
        for (Law candidate : reaction.candidates()) {
            Map<String, Double> orders = new HashMap<>();
            withoutOrders(candidate.expression(), orders);
            orders.forEach(
                    (species, order) -> highest.put(species, Math.max(order, highest.getOrDefault(species, 0.0))));
        }
        return highest;
    }

    /** The law with 1 for each factor that is a positive power of a concentration; those go into the map. */
    private static Expr withoutOrders(Expr node, Map<String, Double> orders) {
        Expr base = node;
        double order = 1;
        if (node instanceof Expr.Binary(char operator, Expr left, Expr right)) {
            if (operator != '^') {
                return operator == '*'
                        ? new Expr.Binary('*', withoutOrders(left, orders), withoutOrders(right, orders))
                        : operator == '/' ? new Expr.Binary('/', withoutOrders(left, orders), right) : node;
            }
            base = left;
            order = right instanceof Expr.Literal(double value) ? value : 0;
        }
        if (order > 0
                && base instanceof Expr.Symbol symbol
                && symbol.kind() == Expr.Kind.CONCENTRATION
                && symbol.phase().isEmpty()) {
            orders.put(symbol.subject(), orders.getOrDefault(symbol.subject(), 0.0) + order);
            return new Expr.Literal(1);
        }
        return node;
    }
}
