package org.extenta.extents.tests;

import static org.extenta.extents.tests.Lab.assertFollows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.junit.jupiter.api.Test;

/** One phase, against closed forms and SciPy. */
class TransformationTest {
    private static final String SERIES = """
            species: [A, B, C]
            reactions:
              R1: {equation: A -> B, rate: none}
              R2: {equation: B -> C, rate: none}
            experiments:
              run:
                liquid: {volume: 2, initial: {A: 1}}
            """;
    private static final String NOISE = "    noise: {c(A): 0.01, c(B): 0.02, c(C): 0.04}\n";
    private static final Data TANK = Data.reference("tank").every(4);

    /** A -> B -> C with constants of 0.2 and 0.1. */
    private static Data series(Data grid) {
        DoubleUnaryOperator a = t -> Math.exp(-0.2 * t);
        DoubleUnaryOperator b = t -> 2 * (Math.exp(-0.1 * t) - Math.exp(-0.2 * t));
        DoubleUnaryOperator c = t -> 1 - a.applyAsDouble(t) - b.applyAsDouble(t);
        return grid.with("c(A)", a)
                .with("c(B)", b)
                .with("c(C)", c)
                .with("x(R1)", t -> 2 - 2 * a.applyAsDouble(t))
                .with("x(R2)", t -> 2 * c.applyAsDouble(t));
    }

    private final Data truth = series(Data.grid(0, 1, 31));

    @Test
    void twoSpeciesGiveBothExtentsAndRebuildTheRest() {
        Extents extents = Lab.extents(Reactors.TANK, TANK.only("c(A)", "c(D)"));
        assertFollows(TANK, extents, 1e-5, "x(R1)", "x(R2)", "c(B)", "c(C)");
        assertFollows(TANK, extents, 1e-3, "xi(R1)");
        assertEquals(0.08 * 30 + 0.02 * 30, Lab.column(extents, "xi(b)").last(), 1e-12);
        assertEquals(
                Math.exp(-0.05 * 30 - 0.02 * 30),
                Lab.column(extents, "x(initial)").last(),
                1e-12);
    }

    @Test
    void anOverflowGivesUnknownFlowsFromAllSpecies() {
        String unknown = Reactors.TANK
                .replace("flow: 0.02,", "flow: unknown,")
                .replace("{steps: [[0, 0.08], [30, 0.02]]}", "unknown");
        Extents extents = Lab.extents(unknown, TANK.only("c(A)", "c(B)", "c(C)", "c(D)"));
        assertFollows(TANK, extents, 1e-5, "x(R1)", "x(R2)");
        assertFollows(TANK, extents, 2e-3, "xi(R1)");
        assertEquals(
                0.05 * 30 + 0.02 * 30, extents.washout().get(PhaseKind.LIQUID).last(), 1e-4);
    }

    @Test
    void adviceOffersAnUnknownFlow() throws InputException {
        Determination found =
                Lab.check(Reactors.TANK.replace("flow: 0.02,", "flow: unknown,"), TANK.only("c(A)", "c(D)"));
        assertEquals(List.of("R1"), found.undetermined());
        assertEquals("To determine R1, measure C, or give the flow of a.", found.advice());
    }

    @Test
    void anAdditionUnderAnUnknownOutflowIsOneMoreUnknown() throws InputException, AnalysisException {
        String study = """
                species: [A, B, C, S]
                reactions:
                  R1: {equation: A + B -> C, rate: 0.1*c(A)*c(B)}
                experiments:
                  run:
                    liquid:
                      volume: 1
                      initial: {A: 1, S: 2}
                      inlets:
                        solvent: {flow: 0.05, composition: {S: 2}}
                      additions: [{at: 5, amounts: {B: 1.5 mol}, volume: 0.2}]
                      outlet: overflow
                """;
        Data simulated = Data.of(Lab.ANALYSIS
                .simulate(Lab.study(study, Data.grid(0, 1, 21).with("c(A)", t -> 1)), false, 1)
                .getFirst());
        Result result =
                Lab.run(Stage.RECONCILE, study.replace("0.05", "unknown"), simulated.only("c(A)", "c(B)", "c(C)"));
        for (Extents extents :
                List.of(result.extents().getFirst(), result.reconciled().getFirst())) {
            assertFollows(simulated, extents, 1e-4, "c(S)");
            assertEquals(
                    Math.exp(-0.05 * 20) / 1.2,
                    Lab.column(extents, "x(initial)").last(),
                    1e-4);
        }
    }

