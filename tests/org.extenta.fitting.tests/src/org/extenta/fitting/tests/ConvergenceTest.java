package org.extenta.fitting.tests;

import static org.extenta.fitting.tests.Fits.assertFound;
import static org.extenta.fitting.tests.Fits.assertWarns;
import static org.extenta.fitting.tests.Fits.estimate;
import static org.extenta.fitting.tests.Fits.noisy;
import static org.extenta.fitting.tests.Fits.study;
import static org.extenta.testing.Studies.times;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.extenta.fitting.Identification;
import org.extenta.model.AnalysisException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.simulation.Simulation;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits with no starting values to tables made from closed forms. */
class ConvergenceTest {
    private Studies studies;

    @BeforeEach
    void start(@TempDir Path folder) {
        studies = new Studies(folder);
    }

    private static double intermediate(double first, double second, double time) {
        return first / (second - first) * (Math.exp(-first * time) - Math.exp(-second * time));
    }

    @ParameterizedTest
    @CsvSource({"1e-12, 1", "1e-6, 1e-3", "1, 1", "1e6, 1e-9", "1e12, 1e-9", "1e12, 1"})
    void constantsAndConcentrationsOfAnyDecade(double constant, double start) throws Exception {
        studies.table("run1.csv", "t,A", times(0, 5 / (constant * start), 20), t -> start / (1 + constant * start * t));
        assertFound(studies.run(study("A: " + start, "", "A -> B: k*c(A)^2")), "k", constant, 1e-5);
    }

