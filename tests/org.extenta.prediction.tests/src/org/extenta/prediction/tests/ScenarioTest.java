package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extenta.model.InputException;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.prediction.ScenarioWriter;
import org.extenta.prediction.Variations;
import org.extenta.study.edit.StudyText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bands, yields, and what is said of a scenario that lacks something or goes beyond the data. */
class ScenarioTest {
    private static final String PLANT =
            "  plant: {temperature: 40 degC, duration: 50, liquid: {volume: 500, initial: {A: 1}}}\n";

    @TempDir
    Path folder;

    private Runs runs;

    @BeforeEach
    void start() throws IOException {
        runs = new Runs(folder);
    }

    @Test
    void aBandIsTheConstantsErrorCarriedThrough() throws Exception {
        Result result = runs.studies().run(Runs.MEASURED + PLANT);
        Estimate k = result.fit().orElseThrow().parameters().getFirst();
        Prediction prediction = result.findings(Prediction.class).getFirst();
        int row = prediction.times().floorIndex(10.001);
        Prediction.Band band = prediction.band("c(A)").orElseThrow();
        double exact = Math.exp(-10 * k.value());
        assertEquals(exact, band.values().get(row), 1e-6);
        assertEquals(1.96 * 10 * exact * k.stderr(), band.high().get(row) - exact, 1e-5);
        assertEquals(500 * 50 * k.value() * exact * 1000 / 60, Runs.at(prediction, "q", 10), 0.1);
        assertEquals(List.of(), Runs.messages(prediction, "extrapolation"));
    }

    @Test
    void yieldsOfAContinuousReactorReachTheirSteadyValues() throws Exception {
        Prediction prediction = runs.predict("""
                species: [A, B, C]
                reactions:
                  R1: {equation: A -> B, rate: 0.3*c(A)}
                  R2: {equation: 2 A -> C, rate: 0.05*c(A)}
                experiments:
                  plant: {duration: 300, liquid: {outlet: overflow, inlets: {feed: {flow: 0.1, composition: {A: 2}}}}}
                """);
        // A is used at 0.4/min and stays for 10 min.
        assertEquals(80, Runs.at(prediction, "conversion(A)", 300), 1e-4);
        assertEquals(60, Runs.at(prediction, "yield(B)", 300), 1e-4);
        assertEquals(20, Runs.at(prediction, "yield(C)", 300), 1e-4);
        assertEquals(25, Runs.at(prediction, "selectivity(C)", 300), 1e-4);
    }

    @Test
    void anotherTemperatureNeedsAnActivationEnergy() throws Exception {
        String hot = Runs.MEASURED + PLANT.replace("40 degC", "60 degC");
        Prediction prediction = runs.predict(hot);
        assertTrue(prediction.isRefused());
        assertEquals(
                List.of(
                        "'plant' is not predicted: it needs the activation energy of R1 for 60 °C, as the data are from 40 °C; measure at a second temperature, or fix E in arrhenius(k, E)."),
                Runs.messages(prediction, "not-predicted"));
        Prediction open = runs.predict(hot.replace("k*c(A)", "'arrhenius(k, E)*c(A)'"));
        assertTrue(Runs.messages(open, "not-predicted").getFirst().contains("the activation energy E for 60 °C"));
        Prediction given = runs.predict(hot.replace("k*c(A)", "'arrhenius(k, 50)*c(A)'")
                .replace("500, initial: {A: 1}", "500, initial: {A: 3}"));
        assertEquals(
                List.of(
                        "'plant' leaves the range that was measured: c(A) reaches 3 mol/L, against at most 1 in the data; it runs at 60 °C, and the data are from 40 °C. The bands assume that the laws still hold there."),
                Runs.messages(given, "extrapolation"));
    }

    @Test
    void whatSafetyLacksIsNamed() throws Exception {
        Prediction prediction =
                runs.predict(Runs.MEASURED.replace(", enthalpy: -50", "") + PLANT.replace("volume: 500", "density: 1"));
        assertEquals(Optional.empty(), prediction.safety());
        assertEquals(
                List.of(
                        "The thermal safety of 'plant' is not judged: that needs the 'heat-capacity' of the liquid and the enthalpy of R1."),
                Runs.messages(prediction, "missing-for-safety"));
        InputException refusal = assertThrows(
                InputException.class,
                () -> runs.predict(Runs.MEASURED + PLANT.replace("duration", "energy-balance: adiabatic, duration")));
        assertEquals(
                List.of(
                        "7 'energy-balance' needs the 'density' of the liquid",
                        "7 'energy-balance' needs the 'heat-capacity' of the liquid"),
                refusal.faults().stream()
                        .map(fault -> fault.place().line() + " " + fault.message())
                        .toList());
    }

    @Test
    void aStartingValueIsNotTakenForAnAnswer() throws Exception {
        Prediction prediction = runs.predict(Runs.MEASURED + PLANT.replace("A: 1", "A: A0") + "parameters: {A0: 2}");
        assertEquals(
                List.of(
                        "'plant' is not predicted: it needs a value for 'A0', which no data determine; give one under 'parameters', with 'fixed: true'."),
                Runs.messages(prediction, "not-predicted"));
    }

    @Test
    void plausibleLawsThatDisagreeAreNamed() throws Exception {
        Prediction prediction = runs.predict(Runs.MEASURED
                        .replace("[A, B]", "[A, B, K]")
                        .replace("k*c(A)", "[k*c(A), k*c(A)*c(K)]")
                        .replace("{A: 1}", "{A: 1, K: 1}")
                + PLANT.replace("A: 1", "A: 1, K: 3"));
        assertEquals(
                List.of("k*c(A)*c(K)"),
                prediction.rivals().stream().map(rival -> rival.law().text()).toList());
        assertTrue(Runs.messages(prediction, "laws-disagree")
                .getFirst()
                .startsWith("The plausible laws of R1 disagree on 'plant'"));
    }

    @Test
    void aVariationKeepsTheDoseAndCanBeWrittenBack() throws Exception {
        String text = Runs.MEASURED + """
                  plant:
                    temperature: 40 degC   # of the jacket too
                    duration: 50
                    liquid:
                      initial: {A: 1 M}
                      inlets: {feed: {flow: {ramp: [[0, 0], [100, 0.02]]}, composition: {A: 10}}}
                      additions: [{at: 25, amounts: {A: 1}}]
                """;
        Study study = runs.studies().read(text);
        Experiment planned = study.experiments().getLast();
        Experiment varied = Variations.withTemperature(Variations.withDosingTime(planned, 200), 320);
        String written = new ScenarioWriter(study.units())
                .update(StudyText.of(text), planned, varied)
                .text();
        Experiment read = runs.studies().read(written).experiments().getLast();
        assertEquals(0.25, read.liquid().inlets().getFirst().flow().integral(200), 1e-9);
        assertEquals(200, read.end());
        assertEquals(100, read.liquid().additions().getFirst().at());
        assertEquals(320, read.temperature().orElseThrow().at(0), 1e-9);
        assertTrue(written.contains("# of the jacket too") && written.contains("{A: 1 M}"), written);
    }
}
