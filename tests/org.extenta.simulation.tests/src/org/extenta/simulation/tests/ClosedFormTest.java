package org.extenta.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.result.Trajectory;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of reactor against the solution of its balance. */
class ClosedFormTest {
    @TempDir
    Path folder;

    private Trajectory simulate(String reaction, String experiment) throws Exception {
        return new Studies(folder)
                .simulate("species: [A, B]\nreactions:\n  R1: " + reaction + "\nexperiments:\n  run1: " + experiment
                        + "\n");
    }

    private static void assertFollows(
            Trajectory trajectory, String name, DoubleUnaryOperator expected, double tolerance) {
        Numbers values = trajectory.trace(name).orElseThrow().values();
        assertTrue(values.size() > 10);
        for (int i = 0; i < values.size(); i++) {
            double time = trajectory.times().get(i);
            assertEquals(expected.applyAsDouble(time), values.get(i), tolerance, name + " at " + time);
        }
    }

    @Test
    void aDimerisationUsesTwoOfItsReactant() throws Exception {
        Trajectory run = simulate(
                "{equation: 2 A -> B, rate: 0.3*c(A)^2}", "{duration: 10, liquid: {volume: 250 mL, initial: {A: 2}}}");
        assertFollows(run, "c(A)", t -> 2 / (1 + 1.2 * t), 1e-8);
    }

    @Test
    void aHalfOrderRunsDownToZeroAndStaysThere() throws Exception {
        Trajectory run =
                simulate("{equation: A -> B, rate: 0.4*c(A)^0.5}", "{duration: 10, liquid: {initial: {A: 1}}}");
        assertFollows(run, "c(A)", t -> Math.pow(Math.max(1 - 0.2 * t, 0), 2), 1e-7);
    }

    @Test
    void aHalfOrderStartsFromZero() throws Exception {
        Trajectory run = new Studies(folder).simulate("""
                species: [S, A, B]
                reactions:
                  R1: {equation: S -> A, rate: 1}
                  R2: {equation: A -> B, rate: sqrt(c(A))}
                experiments:
                  run1: {duration: 4, liquid: {initial: {S: 100}}}
                """);
        // With u = sqrt(A), dA/dt = 1 - u gives t = -2 (u + ln(1 - u)).
        Numbers a = run.trace("c(A)").orElseThrow().values();
        for (int i = 0; i < a.size(); i++) {
            double u = Math.sqrt(a.get(i));
            assertEquals(run.times().get(i), -2 * (u + Math.log(1 - u)), 1e-6);
        }
    }

    @Test
    void aZeroOrderStopsWhenItsReactantIsGone() throws Exception {
        Trajectory run = simulate("{equation: A -> B, rate: 0.3}", "{duration: 10, liquid: {initial: {A: 1}}}");
        assertFollows(run, "c(B)", t -> Math.min(0.3 * t, 1), 1e-7);
    }

    @Test
    void aFeedThatStopsDilutesAndThenDecays() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 0.2*c(A)}",
                "{duration: 10, liquid: {volume: 1 L, inlets: {feed: {flow: {steps: [[0, 0.1 L/min], [4, 0 L/min]]}, composition: {A: 2 mol/L}}}}}");
        assertFollows(
                run,
                "c(A)",
                t -> (1 - Math.exp(-0.2 * Math.min(t, 4)))
                        * Math.exp(-0.2 * Math.max(t - 4, 0))
                        / (1 + 0.1 * Math.min(t, 4)),
                1e-8);
    }

    @Test
    void aRampedFeedFillsAsAParabola() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 0*c(A)}",
                "{duration: 10, liquid: {volume: 1 L, inlets: {feed: {flow: {ramp: [[0, 0 L/min], [10, 0.2 L/min]]}, composition: {A: 2 mol/L}}}}}");
        assertFollows(run, "c(A)", t -> 0.02 * t * t / (1 + 0.01 * t * t), 1e-8);
    }

    @Test
    void anOverflowingTankSettles() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 0.2*c(A)}",
                "{duration: 20, liquid: {volume: 2 L, outlet: overflow, inlets: {feed: {flow: 0.6 L/min, composition: {A: 1 mol/L}}}}}");
        assertFollows(run, "c(A)", t -> 0.6 * (1 - Math.exp(-0.5 * t)), 1e-8);
    }

    @Test
    void anAdditionIsInTheSampleTakenAtItsTime() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 0.2*c(A)}",
                "{duration: 10, liquid: {volume: 1 L, initial: {A: 1}, additions: [{at: 5, amounts: {A: 2 mol}, volume: 1 L}]}}");
        assertFollows(
                run,
                "c(A)",
                t -> t < 5 ? Math.exp(-0.2 * t) : (Math.exp(-0.2 * t) + 2 * Math.exp(-0.2 * (t - 5))) / 2,
                1e-8);
    }

    @Test
    void aTemperatureStepChangesTheConstant() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 'arrhenius(0.1, 50)*c(A)'}",
                "{duration: 10, temperature: {steps: [[0, 298.15 K], [5, 320 K]]}, liquid: {initial: {A: 1}}}");
        double hot = 0.1 * Math.exp(-50e3 / 8.314462618 * (1 / 320.0 - 1 / 298.15));
        assertFollows(run, "c(A)", t -> Math.exp(-0.1 * Math.min(t, 5) - hot * Math.max(t - 5, 0)), 1e-8);
    }

    @Test
    void heatFlowIsInWatts() throws Exception {
        Trajectory run = simulate(
                "{equation: A -> B, rate: 0.2*c(A), enthalpy: -60 kJ/mol}",
                "{duration: 10, liquid: {volume: 0.5 L, initial: {A: 1}}}");
        assertFollows(run, "q", t -> 100 * Math.exp(-0.2 * t), 1e-6);
    }

    @Test
    void robertsonsStiffSystemMatchesHairerAndWanner() throws Exception {
        Trajectory run = new Studies(folder).simulate("""
                units: {time: s}
                species: [A, B, C]
                reactions:
                  R1: {equation: A -> B, rate: 0.04*c(A)}
                  R2: {equation: B -> C, rate: 3e7*c(B)^2}
                  R3: {equation: B -> A, rate: 1e4*c(B)*c(C)}
                experiments:
                  run1: {duration: 40, liquid: {initial: {A: 1}}}
                """);
        assertEquals(0.7158270687, run.trace("c(A)").orElseThrow().values().last(), 1e-8);
        assertEquals(9.185534765e-6, run.trace("c(B)").orElseThrow().values().last(), 1e-12);
    }

    @Test
    void aMissingValueIsNamedWithItsLine() {
        InputException refusal = assertThrows(
                InputException.class,
                () -> simulate("{equation: A -> B, rate: k1*c(A)}", "{duration: 10, liquid: {initial: {A: 1}}}"));
        assertTrue(
                refusal.getMessage()
                        .endsWith("study.yaml:3: a simulation needs a value for 'k1'; give one under 'parameters'"),
                refusal.getMessage());
    }
}
