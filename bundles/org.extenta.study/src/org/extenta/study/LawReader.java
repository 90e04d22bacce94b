package org.extenta.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Gives reactions and transfers their candidates: the laws that the user wrote, and those of libraries. */
final class LawReader {
    private static final int MOST_CANDIDATES = 5_000;
    private static final int MOST_IN_ALL = 50_000;

    /** Temperatures closer than this, in K, are the wander of one thermostat and tell no activation energy. */
    private static final double LEAST_SPREAD = 2;

    private final Map<String, RateLawLibrary> libraries = new TreeMap<>();
    private final SpeciesList species;
    private final Expressions expressions;
    private final List<Phenomenon> scheme;
    private final List<Experiment> measured;
    private int total;

    LawReader(
            List<RateLawLibrary> installed,
            SpeciesList species,
            Expressions expressions,
            List<Phenomenon> scheme,
            List<Experiment> experiments) {
        installed.forEach(library -> libraries.putIfAbsent(library.id(), library));
        this.species = species;
        this.expressions = expressions;
        this.scheme = scheme;
        measured = experiments.stream().anyMatch(Experiment::hasData)
                ? experiments.stream().filter(Experiment::hasData).toList()
                : experiments;
    }

    /** The scheme with its candidates. */
    List<Phenomenon> read(Node reactions, Node transfers) {
        List<Phenomenon> read = new ArrayList<>();
        Set<String> lawless = new HashSet<>();
        for (Phenomenon phenomenon : scheme) {
            Node rate = (phenomenon instanceof Reaction ? reactions : transfers)
                    .get(phenomenon.id())
                    .get("rate");
            if (rate.is("none")) {
                lawless.add(phenomenon.id());
            }
            read.add(rate.is("none") ? phenomenon : phenomenon.withCandidates(candidates(phenomenon, rate)));
        }
        expressions.checkRates(lawless);
        return read;
    }

    private List<Law> candidates(Phenomenon phenomenon, Node rate) {
        Map<String, Law> laws = new LinkedHashMap<>();
        if (!rate.present()) {
            String id = phenomenon instanceof Reaction ? "default" : "two-film";
            offered(phenomenon, rate, id).forEach(law -> laws.putIfAbsent(law.text(), law));
        } else if (rate.items().isEmpty()) {
            rate.error("'rate' is empty; give a law, write 'none', or leave the key out for the default search");
        }
        for (Node item : Ids.atMost(MOST_CANDIDATES, rate, rate.items())) {
            written(phenomenon, item).forEach(law -> laws.putIfAbsent(law.text(), law));
            if (laws.size() > MOST_CANDIDATES) {
                rate.error(phenomenon.id() + " has more candidates than the limit of " + MOST_CANDIDATES);
                return List.of();
            }
        }
        return List.copyOf(laws.values());
    }

    private List<Law> written(Phenomenon phenomenon, Node item) {
        if (item.isMap()) {
            String id = item.require("library").text();
            return id.isEmpty() ? List.of() : offered(phenomenon, item, id);
        }
        if (item.is("none")) {
            item.error("'none' cannot stand in a list of candidates; write 'rate: none' alone");
            return List.of();
        }
        if (libraries.containsKey(item.text())) {
            return offered(phenomenon, item, item.text());
        }
        return expressions.read(item, Optional.of(phenomenon)).map(Law::new).stream()
                .toList();
    }

    private List<Law> offered(Phenomenon phenomenon, Node node, String id) {
        RateLawLibrary library = libraries.get(id);
        if (library == null) {
            (node.isMap() ? node.get("library") : node)
                    .error("the rate-law library '" + id + "' is not installed"
                            + Nearest.of(id, libraries.keySet())
                                    .map(near -> "; did you mean '" + near + "'?")
                                    .orElse("; install its plug-in"
                                            + (libraries.isEmpty()
                                                    ? ""
                                                    : ", or use one of " + String.join(", ", libraries.keySet()))));
            return List.of();
        }
        try {
            List<Law> laws = ask(library, phenomenon, node);
            laws.forEach(law -> expressions.add(new Expressions.Use(law.expression(), node, Optional.of(phenomenon))));
            return laws;
        } catch (SyntaxException e) {
            node.error("library '" + id + "' for " + phenomenon.id() + ": " + e.getMessage());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            node.error("the plug-in of the rate-law library '" + id + "' failed on " + phenomenon.id() + ": " + e);
        }
        return List.of();
    }

    private List<Law> ask(RateLawLibrary library, Phenomenon phenomenon, Node node) throws SyntaxException {
        int before = node.faults().count();
        Map<String, List<String>> options = new LinkedHashMap<>();
        if (node.isMap()) {
            node.keys(Stream.concat(Stream.of("library"), library.options().keySet().stream())
                    .toList());
            node.entries()
                    .forEach(option -> options.put(
                            option.key(),
                            option.items().stream().map(Node::text).toList()));
            options.remove("library");
        }
        boolean faultyEquation = phenomenon instanceof Reaction reaction
                && reaction.reactants().isEmpty()
                && reaction.products().isEmpty();
        if (node.faults().count() > before || faultyEquation || total > MOST_IN_ALL) {
            return List.of();
        }
        List<Law> laws = List.copyOf(library.candidates(new LawRequest(
                phenomenon, species.ids(), catalysts(phenomenon), temperatureVaries(), options, MOST_CANDIDATES)));
        total += laws.size();
        if (laws.isEmpty()) {
            throw new SyntaxException("it offers no law");
        }
        if (laws.size() > MOST_CANDIDATES || total > MOST_IN_ALL) {
            throw new SyntaxException("more candidates than the limit of " + MOST_CANDIDATES + " for one rate, or "
                    + MOST_IN_ALL + " for a study");
        }
        return laws;
    }

    private List<String> catalysts(Phenomenon phenomenon) {
        Set<String> supplied = new HashSet<>();
        measured.forEach(experiment ->
                experiment.phase(phenomenon.phase()).ifPresent(phase -> supplied.addAll(phase.supplied())));
        return species.ids().stream()
                .filter(supplied::contains)
                .filter(id -> scheme.stream()
                        .noneMatch(other -> other instanceof Reaction && other.coefficient(id, other.phase()) != 0))
                .toList();
    }

    private boolean temperatureVaries() {
        var temperatures = measured.stream()
                .flatMap(experiment -> experiment.temperature().stream())
                .flatMapToDouble(signal -> signal.values().stream())
                .summaryStatistics();
        return temperatures.getMax() - temperatures.getMin() >= LEAST_SPREAD - 1e-9;
    }
}
