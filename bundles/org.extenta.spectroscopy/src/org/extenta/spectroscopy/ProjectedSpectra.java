package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.result.Finding;
import org.extenta.simulation.Instrument;

/**
 * Spectra with no calibration, by variable projection: for any concentrations, the best pure spectra follow by linear
 * least squares, and all experiments share them. The spectra are first reduced to their components above the noise.
 */
final class ProjectedSpectra extends SpectralModel {
    /** Components beyond one per species show a lack of fit. Beyond this many, they only cost time. */
    private static final int EXTRA_COMPONENTS = 10;
    /** A species' course that differs by less than this share from a sum of the others is that sum. */
    private static final double DEPENDENT = 1e-6;
    /** A course below this share of the largest is an error of integration. */
    private static final double ABSENT = 1e-9;
    /** A fitted spectrum is warned of if it dips below zero by this share of the highest band. */
    private static final double NEGATIVE = 0.1;

    private final RealMatrix signals;
    /** For each species, its concentration in standards, whose spectra follow those of the runs. */
    private final double[][] standards;

    private final double[][] readings;
    private final int rank;

    ProjectedSpectra(Recordings recordings, List<String> species, Optional<Samples> known) throws InputException {
        super(recordings, species);
        List<RealMatrix> all = new ArrayList<>(
                recordings.runs().stream().map(Recordings.Run::signals).toList());
        known.ifPresent(samples -> all.add(samples.spectra()));
        signals = Matrices.stacked(all);
        standards = known.map(samples -> samples.concentrations().transpose().getData())
                .orElse(new double[species.size()][0]);
        Components components = known.isPresent() ? Components.of(signals) : recordings.components();
        int count = components.above(Double.isNaN(recordings.edge()) ? 0 : recordings.edge());
        RealMatrix directions =
                Matrices.firstRows(components.directions(), Math.clamp(count, 1, species.size() + EXTRA_COMPONENTS));
        readings = Matrices.dots(recordings.filter().whitening(directions).multiply(directions), signals)
                .getData();
        rank = known.isPresent() ? species.size() : new Reach(recordings.study(), species).rank(recordings.runs());
        if (signals.getRowDimension() <= rank) {
            throw recordings.refusal("fitting the pure spectra needs more than " + rank + " spectra; there are "
                    + signals.getRowDimension());
        }
    }

    @Override
    Instrument.Prepared prepared() {
        return new Instrument.Prepared(
                recordings().study(), List.of(recordings().analysis(Optional.empty(), Map.of(), 0)));
    }

    @Override
    double[][] readings() {
        return readings;
    }

    @Override
    public int points() {
        return size() - rank * readings.length;
    }

    /** The Jacobian is Kaufman's, which gives the exact gradient and leaves out a term that vanishes with the residuals. */
    @Override
    public void residuals(List<Answer> model, int offset, double[] residuals, double[][] jacobian) {
        double[][] courses = courses(model);
        int[] kept = independent(courses);
        double[][] independent = Arrays.stream(kept).mapToObj(i -> courses[i]).toArray(double[][]::new);
        List<double[]> basis = Matrices.orthonormal(independent, 0);
        int rows = readings[0].length;
        for (int reading = 0; reading < readings.length; reading++) {
            double[] left = readings[reading].clone();
            Matrices.deflate(left, basis);
            Matrices.scale(left, -1);
            System.arraycopy(left, 0, residuals, offset + reading * rows, rows);
        }
        double[][] pure = jacobian.length == 0 ? new double[0][] : pure(independent, basis.toArray(double[][]::new));
        for (int variable = 0; variable < jacobian.length; variable++) {
            double[][] slopes = joined(model, variable);
            Arrays.stream(kept).forEach(species -> Matrices.deflate(slopes[species], basis));
            for (int reading = 0; reading < readings.length; reading++) {
                double[] column = new double[rows];
                for (int i = 0; i < kept.length; i++) {
                    Matrices.add(column, pure[reading][i], slopes[kept[i]]);
                }
                System.arraycopy(column, 0, jacobian[variable], offset + reading * rows, rows);
            }
        }
    }

