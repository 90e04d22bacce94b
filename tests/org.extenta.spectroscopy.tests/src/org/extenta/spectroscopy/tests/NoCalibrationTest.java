package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraFit;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoCalibrationTest {
    private static final String STUDY = Bench.TWO_STEPS + "calibration: {absorbing: [A, B, C]}\n";

    @TempDir
    Path folder;

    private Studies studies() throws IOException {
        return new Bench(folder, 1).spectra("run.csv", Bench::twoSteps).studies();
    }

    @Test
    void theFitGivesThePureSpectraToo() throws Exception {
        Result result = studies().run(STUDY + "parameters: {k1: {min: 0.15}}");
        Bench.assertTwoSteps(result);
        assertEquals(List.of(), Bench.warnings(result));
        Numbers fitted = result.findings(SpectraFit.class).getFirst().pure().get("B");
        assertArrayEquals(Arrays.stream(Bench.AXIS).map(x -> Bench.band(1, x)).toArray(), fitted.toArray(), 0.01);
    }

    @Test
    void swappedConstantsShowInANegativeSpectrum() throws Exception {
        Result result = studies().run(STUDY + "parameters: {k1: {max: 0.15}}");
        Bench.assertFinds(Bench.K2, Bench.estimate(result, "k1"));
        assertEquals(List.of("pure-spectra"), Bench.warnings(result));
    }

    @Test
    void aWrongSchemeIsAPoorFit() throws Exception {
        Result result = studies().run(STUDY.replace("k2*c(B)", "[k2*c(B)^2, k2*c(B)^3]"));
        assertEquals(Ranking.Verdict.POOR_FIT, result.rates().getLast().verdict());
    }

    @Test
    void dependentSpeciesStillGiveTheLaw() throws Exception {
        // A + B -> C from 1 and 2 mol/L with k = 0.1.
        Bench bench = new Bench(folder, 2).spectra("run.csv", time -> {
            double a = 1 / (2 * Math.exp(0.1 * time) - 1);
            return new double[] {a, a + 1, 1 - a};
        });
        Result result = bench.studies().run("""
                species: [A, B, C]
                reactions:
                  R1: {equation: A + B -> C, rate: [k*c(A), k*c(A)*c(B), k*c(A)^2]}
                experiments:
                  run: {liquid: {initial: {A: 1, B: 2}}, spectra: run.csv}
                calibration: {absorbing: [A, B, C]}
                """);
        assertEquals(Ranking.Verdict.CLEAR, result.rates().getFirst().verdict());
        Bench.assertFinds(0.1, Bench.estimate(result, "k"));
        assertEquals(List.of("pure-spectra"), Bench.warnings(result));
    }
}
