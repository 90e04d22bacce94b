package org.extenta.extents.tests;

import static org.extenta.extents.tests.Lab.assertEstimates;
import static org.extenta.extents.tests.Lab.assertFollows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Extents;
import org.extenta.model.result.HeatBalance;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Heat in open reactors of one and two phases, against SciPy. */
class CalorimetryTest {
    private static final Data TANK = Data.reference("tank");
    private static final Data ABSORBER = Data.reference("absorber");
    private static final Data SHOWN = TANK.with("q", t -> TANK.at("shown", t)).only("q");
    private static final Map<String, Double> ENTHALPIES = Map.of("R1", -80.0, "R2", -40.0);
    private static final String UNKNOWN = Reactors.withoutEnthalpies(Reactors.TANK);

    private static String withInstrument(String study, String low, String high, String lag, String capacity) {
        return study.replace(
                        "composition: {B: 4}", "composition: {B: 4}, temperature: 290 K, heat-capacity: " + capacity)
                + "    calorimeter: {baseline: {ramp: [[0, " + low + "], [60, " + high + "]]}, lag: " + lag + "}\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"q", "Q"})
    void heatStandsInForASpeciesWithAnOutlet(String channel) {
        Extents extents = Lab.extents(Reactors.TANK, TANK.every(8).only("c(A)"), TANK.only(channel));
        assertEquals(31, extents.times().size());
        assertFollows(TANK, extents, 1e-3, "x(R1)", "x(R2)", "c(D)");
    }

    @Test
    void aGivenBaselineLagAndFeedAreTakenOut() {
        String study = withInstrument(Reactors.TANK, "2 W", "5 W", "1.5 min", "2 kJ/(L*K)");
        assertFollows(TANK, Lab.extents(study, TANK.every(8).only("c(A)"), SHOWN), 2e-3, "x(R2)");
    }

    @Test
    void heatStandsInWithTwoPhases() {
        assertFollows(
                ABSORBER,
                Lab.extents(Reactors.ABSORBER, ABSORBER.only("c(A)", "c(G@gas)", "q")),
                3e-3,
                "x(R2)",
                "x(G)");
        Data extractor = Data.reference("extractor");
        assertFollows(
                extractor, Lab.extents(Reactors.EXTRACTOR, extractor.only("c(P@liquid2)", "c(B)", "q")), 0.01, "x(A)");
    }

    @Test
    void heatAloneGivesOneReactionOnItsOwnGrid() {
        String study = """
                species: [A, B]
                reactions:
                  R1: {equation: A -> B, enthalpy: -60, rate: k*c(A)}
                experiments:
                  run:
                    liquid: {volume: 1, initial: {A: 1}}
                """;
        Data exact = Data.grid(0, 0.1, 300)
                .with("q", t -> 1000 * 0.2 * Math.exp(-0.2 * t))
                .with("c(A)", t -> Math.exp(-0.2 * t));
        Result result = Lab.run(Stage.IDENTIFY, study, exact.only("q"));
        assertEquals(exact.times(), result.extents().getFirst().times());
        assertFollows(exact, result.extents().getFirst(), 1e-4, "c(A)");
        assertEstimates(Map.of("k", 0.2), result.fit().orElseThrow().parameters(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"q", "Q"})
    void enthalpiesFollowFromExtentsAlone(String channel) {
        Result result = Lab.run(
                Stage.IDENTIFY, Reactors.withoutLaws(UNKNOWN), TANK.every(4).only("c(A)", "c(D)"), TANK.only(channel));
        assertEstimates(ENTHALPIES, result.enthalpies(), 2e-3);
        HeatBalance.Run run =
                result.findings(HeatBalance.class).getFirst().runs().getFirst();
        double held = 80 * TANK.at("x(R1)", 60) + 40 * TANK.at("x(R2)", 60);
        assertEquals(held, run.measured().values().last(), 1e-3 * held);
        assertEquals(held, run.explained().values().last(), 1e-3 * held);
    }

    @Test
    void someEnthalpiesMayBeGiven() {
        Result result = Lab.run(
                Stage.IDENTIFY,
                Reactors.withoutLaws(Reactors.TANK.replace("enthalpy: -40, ", "")),
                TANK.only("c(A)", "c(D)", "q"));
        assertEquals(
                List.of("R2"), result.enthalpies().stream().map(Estimate::name).toList());
        assertEstimates(Map.of("R2", -40.0), result.enthalpies(), 2e-3);
    }

    @Test
    void theEnthalpyOfATransferIsFoundWithAndWithoutLaws() {
        Map<String, Double> truth = Map.of("R1", -90.0, "R2", -60.0, "G", -25.0);
        String study = Reactors.withoutEnthalpies(Reactors.ABSORBER);
        Data data = ABSORBER.only("c(A)", "c(B)", "c(G)", "q");
        assertEstimates(
                truth,
                Lab.run(Stage.IDENTIFY, Reactors.withoutLaws(study), data).enthalpies(),
                0.01);
        assertEstimates(truth, Lab.run(Stage.IDENTIFY, study, data.every(4)).enthalpies(), 1e-3);
    }

    @Test
    void theInstrumentIsFittedWithAndWithoutLaws() {
        Map<String, Double> truth = Map.of("low", 2.0, "high", 5.0, "tau", 1.5, "cp", 2.0);
        String study = withInstrument(UNKNOWN, "low", "high", "tau", "cp");
        Result alone = Lab.run(Stage.IDENTIFY, Reactors.withoutLaws(study), TANK.only("c(A)", "c(D)"), SHOWN);
        assertEstimates(ENTHALPIES, alone.enthalpies(), 0.01);
        assertEstimates(truth, alone.findings(HeatBalance.class).getFirst().instrument(), 0.1);
        Result fitted = Lab.run(Stage.IDENTIFY, study, TANK.every(8).only("c(A)", "c(D)"), SHOWN);
        assertEstimates(ENTHALPIES, fitted.enthalpies(), 1e-3);
        assertEstimates(truth, fitted.fit().orElseThrow().parameters(), 0.01);
    }

    @Test
    void intervalsHoldTheTruthAsOftenAsTheySay() {
        Random random = new Random(1);
        String study = Reactors.withoutLaws(UNKNOWN) + "    noise: {c(A): 0.05, c(D): 0.05, q: 5 W}\n";
        int draws = 60;
        int held = 0;
        double sum = 0;
        for (int draw = 0; draw < draws; draw++) {
            Result result = Lab.run(
                    Stage.EXTENTS,
                    study,
                    TANK.every(4).only("c(A)", "c(D)").noisy(0.05, random),
                    TANK.every(2).only("q").noisy(5, random));
            Estimate second = Lab.named(result.enthalpies(), "R2");
            held += second.low() < -40 && -40 < second.high() ? 1 : 0;
            sum += Math.pow((second.value() + 40) / second.stderr(), 2);
        }
        assertTrue(held >= 53, held + " of 60");
        assertEquals(1, Math.sqrt(sum / draws), 0.3);
    }

    @Test
    void aWrongEnthalpyIsReportedAndLeavesTheExtentsAlone() {
        String noise = "    noise: {c(A): 0.002, c(D): 0.002, q: 1 W}\n";
        Data data = TANK.every(2).only("c(A)", "c(D)", "q");
        assertEquals(
                List.of(), Lab.run(Stage.RECONCILE, Reactors.TANK + noise, data).warnings());
        Result wrong = Lab.run(Stage.RECONCILE, Reactors.TANK.replace("-80", "-90") + noise, data);
        assertTrue(Lab.warnings(wrong, "mass-balance").getFirst().startsWith("The heat balance of run does not close"));
        assertFollows(TANK, wrong.reconciled().getFirst(), 1e-3, "x(R1)", "x(R2)");
    }

    @Test
    void missingExtentsGiveNoEnthalpyButAWarning() {
        Result result = Lab.run(Stage.IDENTIFY, Reactors.withoutLaws(UNKNOWN), TANK.only("c(A)", "q"));
        assertEquals(List.of(), result.enthalpies());
        assertTrue(Lab.warnings(result, "unidentifiable").getFirst().startsWith("No enthalpy of R1 or R2"));
    }

    @Test
    void extentsThatRunAlikeLeaveTheirEnthalpiesOpen() {
        String study = """
                species: [A, B, C]
                reactions:
                  R1: {equation: A -> B, rate: none}
                  R2: {equation: A -> C, rate: none}
                experiments:
                  run:
                    liquid: {volume: 1, initial: {A: 1}}
                    noise: {c(B): 0.005, c(C): 0.005, Q: 0.2}
                """;
        Data exact = Data.grid(0, 1, 40)
                .with("c(B)", t -> 0.7 * -Math.expm1(-0.1 * t))
                .with("c(C)", t -> 0.3 * -Math.expm1(-0.1 * t))
                .with("Q", t -> 50 * -Math.expm1(-0.1 * t));
        Random random = new Random(1);
        Result result = Lab.run(
                Stage.IDENTIFY,
                study,
                exact.only("c(B)", "c(C)").noisy(0.005, random),
                exact.only("Q").noisy(0.2, random));
        assertEquals(
                Estimate.Status.UNDETERMINED,
                Lab.named(result.enthalpies(), "R2").status());
    }
}
