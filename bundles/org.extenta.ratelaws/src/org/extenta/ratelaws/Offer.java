package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.ONE;
import static org.extenta.ratelaws.Terms.minus;
import static org.extenta.ratelaws.Terms.over;
import static org.extenta.ratelaws.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.Place;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Reaction;
import org.extenta.spi.LawRequest;

/** Collects the candidates for one request under one form of temperature dependence, and names their parameters. */
final class Offer {
    final LawRequest request;
    final Choices choices;

    private final String library;
    private final Optional<Expr.Builtin> thermal;
    private final Map<Expr, Law> laws;
    private final Map<String, Parameter> suggested = new HashMap<>();

    Offer(String library, LawRequest request, Optional<Expr.Builtin> thermal, Map<Expr, Law> laws) {
        this.library = library;
        this.request = request;
        this.thermal = thermal;
        this.laws = laws;
        choices = new Choices(request);
    }

    void add(Expr expression) throws SyntaxException {
        List<Parameter> parameters = expression.parameters().stream()
                .filter(suggested::containsKey)
                .map(suggested::get)
                .toList();
        laws.putIfAbsent(expression, new Law(expression, library, parameters));
        requireRoomFor(laws.size());
    }

    void requireRoomFor(double candidates) throws SyntaxException {
        if (candidates > request.limit()) {
            throw new SyntaxException("the library '" + library + "' would offer more than the limit of "
                    + request.limit() + " candidates; list fewer species or orders");
        }
    }

    Reaction reaction() throws SyntaxException {
        if (request.phenomenon() instanceof Reaction reaction) {
            return reaction;
        }
        throw new SyntaxException("the library '" + library + "' is for reactions; a transfer takes 'two-film'");
    }

    /** The species that are only made. */
    List<String> products() throws SyntaxException {
        Reaction reaction = reaction();
        return reaction.products().keySet().stream()
                .filter(species -> !reaction.reactants().containsKey(species))
                .toList();
    }

    /** The possible catalysts that the equation does not name. */
    List<String> catalysts() throws SyntaxException {
        Reaction reaction = reaction();
        return request.catalysts().stream()
                .filter(species -> !reaction.reactants().containsKey(species))
                .toList();
    }

    /** A factor for each listed catalyst; with no list, 1 and a factor for each possible one. */
    List<Expr> catalystFactors() throws SyntaxException {
        List<Expr> factors = new ArrayList<>();
        choices.species("catalysts", catalysts()).forEach(species -> factors.add(Terms.c(species)));
        if (factors.isEmpty() || !choices.has("catalysts")) {
            factors.addFirst(ONE);
        }
        return factors;
    }

    Expr constant() {
        return constant("k", "");
    }

    /** A rate constant, with its own energy where the temperature matters. */
    Expr constant(String name, String mark) {
        Expr constant = parameter(name + mark);
        return thermal.isEmpty()
                ? constant
                : new Expr.Call(
                        thermal.get(),
                        List.of(constant, parameter((thermal.get() == Expr.Builtin.EYRING ? "H" : "E") + mark)));
    }

    Expr.Name parameter(String name) {
        return new Expr.Name(name + "_" + request.suffix());
    }

    /** Species whose ids differ only in signs that a name cannot hold are told apart by their place in the study. */
    Expr.Name parameter(String name, String species) {
        String word = word(species);
        boolean shared = request.species().stream()
                .anyMatch(other -> !other.equals(species) && word(other).equals(word));
        String place = shared ? "_" + (request.species().indexOf(species) + 1) : "";
        return new Expr.Name(parameter(name).name() + "_" + word + place);
    }

    private static String word(String species) {
        StringBuilder word = new StringBuilder();
        species.codePoints()
                .forEach(c -> word.appendCodePoint(Character.isLetter(c) || c >= '0' && c <= '9' ? c : '_'));
        return word.toString();
    }

    /** Suggests a start and bounds for a parameter. */
    Expr between(Expr.Name name, double start, double min, double max) {
        suggested.put(
                name.name(),
                new Parameter(
                        name.name(),
                        OptionalDouble.of(start),
                        min,
                        max,
                        false,
                        false,
                        Optional.empty(),
                        Place.NOWHERE));
        return name;
    }

    /** Mass action, in both directions if the reaction is reversible. */
    Expr massAction() throws SyntaxException {
        return net(Terms.powers(reaction().reactants()), Terms.powers(reaction().products()));
    }

    /**
     * The constant times the forward term, less the backward one if the reaction is reversible. That has an equilibrium
     * constant at one temperature, and else a rate constant with its own energy.
     */
    Expr net(Expr forward, Expr backward) throws SyntaxException {
        if (!reaction().reversible()) {
            return times(constant(), forward);
        }
        return thermal.isEmpty()
                ? times(constant(), minus(forward, over(backward, parameter("Keq"))))
                : minus(times(constant(), forward), times(constant("k", "r"), backward));
    }
}
