package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;

/** The weighted least-squares problem of one time, solved for whatever its rows determine. */
public final class Slice {
    /** A reserve row must be this far from the others' span: enthalpies that obey Hess's law to rounding add nothing. */
    private static final double NOVELTY = 1e-3;

    private final List<Row> rows = new ArrayList<>();
    private final List<Row> spare = new ArrayList<>();
    private final RowSpace space;
    private final double[] unknowns;
    /** By row: how the unknowns move when its value rises by its level. */
    private final double[][] gain;

    Slice(List<Row> offered, double[] sizes) {
        space = new RowSpace(sizes);
        offered.stream().sorted(Comparator.comparing(Row::role)).forEach(this::take);
        unknowns = new double[sizes.length];
        gain = new double[rows.size()][sizes.length];
        if (space.rank() > 0) {
            solve();
        }
    }

    private void take(Row row) {
        if (!row.form().isDefined() || !Double.isFinite(row.value() + row.level())) {
            return;
        }
        if (row.role() == Row.Role.MEASURED || row.role() == Row.Role.STRUCTURAL) {
            space.add(row.form());
            rows.add(row);
        } else if (space.add(row.form(), NOVELTY)) {
            rows.add(row);
        } else if (row.role() == Row.Role.CUMULATIVE) {
            spare.add(row);
        }
    }

    private void solve() {
        double[][] design = new double[rows.size()][space.rank()];
        for (int i = 0; i < design.length; i++) {
            Row row = rows.get(i);
            for (int j = 0; j < space.rank(); j++) {
                for (int u = 0; u < unknowns.length; u++) {
                    design[i][j] += row.form().coefficient(u) * space.component(j, u) / row.level();
                }
            }
        }
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(design, false)).getSolver();
        for (int i = 0; i < design.length; i++) {
            double[] unit = new double[design.length];
            unit[i] = 1;
            double[] step = solver.solve(new ArrayRealVector(unit, false)).toArray();
            Row row = rows.get(i);
            for (int u = 0; u < unknowns.length; u++) {
                for (int j = 0; j < step.length; j++) {
                    gain[i][u] += step[j] * space.component(j, u);
                }
                unknowns[u] += gain[i][u] * (row.value() - row.form().constant()) / row.level();
            }
        }
    }

    /** The rows that the solution rests on. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The cumulative rows that were not needed. */
    public List<Row> spare() {
        return Collections.unmodifiableList(spare);
    }

    /** One solution. Only what {@link #determines} is the same in all of them. */
    public double[] unknowns() {
        return unknowns.clone();
    }

    public boolean isComplete() {
        return space.rank() == unknowns.length;
    }

    public boolean determines(Form form) {
        return space.contains(form);
    }

    /** NaN where it is not determined. */
    public double value(Form form) {
        return determines(form) ? form.at(unknowns) : Double.NaN;
    }

    /** Of a form that is determined. */
    public double variance(Form form) {
        double[] influence = influence(form);
        return RowSpace.dot(influence, influence);
    }

    /** By row: how far a form moves when that row's value rises by its level. */
    public double[] influence(Form form) {
        double[] influence = new double[gain.length];
        for (int i = 0; i < gain.length; i++) {
            influence[i] = influence(form, i);
        }
        return influence;
    }

    private double influence(Form form, int row) {
        double sum = 0;
        for (int u = 0; u < unknowns.length; u++) {
            sum += form.coefficient(u) * gain[row][u];
        }
        return sum;
    }

    /** The share of an error in a row that shows in its residual: 0 if nothing else tells its value, at most 1. */
    public double redundancy(int row) {
        return Math.max(
                0, 1 - influence(rows.get(row).form(), row) / rows.get(row).level());
    }

    /** A row's residual over the residual's own standard deviation; NaN if nothing checks the row. */
    public double standardised(int row) {
        double redundancy = redundancy(row);
        return redundancy > 1e-4
                ? rows.get(row).residual(unknowns) / (rows.get(row).level() * Math.sqrt(redundancy))
                : Double.NaN;
    }
}
