package org.extenta.ratelaws;

import static org.extenta.ratelaws.Terms.ONE;
import static org.extenta.ratelaws.Terms.c;
import static org.extenta.ratelaws.Terms.over;
import static org.extenta.ratelaws.Terms.plus;
import static org.extenta.ratelaws.Terms.power;
import static org.extenta.ratelaws.Terms.times;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;

/** The denominator {@code K^h + c(S)^h} that Michaelis-Menten, Monod and Hill laws share, and its inhibited forms. */
final class Saturation {
    static final String SUBSTRATES_HELP = "the reactants that may saturate the rate; default: all";
    static final String INHIBITORS_HELP = "each is tried alone; default: the products";
    static final String INHIBITION_HELP =
            "none, competitive, uncompetitive, noncompetitive, mixed or substrate; default: all but mixed";

    private static final List<String> USUAL =
            List.of("none", "competitive", "uncompetitive", "noncompetitive", "substrate");

    private final Offer offer;
    private final String substrate;
    private final Expr half;
    private final Expr bound;

    Saturation(Offer offer, String name, String substrate, Expr exponent) {
        this.offer = offer;
        this.substrate = substrate;
        half = power(offer.parameter(name, substrate), exponent);
        bound = power(c(substrate), exponent);
    }

    /** The reactants that the user allows to saturate the rate. */
    static List<String> substrates(Offer offer, Collection<String> usual) throws SyntaxException {
        List<String> substrates = offer.choices.species("substrates", usual);
        for (String substrate : substrates) {
            if (!offer.reaction().reactants().containsKey(substrate)) {
                throw new SyntaxException("'" + substrate + "' in 'substrates' is not a reactant of "
                        + offer.reaction().id());
            }
        }
        return substrates;
    }

    /** The denominators for each substrate alone, and without inhibition for all of them together. */
    static List<Expr> denominators(Offer offer, String name, List<String> substrates, List<String> usualInhibitors)
            throws SyntaxException {
        List<Expr> denominators = new ArrayList<>();
        Expr together = ONE;
        for (String substrate : substrates) {
            Saturation saturation = new Saturation(offer, name, substrate, ONE);
            denominators.addAll(saturation.denominators(usualInhibitors));
            together = times(together, saturation.plain());
        }
        if (substrates.size() > 1 && kinds(offer).contains("none")) {
            denominators.add(together);
        }
        denominators.sort(Comparator.comparingInt(term -> term.parameters().size()));
        return denominators;
    }

    Expr plain() {
        return plus(half, bound);
    }

    List<Expr> denominators(List<String> usualInhibitors) throws SyntaxException {
        List<String> inhibitors = offer.choices.species("inhibitors", usualInhibitors);
        List<Expr> denominators = new ArrayList<>();
        for (String kind : kinds(offer)) {
            switch (kind) {
                case "none" -> denominators.add(plain());
                case "substrate" -> denominators.add(inhibited("uncompetitive", substrate));
                default ->
                    inhibitors.stream()
                            .filter(inhibitor -> !inhibitor.equals(substrate))
                            .forEach(inhibitor -> denominators.add(inhibited(kind, inhibitor)));
            }
        }
        return denominators;
    }

    private static List<String> kinds(Offer offer) throws SyntaxException {
        List<String> all = new ArrayList<>(USUAL);
        all.add("mixed");
        return offer.choices.words("inhibition", all, USUAL);
    }

    private Expr inhibited(String kind, String inhibitor) {
        Expr factor = inhibition(offer, "Ki", inhibitor);
        return switch (kind) {
            case "competitive" -> plus(times(half, factor), bound);
            case "uncompetitive" -> plus(half, times(bound, factor));
            case "noncompetitive" -> times(plain(), factor);
            default -> plus(times(half, factor), times(bound, inhibition(offer, "Kiu", inhibitor)));
        };
    }

    static Expr inhibition(Offer offer, String name, String inhibitor) {
        return plus(ONE, over(c(inhibitor), offer.parameter(name, inhibitor)));
    }
}
