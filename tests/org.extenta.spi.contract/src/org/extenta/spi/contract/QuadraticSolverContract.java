package org.extenta.spi.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Row;
import org.extenta.spi.solver.QuadraticSolver.Term;
import org.junit.jupiter.api.Test;

/** What Extenta expects of every {@link QuadraticSolver}. Extend it in your tests. */
public abstract class QuadraticSolverContract {
    /** For a constraint with one side. */
    protected static final double OPEN = Double.POSITIVE_INFINITY;

    /** The solver under test. */
    protected abstract QuadraticSolver solver();

    @Test
    public void hasAnIdThatAStudyCanName() {
        assertTrue(solver().id().matches("[a-z0-9]+(-[a-z0-9]+)*"), solver().id());
        assertFalse(solver().label().isBlank());
    }

    @Test
    public void solvesPlainLeastSquares() {
        List<Term> line = List.of(new Term(row(0, 1, 0), 1), new Term(row(0, 1, 1), 2), new Term(row(0, 1, 2), 4));
        assertArrayEquals(new double[] {5.0 / 6, 1.5}, solve(new Programme(2, line, List.of())), 1e-7);
    }

    @Test
    public void keepsBothSidesOfAConstraint() {
        List<Constraint> box = List.of(
                new Constraint(row(0, 1), 0, 1), new Constraint(row(1, 2), 0, 1), new Constraint(row(2, 1), -OPEN, 9));
        assertArrayEquals(new double[] {0, 0.5, 3}, solve(new Programme(3, near(-1, 2, 3), box)), 1e-6);
    }

    @Test
    public void acceptsRedundantConstraints() {
        List<Constraint> twice = List.of(
                new Constraint(row(0, 1, 1), 1, 1),
                new Constraint(row(0, 3, 3), 3, 3),
                new Constraint(row(0, 1, 1), 1, OPEN),
                new Constraint(row(0, 0, 0), 0, OPEN));
        assertArrayEquals(new double[] {0.25, 0.75}, solve(new Programme(2, near(1, 1.5), twice)), 1e-6);
    }

    @Test
    public void acceptsConstraintsWithNoInterior() {
        List<Constraint> squeezed = List.of(
                new Constraint(row(0, 1), 0, OPEN),
                new Constraint(row(0, -1, 1), 0, OPEN),
                new Constraint(row(1, 1), -OPEN, 0));
        assertArrayEquals(new double[] {0, 0, 3}, solve(new Programme(3, near(1, 2, 3), squeezed)), 1e-6);
    }

    @Test
    public void keepsAVariableWithNoTermBetweenItsNeighbours() {
        List<Term> ends = List.of(new Term(row(0, 1), 3), new Term(row(2, 1), 1));
        List<Constraint> rising =
                List.of(new Constraint(row(0, -1, 1), 0, OPEN), new Constraint(row(1, -1, 1), 0, OPEN));
        double[] x = solve(new Programme(4, ends, rising));
        assertArrayEquals(new double[] {2, 2, 2}, Arrays.copyOf(x, 3), 1e-6);
        assertTrue(Double.isFinite(x[3]));
    }

    @Test
    public void findsTheNearestRisingCurveInAnyUnits() {
        for (double unit : new double[] {1, 1e-9, 1e6}) {
            checkRisingCurve(60, unit, 1e-5);
        }
    }

    /** Holds the solver against the pooling of adjacent violators, which solves this problem exactly. */
    protected final void checkRisingCurve(int size, double unit, double tolerance) {
        SplittableRandom random = new SplittableRandom(size);
        List<Term> terms = new ArrayList<>();
        List<Constraint> rising = new ArrayList<>();
        List<double[]> pools = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double noise = random.nextDouble(0.01, 0.1);
            double value = -Math.expm1(-10.0 * i / size) + noise * random.nextGaussian();
            terms.add(new Term(row(i, 1 / noise / unit), value / noise));
            if (i > 0) {
                rising.add(new Constraint(row(i - 1, -1, 1), 0, OPEN));
            }
            double[] pool = {value / noise / noise, 1 / noise / noise, 1};
            while (!pools.isEmpty() && pools.getLast()[0] / pools.getLast()[1] > pool[0] / pool[1]) {
                double[] before = pools.removeLast();
                Arrays.setAll(pool, k -> pool[k] + before[k]);
            }
            pools.add(pool);
        }
        double[] x = solve(new Programme(size, terms, rising));
        int at = 0;
        for (double[] pool : pools) {
            for (int member = 0; member < pool[2]; member++) {
                assertEquals(pool[0] / pool[1], x[at++] / unit, tolerance);
            }
        }
    }

    @Test
    public void findsNothingWhereConstraintsContradictEachOther() {
        Constraint one = new Constraint(row(0, 1, 1), 1, 1);
        for (Constraint other : List.of(
                new Constraint(row(0, 1, 1), 1.1, 1.1),
                new Constraint(row(0, 2, 2), 3, OPEN),
                new Constraint(row(0, 0, 0), 1, OPEN),
                new Constraint(row(0, 1), 2, 1))) {
            Programme programme = new Programme(2, near(1, 2), List.of(one, other));
            assertEquals(Optional.empty(), solver().minimise(programme, Monitor.NONE));
        }
    }

    @Test
    public void stopsWhenCancelled() {
        Monitor cancelled = new Monitor() {
            @Override
            public void progress(String task, double fraction) {}

            @Override
            public boolean cancelled() {
                return true;
            }
        };
        Programme programme = new Programme(1, near(-1), List.of(new Constraint(row(0, 1), 0, OPEN)));
        assertThrows(CancellationException.class, () -> solver().minimise(programme, cancelled));
    }

    /** The minimiser, which must exist. */
    protected final double[] solve(Programme programme) {
        Optional<Numbers> x = solver().minimise(programme, Monitor.NONE);
        assertTrue(x.isPresent(), "found no solution");
        return x.get().toArray();
    }

    /** Terms that pull each variable to a target. */
    protected static List<Term> near(double... targets) {
        return IntStream.range(0, targets.length)
                .mapToObj(j -> new Term(row(j, 1), targets[j]))
                .toList();
    }

    /** A row from its first variable and its coefficients. */
    protected static Row row(int first, double... coefficients) {
        return new Row(first, Numbers.of(coefficients));
    }
}