    @Test
    void anUnknownFeedGivesTheVolumeOfAFedBatch() {
        String study = SERIES.replace("{A: 1}}", "{A: 1}, inlets: {feed: {flow: unknown, composition: {A: 3}}}}");
        DoubleUnaryOperator volume = t -> 2 + 0.1 * t;
        Data exact = truth.with("x(feed)", t -> 0.1 * t)
                .changed("c(A)", (t, c) -> (2 * c + 0.3 * t) / volume.applyAsDouble(t))
                .changed("c(B)", (t, c) -> 2 * c / volume.applyAsDouble(t))
                .changed("c(C)", (t, c) -> 2 * c / volume.applyAsDouble(t));
        Extents extents = Lab.extents(study, exact.only("c(A)", "c(B)", "c(C)"));
        assertFollows(exact, extents, 1e-6, "x(R1)", "x(R2)", "x(feed)");
        assertEquals(5, extents.volumes().get(PhaseKind.LIQUID).last(), 1e-5);
    }

    @Test
    void theCovarianceIsThatOfWeightedLeastSquares() {
        Extents extents = Lab.extents(SERIES + NOISE, truth.only("c(A)", "c(B)", "c(C)"));
        // The normal matrix is [[wa + wb, -wb], [-wb, wb + wc]], with weights of 1/(V sigma)^2.
        double wa = 2500;
        double wb = 625;
        double wc = 156.25;
        double determinant = (wa + wb) * (wb + wc) - wb * wb;
        assertArrayEquals(
                Numbers.of(wb + wc, wb, wb, wa + wb)
                        .map(cell -> cell / determinant)
                        .toArray(),
                IntStream.of(0, 1, 3, 4)
                        .mapToDouble(extents.covariance().get(5)::get)
                        .toArray(),
                1e-12);
        assertEquals(List.of("n(A) + n(B) + n(C) = 2 mol"), extents.invariants());
    }

    @Test
    void replicatesShrinkTheError() {
        Data once = truth.only("c(A)", "c(B)", "c(C)");
        double single =
                Lab.extent(Lab.extents(SERIES + NOISE, once), "x(R1)").errors().get(3);
        Extents fourfold = Lab.extents(SERIES + NOISE, once, once, once, once);
        assertEquals(truth.times(), fourfold.times());
        assertEquals(single / 2, Lab.extent(fourfold, "x(R1)").errors().get(3), 1e-12);
    }

    @Test
    void aGapLeavesOpenOnlyWhatItMust() {
        Extents extents =
                Lab.extents(SERIES, truth.only("c(A)", "c(B)").changed("c(B)", (t, c) -> t == 4 ? Double.NaN : c));
        assertEquals(truth.at("x(R1)", 4), Lab.column(extents, "x(R1)").get(4), 1e-12);
        assertEquals(Double.NaN, Lab.column(extents, "x(R2)").get(4));
        assertEquals(truth.at("x(R2)", 5), Lab.column(extents, "x(R2)").get(5), 1e-12);
    }

    @Test
    void staggeredChannelsAreInterpolatedWithinTheirErrors() {
        Extents extents = Lab.extents(
                SERIES + "    noise: {c(A): 1e-5, c(B): 1e-5}\n",
                truth.only("c(A)"),
                series(Data.grid(0.5, 1, 30)).only("c(B)"));
        Extent second = Lab.extent(extents, "x(R2)");
        Data both = series(Data.grid(0, 0.5, 61));
        for (int i = 1; i < 60; i++) {
            assertTrue(second.errors().get(i) < 0.02);
            assertEquals(
                    both.at("x(R2)", i / 2.0),
                    second.values().get(i),
                    2 * second.errors().get(i));
        }
    }