    @Test
    void aStartThatIsTwelveDecadesOffDoesNoHarm() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 20), t -> Math.exp(-0.3 * t));
        assertFound(studies.run(study("A: 1", "parameters: {k: 3e11}", "A -> B: k*c(A)")), "k", 0.3, 1e-5);
    }

    @Test
    void aStiffSystemWithATraceIntermediate() throws Exception {
        double[] times = IntStream.range(0, 30)
                .mapToDouble(i -> Math.pow(10, -6 + i / 4.0))
                .toArray();
        studies.table("run1.csv", "t,A,B", times, t -> Math.exp(-0.2 * t), t -> intermediate(0.2, 1e5, t));
        Result result = studies.run(study("A: 1", "", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertFound(result, "k1", 0.2, 1e-4);
        assertFound(result, "k2", 1e5, 1e-4);
    }

    @Test
    void twoEqualConstants() throws Exception {
        studies.table(
                "run1.csv", "t,A,B", times(0, 20, 21), t -> Math.exp(-0.25 * t), t -> 0.25 * t * Math.exp(-0.25 * t));
        Result result = studies.run(study("A: 1", "", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertFound(result, "k1", 0.25, 1e-5);
        assertFound(result, "k2", 0.25, 1e-5);
    }

    @Test
    void aFractionalCoefficientAndAFreeOrderAtMicromolar() throws Exception {
        // dA/dt = -0.75 k A^1.7
        double start = 2e-6;
        studies.table(
                "run1.csv",
                "t,A",
                times(0, 30, 25),
                t -> Math.pow(Math.pow(start, -0.7) + 0.7 * 0.75 * 4000 * t, -1 / 0.7));
        Result result = studies.run(study("A: 2 uM", "", "0.75 A -> B: k*c(A)^n"));
        assertFound(result, "n", 1.7, 1e-5);
        assertFound(result, "k", 4000, 1e-3);
        assertEquals("L^0.7/(mol^0.7*min)", estimate(result, "k").unit());
    }

    @Test
    void aReactantThatRunsDry() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 31), noisy(t -> Math.max(1 - 0.16 * t, 0), 0.002, 1));
        Result result =
                studies.run(study("A: 1", "", "A -> B: {library: power-law, species: [A], orders: [0, 0.5, 1]}"));
        assertEquals("k_R1", result.rates().getFirst().best().law().text());
        assertFound(result, "k_R1", 0.16, 0.005);
    }

    @Test
    void aFixedParameterBesideAFreeOne() throws Exception {
        studies.table("run1.csv", "t,B", times(0, 20, 21), t -> intermediate(0.5, 0.1, t));
        Result result = studies.run(
                study("A: 1", "parameters: {k1: {value: 0.5, fixed: true}}", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertFound(result, "k2", 0.1, 1e-5);
        assertEquals(
                new Estimate("k1", 0.5, Double.NaN, 0.5, 0.5, "1/min", Estimate.Status.FIXED), estimate(result, "k1"));
    }

    @Test
    void aParameterOnItsBoundIsReported() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 20), noisy(t -> Math.exp(-0.3 * t), 0.01, 2));
        Result result = studies.run(study("A: 1", "parameters: {k: {max: 0.25}}", "A -> B: k*c(A)"));
        assertEquals(0.25, estimate(result, "k").value());
        assertEquals(Estimate.Status.AT_BOUND, estimate(result, "k").status());
        assertWarns(result, "at-bound", "k is on its bound of 0.25");
    }

    @Test
    void aBackReactionThatIsNotThereEndsAtZero() throws Exception {
        // Faster than first order towards the end, which a positive back constant can only make worse.
        studies.table("run1.csv", "t,A", times(0, 10, 20), noisy(t -> Math.exp(-0.3 * t - 0.002 * t * t), 0.001, 3));
        Result result = studies.run(study("A: 1", "", "A <=> B: k1*c(A) - k2*c(B)"));
        assertEquals(0, estimate(result, "k2").value());
        assertEquals(0, estimate(result, "k2").low());
        assertTrue(estimate(result, "k2").high() > 0 && estimate(result, "k2").high() < 0.01);
        assertWarns(result, "at-bound", "k2");
    }

    @Test
    void speciesSampledAtDifferentTimesWithReplicates() throws Exception {
        double[] times = {1, 1, 2, 3, 3, 4, 5, 5, 8, 9, 9, 14};
        studies.table(
                "run1.csv",
                "t,A,C",
                times,
                t -> t % 2 == 1 ? Math.exp(-0.4 * t) : Double.NaN,
                t -> t % 2 == 0 ? 1 - Math.exp(-0.4 * t) - intermediate(0.4, 0.15, t) : Double.NaN);
        Result result = studies.run(study("A: 1", "", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertFound(result, "k1", 0.4, 1e-5);
        assertFound(result, "k2", 0.15, 1e-5);
        assertEquals(12, result.fit().orElseThrow().points());
    }

    @Test
    void aFirstSampleLongAfterTheStartWithAnUnknownCharge() throws Exception {
        studies.table("run1.csv", "t,A", times(100, 130, 10), t -> 7 * Math.exp(-0.05 * t));
        Result result = studies.run(study("A: A0", "", "A -> B: k*c(A)"));
        assertFound(result, "k", 0.05, 1e-4);
        assertFound(result, "A0", 7, 1e-3);
        assertEquals("mol/L", estimate(result, "A0").unit());
    }

    @Test
    void aRatioAndAPeakArea() throws Exception {
        studies.table(
                "run1.csv",
                "t,ratio,area",
                times(0, 12, 13),
                t -> intermediate(0.2, 0.5, t) / Math.exp(-0.2 * t),
                t -> 35000 * intermediate(0.2, 0.5, t));
        Result result = studies.run(
                study("A: 1", "observables: {ratio: c(B)/c(A), area: f*c(B)}", "A -> B: k1*c(A)", "B -> C: k2*c(B)"));
        assertFound(result, "k1", 0.2, 1e-4);
        assertFound(result, "k2", 0.5, 1e-4);
        assertFound(result, "f", 35000, 1e-4);
    }

    @Test
    void oneParameterSharedAndOneSeparateInEachExperiment() throws Exception {
        studies.table("a.csv", "t,A,B", times(0, 20, 15), t -> Math.exp(-0.1 * t), t -> intermediate(0.1, 0.3, t));
        studies.table("b.csv", "t,A,B", times(0, 20, 15), t -> Math.exp(-0.7 * t), t -> intermediate(0.7, 0.3, t));
        Result result = studies.run("""
                species: [A, B, C]
                reactions:
                  R1: {equation: A -> B, rate: [k1*c(A)^2, k1*c(A)]}
                  R2: {equation: B -> C, rate: k2*c(B)}
                parameters: {k1: {per-experiment: true}}
                experiments:
                  a: {liquid: {initial: {A: 1}}, data: [{file: a.csv}]}
                  b: {liquid: {initial: {A: 1}}, data: [{file: b.csv}]}
                """);
        assertFound(result, "k1@a", 0.1, 1e-5);
        assertFound(result, "k1@b", 0.7, 1e-5);
        assertFound(result, "k2", 0.3, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'arrhenius(k, E)*c(A)'", "F*exp(-E/(Rgas*T))*c(A)"})
    void anActivationEnergyFarFromTheReferenceTemperature(String law) throws Exception {
        for (int kelvin : new int[] {450, 480}) {
            double constant = 2e15 * Math.exp(-145e3 / (8.314462618 * kelvin));
            studies.table(kelvin + ".csv", "t,A", times(0, 3 / constant, 15), t -> Math.exp(-constant * t));
        }
        Result result = studies.run("""
                species: [A, B]
                reactions:
                  R1: {equation: A -> B, rate: %s}
                experiments:
                  cool: {temperature: 450 K, liquid: {initial: {A: 1}}, data: [{file: 450.csv}]}
                  warm: {temperature: 480 K, liquid: {initial: {A: 1}}, data: [{file: 480.csv}]}
                """.formatted(law));
        assertFound(result, "E", 145, 1e-5);
        assertFound(result, law.startsWith("F") ? "F" : "k.A", 2e15, 1e-3);
        assertEquals("kJ/mol", estimate(result, "E").unit());
    }

    @Test
    void aReactionWithNoLawBesideOneWithALaw() throws Exception {
        studies.table(
                "run1.csv",
                "t,A,B",
                times(0, 20, 41),
                noisy(t -> Math.exp(-0.3 * t), 0.002, 4),
                noisy(t -> intermediate(0.3, 0.1, t), 0.002, 5));
        assertFound(studies.run(study("A: 1", "", "A -> B: none", "B -> C: k2*c(B)")), "k2", 0.1, 0.01);
    }

    @Test
    void aCandidateThatCannotBeSolvedDoesNotStopTheSearch() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 20), noisy(t -> Math.exp(-0.3 * t), 0.01, 6));
        Result result = studies.run(study("A: A0", "", "A -> B: [k*c(A)/c(C), k*log(c(B)), k*c(A)]"));
        assertEquals("k*c(A)", result.rates().getFirst().best().law().text());
        assertEquals(
                Candidate.Status.FAILED,
                result.rates().getFirst().candidates().getLast().status());
        assertWarns(result, "not-converged", "k*c(A)/c(C)");
    }

    @Test
    void aModelThatCannotBeSolvedIsNoAnswer() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 20), t -> Math.exp(-0.3 * t));
        AnalysisException failure =
                assertThrows(AnalysisException.class, () -> studies.run(study("A: 1", "", "A -> B: k*c(A)/c(C)")));
        assertTrue(failure.getMessage().startsWith("The model could not be solved from any start"));
    }

    @Test
    void aFitThatDoesNotConvergeIsNoAnswer() throws Exception {
        studies.table("run1.csv", "t,A", times(0, 10, 20), t -> Math.exp(-0.3 * t));
        Study study = studies.read(study("A: 1", "", "A -> B: k*c(A)"));
        LeastSquaresSolver restless = new LeastSquaresSolver() {
            @Override
            public String id() {
                return "restless";
            }

            @Override
            public String label() {
                return "never converges";
            }

            @Override
            public Solution minimise(Problem problem, double[] start, Options options) {
                problem.evaluate(start, new double[problem.residuals()], new double[start.length][problem.residuals()]);
                return new Solution(Numbers.of(start), 1, Status.NOT_CONVERGED);
            }
        };
        Identification identification = new Identification(
                new Simulation(study, List.of(), Services.get(OdeSolver.class)), restless, Monitor.NONE);
        AnalysisException failure = assertThrows(AnalysisException.class, () -> identification.run(List.of()));
        assertTrue(failure.getMessage().startsWith("The fit did not converge, so no constants are given"));
    }
}
