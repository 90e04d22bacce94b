package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.Predictions;
import org.extenta.prediction.Suggestion;
import org.extenta.testing.Services;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The next experiment, in cases where the best one is known. */
class SuggestionTest {
    @TempDir
    Path folder;

    private Runs runs;

    @BeforeEach
    void start() throws IOException {
        runs = new Runs(folder);
    }

    private Suggestion suggest(String yaml) throws Exception {
        Result result = runs.studies().run(yaml);
        return Services.get(Predictions.class).suggest(result, result.study(), Monitor.NONE);
    }

    @Test
    void oneSampleOfAFirstOrderDecayIsBestAtItsLifetime() throws Exception {
        Result result = runs.studies().run(Runs.MEASURED + "design: {initial: {A: [0.5, 4]}, samples: 1}");
        Suggestion suggestion = Services.get(Predictions.class).suggest(result, result.study(), Monitor.NONE);
        Estimate k = result.fit().orElseThrow().parameters().getFirst();
        assertEquals(
                4, suggestion.experiment().liquid().initial().get("A").value().factor());
        assertEquals(1 / k.value(), suggestion.experiment().scenario().samples().get(0), 0.3);
        // There, dc/dln(k) is 4/e, against a noise of 0.01.
        double expected = 100 / Math.hypot(k.value() / k.stderr(), 4 / Math.E / 0.01);
        Matcher told = Pattern.compile("k: from .* % to (\\S+) % \\(")
                .matcher(suggestion.gain().get(1));
        assertTrue(told.lookingAt(), suggestion.gain().get(1));
        assertEquals(expected, Double.parseDouble(told.group(1)), 0.01);
    }

    @Test
    void aCatalystThatNeverVariedIsVaried() throws Exception {
        String study = Runs.MEASURED
                .replace("[A, B]", "[A, B, K]")
                .replace("k*c(A)", "[k*c(A), k*c(A)*c(K)]")
                .replace("{A: 1}", "{A: 1, K: 1}");
        Suggestion suggestion =
                suggest("design: {initial: {K: [0.9, 3]}, temperature: [20 degC, 80 degC], samples: 5}\n" + study);
        assertEquals(
                3, suggestion.experiment().liquid().initial().get("K").value().factor());
        assertTrue(
                suggestion.gain().get(1).contains("(to 0 by repeating run1)"),
                suggestion.gain().get(1));
        assertTrue(suggestion.warnings().getFirst().message().startsWith("The temperature stays that of 'run1'"));

        Experiment pasted =
                runs.studies().read(study + suggestion.yaml()).experiments().getLast();
        assertEquals("next", pasted.id());
        assertEquals(5, pasted.scenario().samples().size());
        assertEquals(suggestion.experiment().liquid().initial(), pasted.liquid().initial());
    }

    @Test
    void anOpenActivationEnergyGetsAnotherTemperature() throws Exception {
        Suggestion suggestion = suggest(Runs.MEASURED.replace("k*c(A)", "'arrhenius(k, E)*c(A)'")
                + "design: {temperature: [35 degC, 55 degC]}");
        assertEquals(328.15, suggestion.experiment().temperature().orElseThrow().at(0), 5);
    }

    @Test
    void aFeedNeverOverfillsTheReactor() throws Exception {
        Suggestion suggestion = suggest(Runs.MEASURED + """
                  fed: {duration: 20, reactor-volume: 2, liquid: {inlets: {feed: {flow: 0.01, composition: {A: 5}}}}}
                design: {like: fed, inlets: {feed: {flow: [0.01, 1], until: [2, 20]}}}
                """);
        assertEquals(
                0.9, suggestion.experiment().liquid().inlets().getFirst().flow().integral(20), 0.1 + 1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "title: none|a suggestion needs bounds under 'design', such as design: {initial: {A: [0.1, 2]}, samples: 10}",
                "design: {initial: {A: [2, 1]}}|the range of 'A' must have its lower end first",
                "design: {like: run2}|unknown experiment 'run2'; did you mean 'run1'?",
                "design: {samples: 1000}|'samples' must be a whole number from 1 to 200, not '1000'",
                "design: {inlets: {feed: {flow: [1, 2]}}}|run1 has no inlet 'feed'; name an experiment or a scenario that has it under 'like'",
                "design: {measure: [c(B)]}|c(B) has not been measured yet, so give its noise, as in measure: {c(B): 2 % of max}"
            })
    void aFaultyDesignIsExplained(String design, String message) {
        assertEquals(
                message,
                assertThrows(InputException.class, () -> suggest(Runs.MEASURED + design))
                        .faults()
                        .getFirst()
                        .message());
    }
}
