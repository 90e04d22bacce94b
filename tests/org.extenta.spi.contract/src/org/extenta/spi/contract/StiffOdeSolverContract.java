package org.extenta.spi.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.junit.jupiter.api.Test;

/** What Extenta expects in addition of an {@link OdeSolver} for stiff systems. */
public abstract class StiffOdeSolverContract extends OdeSolverContract {
    @Test
    public void takesFewStepsWhereConstantsDifferByNineDecades() {
        checkChain(1e9, 1, 1e-6, 2000);
    }

    /** Prothero and Robinson's equation is right at the end of any implicit step, however wrong inside it. */
    @Test
    public void interpolatesAFastEquilibriumThatFollowsASignal() {
        double[] times = new double[100];
        Arrays.setAll(times, i -> 0.1 * (i + 1));
        OdeSystem system = scalar((time, y) -> 1e8 * (2 + Math.sin(time) - y) + Math.cos(time));
        OdeSolver.Observer observer = (index, y) -> assertEquals(2 + Math.sin(times[index]), y[0], 5e-5);
        assertTrue(start(system, 1e-6).advance(0, 10, new double[] {2}, times, 0, 100, observer, 2000));
    }

    @Test
    public void resolvesAFastTransientAfterALateJump() {
        double[] y = {0};
        assertTrue(start(scalar((time, value) -> 1e12 * (1 - value)), 1e-6)
                .advance(1e6, 2e6, y, new double[0], 0, 0, (index, values) -> {}, 2000));
        assertEquals(1, y[0], 1e-5);
    }
}
