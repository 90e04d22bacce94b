package org.extenta.spectroscopy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.extenta.model.InputException;
import org.extenta.model.result.Result;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.study.Calibration;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A -> B beside an inert absorber I. One batch run cannot tell I from the rest. */
class ReactingRunsTest {
    private static final double K = 0.1;
    private static final double[] SAMPLED = Studies.times(0, 39, 14);
    private static final String STUDY = """
            species: [A, B, I]
            reactions:
              R1: {equation: A -> B, rate: k*c(A)}
            experiments:
              cal:
                liquid: {initial: {A: 1, I: 0.2}}
                spectra: cal.csv
                data: samples.csv
              run:
                liquid:
                  initial: {A: 0.5, I: 0.6}
                  inlets: {feed: {flow: 0.02, composition: {A: 2, I: 1}}}
                spectra: {file: run.csv, feeds: {feed: feed.csv}}
            calibration: {experiments: [cal]}
            """;

    @TempDir
    Path folder;

    private static double[] batch(double time) {
        return new double[] {Math.exp(-K * time), 1 - Math.exp(-K * time), 0.2};
    }

    private static double reacted(double time) {
        return 0.5 + 0.04 * time - (0.04 / K + (0.5 - 0.04 / K) * Math.exp(-K * time));
    }

    /** The feed also brings a fourth absorber, which the study does not know. */
    private static double[] fed(double time, double impurity) {
        double[] amounts = {0.5 + 0.04 * time - reacted(time), reacted(time), 0.6 + 0.02 * time, impurity * 0.02 * time
        };
        return Arrays.stream(amounts).map(amount -> amount / (1 + 0.02 * time)).toArray();
    }

    private Studies studies(double impurity) throws IOException {
        return new Bench(folder, 1)
                .spectra("cal.csv", ReactingRunsTest::batch)
                .concentrations("samples.csv", "t,A,B,I", SAMPLED, ReactingRunsTest::batch, 0.004)
                .spectra("run.csv", time -> fed(time, impurity))
                .spectrum("feed.csv", x -> Bench.absorbance(new double[] {2, 0, 1, impurity}, x))
                .studies();
    }

    @Test
    void theRvFormNeedsOnlyTheRankOfTheReactions() throws Exception {
        Result result = studies(0.7).run(STUDY);
        SpectraAnalysis.Validation validation =
                Bench.analysis(result).validation().orElseThrow();
        assertEquals(Calibration.Form.RV, validation.form());
        assertEquals(1, Bench.analysis(result).resolved());
        Bench.assertFinds(K, Bench.estimate(result, "k"));
        assertEquals(
                reacted(39),
                result.extents().get(1).extents().getFirst().values().last(),
                0.02);
        assertEquals(List.of(), Bench.warnings(result));
    }

    @Test
    void withoutTheFeedsSpectrumThePureSpectraAreFitted() throws Exception {
        String study = STUDY.replace(", feeds: {feed: feed.csv}", "");
        Result result = studies(0).run(study);
        Bench.assertFinds(K, Bench.estimate(result, "k"));
        assertEquals(List.of("calibration-rank"), Bench.warnings(result));
        InputException refusal =
                assertThrows(InputException.class, () -> studies(0).run(study.replace("[cal]", "[cal], form: rv")));
        assertTrue(
                refusal.getMessage().contains(":9: the RV form of 'run' needs the spectrum of its feed"),
                refusal.getMessage());
    }

    @Test
    void runsOfFullRankCalibrateConcentrationsFromSamplesBetweenSpectra() throws Exception {
        Bench bench = new Bench(folder, 2)
                .spectra("run.csv", Bench::twoSteps)
                .concentrations("samples.csv", "t,A,B,C", Studies.times(0.1, 38.1, 20), Bench::twoSteps, 0.004);
        Result result =
                bench.studies().run(Bench.TWO_STEPS + "    data: samples.csv\ncalibration: {experiments: [run]}");
        Bench.assertTwoSteps(result);
        assertEquals(
                Calibration.Form.CONCENTRATIONS,
                Bench.analysis(result).validation().orElseThrow().form());
        assertEquals(
                Bench.band(1, Bench.AXIS[11]),
                Bench.analysis(result).pure().get("B").get(11),
                0.02);
    }

    @Test
    void theRmvFormKeepsTheTransfer() throws Exception {
        // A gas G at saturation 1 dissolves with kla = 0.4 and reacts to P, beside an inert I.
        double sum = 0.4 + K;
        DoubleFunction<double[]> dissolving = time -> {
            double risen = 1 - Math.exp(-sum * time);
            return new double[] {0.4 / sum * risen, K * 0.4 / sum * (time - risen / sum), 0.2};
        };
        Bench bench = new Bench(folder, 3)
                .spectra("cal.csv", dissolving)
                .concentrations("samples.csv", "t,G,P,I", SAMPLED, dissolving, 0.004)
                .signals(
                        "run.csv",
                        "t",
                        Bench.TIMES,
                        (time, x) -> Bench.absorbance(dissolving.apply(time), x) + 0.7 * Bench.band(2, x));
        Result result = bench.studies().run("""
                species: [G, P, I]
                reactions:
                  R1: {equation: G -> P, rate: k*c(G)}
                transfers:
                  G: {henry: 2, rate: kla*(sat(G) - c(G))}
                experiments:
                  cal: {temperature: 300 K, liquid: {initial: {I: 0.2}}, gas: {held: {G: 2}}, spectra: cal.csv, data: samples.csv}
                  run: {temperature: 300 K, liquid: {initial: {I: 0.9}}, gas: {held: {G: 2}}, spectra: run.csv}
                calibration: {experiments: [cal], form: rmv}
                """);
        assertEquals(
                Calibration.Form.RMV,
                Bench.analysis(result).validation().orElseThrow().form());
        Bench.assertFinds(K, Bench.estimate(result, "k"));
        Bench.assertFinds(0.4, Bench.estimate(result, "kla"));
    }
}
