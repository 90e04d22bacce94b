package org.extenta.ratelaws;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Transfer;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;

/** What the built-in libraries share: the option {@code temperature}, and the check of the other options' names. */
abstract class Library implements RateLawLibrary {
    static final String CATALYSTS_HELP = "each is tried as a factor; default: none, and each species that never reacts";

    private static final String TEMPERATURE = "temperature";
    private static final List<String> FORMS = List.of("none", "arrhenius", "eyring");

    private final String id;
    private final String label;
    private final Map<String, String> options = new LinkedHashMap<>();

    /** The options are each key, followed by its line of help. */
    Library(String id, String label, String... keysAndHelp) {
        this.id = id;
        this.label = label;
        for (int i = 0; i < keysAndHelp.length; i += 2) {
            options.put(keysAndHelp[i], keysAndHelp[i + 1]);
        }
        options.put(TEMPERATURE, "none, arrhenius or eyring; default: arrhenius where temperatures differ");
    }

    /** Adds the candidates, most likely first. */
    abstract void fill(Offer offer) throws SyntaxException;

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final Map<String, String> options() {
        return Collections.unmodifiableMap(options);
    }

    @Override
    public final List<Law> candidates(LawRequest request) throws SyntaxException {
        for (String key : request.options().keySet()) {
            if (!options.containsKey(key)) {
                throw new SyntaxException("the library '" + id + "' has no option '" + key + "'; there are "
                        + String.join(", ", options.keySet()));
            }
        }
        Map<Expr, Law> laws = new LinkedHashMap<>();
        for (String form : new Choices(request).words(TEMPERATURE, FORMS, usualForms(request))) {
            Optional<Expr.Builtin> thermal = Arrays.stream(Expr.Builtin.values())
                    .filter(function -> function.word().equals(form))
                    .findFirst();
            fill(new Offer(id, request, thermal, laws));
        }
        if (laws.isEmpty()) {
            throw new SyntaxException("with these options, the library '" + id + "' has no law for "
                    + request.phenomenon().id());
        }
        return List.copyOf(laws.values());
    }

    /** A transfer coefficient changes little with the temperature, so that it is also tried as a constant. */
    private static List<String> usualForms(LawRequest request) {
        if (!request.temperatureVaries()) {
            return List.of("none");
        }
        return request.phenomenon() instanceof Transfer ? List.of("none", "arrhenius") : List.of("arrhenius");
    }
}