    @Test
    void linearObservablesAreRows() {
        String study =
                "observables: {u: f*c(A) + c(B)/2 + 0.1, v: 2*(c(B) - c(C))}\nparameters: {f: {value: 3, fixed: true}}\n"
                        + SERIES;
        Data seen = truth.with("u", t -> 3 * truth.at("c(A)", t) + truth.at("c(B)", t) / 2 + 0.1)
                .with("v", t -> 2 * (truth.at("c(B)", t) - truth.at("c(C)", t)));
        assertFollows(truth, Lab.extents(study, seen.only("u", "v")), 1e-10, "x(R1)", "x(R2)");
        assertEquals(
                Double.NaN,
                Lab.column(Lab.extents(study.replace("2*(c(B) - c(C))", "c(B)*c(C)"), seen.only("u", "v")), "x(R2)")
                        .last());
    }

    @Test
    void dependentReactionsStillRebuildTheSpecies() throws InputException {
        String study = SERIES.replace("experiments:", "  R3: {equation: A -> C, rate: none}\nexperiments:");
        Extents extents = Lab.extents(study, truth.only("c(A)", "c(B)"));
        assertFollows(truth, extents, 1e-10, "c(C)");
        assertTrue(Lab.column(extents, "x(R1)").stream().allMatch(Double::isNaN));
        assertTrue(
                Lab.check(study, truth.only("c(A)", "c(B)")).advice().startsWith("R1, R2 and R3 are not independent"));
    }

    @Test
    void anUnknownInitialAmountCostsOneSpecies() throws InputException {
        String study = SERIES.replace("A: 1", "A: A0").replace("rate: none", "rate: k*c(A)");
        assertFollows(truth, Lab.extents(study, truth.only("c(B)", "c(C)")), 1e-10, "x(R1)", "x(R2)");
        assertEquals(
                "To determine R1 and R2, measure C, or give the initial amount of A, or measure the heat flow and give the enthalpies.",
                Lab.check(study, truth.only("c(A)", "c(B)")).advice());
    }

    @Test
    void adviceNamesEachSpeciesThatWouldDo() throws InputException {
        assertEquals(
                "To determine R2, measure B, C or D, or give the enthalpies.",
                Lab.check(Reactors.withoutEnthalpies(Reactors.TANK), TANK.only("c(A)", "q"))
                        .advice());
        assertEquals(
                "To determine R2, measure B, C or D, or measure the heat flow.",
                Lab.check(Reactors.TANK, TANK.only("c(A)")).advice());
    }

    @Test
    void unstatedNoiseIsFoundFromTheData() {
        Data noisy = series(Data.grid(0, 0.1, 400)).only("c(A)", "c(B)", "c(C)").noisy(0.01, new Random(3));
        // Three equal levels and one invariant leave two thirds of a species' variance.
        double expected = 2 * 0.01 * Math.sqrt(2.0 / 3);
        assertEquals(
                expected,
                Lab.extent(Lab.extents(SERIES, noisy), "x(R1)").errors().last(),
                0.15 * expected);
    }

    @Test
    void aShrinkingMixtureIsSolvedForItsVolumeToo() {
        String study = """
                species:
                  A: {molar-mass: 100 g/mol, density: 0.8 kg/L}
                  B: {molar-mass: 200 g/mol, density: 1.6 kg/L}
                reactions:
                  R1: {equation: 2 A -> B, rate: none}
                experiments:
                  run:
                    liquid: {volume: mixture, initial: {A: 8 mol}}
                """;
        Data exact = Data.grid(0, 1, 11)
                .with("x(R1)", t -> 0.35 * t)
                .with("c(B)", t -> 0.35 * t / (1 - 0.125 * 0.35 * t))
                .with("c(A)", t -> (8 - 0.7 * t) / (1 - 0.125 * 0.35 * t));
        Extents extents = Lab.extents(study, exact.only("c(B)"));
        assertFollows(exact, extents, 1e-6, "x(R1)", "c(A)");
        assertEquals(1 - 0.125 * 3.5, extents.volumes().get(PhaseKind.LIQUID).last(), 1e-6);
    }
}
