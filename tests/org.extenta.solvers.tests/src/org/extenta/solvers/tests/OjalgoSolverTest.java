package org.extenta.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.extenta.model.Monitor;
import org.extenta.solvers.quadratic.BandedSolver;
import org.extenta.solvers.quadratic.OjalgoSolver;
import org.extenta.spi.contract.QuadraticSolverContract;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.junit.jupiter.api.Test;

class OjalgoSolverTest extends QuadraticSolverContract {
    @Override
    protected QuadraticSolver solver() {
        return new OjalgoSolver();
    }

    @Test
    void agreesWithTheBandedSolver() {
        for (int seed = 0; seed < 24; seed++) {
            double gaps = seed % 2 * 0.3;
            Programme programme = Reconciliations.draw(seed, 12, 1 + seed % 4, gaps, seed % 3 * 0.5, seed % 5 == 0);
            double[] banded = new BandedSolver()
                    .minimise(programme, Monitor.NONE)
                    .orElseThrow()
                    .toArray();
            double[] ojalgo = solve(programme);
            double sum = Reconciliations.sumOfSquares(programme, ojalgo);
            assertEquals(sum, Reconciliations.sumOfSquares(programme, banded), 1e-6 * (1 + sum), "seed " + seed);
            if (gaps == 0) {
                assertArrayEquals(ojalgo, banded, 1e-5, "seed " + seed);
            }
        }
    }

    @Test
    void refusesALargeProgrammeAndNamesTheOtherSolver() {
        Programme large = new Programme(601, List.of(), List.of());
        String message =
                assertThrows(IllegalArgumentException.class, () -> solve(large)).getMessage();
        assertTrue(message.contains("at most 600 variables") && message.contains("'banded'"), message);
    }
}
