package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.study.Spectra;
import org.extenta.report.Reports;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PureSpectraTest {
    private static final String STUDY = Bench.TWO_STEPS + "calibration: {pure-spectra: pure.csv}\n";

    @TempDir
    Path folder;

    private Bench bench() throws IOException {
        return new Bench(folder, 1).spectra("run.csv", Bench::twoSteps).pure("A", "B", "C");
    }

    @Test
    void giveTheConstantsTheComponentsAndTheNoise() throws Exception {
        Result result = bench().studies().run(STUDY);
        Bench.assertTwoSteps(result);
        assertEquals(List.of(), Bench.warnings(result));
        assertEquals(3, Bench.analysis(result).components());
        assertEquals(Bench.NOISE, Bench.analysis(result).noise(), 0.1 * Bench.NOISE);
        String html = Services.get(Reports.class).html(result);
        for (String title :
                List.of("Singular values", "Pure spectra", "Residuals", "40 spectra of 30 points show 3 components")) {
            assertTrue(html.contains(title), title);
        }
    }

    @Test
    void carryTheirCovarianceIntoTheExtents() throws Exception {
        // In one litre, the extents have the covariance s^2 (D D')^-1, where D holds the reactions' difference spectra.
        double[] gram = new double[3];
        for (double x : Bench.AXIS) {
            double first = Bench.band(1, x) - Bench.band(0, x);
            double second = Bench.band(2, x) - Bench.band(1, x);
            Arrays.setAll(gram, i -> gram[i] + (i < 2 ? first : second) * (i < 1 ? first : second));
        }
        double factor = Bench.NOISE * Bench.NOISE / (gram[0] * gram[2] - gram[1] * gram[1]);
        Extents extents = bench().studies()
                .run(STUDY + "noise: {spectra: 0.002}\n")
                .extents()
                .getFirst();
        Numbers covariance = extents.covariance().get(10);
        assertEquals(factor * gram[2], covariance.get(0), 1e-6 * factor);
        assertEquals(-factor * gram[1], covariance.get(1), 1e-6 * factor);
        assertEquals(
                1 - Math.exp(-10 * Bench.K1),
                extents.extents().getFirst().values().get(10),
                4 * Math.sqrt(covariance.get(0)));
    }

    @Test
    void combineWithSamplesAndHeatWhenOnlyOneSpeciesAbsorbs() throws Exception {
        Bench bench = new Bench(folder, 2)
                .spectra("run.csv", time -> new double[] {Bench.twoSteps(time)[0]})
                .pure("A");
        bench.studies()
                .table(
                        "samples.csv",
                        "t,C",
                        Studies.times(2.5, 37.5, 8),
                        time -> Bench.twoSteps(time)[2] + 0.005 * bench.gaussian())
                .table(
                        "heat.csv",
                        "t,q [kJ/min]",
                        Studies.times(0, 39, 79),
                        time -> 60 * Bench.K1 * Bench.twoSteps(time)[0]
                                + 90 * Bench.K2 * Bench.twoSteps(time)[1]
                                + 0.05 * bench.gaussian());
        Result result =
                bench.studies().run(STUDY.replace("    spectra:", "    data: [samples.csv, heat.csv]\n    spectra:"));
        Bench.assertTwoSteps(result);
        Bench.assertFinds(-90, result.enthalpies().getFirst());
    }

    @Test
    void oneWavelengthIsEnoughForOneSum() throws Exception {
        Result result = bench().studies().run(STUDY.replace("run.csv}", "run.csv, range: [341, 339]}"));
        assertEquals(1, Bench.analysis(result).resolved());
        Bench.assertTwoSteps(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"baseline: linear", "derivative: 2, window: 7", "baseline: offset, derivative: 1, window: 5"})
    void aWanderingBaselineIsTakenOut(String preprocessing) throws Exception {
        Bench bench = bench();
        double tilt = preprocessing.contains("offset") ? 0 : 3e-4;
        bench.signals(
                "run.csv",
                "t",
                Bench.TIMES,
                (time, x) -> Bench.absorbance(Bench.twoSteps(time), x)
                        + 0.1 * Math.sin(time)
                        + tilt * time * (x - 300) / 10);
        Result result = bench.studies().run(STUDY.replace("pure.csv", "pure.csv, " + preprocessing));
        Bench.assertTwoSteps(result);
        assertEquals(List.of(), Bench.warnings(result));
    }

    @Test
    void aSolventIsWarnedOfUntilItsReferenceIsSubtracted() throws Exception {
        Bench bench = bench().signals(
                        "run.csv",
                        "t",
                        Bench.TIMES,
                        (time, x) -> Bench.absorbance(Bench.twoSteps(time), x) + Bench.band(3, x));
        assertTrue(Bench.warnings(bench.studies().run(STUDY)).contains("unknown-absorber"));
        bench.studies().table("solvent.csv", "nm,solvent", Bench.AXIS, x -> Bench.band(3, x));
        Result result = bench.studies().run(STUDY.replace("run.csv}", "run.csv, reference: solvent.csv}"));
        Bench.assertTwoSteps(result);
        assertEquals(List.of(), Bench.warnings(result));
    }

    @Test
    void rangesAndExclusionsChooseWhatIsUsed() throws Exception {
        String study = STUDY.replace(
                "run.csv}",
                "run.csv, range: [[300, 310], [440, 430]]}\n    exclude: [{channel: spectra, from: 2, to: 38}]");
        Spectra spectra =
                bench().studies().read(study).experiments().getFirst().spectra().orElseThrow();
        assertEquals(Numbers.of(300, 305, 310, 430, 435, 440), spectra.axis());
        assertEquals(Numbers.of(0, 1, 39), spectra.times());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calibration: {pure-spectra: pure.csv} | title: none                  | 8 | spectra need a 'calibration'
            run.csv}                              | run.csv, range: [500, 600]}  | 8 | runs from 300 to 445
            run.csv}                              | run.csv, range: 500}         | 8 | takes two numbers
            run.csv}                              | run.csv, feeds: {x: f.csv}}  | 8 | inlet
            pure.csv}                             | none.csv}                    | 9 | does not exist
            pure-spectra:                         | pure-spectrum:               | 9 | pure-spectra
            pure.csv}                             | pure.csv, absorbing: [A]}    | 9 | must be one of
            pure.csv}                             | pure.csv, window: 8}         | 9 | odd number
            pure.csv}                             | pure.csv, window: 31}        | 9 | longer than a range
            pure-spectra: pure.csv                | absorbing: [A, Z]            | 9 | 'Z'
            pure-spectra: pure.csv                | experiments: [run]           | 9 | needs both
            pure-spectra: pure.csv                | spectra: run.csv             | 9 | needs 'concentrations'
            """)
    void aBadEntryIsToldAtItsLine(String old, String replacement, int line, String words) throws Exception {
        Studies studies = bench().studies();
        List<Diagnostic> faults = assertThrows(InputException.class, () -> studies.run(STUDY.replace(old, replacement)))
                .faults();
        assertEquals(1, faults.size(), faults.toString());
        assertEquals(line, faults.getFirst().place().line());
        assertTrue(faults.getFirst().message().contains(words), faults.toString());
    }
}
