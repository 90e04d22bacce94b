package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.report.Reports;
import org.extenta.testing.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandardsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pcr", "pls"})
    void crossValidationFindsAFactorForAnUnlistedAbsorber(String method) throws Exception {
        Bench bench = new Bench(folder, 1)
                .signals(
                        "run.csv",
                        "t",
                        Bench.TIMES,
                        (time, x) -> Bench.absorbance(Bench.twoSteps(time), x) + time / 40 * Bench.band(3, x));
        Result result = bench.studies()
                .run(Bench.TWO_STEPS + bench.standards(25, "A,B,C", 0.003, 4) + ", method: " + method + "}");
        Bench.assertTwoSteps(result);
        SpectraAnalysis.Validation validation =
                Bench.analysis(result).validation().orElseThrow();
        assertEquals(4, validation.rank());
        assertEquals(0.0035, validation.error("A"), 0.0015);
        assertEquals(List.of(), Bench.warnings(result));
    }

    @Test
    void aListedSpeciesThatDoesNotAbsorbIsLeftOut() throws Exception {
        Bench bench = new Bench(folder, 2).spectra("run.csv", time -> Arrays.copyOf(Bench.twoSteps(time), 2));
        Result result = bench.studies().run(Bench.TWO_STEPS + bench.standards(15, "A,B,C", 0.003, 2) + "}");
        assertEquals(2, Bench.analysis(result).resolved());
        Bench.assertTwoSteps(result);
    }

    @Test
    void oneStandardPerSpeciesWorksWithAWarning() throws Exception {
        Bench bench = new Bench(folder, 3).spectra("run.csv", Bench::twoSteps);
        Result result = bench.studies().run(Bench.TWO_STEPS + bench.standards(3, "A,B,C", 0, 3) + "}");
        Bench.assertTwoSteps(result);
        assertEquals(List.of("calibration-size"), Bench.warnings(result));
        assertTrue(Services.get(Reports.class).html(result).contains("PCR with 3 factors"));
    }

    @Test
    void standardsThatLackRankJoinAFitOfThePureSpectra() throws Exception {
        Bench bench = new Bench(folder, 4).spectra("run.csv", Bench::twoSteps);
        Result result = bench.studies().run(Bench.TWO_STEPS + bench.standards(2, "A,B,C", 0, 3) + "}");
        Bench.assertTwoSteps(result);
        assertEquals(List.of("calibration-rank"), Bench.warnings(result));
    }

    /** The standards' errors outweigh the spectra's noise, so intervals that left them out would seldom hold. */
    @Test
    void intervalsAllowForTheCalibrationsOwnError() throws Exception {
        int draws = Integer.getInteger("coverage.draws", 20);
        int held = 0;
        for (int draw = 0; draw < draws; draw++) {
            Bench bench = new Bench(Files.createDirectory(folder.resolve("draw" + draw)), draw)
                    .spectra("run.csv", Bench::twoSteps);
            Result result = bench.studies().run(Bench.TWO_STEPS + bench.standards(12, "A,B,C", 0.02, 3) + "}");
            Estimate k2 = Bench.estimate(result, "k2");
            held += k2.low() < Bench.K2 && Bench.K2 < k2.high() ? 1 : 0;
        }

        assertTrue(held >= 0.8 * draws, held + " of " + draws);
    }
}
