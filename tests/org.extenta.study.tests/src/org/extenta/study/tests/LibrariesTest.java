package org.extenta.study.tests;

import static org.extenta.study.tests.Studies.batch;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Study;
import org.extenta.spi.LawRequest;
import org.extenta.spi.RateLawLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the reader asks of rate-law libraries, and how it takes their answers. */
class LibrariesTest {
    private static final String RATE = "    rate: k1*c(A)*c(B)\n";

    @TempDir
    Path folder;

    private final List<LawRequest> requests = new ArrayList<>();

    /** Offers the laws that its option lists, or else a first-order one. */
    private final RateLawLibrary listing = new RateLawLibrary() {
        @Override
        public String id() {
            return "default";
        }

        @Override
        public String label() {
            return "Listed laws";
        }

        @Override
        public Map<String, String> options() {
            return Map.of("laws", "the laws to offer");
        }

        @Override
        public List<Law> candidates(LawRequest request) throws SyntaxException {
            requests.add(request);
            List<Law> laws = new ArrayList<>();
            for (String law : request.options().getOrDefault("laws", List.of("k_R1*c(A)^n"))) {
                if (law.equals("crash")) {
                    throw new IllegalStateException("out of order");
                }
                laws.add(new Law(Expr.parse(law), id(), List.of(Parameter.between("n", -1, 4))));
            }
            return laws;
        }
    };

    @Test
    void aReactionWithNoRateAsksTheDefaultLibrary() throws InputException {
        String text = batch(RATE, "", "C]", "C, K, Absent]", "B: 2", "B: 2, K: 0.1")
                + "    temperature: {ramp: [[0, 300 K], [30, 320 K]]}\n";
        Study study = new Studies(folder, listing).read(text + "parameters: {n: 2}");
        assertEquals(
                "k_R1*c(A)^n",
                study.reactions().getFirst().candidates().getFirst().text());
        assertEquals(List.of("K"), requests.getFirst().catalysts());
        assertTrue(requests.getFirst().temperatureVaries());
        assertEquals(4, study.parameter("n").max(), "a start keeps the library's bounds");
    }

    @Test
    void aScenarioDoesNotCountAsAMeasuredTemperature() throws InputException {
        new Studies(folder, listing)
                .read(batch(RATE, "") + "    temperature: 300 K\n  hot: {temperature: 350 K, duration: 5, liquid: {}}");
        assertFalse(requests.getFirst().temperatureVaries());
    }

    @Test
    void duplicatesAreDropped() throws InputException {
        Study study = new Studies(folder, listing)
                .read(batch(RATE, "    rate: ['k * [A]', {library: default, laws: [k*c(A), k]}]\n"));
        assertEquals(
                List.of("k*c(A)", "k"),
                study.reactions().getFirst().candidates().stream()
                        .map(Law::text)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{library: defualt}|5: the rate-law library 'defualt' is not installed; did you mean 'default'?",
                "{library: default, law: k}|5: unknown key 'law'; did you mean 'laws'?",
                "{library: default, laws: []}|5: library 'default' for R1: it offers no law",
                "{library: default, laws: k*c(Z)}|5: unknown species 'Z'; known: A, B, C",
                "{library: default, laws: crash}|5: the plug-in of the rate-law library 'default' failed on R1: java.lang.IllegalStateException: out of order"
            })
    void aFailingLibraryIsNamed(String rate, String fault) {
        assertEquals(List.of(fault), new Studies(folder, listing).faults(batch("k1*c(A)*c(B)", rate)));
    }
}
