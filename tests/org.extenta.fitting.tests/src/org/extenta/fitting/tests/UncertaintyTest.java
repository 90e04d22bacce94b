package org.extenta.fitting.tests;

import static org.extenta.fitting.tests.Fits.assertWarns;
import static org.extenta.fitting.tests.Fits.estimate;
import static org.extenta.fitting.tests.Fits.noisy;
import static org.extenta.fitting.tests.Fits.study;
import static org.extenta.fitting.tests.Fits.warnings;
import static org.extenta.testing.Studies.times;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors and intervals against the theory of straight lines, and what is said when the data fall short. */
class UncertaintyTest {
    private static final double[] TIMES = times(1, 20, 20);
    /** The sum of the squared times. */
    private static final double SQUARES = 2870;
    /** Student's t for 95 % and 19 degrees of freedom. */
    private static final double T19 = 2.093024;

    private Studies studies;

    @BeforeEach
    void start(@TempDir Path folder) {
        studies = new Studies(folder);
    }

    /** A zero-order reaction makes B a straight line through the origin. Gives its slope and residual deviation. */
    private double[] line(double level) throws IOException {
        Map<Double, Double> points = new HashMap<>();
        DoubleUnaryOperator measure = noisy(t -> 0.02 * t, level, 11);
        Arrays.stream(TIMES).forEach(t -> points.put(t, measure.applyAsDouble(t)));
        studies.table("run1.csv", "t,B", TIMES, points::get);
        double slope = Arrays.stream(TIMES).map(t -> t * points.get(t)).sum() / SQUARES;
        return new double[] {
            slope,
            Math.sqrt(Arrays.stream(TIMES)
                            .map(t -> Math.pow(points.get(t) - slope * t, 2))
                            .sum()
                    / 19)
        };
    }

    @ParameterizedTest
    @CsvSource({"linear, 0.02", "profile, 0.01", "bootstrap, 0.15"})
    void intervalsOfALineAreStudents(String kind, double tolerance) throws Exception {
        double[] line = line(0.01);
        Result result = studies.run(study("A: 9", "analysis: {intervals: " + kind + "}", "A -> B: k"));
        Estimate k = estimate(result, "k");
        double error = line[1] / Math.sqrt(SQUARES);
        assertEquals(line[0], k.value(), 1e-9);
        assertEquals(error, k.stderr(), 1e-4 * error);
        assertEquals(line[0] - T19 * error, k.low(), tolerance * T19 * error);
        assertEquals(line[0] + T19 * error, k.high(), tolerance * T19 * error);
        assertEquals("mol/(L*min)", k.unit());
        assertEquals(
                kind.equals("profile") ? 1 : 0,
                result.fit().orElseThrow().profiles().size());
    }

    @Test
    void statedNoiseIsTakenAsItIs() throws Exception {
        line(0.01);
        assertEquals(
                0.012 / Math.sqrt(SQUARES),
                estimate(studies.run(study("A: 9", "noise: {c(B): 0.012}", "A -> B: k")), "k")
                        .stderr(),
                1e-9);
    }

    @Test
    void understatedNoiseWidensTheIntervals() throws Exception {
        double[] line = line(0.01);
        Result result = studies.run(study("A: 9", "noise: {c(B): 0.002}", "A -> B: k"));
        assertEquals(line[1] / Math.sqrt(SQUARES), estimate(result, "k").stderr(), 1e-8);
        assertWarns(result, "lack-of-fit", "The intervals have been widened");
    }

    @Test
    void eachChannelGetsItsOwnNoiseAndARelativePartOnlyWhereNeeded() throws Exception {
        SplittableRandom random = new SplittableRandom(5);
        studies.table(
                "run1.csv",
                "t,A,B",
                times(0, 20, 200),
                t -> Math.exp(-0.3 * t) * (1 + 0.05 * random.nextGaussian()),
                noisy(t -> 1 - Math.exp(-0.3 * t), 0.003, 6));
        List<Fit.Comparison> channels = studies.run(study("A: 1", "", "A -> B: k*c(A)"))
                .fit()
                .orElseThrow()
                .comparisons();
        assertEquals(0.05, channels.get(0).noise().relative(), 0.01);
        assertEquals(0, channels.get(1).noise().relative());
        assertEquals(0.003, channels.get(1).noise().absolute(), 0.0005);
    }

