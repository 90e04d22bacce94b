package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Temperatures and heat flows against closed forms, and against SciPy's Radau at a tolerance of 1e-11. */
class SafetyTest {
    /** 2 mol of B are dosed over 20 min, and react in first order with A in excess. */
    private static final String FED_BATCH = """
            species: [A, B, C]
            reactions:
              R1: {equation: A + B -> C, rate: k*c(B), enthalpy: -100}
            parameters: {k: 0.1}
            experiments:
              plant:
                temperature: 300 K
                duration: 47
                liquid:
                  density: 1
                  heat-capacity: 2
                  initial: {A: 3}
                  inlets: {feed: {flow: {steps: [[0, 0.01], [20, 0]]}, composition: {B: 10}}}
            """;

    private static final String BATCH = """
            species: [A, B, C]
            reactions:
              R1: {equation: A -> B, rate: 'arrhenius(k, E)*c(A)', enthalpy: -50}
            parameters: {k: 0.01, E: 60}
            experiments:
              plant:
                temperature: 300 K
                duration: 60
                liquid: {density: 1, heat-capacity: 2, initial: {A: 2}}
            """;

    @TempDir
    Path folder;

    private Runs runs;

    @BeforeEach
    void start() throws IOException {
        runs = new Runs(folder);
    }

    /** The amount of B at the end of dosing. */
    private static double accumulated(double dosingTime) {
        return 2 / dosingTime / 0.1 * (1 - Math.exp(-0.1 * dosingTime));
    }

