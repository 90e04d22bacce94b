package org.extenta.reconciliation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.extenta.model.Numbers;
import org.extenta.model.study.Phase;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Form;
import org.extenta.transformation.Row;
import org.extenta.transformation.RowSpace;
import org.extenta.transformation.Slice;
import org.extenta.transformation.Source;
import org.extenta.transformation.Transformed;
import org.extenta.transformation.Vessel;

/** Writes the reconciliation of one experiment as a quadratic programme, with its variables in the order of time. */
final class ProgrammeBuilder {
    /** A slight pull to zero keeps what no measurement determines from drifting. */
    private static final double PULL = 1e-4;

    private final Transformed solved;
    private final Vessel vessel;
    private final int[] samples;
    private final int width;
    /** By unknown: the value that its variable is a share of. */
    private final double[] scales;

    private final List<QuadraticSolver.Term> terms = new ArrayList<>();
    private final List<QuadraticSolver.Constraint> constraints = new ArrayList<>();

    ProgrammeBuilder(Transformed solved) {
        this.solved = solved;
        vessel = solved.vessel();
        samples = solved.tellingSamples();
        width = vessel.unknowns().size();
        scales = new double[width];
        double largestAmount = 0;
        for (int u = 0; u < width; u++) {
            Curve raw = solved.curve(vessel.unknown(u));
            scales[u] = raw.values().maxAbs()
                    + Math.sqrt(raw.variances().stream().min().orElse(0));
            largestAmount = Math.max(largestAmount, scales[u] / vessel.size(u));
        }
        for (int k : samples) {
            double[] unknowns = solved.slices().get(k).unknowns();
            for (int u = 0; u < width; u++) {
                largestAmount = Math.max(largestAmount, Math.abs(unknowns[u]) / vessel.size(u));
            }
        }
        for (int u = 0; u < width; u++) {
            scales[u] = scales[u] > 0 ? scales[u] : vessel.size(u) * (largestAmount > 0 ? largestAmount : 1);
        }
    }

    /**
     * The measurements, and amounts that are not negative: the whole reconciliation in moles.
     *
     * @param trusted which spare rows to use
     * @param hard whether exact values are constraints; else they only weigh much
     */
    ProgrammeBuilder inMoles(Predicate<Row> trusted, boolean hard) {
        for (int i = 0; i < samples.length; i++) {
            Slice slice = solved.slices().get(samples[i]);
            RowSpace fixed = vessel.newSpace();
            for (Row row : slice.rows()) {
                if (hard && row.isExact() && time(i) > 0 && fixed.add(row.form())) {
                    constrain(i, row.form(), row.value(), row.value());
                } else {
                    addTerm(i, row);
                }
            }
            for (Row row : slice.spare()) {
                if (trusted.test(row)) {
                    addTerm(i, row);
                }
            }
            for (int u = 0; u < width; u++) {
                if (!slice.determines(vessel.unknown(u))) {
                    terms.add(new QuadraticSolver.Term(new QuadraticSolver.Row(i * width + u, Numbers.of(PULL)), 0));
                }
            }
            for (Phase phase : vessel.experiment().phases()) {
                for (int species = 0; species < vessel.study().species().size(); species++) {
                    constrain(i, vessel.amount(species, phase.kind(), samples[i]), 0, Double.POSITIVE_INFINITY);
                }
            }
        }
        return this;
    }

    /** Adds what is known of each extent's sign and course. */
    ProgrammeBuilder inExtents() {
        for (int u = 0; u < width; u++) {
            Source source = vessel.unknowns().get(u);
            Course course = Course.of(source, vessel);
            for (int i = 0; i < samples.length; i++) {
                if (time(i) < source.since() || time(i) == 0 && course.startsAtZero()) {
                    constrain(i, vessel.unknown(u), 0, 0);
                } else if (course != Course.FREE) {
                    follow(course, i, u);
                }
            }
        }
        return this;
    }

    private void follow(Course course, int i, int u) {
        Source source = vessel.unknowns().get(u);
        boolean first = i == 0 || time(i - 1) < source.since();
        double remaining = first ? Double.NaN : vessel.washout(source.phase()).remaining(time(i - 1), time(i));
        if (course == Course.RISING && !Double.isNaN(remaining)) {
            step(i, u, remaining, 0, Double.POSITIVE_INFINITY);
        } else if (course == Course.UNKNOWN_CHARGE && !Double.isNaN(remaining)) {
            step(i, u, remaining, 0, 0);
        } else {
            boolean whole =
                    course == Course.FALLING && time(i) == 0 && vessel.jumps().floorIndex(0) < 0;
            constrain(
                    i,
                    vessel.unknown(u),
                    whole ? 1 : 0,
                    first && course == Course.FALLING ? 1 : Double.POSITIVE_INFINITY);
            if (!first && course != Course.RISING) {
                step(i, u, 1, Double.NEGATIVE_INFINITY, 0);
            }
        }
    }

    /** Bounds an extent less a share of its value at the time before. */
    private void step(int i, int u, double share, double lower, double upper) {
        Numbers coefficients = Numbers.generate(width + 1, j -> j == 0 ? -share : j == width ? 1 : 0);
        constraints.add(new QuadraticSolver.Constraint(
                new QuadraticSolver.Row((i - 1) * width + u, coefficients), lower, upper));
    }

    private double time(int i) {
        return vessel.times().get(samples[i]);
    }

    private void addTerm(int i, Row row) {
        if (!row.form().isConstant()) {
            terms.add(new QuadraticSolver.Term(
                    row(i, row.form(), row.level()), (row.value() - row.form().constant()) / row.level()));
        }
    }

    private void constrain(int i, Form form, double lower, double upper) {
        if (form.isDefined() && !form.isConstant()) {
            double size = 0;
            for (int u = 0; u < width; u++) {
                size = Math.max(size, Math.abs(form.coefficient(u) * scales[u]));
            }
            constraints.add(new QuadraticSolver.Constraint(
                    row(i, form, size), (lower - form.constant()) / size, (upper - form.constant()) / size));
        }
    }

    private QuadraticSolver.Row row(int i, Form form, double divisor) {
        return new QuadraticSolver.Row(
                i * width, Numbers.generate(width, u -> form.coefficient(u) * scales[u] / divisor));
    }

    QuadraticSolver.Programme build() {
        return new QuadraticSolver.Programme(samples.length * width, terms, constraints);
    }

    /** The unknowns at every sample time, from the programme's solution. */
    List<double[]> unknowns(Numbers solution) {
        List<double[]> unknowns =
                new ArrayList<>(solved.slices().stream().map(Slice::unknowns).toList());
        for (int i = 0; i < samples.length; i++) {
            for (int u = 0; u < width; u++) {
                unknowns.get(samples[i])[u] = solution.get(i * width + u) * scales[u];
            }
        }
        return unknowns;
    }
}