    @Test
    void aProductIsNamedWhereItsFactorsAreNotDetermined() throws Exception {
        studies.table("run1.csv", "t,A", TIMES, noisy(t -> Math.exp(-0.2 * t), 1e-4, 7));
        Result result = studies.run(study("A: 1", "", "A -> B: k*K*c(A)"));
        assertWarns(
                result, "unidentifiable", "The data cannot determine k and K one by one. They do determine k*K = 0.2.");
        assertTrue(Double.isNaN(estimate(result, "k").stderr()));
        assertEquals(Double.POSITIVE_INFINITY, estimate(result, "K").high());
    }

    @Test
    void aSumIsNamedWhereOnlyTheReactantOfTwoRoutesIsMeasured() throws Exception {
        studies.table("run1.csv", "t,A", TIMES, noisy(t -> Math.exp(-0.2 * t), 1e-4, 7));
        assertWarns(
                studies.run(study("A: 1", "", "A -> B: k1*c(A)", "A -> C: k2*c(A)")),
                "unidentifiable",
                "They do determine k1 + k2 = 0.2.");
    }

    @Test
    void aStepTooFastToSeeGetsOnlyALowerBound() throws Exception {
        studies.table(
                "run1.csv",
                "t,A,C",
                TIMES,
                noisy(t -> Math.exp(-0.2 * t), 0.01, 8),
                noisy(t -> 1 - Math.exp(-0.2 * t), 0.01, 9));
        Result result = studies.run(study("A: 1", "", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertEquals(Double.POSITIVE_INFINITY, estimate(result, "k2").high());
        assertTrue(estimate(result, "k2").low() > 2 && estimate(result, "k2").low() < 200);
        assertWarns(result, "unidentifiable", "only a lower bound for k2");
        assertEquals(Estimate.Status.FITTED, estimate(result, "k1").status());
    }

    @Test
    void asManyParametersAsPointsLeaveNoInterval() throws Exception {
        studies.table("run1.csv", "t,A", new double[] {2, 5}, t -> 3 * Math.exp(-0.2 * t));
        Result result = studies.run(study("A: A0", "", "A -> B: k*c(A)"));
        assertTrue(Double.isNaN(estimate(result, "k").stderr()));
        assertWarns(result, "unidentifiable", "too few measurements");
    }

    @Test
    void anOutlierIsNamedAndKept() throws Exception {
        studies.table("run1.csv", "t,A", TIMES, noisy(t -> Math.exp(-0.2 * t) + (t == 7 ? 0.15 : 0), 0.01, 10));
        Result result = studies.run(study("A: 1", "", "A -> B: k*c(A)"));
        assertWarns(result, "outlier", "c(A) of run1 at t = 7 min");
        assertEquals(20, result.fit().orElseThrow().points());
    }

    @Test
    void replicatesExposeAWrongLaw() throws Exception {
        studies.table(
                "run1.csv",
                "t,A",
                new double[] {1, 1, 1, 3, 3, 3, 8, 8, 8, 20, 20, 20},
                noisy(t -> 1 / (1 + 0.5 * t), 0.005, 12));
        assertWarns(studies.run(study("A: 1", "", "A -> B: k*c(A)")), "lack-of-fit", "than their replicates allow");
    }

    @Test
    void cleanDataRaiseNoWarning() throws Exception {
        studies.table("run1.csv", "t,A", TIMES, noisy(t -> Math.exp(-0.2 * t), 0.01, 13));
        Result result = studies.run(study("A: 1", "", "A -> B: k*c(A)"));
        assertEquals(
                "",
                warnings(result, "lack-of-fit")
                        + warnings(result, "outlier")
                        + warnings(result, "trend")
                        + warnings(result, "unidentifiable"));
    }
}
