package org.extenta.extents.tests;

import static org.extenta.extents.tests.Lab.assertEstimates;
import static org.extenta.extents.tests.Lab.assertFollows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.extenta.model.InputException;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.junit.jupiter.api.Test;

/** Gas-liquid and liquid-liquid reactors, against SciPy. */
class TwoPhaseTest {
    private static final Data ABSORBER = Data.reference("absorber");
    private static final Data VENTED = Data.reference("absorber-vented");
    private static final Data EXTRACTOR = Data.reference("extractor");
    private static final Map<String, Double> CONSTANTS = Map.of("k1", 1.5, "k2", 0.4, "kla", 0.8);

    @Test
    void theLiquidAloneGivesTheGas() {
        Extents extents = Lab.extents(Reactors.ABSORBER, ABSORBER.only("c(A)", "c(C)", "c(G)"));
        assertFollows(ABSORBER, extents, 1e-5, "x(R1)", "x(R2)", "x(G)");
        assertFollows(ABSORBER, extents, 2e-3, "x(G@gas)", "c(G@gas)");
    }

    @Test
    void theGasAloneGivesTheTransferInBothPhases() throws InputException {
        Data gas = ABSORBER.only("c(G@gas)");
        Extents extents = Lab.extents(Reactors.ABSORBER, gas);
        assertFollows(ABSORBER, extents, 1e-5, "x(G@gas)");
        assertFollows(ABSORBER, extents, 1e-3, "x(G)");
        Determination found = Lab.check(Reactors.ABSORBER, gas);
        assertTrue(found.routes().get("G").contains("moved from the gas to the liquid"), found.toString());
        assertEquals("To determine R1 and R2, measure 2 more, such as A and B.", found.advice());
    }

    @Test
    void subsetsOfBothPhasesWorkAcrossAGap() {
        Data data = ABSORBER.only("c(A)", "c(G)", "c(G@gas)")
                .changed("c(G@gas)", (t, c) -> t > 10 && t < 11 ? Double.NaN : c);
        assertFollows(ABSORBER, Lab.extents(Reactors.ABSORBER, data), 2e-3, "x(R1)", "x(R2)", "x(G)", "c(C)");
    }

    @Test
    void anUptakeIsDiscountedByTheLiquidsOutlet() {
        assertFollows(
                ABSORBER,
                Lab.extents(Reactors.ABSORBER, ABSORBER.only("c(A)", "c(G)", "uptake(G)")),
                1e-4,
                "x(G)",
                "x(R2)");
    }

    @Test
    void allLiquidSpeciesNeedNoGasFlow() {
        String unknown =
                Reactors.ABSORBER.replace("flow: 0.5,", "flow: unknown,").replace("0.5 L/min", "unknown");
        assertFollows(
                ABSORBER,
                Lab.extents(unknown, ABSORBER.only("c(A)", "c(B)", "c(C)", "c(G)")),
                1e-5,
                "x(R1)",
                "x(R2)",
                "x(G)");
    }

    @Test
    void aVentFollowsTheTransferFromEitherSide() {
        assertFollows(
                VENTED,
                Lab.extents(Reactors.VENTED, VENTED.only("c(A)", "c(B)", "c(G)")),
                2e-3,
                "x(G)",
                "x(G@gas)",
                "c(G@gas)",
                "c(N@gas)");
        assertFollows(VENTED, Lab.extents(Reactors.VENTED, VENTED.only("c(G@gas)")), 2e-3, "x(G)", "x(G@gas)");
    }

    @Test
    void aPureVentedGasTellsNothingOfTheTransfer() throws InputException {
        String pure = Reactors.VENTED.replace("{N: 5 bar}", "{G: 5 bar}").replace("G: 0.08, N: 0.12", "G: 0.2");
        assertEquals(
                List.of("R1", "R2", "G"),
                Lab.check(pure, Data.grid(0, 1, 20).with("p(G)", t -> 5)).undetermined());
    }

    @Test
    void twoLiquidsEachKeepTheirOwnExtents() {
        String[] all = {"x(R1@liquid2)", "x(R2)", "x(A)", "x(A@liquid2)", "c(A)", "c(A@liquid2)"};
        assertFollows(
                EXTRACTOR,
                Lab.extents(Reactors.EXTRACTOR, EXTRACTOR.only("c(P@liquid2)", "c(A@liquid2)", "c(B)")),
                2e-3,
                all);
        assertFollows(
                EXTRACTOR, Lab.extents(Reactors.EXTRACTOR, EXTRACTOR.only("c(P@liquid2)", "c(A)", "c(B)")), 2e-3, all);
    }

    @Test
    void soundDataOfBothPhasesRaiseNoAlarmAndAWrongFlowDoes() {
        Data data = ABSORBER.every(8)
                .only("c(A)", "c(B)", "c(C)", "c(G)", "c(G@gas)")
                .noisy(2e-4, new Random(1));
        String noise = "    noise: {c(A): 2e-4, c(B): 2e-4, c(C): 2e-4, c(G): 2e-4, c(G@gas): 2e-4}\n";
        assertEquals(
                List.of(),
                Lab.run(Stage.RECONCILE, Reactors.ABSORBER + noise, data).warnings());
        Result wrong = Lab.run(Stage.RECONCILE, Reactors.ABSORBER.replace("0.5 L/min", "0.6 L/min") + noise, data);
        assertTrue(Lab.warnings(wrong, "mass-balance").getFirst().contains("between the phases"));
        assertFollows(ABSORBER, wrong.reconciled().getFirst(), 0.01, "x(G)");
    }

    @Test
    void theFitFindsTheConstantsOfAVentedAbsorber() {
        Result result = Lab.run(
                Stage.IDENTIFY,
                Reactors.VENTED,
                VENTED.every(4).only("c(A)", "c(B)", "c(G)", "c(G@gas)").noisy(1e-4, new Random(1)));
        assertEstimates(CONSTANTS, result.fit().orElseThrow().parameters(), 0.01);
    }

    @Test
    void theFitFindsTheConstantsOfTwoLiquids() {
        Result result = Lab.run(
                Stage.IDENTIFY,
                Reactors.EXTRACTOR,
                EXTRACTOR.every(4).only("c(P@liquid2)", "c(A)", "c(B)").noisy(1e-4, new Random(1)));
        assertEstimates(
                Map.of("k1", 0.15, "k2", 0.08, "kla", 0.2),
                result.fit().orElseThrow().parameters(),
                0.01);
    }
}
