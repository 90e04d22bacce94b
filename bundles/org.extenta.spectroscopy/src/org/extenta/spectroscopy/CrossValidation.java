package org.extenta.spectroscopy;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.Numbers;
import org.extenta.model.study.Calibration;

/** Predicts each sample from the others, with every number of factors. Folds interleave, as runs are ordered in time. */
final class CrossValidation {
    private static final int FOLDS = 10;
    /** More factors must predict better with this probability, by an F-test (Haaland and Thomas, 1988). */
    private static final double SURE = 0.75;

    /** By number of factors less one, sample and species. */
    private final double[][][] predicted;

    private final double[] errors;

    CrossValidation(Calibration.Method method, RealMatrix spectra, RealMatrix concentrations, int wanted) {
        int samples = spectra.getRowDimension();
        int folds = samples <= 2 * FOLDS ? samples : FOLDS;
        int most = Math.min(wanted, samples - Math.ceilDiv(samples, folds));
        predicted = new double[most][samples][];
        for (int fold = 0; fold < folds && most > 0; fold++) {
            int left = fold;
            int[] kept =
                    IntStream.range(0, samples).filter(i -> i % folds != left).toArray();
            Factors factors =
                    Factors.fit(method, Matrices.select(spectra, kept), Matrices.select(concentrations, kept), most);
            for (int sample = fold; sample < samples; sample += folds) {
                double[] sum = new double[concentrations.getColumnDimension()];
                for (int factor = 0; factor < most; factor++) {
                    factors.add(factor, spectra.getRow(sample), sum);
                    predicted[factor][sample] = sum.clone();
                }
            }
        }
        errors = new double[most];
        Arrays.setAll(
                errors, factor -> Matrices.rms(Matrices.of(predicted[factor]).subtract(concentrations)));
    }

    /** The root mean square error with 1, 2, ... factors. */
    Numbers errors() {
        return Numbers.of(errors);
    }

    /** The fewest factors, within these limits, that predict about as well as any. */
    int choose(int least, int most) {
        double best = Arrays.stream(errors).limit(most).skip(least - 1).min().orElse(0);
        for (int rank = least; rank <= errors.length; rank++) {
            int samples = predicted[0].length;
            double ratio = Math.pow(errors[rank - 1] / (best + 1e-9), 2);
            if (new FDistribution(null, samples, samples).cumulativeProbability(ratio) < SURE) {
                return rank;
            }
        }
        return least;
    }

    /** A row per sample; empty if the samples are too few for this many factors. */
    Optional<RealMatrix> predicted(int rank) {
        return rank <= predicted.length ? Optional.of(Matrices.of(predicted[rank - 1])) : Optional.empty();
    }
}
