package org.extenta.study.tests;

import static org.extenta.study.tests.Studies.BATCH;
import static org.extenta.study.tests.Studies.batch;
import static org.extenta.study.tests.Studies.withLiquid;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;
import org.extenta.study.Equation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a valid study turns into. Expected numbers are worked out by hand. */
class ReadingTest {
    private static final Channel A = Channel.concentration("A", PhaseKind.LIQUID);

    @TempDir
    Path folder;

    private Studies studies;

    @BeforeEach
    void writeTable() {
        studies = new Studies(folder);
    }

    @Test
    void everyValueComesInTheStudysUnits() throws InputException {
        Study study = studies.read("""
                units: {time: s, amount: mmol, volume: mL, mass: g, energy: J}
                species: {A: {formula: C4H5N}, B: {molar-mass: 50 g/mol}, C: {}}
                reactions:
                  R1: {equation: A + B -> C, enthalpy: -10 kcal/mol, rate: k1*c(A)*c(B)}
                parameters:
                  k1: {value: 6 L/(mol*min), max: 1 1/(M*s)}
                experiments:
                  run1:
                    temperature: 50 °C
                    duration: 1 h
                    liquid:
                      volume: 0.2 L
                      density: 0.9 kg/L
                      initial: {A: 6.7091 g, B: 5 g/L, C: 20 mM}
                      inlets:
                        feed: {flow: 3.6 kg/h, composition: {B: 20 wt%}}
                      additions: [{at: 2 min, amounts: {B: 1 g}, volume: 0.005 L}]
                    noise: {A: 1e+1 mM + 2 % + 1 % of max, q: 20 mW, c(B): exact}
                """);
        Experiment run = study.experiments().getFirst();
        Phase liquid = run.liquid();
        assertEquals(-41.84, study.reactions().getFirst().enthalpy().getAsDouble(), 1e-12);
        assertEquals(0.1, study.parameter("k1").value().getAsDouble(), 1e-12);
        assertEquals(1, study.parameter("k1").max(), 1e-12);
        assertEquals(323.15, run.temperature().orElseThrow().at(0), 1e-12);
        assertEquals(3600, run.end(), 1e-9);
        assertEquals(100, liquid.initial().get("A").value().factor(), 1e-9);
        assertEquals(Charge.Basis.AMOUNT, liquid.initial().get("A").basis());
        assertEquals(0.1, liquid.initial().get("B").value().factor(), 1e-12);
        assertEquals(0.02, liquid.initial().get("C").value().factor(), 1e-12);
        assertTrue(liquid.inlets().getFirst().byMass());
        assertEquals(1, liquid.inlets().getFirst().flow().at(0), 1e-12);
        assertEquals(4, liquid.inlets().getFirst().composition().get("B"), 1e-12);
        assertEquals(120, liquid.additions().getFirst().at(), 1e-12);
        assertEquals(20, liquid.additions().getFirst().amounts().get("B"), 1e-12);
        assertEquals(0.01 + 0.02 * 3 + 0.01 * 5, run.noise(A).level(3, 5), 1e-12);
        assertEquals(0.02, run.noise(Channel.HEAT_FLOW).absolute(), 1e-12);
        assertEquals(Noise.EXACT, run.noise(Channel.concentration("B", PhaseKind.LIQUID)));
    }

    @Test
    void aWordProcessorsDashesAndCapitalsAreRead() throws InputException {
        Study typed = studies.read(batch("k1*c(A)*c(B)", "k1*c(A) – k2*c(C)") + "noise: EQUAL\n");
        Study plain = studies.read(batch("k1*c(A)*c(B)", "k1*c(A) - k2*c(C)"));
        assertEquals(
                plain.reactions().getFirst().candidates().getFirst().expression(),
                typed.reactions().getFirst().candidates().getFirst().expression());
        assertTrue(typed.settings().equalNoise());
    }

