package org.extenta.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.solvers.quadratic.BandedSolver;
import org.extenta.spi.solver.QuadraticSolver.Constraint;
import org.extenta.spi.solver.QuadraticSolver.Programme;
import org.extenta.spi.solver.QuadraticSolver.Row;
import org.extenta.spi.solver.QuadraticSolver.Term;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Five rising extents of a chain from six noisy amounts, none of which may be negative: 11 inequalities a time. */
@State(Scope.Thread)
public class ReconcileKernel {
    private static final int EXTENTS = 5;
    private static final double NOISE = 0.02;
    private static final double OPEN = Double.POSITIVE_INFINITY;

    @Param({"1000", "10000"})
    public int times;

    private Programme programme;

    @Setup
    public void prepare() {
        SplittableRandom random = new SplittableRandom(1);
        Numbers rise = Numbers.generate(EXTENTS + 1, k -> k == 0 ? -1 : k == EXTENTS ? 1 : 0);
        List<Term> terms = new ArrayList<>();
        List<Constraint> constraints = new ArrayList<>();
        for (int time = 0; time < times; time++) {
            double progress = -Math.expm1(-8.0 * time / times);
            int first = time * EXTENTS;
            for (int species = 0; species <= EXTENTS; species++) {
                int i = species;
                Numbers change = Numbers.generate(EXTENTS, r -> r == i - 1 ? 1 : r == i ? -1 : 0);
                double made = (i > 0 ? Math.pow(progress, i) : 0) - (i < EXTENTS ? Math.pow(progress, i + 1) : 0);
                terms.add(new Term(new Row(first, change.map(c -> c / NOISE)), made / NOISE + random.nextGaussian()));
                constraints.add(new Constraint(new Row(first, change), i == 0 ? -1 : 0, OPEN));
            }
            for (int r = 0; r < EXTENTS; r++) {
                Row row = time == 0 ? new Row(r, Numbers.of(1)) : new Row(first - EXTENTS + r, rise);
                constraints.add(new Constraint(row, 0, OPEN));
            }
        }
        programme = new Programme(times * EXTENTS, terms, constraints);
    }

    @Benchmark
    public Numbers run() {
        return new BandedSolver().minimise(programme, Monitor.NONE).orElseThrow();
    }
}