    /** With slow dosing, dilution puts the worst moment before its end. */
    private static double mtsr(double dosingTime) {
        return IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> i / 1000.0)
                .map(share -> 300
                        + 100
                                * 2
                                / dosingTime
                                / 0.1
                                * (1 - Math.exp(-0.1 * share * dosingTime))
                                / (2 * (1 + 0.2 * share)))
                .max()
                .orElseThrow();
    }

    private static double peakWatts(double dosingTime) {
        return 100 * 0.1 * accumulated(dosingTime) * 1000 / 60;
    }

    @Test
    void aFedBatchIsWorstWhenDosingEnds() throws Exception {
        Prediction.Safety safety = runs.predict(FED_BATCH).safety().orElseThrow();
        assertEquals(mtsr(20), safety.mtsr().value(), 1e-3);
        assertEquals(20, safety.at(), 1e-9);
        assertEquals(peakWatts(20), safety.peakHeatFlow().value(), 1e-3);
        assertEquals(100 * accumulated(20), safety.accumulated().maxAbs(), 1e-2);
        assertEquals(200 / 2.4, safety.adiabaticRise(), 1e-2);
    }

    @Test
    void theWorstMomentMayLieBetweenTheRows() throws Exception {
        // With 1 mol of A, more B than the 1 mol dosed by 10 min adds no heat.
        Prediction.Safety safety =
                runs.predict(FED_BATCH.replace("A: 3", "A: 1")).safety().orElseThrow();
        assertEquals(10, safety.at(), 0.02);
        assertEquals(300 + 100 * (1 - Math.exp(-1)) / 2.2, safety.mtsr().value(), 0.02);
    }

    @Test
    void theShortestDosingTimeJustKeepsEachLimit() throws Exception {
        Prediction prediction = runs.predict(
                FED_BATCH + "    limits: {mtsr: " + mtsr(55) + " K, cooling-power: " + peakWatts(7) + " W}");
        assertEquals(55.06, prediction.dosing().getFirst().shortest(), 0.07);
        assertEquals(7.008, prediction.dosing().getLast().shortest(), 0.009);
        assertEquals(
                List.of("The MTSR of 'plant' is 63 °C, above its limit of 42 °C."),
                Runs.messages(prediction, "limit-exceeded"));
    }

    @Test
    void aLimitMayBeOutOfReachOrAlwaysKept() throws Exception {
        Prediction prediction = runs.predict(FED_BATCH + "    limits: {mtsr: 290 K, cooling-power: 1 kW}");
        assertEquals(
                List.of(Double.POSITIVE_INFINITY, 0.0),
                prediction.dosing().stream().map(Prediction.Dosing::shortest).toList());
    }

    @Test
    void anAdiabaticBatchFollowsSciPy() throws Exception {
        Prediction prediction = runs.predict(BATCH + "    energy-balance: adiabatic");
        assertEquals(311.98704, Runs.at(prediction, "T", 15), 1e-3);
        assertEquals(337.36463, Runs.at(prediction, "T", 30), 1e-3);
        assertEquals(300 + 0.5 * Runs.at(prediction, "conversion(A)", 30), Runs.at(prediction, "T", 30), 1e-4);
        assertEquals(350, prediction.safety().orElseThrow().mtsr().value(), 1e-3);
        assertEquals(0, prediction.safety().orElseThrow().at());
    }

    @Test
    void aJacketedFedBatchWithCompetingReactionsFollowsSciPy() throws Exception {
        Prediction prediction = runs.predict("""
                species: [A, B, C, D]
                reactions:
                  R1: {equation: A + B -> C, rate: 'arrhenius(0.02, 50)*c(A)*c(B)', enthalpy: -80}
                  R2: {equation: B -> D, rate: 'arrhenius(0.001, 90)*c(B)', enthalpy: -200}
                experiments:
                  plant:
                    temperature: 310 K
                    duration: 60
                    energy-balance: {jacket: 310 K, ua: 5 W/K}
                    liquid:
                      density: 1
                      heat-capacity: 2
                      initial: {A: 2}
                      inlets:
                        feed: {flow: {steps: [[0, 0.02], [20, 0]]}, composition: {B: 5}, temperature: 290 K, heat-capacity: 1.5}
                """);
        Prediction.Safety safety = prediction.safety().orElseThrow();
        assertEquals(330.20459, Runs.at(prediction, "T", 30), 1e-3);
        assertEquals(350.4768, safety.failureTemperatures().get(safety.times().floorIndex(12.001)), 0.01);
        assertEquals(369.4065, safety.mtsr().value(), 0.01);
        assertEquals(195.4830, safety.peakHeatFlow().value(), 0.01);
    }

    @Test
    void aViolentRunawayStillEndsAtItsAdiabaticTemperature() throws Exception {
        assertEquals(
                1800,
                runs.predict(BATCH.replace("-50", "-1500").replace("E: 60", "E: 180"))
                        .safety()
                        .orElseThrow()
                        .mtsr()
                        .value(),
                0.1);
    }

    @Test
    void thePeakBeforeAnEndothermicStepCounts() throws Exception {
        String yaml = BATCH.replace("arrhenius(k, E)", "k")
                .replace(
                        "parameters: {k: 0.01, E: 60}",
                        "  R2: {equation: B -> C, rate: 0.5*k*c(B), enthalpy: 50}\nparameters: {k: 0.1}");
        // With k2 = k1/2, half of the charge is B at its peak.
        assertEquals(325, runs.predict(yaml).safety().orElseThrow().mtsr().value(), 1e-3);
    }

    @Test
    void aFailureFollowsATemperatureProgrammeAndAnAddition() throws Exception {
        String slow = BATCH.replace("k: 0.01", "k: 1e-4").replace("E: 60", "E: 0");
        DoubleUnaryOperator left = time -> 50 * Math.exp(-1e-4 * time);
        for (String shape : List.of("steps", "ramp")) {
            Prediction.Safety safety = runs.predict(slow.replace("300 K", "{" + shape + ": [[0, 300 K], [31, 340 K]]}"))
                    .safety()
                    .orElseThrow();
            assertEquals(340 + left.applyAsDouble(31), safety.mtsr().value(), 1e-3, shape);
        }
        Prediction.Safety added = runs.predict(slow.replace("{A: 2}", "{A: 2}, additions: [{at: 7, amounts: {A: 1}}]"))
                .safety()
                .orElseThrow();
        assertEquals(325 + left.applyAsDouble(7), added.mtsr().value(), 1e-3);
        assertEquals(7, added.at());
    }

    @Test
    void theIntervalOfTheMtsrFollowsFromThatOfTheConstant() throws Exception {
        Result result = runs.studies().run(Runs.MEASURED + """
                  plant:
                    temperature: 40 degC
                    duration: 20
                    limits: {mtsr: 50 degC}
                    liquid: {density: 1, heat-capacity: 2, inlets: {feed: {flow: 0.01, composition: {A: 10}}}}
                """);
        Estimate k = result.fit().orElseThrow().parameters().getFirst();
        DoubleUnaryOperator rise = value -> 50 * 0.1 / value * (1 - Math.exp(-20 * value)) / 2.4;
        Prediction prediction = result.findings(Prediction.class).getFirst();
        double error = (rise.applyAsDouble(k.value() - k.stderr()) - rise.applyAsDouble(k.value() + k.stderr())) / 2;
        assertEquals(error, prediction.safety().orElseThrow().mtsr().stderr(), 0.01 * error);
        // Dosed this slowly, the accumulation goes as 1/(k × time).
        Prediction.Dosing dosing = prediction.dosing().getFirst();
        assertEquals(1 + 1.96 * k.stderr() / k.value(), dosing.cautious() / dosing.shortest(), 0.006);
    }
}
