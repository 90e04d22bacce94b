package org.extenta.solvers.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.solvers.quadratic.BandedSolver;
import org.extenta.spi.contract.QuadraticSolverContract;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Term;
import org.junit.jupiter.api.Test;

class BandedSolverTest extends QuadraticSolverContract {
    @Override
    protected QuadraticSolver solver() {
        return new BandedSolver();
    }

    @Test
    void findsTheNearestRisingCurveThroughTenThousandPoints() {
        checkRisingCurve(10_000, 1, 1e-6);
    }

    @Test
    void copesWithGapsExactSpeciesAndBadScaling() {
        for (int seed = 0; seed < 240; seed++) {
            Programme programme = Reconciliations.draw(
                    seed, 5 + seed % 37, 1 + seed % 5, seed % 4 * 0.25, seed % 3 * 3, seed % 7 < 3);
            Optional<Numbers> x = solver().minimise(programme, Monitor.NONE);
            assertTrue(x.isPresent(), "seed " + seed);
            assertEquals(0, Reconciliations.violation(programme, x.get().toArray()), 1e-8, "seed " + seed);
        }
    }

    @Test
    void keepsLightTermsBesideAHeavyOne() {
        List<Term> terms = new ArrayList<>(near(1, 2, -1));
        terms.add(new Term(row(0, 1e6, 1e6, 1e6), 1e6));
        Programme programme = new Programme(3, terms, List.of(new Constraint(row(1, 1, 1), -OPEN, 0)));
        assertArrayEquals(new double[] {1, 1.5, -1.5}, solve(programme), 1e-4);
    }

    @Test
    void leavesExactDataOnTheBoundaryWhereTheyAre() {
        List<Constraint> rising = IntStream.range(0, 4)
                .mapToObj(j -> new Constraint(row(j, -1, 1), 0, OPEN))
                .toList();
        assertArrayEquals(new double[] {0, 0, 1, 1, 1}, solve(new Programme(5, near(0, 0, 1, 1, 1), rising)), 1e-9);
        assertArrayEquals(new double[5], solve(new Programme(5, near(0, 0, 0, 0, 0), rising)), 1e-9);
    }
}
