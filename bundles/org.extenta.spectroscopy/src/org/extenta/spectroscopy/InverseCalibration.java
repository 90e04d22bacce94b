package org.extenta.spectroscopy;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.extenta.model.InputException;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.study.Calibration;

/** Regresses concentrations on spectra, by PCR or PLS, with the number of factors that cross-validation finds. */
final class InverseCalibration {
    /** Cross-validation tries this many factors beyond one per species. */
    private static final int EXTRA_FACTORS = 10;
    /** A sum of concentrations is seen in the spectra if they explain all but this share of its variance. */
    private static final double UNEXPLAINED = 0.25;

    private static final int FEWEST_SPARE = 3;

    private final Samples samples;
    private final Recordings recordings;
    private final Calibration.Method method;
    /** The concentrations over their root mean square, so that a minor species counts. */
    private final RealMatrix scaled;

    private final double[] scales;
    private final Components components;
    private final CrossValidation validation;
    private final Factors factors;

    InverseCalibration(Samples samples, Calibration.Regression settings, Recordings recordings) throws InputException {
        this.samples = samples;
        this.recordings = recordings;
        this.method = settings.method();
        if (Matrices.rms(samples.spectra()) == 0 || Matrices.rms(samples.concentrations()) == 0) {
            throw recordings.refusal("the spectra or the concentrations of the calibration are all zero");
        }
        RealMatrix bySpecies = samples.concentrations().transpose();
        // A species that is never more than noise must not be blown up to the size of the others.
        double least = 0.02 * Matrices.rms(bySpecies);
        scales = Arrays.stream(bySpecies.getData())
                .mapToDouble(row -> Math.max(least, Matrices.norm(row) / Math.sqrt(row.length)))
                .toArray();
        scaled = Matrices.scaledRows(bySpecies, i -> 1 / scales[i]).transpose();
        components = Components.of(samples.spectra());
        RealMatrix scores = Matrices.dots(samples.spectra(), components.directions());
        int available = components.above(0);
        int wanted = Math.max(scales.length + EXTRA_FACTORS, settings.rank().orElse(0));
        validation = new CrossValidation(method, scores, scaled, Math.min(available, wanted));
        if (settings.rank().orElse(0) > available) {
            throw recordings.refusal("'rank' is " + settings.rank().getAsInt()
                    + ", but the calibration's spectra have only " + available + " factors");
        }
        // Each species that shows needs a factor, and factors deep in the noise can only fit chance.
        int showing = components.above(recordings.edge(samples.size()));
        int needed = Math.clamp(showing, 1, Matrices.rank(new SingularValueDecomposition(scaled)));
        factors = Factors.fit(method, scores, scaled, settings.rank().orElse(validation.choose(needed, showing + 1)));
    }

    Predictor predictor() throws InputException {
        int spare = samples.size() - factors.count();
        if (factors.count() == 0) {
            throw unrelated();
        }
        if (spare < FEWEST_SPARE) {
            recordings.warn(
                    "calibration-size",
                    "The calibration has " + samples.size() + " samples for " + factors.count()
                            + " factors, too few to tell its own error. The intervals may be too narrow.");
        }
        RealMatrix leverage =
                Matrices.of(factors.weights().toArray(double[][]::new)).multiply(components.directions());
        RealMatrix coefficients = Matrices.of(factors.loadings().toArray(double[][]::new))
                .transpose()
                .multiply(leverage);
        RealMatrix residuals = scaled.subtract(Matrices.dots(samples.spectra(), coefficients));
        RealMatrix sums = seenSums(residuals, Math.max(1, spare));
        sums = recordings.filter().whitening(sums.multiply(coefficients)).multiply(sums);
        // A rotation keeps the noise white. This one makes the calibration's errors independent too.
        SingularValueDecomposition parts = new SingularValueDecomposition(Matrices.dots(residuals, sums));
        sums = parts.getVT().multiply(sums);
        // Two degrees of freedom less give the variance of Student's t, as the errors are estimates themselves.
        double[] errors = Arrays.stream(parts.getSingularValues())
                .map(value -> Math.max(recordings.noise(), value / Math.sqrt(Math.max(1, spare - 2))))
                .toArray();
        RealMatrix weights = sums.multiply(coefficients);
        RealMatrix loadings =
                Matrices.dots(samples.spectra(), leverage).transpose().multiply(samples.spectra());
        return new Predictor(
                samples.species(),
                weights,
                Matrices.scaledRows(sums.transpose(), i -> 1 / scales[i]).transpose(),
                shapes(Matrices.dots(samples.spectra(), weights)),
                Matrices.of(Matrices.orthonormal(loadings.getData(), 0).toArray(double[][]::new)),
                leverage,
                errors);
    }

    /** The canonical sums of concentrations that the spectra predict. A species that does not absorb is in none. */
    private RealMatrix seenSums(RealMatrix residuals, int spare) throws InputException {
        SingularValueDecomposition spread = new SingularValueDecomposition(scaled);
        double[] sizes = spread.getSingularValues();
        RealMatrix even =
                Matrices.scaledRows(Matrices.firstRows(spread.getVT(), Matrices.rank(spread)), i -> 1 / sizes[i]);
        SingularValueDecomposition missed = new SingularValueDecomposition(Matrices.dots(residuals, even));
        RealMatrix sums = missed.getVT().multiply(even);
        int[] seen = IntStream.range(0, sums.getRowDimension())
                .filter(i -> {
                    double error = Math.pow(missed.getSingularValues()[i], 2);
                    double variance = StatUtils.variance(scaled.operate(sums.getRow(i)));
                    return error < 1e-3 || error < 0.99 && error / spare < UNEXPLAINED * variance;
                })
                .toArray();
        if (seen.length == 0) {
            throw unrelated();
        }
        return Matrices.select(sums, seen);
    }

    /** The spectrum of each reading. Where there are factors to spare, a constant background is kept out of them. */
    private RealMatrix shapes(RealMatrix readings) {
        int count = readings.getColumnDimension();
        double[][] design = readings.getData();
        if (factors.count() > count) {
            double size = Matrices.rms(readings);
            Arrays.setAll(
                    design,
                    i -> DoubleStream.concat(Arrays.stream(design[i]), DoubleStream.of(size))
                            .toArray());
        }
        return Matrices.firstRows(Matrices.solve(Matrices.of(design), samples.spectra()), count);
    }

    private InputException unrelated() {
        return recordings.refusal(
                "the calibration's spectra do not predict its concentrations; check that they belong together, and the range");
    }

    SpectraAnalysis.Validation validation(Calibration.Form form) {
        RealMatrix predicted = validation.predicted(factors.count()).orElse(scaled.scalarMultiply(Double.NaN));
        return new SpectraAnalysis.Validation(
                method,
                form,
                factors.count(),
                validation.errors(),
                Matrices.named(samples.species(), samples.concentrations().transpose()),
                Matrices.named(samples.species(), Matrices.scaledRows(predicted.transpose(), i -> scales[i])));
    }
}