    @Test
    void aDeclaredIdWinsOverACoefficient() throws SyntaxException {
        List<String> ids = List.of("B", "2B", "NO", "1", "3a", "H+", "Cl-", "O2");
        assertEquals(
                Map.of("2B", 1.0, "B", 3.0),
                Equation.parse("2B + 3B -> NO", ids).reactants());
        assertEquals(
                Map.of("3a", 2.0, "1", 1.0), Equation.parse("2 3a+1→NO", ids).reactants());
        assertEquals(
                new Equation(Map.of("H+", 2.0, "Cl-", 1.0), Map.of("O2", 0.5), true),
                Equation.parse("2 H+ + Cl- ⇌ 1/2 O2", ids));
        assertEquals(new Equation(Map.of("B", 2.0), Map.of(), false), Equation.parse("B + B ->", ids));
    }

    @ParameterizedTest
    @CsvSource({
        "Ca(OH)2, 74.09",
        "CuSO4·5H2O, 249.68",
        "K4[Fe(CN)6], 368.35",
        "C₆H₆, 78.11",
        "SO4^2-, 96.06",
        "NH4+, 18.04"
    })
    void molarMassesFollowFromFormulas(String formula, double gramsPerMole) throws InputException {
        Study study = studies.read(batch("[A, B, C]", "{A: {formula: '" + formula + "'}, B: , C: }"));
        assertEquals(gramsPerMole, 1000 * study.species().getFirst().molarMass().getAsDouble(), 0.011);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void notepadsEncodingsAreRead(String encoding, boolean marked) throws Exception {
        String text = (marked ? "\uFEFF" : "") + (BATCH + "    temperature: 25 °C\n").replace("\n", "\r\n");
        Files.write(studies.file(), text.getBytes(Charset.forName(encoding)));
        assertEquals(
                298.15,
                studies.reader()
                        .read(studies.file())
                        .experiments()
                        .getFirst()
                        .temperature()
                        .orElseThrow()
                        .at(0),
                1e-9);
    }

    @Test
    void inputsAreHashed() throws InputException {
        Map<String, String> inputs = studies.read(BATCH).inputs();
        assertEquals(List.of("study.yaml", "run1.csv"), List.copyOf(inputs.keySet()));
        // From sha256sum.
        assertEquals("cfa4c5a40c548e559af69652ba8a72261324e173fb18645e8c93056b1712aa5b", inputs.get("run1.csv"));
    }

    @Test
    void experimentsShareKeysThroughAnchors() throws InputException {
        Study study = studies.read(batch("run1:", "run1: &base") + "  run2: {<<: *base, temperature: 300 K}");
        assertEquals(
                study.experiments().getFirst().liquid().initial(),
                study.experiments().getLast().liquid().initial());
        assertEquals(
                300, study.experiments().getLast().temperature().orElseThrow().at(0));
    }

    @Test
    void aFlowIsOffBeforeItsFirstStep() throws InputException {
        Signal flow =
                flow(withLiquid("inlets: {feed: {flow: {steps: [[10, 5 mL/min], [20, 0]]}, composition: {B: 1}}}"));
        assertEquals(0, flow.at(5));
        assertEquals(0.05, flow.integral(30), 1e-12);
    }

    @Test
    void aJitteryBalanceGivesAFlowThatKeepsItsTotal() throws InputException {
        studies.table("run1.csv", "t,A,dosed(feed) [g]\n0,1,0\n10,0.5,40\n20,0.4,81\n25,,79\n30,0.3,80\n");
        Signal flow = flow(withLiquid("inlets: {feed: {flow: measured, density: 0.8 g/mL, composition: {B: 1 M}}}"));
        assertEquals(0.005, flow.at(5), 1e-12);
        assertEquals(0.1, flow.integral(100), 1e-12);
        assertTrue(flow.values().stream().allMatch(value -> value >= 0));
    }

    @Test
    void logsBecomeSignalsAndTablesAreJoined() throws InputException {
        studies.table("log.csv", "t [s],T [degC],A\n0,20,0.8\n0,22,\n1800,31,\n900,26,0.5\n");
        Experiment run = studies.experiment(
                batch("{A: 1, B: 2}", "{A: measured, B: 2}") + "      - log.csv\n    temperature: measured");
        assertEquals(296.65, run.temperature().orElseThrow().at(7.5), 1e-9);
        assertEquals(
                List.of(A), run.measurements().stream().map(Series::channel).toList());
        assertArrayEquals(
                new double[] {0, 0, 10, 15, 20, 30},
                run.measurements().getFirst().times().toArray(),
                1e-9);
        assertEquals(0.9, run.liquid().initial().get("A").value().factor(), 1e-12);
    }

    @Test
    void excludedPointsAreKeptApart() throws InputException {
        Experiment run = studies.experiment(BATCH + "    exclude: [{channel: c(A), at: 600 s}, {from: 25}]");
        assertEquals(Numbers.of(0, 20), run.measurements().getFirst().times());
        assertEquals(Numbers.of(0.6, 0.3), run.excluded().getFirst().values());
    }

    @Test
    void fitMakesParametersWithBoundsAndUnits() throws InputException {
        studies.table("run1.csv", "t,q [W]\n0,1\n30,2\n");
        Study study = studies.read(
                withLiquid("inlets: {feed: {flow: 1 mL/min, composition: {B: 1}, heat: fit}}")
                                .replace("A: 1,", "A: n0 mmol,")
                        + "    calorimeter: {baseline: {ramp: [[0, fit], [30, 500 mW]]}, lag: fit}\nparameters: {baseline1_run1: -2 W, n0: 50 mmol}");
        Experiment run = study.experiments().getFirst();
        assertEquals(
                Value.fitted("baseline1_run1"),
                run.calorimeter().baseline().getFirst().watts());
        assertEquals(0.5, run.calorimeter().baseline().getLast().watts().factor(), 1e-12);
        assertEquals(-2, study.parameter("baseline1_run1").value().getAsDouble(), 1e-12);
        assertEquals(Optional.of("W"), study.parameter("baseline1_run1").unit());
        assertEquals(0, study.parameter("lag_run1").min());
        assertEquals(Double.NEGATIVE_INFINITY, study.parameter("heat_feed_run1").min());
        assertEquals(Optional.of("kJ/L"), study.parameter("heat_feed_run1").unit());
        assertEquals(
                new Charge(Value.fitted("n0"), Charge.Basis.AMOUNT),
                run.liquid().initial().get("A"));
        assertEquals(0.05, study.parameter("n0").value().getAsDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f*k1*c(A)", "[k1*c(A)*c(B), k1*c(A)]", "k1*c(A)^n", "k1*c(A)/(1 + K*c(B))"})
    void aUnitThatCanFitIsConverted(String rate) throws InputException {
        Study study = studies.read(batch("k1*c(A)*c(B)", rate) + "parameters: {k1: 2/s}");
        assertEquals(120, study.parameter("k1").value().getAsDouble(), 1e-9);
    }

    @Test
    void aHeldGasNeedsNoVolume() throws InputException {
        studies.table("run1.csv", "t,uptake(B) [mmol],p(B) [kPa]\n0,0,300\n30,2,280\n");
        Experiment run = studies.experiment(
                BATCH + "    gas: {held: {B: measured}}\ntransfers: {B: {henry: 280, rate: kla*(sat(B) - c(B))}}");
        assertEquals(2.9, run.other().orElseThrow().held().get("B").at(15), 1e-12);
        assertEquals(
                List.of("uptake(B)"),
                run.measurements().stream()
                        .map(series -> series.channel().name())
                        .toList());
    }

    private Signal flow(String text) throws InputException {
        return studies.experiment(text).liquid().inlets().getFirst().flow();
    }
}
