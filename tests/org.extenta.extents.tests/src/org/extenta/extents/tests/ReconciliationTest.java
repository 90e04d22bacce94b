package org.extenta.extents.tests;

import static org.extenta.extents.tests.Lab.assertFollows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.DataCheck;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.reconciliation.Reconciler;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.testing.Services;
import org.extenta.transformation.Transformation;
import org.extenta.transformation.Transformed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReconciliationTest {
    private static final String STEP = """
            species: [A, B]
            reactions:
              R1: {equation: A -> B, rate: none}
            experiments:
              run:
                liquid: {volume: 1, initial: {A: 1}}
                noise: {c(B): 0.1}
            """;
    private static final Data TANK = Data.reference("tank").every(4).only("c(A)", "c(B)", "c(C)", "c(D)");
    private static final String NOISE = "    noise: {c(A): 0.01, c(B): 0.01, c(C): 0.01, c(D): 0.01}\n";

    private static Data product(double... values) {
        return Data.grid(0, 1, values.length).with("c(B)", t -> values[(int) t]);
    }

    private static double[] reconciled(String study, Data data) {
        return Lab.column(Lab.run(Stage.RECONCILE, study, data).reconciled().getFirst(), "x(R1)")
                .toArray();
    }

    private static DataCheck check(String study, Data data) {
        return Lab.run(Stage.RECONCILE, study, data).findings(DataCheck.class).getFirst();
    }

    @Test
    void inExtentsABatchIsAnIsotonicRegressionWithinItsBounds() {
        assertArrayEquals(
                new double[] {0, 0, 0.4, 0.4, 0.8, 1}, reconciled(STEP, product(0.05, -0.1, 0.5, 0.3, 0.8, 1.1)), 1e-4);
    }

    @Test
    void inMolesOnlyTheAmountsAreBounded() {
        assertArrayEquals(
                new double[] {0.05, 0, 0.5, 0.3, 1},
                reconciled("analysis: {reconciliation: moles}\n" + STEP, product(0.05, -0.1, 0.5, 0.3, 1.1)),
                1e-4);
        assertEquals(
                List.of(),
                Lab.run(Stage.RECONCILE, "analysis: {reconciliation: none}\n" + STEP, product(0, 0.5))
                        .reconciled());
    }

    @Test
    void aReversibleReactionMayRunEitherWay() {
        String study = STEP.replace("->", "<=>").replace("A: 1", "A: 1, B: 0.5");
        assertArrayEquals(new double[] {0, -0.2, 0.3, 0.1}, reconciled(study, product(0.5, 0.3, 0.8, 0.6)), 1e-4);
    }

    @Test
    void withAnOutletEverySolverAgreesWithSciPy() {
        Data expected = Data.reference("tank-reconciled");
        for (QuadraticSolver solver : Services.all(QuadraticSolver.class)) {
            String study = "analysis: {solvers: {quadratic: " + solver.id() + "}}\n" + Reactors.TANK
                    + NOISE.replace("0.01", "0.12");
            Result result = Lab.run(Stage.RECONCILE, study, expected.only("c(A)", "c(B)", "c(C)", "c(D)"));
            assertFollows(expected, result.reconciled().getFirst(), 1e-4, "x(R1)", "x(R2)");
        }
    }

    @Test
    void withUnknownFlowsTheInitialChargeOnlyFalls() {
        String study = Reactors.TANK.replace("flow: 0.02,", "flow: unknown,") + NOISE;
        Result result = Lab.run(Stage.RECONCILE, study, TANK.noisy(0.01, new Random(1)));
        Predicate<Numbers> falls = x -> IntStream.range(1, x.size()).allMatch(i -> x.get(i) <= x.get(i - 1) + 1e-7);
        assertFalse(falls.test(Lab.column(result.extents().getFirst(), "x(initial)")));
        Numbers initial = Lab.column(result.reconciled().getFirst(), "x(initial)");
        assertTrue(falls.test(initial));
        assertEquals(1, initial.get(0), 1e-7);
    }

    @Test
    void anExactSpeciesIsNotMoved() {
        Data data = TANK.noisy(0.05, new Random(1)).with("c(D)", t -> TANK.at("c(D)", t));
        String study = Reactors.TANK + "    noise: {c(A): 0.05, c(B): 0.05, c(C): 0.05, c(D): exact}\n";
        assertFollows(TANK, Lab.run(Stage.RECONCILE, study, data).reconciled().getFirst(), 1e-7, "c(D)");
    }

    @Test
    void exactValuesThatBreakTheRulesAreMovedWithAWarning() {
        Result result = Lab.run(Stage.RECONCILE, STEP.replace("0.1", "exact"), product(0, 0.5, 0.3, 0.8));
        assertArrayEquals(
                new double[] {0, 0.4, 0.4, 0.8},
                Lab.column(result.reconciled().getFirst(), "x(R1)").toArray(),
                1e-4);
        assertTrue(Lab.warnings(result, "mass-balance").getFirst().startsWith("c(B) of run is declared exact"));
    }

    @Test
    void whatIsNotDeterminedStaysOpen() {
        Extents extents = Lab.run(Stage.RECONCILE, Reactors.TANK, TANK.only("c(A)"))
                .reconciled()
                .getFirst();
        assertFollows(TANK, extents, 1e-3, "c(A)");
        assertTrue(Lab.column(extents, "x(R2)").stream().allMatch(Double::isNaN));
    }

    @ParameterizedTest
    @CsvSource({"c(A), 0", "c(B), 17", "c(C), 30", "c(D), 60"})
    void anOutlierIsNamedByTimeAndSpecies(String channel, double time) {
        Data data = TANK.noisy(0.01, new Random(2)).changed(channel, (t, c) -> t == time ? c + 0.3 : c);
        for (String noise : List.of(NOISE, "")) {
            DataCheck check = check(Reactors.TANK + noise, data);
            assertEquals(
                    List.of(channel + time),
                    check.outliers().stream()
                            .map(one -> one.channel() + one.time())
                            .toList());
            assertEquals(TANK.at(channel, time), check.outliers().getFirst().expected(), 0.06);
            assertEquals(
                    List.of("outlier"),
                    check.warnings().stream().map(Diagnostic::code).toList());
        }
    }

    @Test
    void aSpikeNeedsNoInvariantAndCanBeExcluded() {
        Data data =
                TANK.only("c(A)", "c(D)").noisy(0.01, new Random(2)).changed("c(D)", (t, c) -> t == 20 ? c - 0.15 : c);
        String study = Reactors.TANK + "    noise: {c(A): 0.01, c(D): 0.01}\n";
        assertTrue(check(study, data).warnings().getFirst().message().startsWith("c(D) of run at t = 20 min is"));
        assertEquals(
                List.of(),
                check(study + "    exclude: [{channel: c(D), at: 20}]\n", data).warnings());
    }

    @Test
    void aReactantThatRunsOutIsNoSpike() {
        Random random = new Random(1);
        for (int draw = 0; draw < 20; draw++) {
            Data data =
                    Data.grid(0, 1, 20).with("c(B)", t -> Math.min(1, t / 5)).noisy(0.01, random);
            assertEquals(List.of(), check(STEP.replace("0.1", "0.01"), data).outliers());
        }
    }

    @Test
    void aWrongCalibrationDoesNotCloseTheBalance() {
        Data data = TANK.changed("c(C)", (t, c) -> 0.8 * c).noisy(0.01, new Random(2));
        for (String noise : List.of(NOISE, "")) {
            DataCheck check = check(Reactors.TANK + noise, data);
            assertEquals(
                    List.of("mass-balance"),
                    check.warnings().stream().map(Diagnostic::code).toList());
            assertEquals("c(C)", check.imbalances().getFirst().channel());
            assertTrue(check.imbalances().getFirst().gap() < 0);
        }
    }

    @Test
    void aReactionThatRunsBackwardsIsReported() {
        Data data = Data.grid(0, 1, 40)
                .with("c(B)", t -> t / 10 * Math.exp(-t / 10))
                .noisy(0.005, new Random(1));
        assertTrue(check(STEP.replace("0.1", "0.005"), data)
                .warnings()
                .getFirst()
                .message()
                .contains("runs backwards"));
    }

    @Test
    void soundDataRarelyRaiseAnAlarm() {
        Random random = new Random(1);
        long alarms = IntStream.range(0, 100)
                .filter(draw -> !check(
                                Reactors.TANK + (draw % 2 == 0 ? NOISE : ""),
                                TANK.every(2).noisy(0.01, random))
                        .warnings()
                        .isEmpty())
                .count();
        assertTrue(alarms <= 3, alarms + " of 100");
    }

    @Test
    void initialAmountsFromNoisySamplesRaiseNoAlarm() {
        String study = STEP.replace("{A: 1}", "measured").replace("c(B): 0.1", "c(A): 0.01, c(B): 0.01");
        Data data = Data.grid(0, 1, 50)
                .with("c(A)", t -> Math.exp(-0.1 * t))
                .with("c(B)", t -> 1.2 - Math.exp(-0.1 * t))
                .noisy(0.01, new Random(1));
        assertEquals(
                List.of(),
                check(study, data.changed("c(A)", (t, c) -> t == 0 ? 1.025 : c)).warnings());
        assertEquals(
                "mass-balance",
                check(study, data.changed("c(A)", (t, c) -> t == 0 ? 1.2 : c))
                        .warnings()
                        .getFirst()
                        .code());
    }

    @Test
    void aSolverThatFailsCostsOnlyTheReconciliation() {
        Study study = Lab.study(STEP, product(0, 0.5));
        Transformed solved = new Transformation(
                        study, study.experiments().getFirst(), Map.of(), List.of(), Monitor.NONE)
                .solve()
                .orElseThrow();
        Reconciler reconciler = new Reconciler(study, List.of(solved), Monitor.NONE);
        assertEquals(Optional.empty(), reconciler.reconcile(solved, new Hopeless("hopeless", "Finds nothing")));
        assertEquals("not-reconciled", reconciler.check().warnings().getFirst().code());
    }

    private record Hopeless(String id, String label) implements QuadraticSolver {
        @Override
        public Optional<Numbers> minimise(Programme programme, Monitor monitor) {
            return Optional.empty();
        }
    }
}