    /** For each species, its modelled concentrations and then those in the standards. */
    private double[][] courses(List<Answer> model) {
        double[][] courses = joined(model, -1);
        for (int i = 0; i < courses.length; i++) {
            System.arraycopy(standards[i], 0, courses[i], times(), standards[i].length);
        }
        return courses;
    }

    /** The species that span the courses, the largest first, so that rounding in them cannot pass for a small one. */
    private static int[] independent(double[][] courses) {
        double[] sizes = Arrays.stream(courses).mapToDouble(Matrices::norm).toArray();
        int[] order = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .mapToInt(i -> i)
                .toArray();
        List<double[]> basis = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        for (int species : order) {
            double[] rest = courses[species].clone();
            Matrices.deflate(rest, basis);
            Matrices.deflate(rest, basis);
            if (Matrices.norm(rest) > Math.max(DEPENDENT * sizes[species], ABSENT * sizes[order[0]])) {
                Matrices.scale(rest, 1 / Matrices.norm(rest));
                basis.add(rest);
                kept.add(species);
            }
        }
        return kept.build().toArray();
    }

    /** By reading, the best coefficient of each course, by back-substitution. */
    private double[][] pure(double[][] courses, double[][] basis) {
        double[][] triangle = Matrices.dots(basis, courses);
        double[][] pure = Matrices.dots(readings, basis);
        for (double[] row : pure) {
            for (int i = row.length - 1; i >= 0; i--) {
                for (int j = i + 1; j < row.length; j++) {
                    row[i] -= triangle[i][j] * row[j];
                }
                row[i] /= triangle[i][i];
            }
        }
        return pure;
    }

    @Override
    public List<Finding> findings(List<Answer> model) {
        double[][] courses = courses(model);
        RealMatrix concentrations = Matrices.of(courses).transpose();
        RealMatrix pure = Matrices.solve(concentrations, signals);
        int found = independent(courses).length;
        int seen = Double.isNaN(recordings().edge())
                ? readings.length
                : Math.min(
                        readings.length,
                        recordings().components().above(recordings().edge()));
        boolean resolves = found == courses.length
                && seen >= found
                && Matrices.rank(new SingularValueDecomposition(pure)) == found;
        return List.of(fit(
                signals.subtract(concentrations.multiply(pure)),
                resolves
                        ? Optional.of(Matrices.solve(pure.transpose(), signals.transpose())
                                .transpose())
                        : Optional.empty(),
                Matrices.named(species(), pure),
                doubts(found, pure)));
    }

    /** Whether a spectrum goes this far below zero, and farther than its own noise would take it. */
    private static boolean dips(Numbers spectrum, double depth) {
        double noise = Recordings.scatter(Numbers.generate(spectrum.size(), i -> i), spectrum);
        return spectrum.stream().anyMatch(value -> value < -depth - 4 * noise);
    }

    private List<Diagnostic> doubts(int found, RealMatrix pure) {
        if (found < species().size()) {
            return List.of(Diagnostic.warning(
                    "pure-spectra",
                    recordings().place(),
                    "The " + species().size() + " absorbing species change in only " + found
                            + " independent ways, so their pure "
                            + "spectra are one choice of many that fit alike. The constants do not depend on it. "
                            + "A run with other initial amounts would settle them."));
        }
        double highest = Arrays.stream(pure.getData())
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0);
        List<String> negative = IntStream.range(0, found)
                .filter(i -> dips(Numbers.of(pure.getRow(i)), NEGATIVE * highest))
                .mapToObj(species()::get)
                .toList();
        boolean signed = !recordings().filter().keepsSign()
                || Arrays.stream(Matrices.data(signals))
                        .flatMapToDouble(Arrays::stream)
                        .anyMatch(value -> value < -NEGATIVE * largest());
        return negative.isEmpty() || signed
                ? List.of()
                : List.of(
                        Diagnostic.warning(
                                "pure-spectra",
                                recordings().place(),
                                "The fitted spectrum of " + String.join(" and ", negative)
                                        + " has a negative band. The scheme may be "
                                        + "wrong, or two constants may be swapped; bounds under 'parameters' can keep them apart."));
    }
}
