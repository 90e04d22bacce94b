package org.extenta.ratelaws;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.extenta.model.SyntaxException;
import org.extenta.spi.LawRequest;

/** The user's options for one library, checked as they are read. */
final class Choices {
    static final String FREE = "free";

    private static final double LARGEST_EXPONENT = 10;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final LawRequest request;

    Choices(LawRequest request) {
        this.request = request;
    }

    boolean has(String key) {
        return request.options().containsKey(key);
    }

    /** Species' ids; there may be none. */
    List<String> species(String key, Collection<String> otherwise) throws SyntaxException {
        return among(key, request.species(), List.copyOf(otherwise), "a species of this study");
    }

    /** One or more of the allowed words. */
    List<String> words(String key, List<String> allowed, List<String> otherwise) throws SyntaxException {
        return nonEmpty(key, among(key, allowed, otherwise, "known"));
    }

    /** One or more exponents, each a number or, as an empty value, the word {@code free}. */
    List<OptionalDouble> exponents(String key, double least, String... otherwise) throws SyntaxException {
        Set<OptionalDouble> exponents = new LinkedHashSet<>();
        for (String text : nonEmpty(key, request.options().getOrDefault(key, List.of(otherwise)))) {
            double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) + 0.0 : Double.NaN;
            if (!text.equals(FREE) && !(value >= least && value <= LARGEST_EXPONENT)) {
                throw new SyntaxException("'" + text + "' in '" + key + "' is neither a number from "
                        + Terms.number(least).text() + " to "
                        + Terms.number(LARGEST_EXPONENT).text() + " nor 'free'");
            }
            exponents.add(text.equals(FREE) ? OptionalDouble.empty() : OptionalDouble.of(value));
        }
        return List.copyOf(exponents);
    }

    private List<String> among(String key, List<String> allowed, List<String> otherwise, String what)
            throws SyntaxException {
        List<String> given = request.options().getOrDefault(key, otherwise);
        for (String value : given) {
            if (!allowed.contains(value)) {
                throw new SyntaxException("'" + value + "' in '" + key + "' is not " + what + "; "
                        + allowed.stream()
                                .filter(value::equalsIgnoreCase)
                                .findFirst()
                                .map(near -> "did you mean '" + near + "'?")
                                .orElse("there are " + String.join(", ", allowed)));
            }
        }
        return given.stream().distinct().toList();
    }

    private static List<String> nonEmpty(String key, List<String> values) throws SyntaxException {
        if (values.isEmpty()) {
            throw new SyntaxException("'" + key + "' needs at least one value");
        }
        return values;
    }
}
