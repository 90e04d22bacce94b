package org.extenta.prediction.scenario;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Species;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.graph.Graph;

/**
 * Conversions, yields and selectivities of what is in the vessel. They compare the contents with what the same charge
 * and feeds would have left there without reaction, which gives the usual ones for a batch and for a steady state.
 */
final class Yields {
    private static final double TRACE = 1e-30;

    private final Reactor reactor;
    private final Graph graph;
    private final Experiment scenario;
    private final List<Reaction> reactions;
    private final Map<String, Integer> extents = new HashMap<>();
    private final List<String> reactants;

    Yields(Reactor reactor) {
        this.reactor = reactor;
        graph = reactor.graph();
        scenario = reactor.experiment();
        reactions = reactor.study().reactions().stream()
                .filter(reaction -> scenario.hosts(reaction) && reaction.phase() != PhaseKind.GAS)
                .toList();
        reactions.forEach(reaction -> extents.put(reaction.id(), reactor.extent(reaction)));
        List<String> supplied = reactor.study().species().stream()
                .map(Species::id)
                .filter(id -> supply(id) > 0
                        && !leaves(id)
                        && reactions.stream().anyMatch(reaction -> change(reaction, id) < 0))
                .toList();
        List<String> starting = supplied.stream()
                .filter(id -> reactions.stream().noneMatch(reaction -> change(reaction, id) > 0))
                .toList();
        reactants = Stream.concat(
                        (starting.isEmpty() ? supplied : starting).stream(),
                        scenario.scenario().keyReactant().filter(supplied::contains).stream())
                .distinct()
                .toList();
    }

    /** The starting materials: supplied to a liquid, and consumed there. */
    List<String> reactants() {
        return reactants;
    }

    /** The one that the user names, or else the one that would run out first. */
    Optional<String> key() {
        return scenario.scenario()
                .keyReactant()
                .filter(reactants::contains)
                .or(() -> reactants.stream()
                        .min(Comparator.comparingDouble(id -> supply(id)
                                / reactions.stream()
                                        .mapToDouble(reaction -> -change(reaction, id))
                                        .filter(used -> used > 0)
                                        .findFirst()
                                        .orElse(1))));
    }

    /** For each species made from the key reactant, the amount of that reactant which one unit of it takes. */
    Map<String, Double> products(String key) {
        Map<String, Double> takes = new LinkedHashMap<>(Map.of(key, 1.0));
        for (int pass = 0; pass < reactions.size(); pass++) {
            for (Reaction reaction : reactions) {
                double used = takes.entrySet().stream()
                        .mapToDouble(each -> each.getValue() * Math.max(0, -change(reaction, each.getKey())))
                        .sum();
                reaction.products().keySet().stream()
                        .filter(id -> used > 0 && change(reaction, id) > 0 && !reactants.contains(id))
                        .forEach(id -> takes.putIfAbsent(id, used / change(reaction, id)));
            }
        }
        takes.remove(key);
        return takes;
    }

    int conversion(String reactant) {
        return percent(graph.scale(-1, made(reactant)), unreacted(reactant));
    }

    int yield(String product, double takes, String key) {
        return percent(graph.scale(takes, made(product)), unreacted(key));
    }

    int selectivity(String product, double takes, String key) {
        return percent(graph.scale(takes, made(product)), graph.scale(-1, made(key)));
    }

    private int percent(int part, int whole) {
        return graph.scale(100, graph.divide(part, graph.max(whole, graph.constant(TRACE))));
    }

    private int made(String species) {
        int sum = Graph.ZERO;
        for (Reaction reaction : reactions) {
            sum = graph.addScaled(sum, change(reaction, species), extents.getOrDefault(reaction.id(), Graph.ZERO));
        }
        return sum;
    }

    private int unreacted(String species) {
        int sum = graph.scale(-1, made(species));
        for (Phase phase : scenario.liquids()) {
            sum = graph.add(sum, reactor.amount(species, phase.kind()));
        }
        return sum;
    }

    private static double change(Reaction reaction, String species) {
        return reaction.coefficient(species, reaction.phase());
    }

    private boolean leaves(String species) {
        return scenario.phase(PhaseKind.GAS).isPresent()
                && reactor.study().transfers().stream()
                        .anyMatch(transfer -> transfer.id().equals(species));
    }

    /** About how much is charged, fed and added in all. A fitted charge counts as its factor. */
    private double supply(String species) {
        double sum = 0;
        for (Phase phase : scenario.liquids()) {
            Charge charge = phase.initial().get(species);
            if (charge != null) {
                sum += charge.value().factor()
                        * (charge.basis() == Charge.Basis.AMOUNT
                                ? 1
                                : reactor.scales().volume(phase.kind()));
            }
            sum += phase.inlets().stream()
                    .mapToDouble(inlet -> inlet.composition().getOrDefault(species, 0.0)
                            * inlet.flow().integral(scenario.end()))
                    .sum();
            sum += phase.additions().stream()
                    .mapToDouble(addition -> addition.amounts().getOrDefault(species, 0.0))
                    .sum();
        }
        return sum;
    }
}
