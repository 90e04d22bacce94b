package org.extenta.fitting.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;

/** Shorthand for tests that fit made-up measurements. */
final class Fits {
    private Fits() {}

    /** A study with the species A, B and C and one experiment, whose table is run1.csv. */
    static String study(String initial, String rest, String... reactions) {
        StringBuilder text = new StringBuilder("species: [A, B, C]\nreactions:\n");
        for (int j = 0; j < reactions.length; j++) {
            String[] parts = reactions[j].split(": ", 2);
            text.append("  R%d:\n    equation: %s\n".formatted(j + 1, parts[0]))
                    .append(parts.length > 1 ? "    rate: " + parts[1] + "\n" : "");
        }
        return text + rest + "\nexperiments:\n  run1: {liquid: {initial: {" + initial
                + "}}, data: [{file: run1.csv}]}\n";
    }

    static DoubleUnaryOperator noisy(DoubleUnaryOperator exact, double level, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return time -> exact.applyAsDouble(time) + level * random.nextGaussian();
    }

    static Estimate estimate(Result result, String name) {
        return result.fit().orElseThrow().parameters().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static void assertFound(Result result, String name, double truth, double share) {
        assertEquals(truth, estimate(result, name).value(), Math.abs(share * truth), name);
    }

    /** The messages of the warnings with a code, joined. */
    static String warnings(Result result, String code) {
        return result.warnings().stream()
                .filter(each -> each.code().equals(code))
                .map(Diagnostic::message)
                .collect(Collectors.joining(" "));
    }

    static void assertWarns(Result result, String code, String words) {
        assertTrue(warnings(result, code).contains(words), result.warnings().toString());
    }
}
