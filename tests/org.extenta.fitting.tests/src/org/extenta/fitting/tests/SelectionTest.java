package org.extenta.fitting.tests;

import static org.extenta.fitting.tests.Fits.assertFound;
import static org.extenta.fitting.tests.Fits.assertWarns;
import static org.extenta.fitting.tests.Fits.noisy;
import static org.extenta.fitting.tests.Fits.study;
import static org.extenta.testing.Studies.times;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import org.extenta.analysis.Analysis;
import org.extenta.model.Monitor;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which law wins, and how sure the verdict is. */
class SelectionTest {
    private Studies studies;

    @BeforeEach
    void start(@TempDir Path folder) {
        studies = new Studies(folder);
    }

    private void secondOrder(double end, double level) throws IOException {
        studies.table(
                "run1.csv",
                "t,A,B",
                times(0, end, 30),
                noisy(t -> 1 / (1 + 0.5 * t), level, 1),
                noisy(t -> 1 - 1 / (1 + 0.5 * t), level, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"extents", "rates", "simultaneous"})
    void everyMethodFindsTheTrueOrder(String method) throws Exception {
        secondOrder(20, 0.01);
        Result result = studies.run(study(
                "A: 1",
                "analysis: {method: " + method + "}",
                "A -> B: {library: power-law, species: [A, B], orders: [0, 0.5, 1, 2]}"));
        Ranking ranking = result.rates().getFirst();
        assertEquals("k_R1*c(A)^2", ranking.best().law().text());
        assertEquals(Ranking.Verdict.CLEAR, ranking.verdict());
        assertEquals(method.equals("simultaneous"), Double.isNaN(ranking.best().screeningRss()));
        assertFound(result, "k_R1", 0.5, 0.02);
    }

    @Test
    void littleConversionLeavesTheOrderAmbiguous() throws Exception {
        secondOrder(0.2, 0.01);
        Ranking ranking = studies.run(study("A: 1", "noise: {c(A): 0.01, c(B): 0.01}", "A -> B: [k*c(A), k*c(A)^2]"))
                .rates()
                .getFirst();
        assertEquals(Ranking.Verdict.AMBIGUOUS, ranking.verdict());
        // With stated noise and one parameter each, the BICs differ as the sums of squares do.
        double difference =
                ranking.candidates().getLast().rss() - ranking.best().rss();
        assertEquals(1 / (1 + Math.exp(-difference / 2)), ranking.best().weight(), 0.005);
    }

    @Test
    void aListWithoutTheTrueLawIsAPoorFit() throws Exception {
        secondOrder(20, 0.005);
        for (String noise : List.of("", "noise: {c(A): 0.005, c(B): 0.005}")) {
            Result result = studies.run(study("A: 1", noise, "A -> B: [k*c(A), k*sqrt(c(A))]"));
            assertEquals(Ranking.Verdict.POOR_FIT, result.rates().getFirst().verdict());
            assertWarns(result, "lack-of-fit", "model lacks something");
        }
    }

    @Test
    void aCatalystThatNeverVariesIsNamed() throws Exception {
        secondOrder(20, 0.01);
        Result result = studies.run(study("A: 1, C: 0.1", "", "A -> B: [k*c(A)^2, k*c(A)^2*c(C), k*c(A)]"));
        assertEquals(
                List.of("k*c(A)^2", "k*c(A)^2*c(C)"),
                result.rates().getFirst().plausible().stream()
                        .map(each -> each.law().text())
                        .toList());
        assertWarns(result, "indistinguishable", "because c(C) never varies");
    }

    @Test
    void theDefaultSearchFindsSaturationKinetics() throws Exception {
        // Michaelis and Menten's law gives the time for each concentration: t = (A0 - A + K ln(A0/A)) / v.
        Map<Double, Double> course = new LinkedHashMap<>();
        Arrays.stream(times(2, 0.01, 60)).forEach(a -> course.put((2 - a + 0.4 * Math.log(2 / a)) / 0.1, a));
        studies.table(
                "run1.csv",
                "t,A",
                course.keySet().stream().mapToDouble(t -> t).toArray(),
                noisy(course::get, 0.001, 3));
        Result result = studies.run(study("A: 2", "", "A -> B"));
        assertTrue(
                result.rates().getFirst().best().law().text().contains("/("),
                result.rates().getFirst().best().law().text());
        assertEquals("", Fits.warnings(result, "lack-of-fit"));
    }

    @Test
    void threeLawsThatCompeteForAReactantAreFoundTogether() throws Exception {
        String template = """
            species: [A, B, P1, P2, P3, K]
            reactions:
              R1: {equation: B + A -> P1, rate: %s}
              R2: {equation: B + A -> P2, rate: %s}
              R3: {equation: A + P2 -> P3, rate: %s}
            noise: {c(A): 5 %% of max, c(B): 5 %% of max, c(P1): 5 %% of max, c(P2): 5 %% of max, c(P3): 5 %% of max}
            experiments:
              run1: {liquid: {initial: {A: 1.0, B: 1.2, K: 0.5}}, data: [{file: run1.csv}]}
              run2: {liquid: {initial: {A: 0.6, B: 1.8, K: 1.0}}, data: [{file: run2.csv}]}
              run3: {liquid: {initial: {A: 1.6, B: 1.0, K: 0.8}}, data: [{file: run3.csv}]}
            """;
        double[] times = times(0, 60, 26);
        Study truth = studies.read(template.formatted(
                        "0.017*c(B)^2*c(A)*c(K)^2", "0.081*c(B)^2*c(A)^0.5*c(K)", "0.0185*c(A)^0.5*c(P2)*c(K)")
                .replaceAll("data: \\[.*?]", "duration: 60"));
        for (Trajectory run : Services.get(Analysis.class).simulate(truth, true, 1)) {
            studies.table(
                    run.experiment() + ".csv",
                    "t,A,B,P1,P2,P3",
                    times,
                    run.traces().stream()
                            .limit(5)
                            .<DoubleUnaryOperator>map(
                                    trace -> t -> trace.values().get(run.times().floorIndex(t + 1e-9)))
                            .toArray(DoubleUnaryOperator[]::new));
        }
        String library = "{library: power-law, species: [%s, K], orders: [0, 0.5, 1, 1.5, 2]}";
        Result result = studies.run(
                template.formatted(library.formatted("B, A"), library.formatted("B, A"), library.formatted("A, P2")));
        assertEquals(
                List.of("k_R1*c(B)^2*c(A)*c(K)^2", "k_R2*c(B)^2*c(A)^0.5*c(K)", "k_R3*c(A)^0.5*c(P2)*c(K)"),
                result.rates().stream()
                        .map(ranking -> ranking.best().law().text())
                        .toList());
    }

    @Test
    void resultsDoNotDependOnTheNumberOfThreads() throws Exception {
        secondOrder(20, 0.03);
        String yaml = study(
                "A: A0",
                "analysis: {intervals: bootstrap}",
                "A -> B: {library: power-law, species: [A, B], orders: [0, 0.5, 1, 1.5, 2]}");
        List<Result> results = new ArrayList<>();
        for (int threads : new int[] {1, 4}) {
            try (ForkJoinPool pool = new ForkJoinPool(threads)) {
                results.add(pool.submit(() -> studies.run(yaml)).get());
            }
        }
        assertEquals(results.get(0).rates(), results.get(1).rates());
        assertEquals(results.get(0).fit(), results.get(1).fit());
    }

    @Test
    void aCancelledAnalysisStops() throws Exception {
        secondOrder(20, 0.01);
        Study study = studies.read(study("A: 1", "", "A -> B"));
        Monitor monitor = new Monitor() {
            private volatile boolean comparing;

            @Override
            public void progress(String task, double fraction) {
                comparing |= task.startsWith("Comparing");
            }

            @Override
            public boolean cancelled() {
                return comparing;
            }
        };
        assertThrows(
                CancellationException.class, () -> Services.get(Analysis.class).run(study, Stage.IDENTIFY, monitor));
    }
}
