package org.extenta.spectroscopy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Resampling;

/** The preprocessing of spectra on one axis. It is linear, so Beer's law holds after it, and noise can be followed through. */
public final class Filter {
    private final List<double[]> baseline;
    private final boolean keepsSign;
    /** For each point, where its window starts and the weights in it; no entries without a window. */
    private final int[] starts;

    private final double[][] weights;

    /** Refuses an axis, or a separate range of it, that is shorter than the window. */
    public Filter(Calibration.Preprocessing settings, Numbers axis, Place place) throws InputException {
        int terms = settings.baseline().ordinal();
        if (axis.size() <= terms) {
            throw new InputException(place, "the spectra have too few points for this baseline");
        }
        keepsSign = terms == 0 && settings.derivative() == 0;
        double[][] powers = new double[terms][];
        double middle = (axis.get(0) + axis.last()) / 2;
        Arrays.setAll(
                powers, power -> axis.map(x -> Math.pow(x - middle, power)).toArray());
        baseline = Matrices.orthonormal(powers, 0);
        starts = new int[settings.window() > 1 ? axis.size() : 0];
        weights = new double[starts.length][];
        for (int from = 0, to = 1; to <= starts.length; to++) {
            if (to < starts.length && !Resampling.isGap(axis, to - 1)) {
                continue;
            }
            if (to - from < settings.window()) {
                throw new InputException(
                        place,
                        "the 'window' of " + settings.window()
                                + " points is longer than a range of the spectra, which has " + (to - from));
            }
            for (int i = from; i < to; i++) {
                starts[i] = Math.clamp(i - settings.window() / 2, from, to - settings.window());
                weights[i] = weights(settings, axis, starts[i], axis.get(i));
            }
            from = to;
        }
    }

    /** Savitzky and Golay's weights, from a polynomial over the points as they are spaced, so that ends need no padding. */
    private static double[] weights(Calibration.Preprocessing settings, Numbers axis, int start, double at) {
        double width = Math.abs(axis.get(start + settings.window() - 1) - axis.get(start));
        double[][] powers = new double[settings.window()][settings.order() + 1];
        for (int i = 0; i < powers.length; i++) {
            double distance = (axis.get(start + i) - at) / width;
            Arrays.setAll(powers[i], power -> Math.pow(distance, power));
        }
        double[] weights = new QRDecomposition(Matrices.of(powers))
                .getSolver()
                .getInverse()
                .getRow(settings.derivative());
        Matrices.scale(weights, Math.max(1, settings.derivative()) / Math.pow(width, settings.derivative()));
        return weights;
    }

    public double[] apply(double[] spectrum) {
        double[] level = spectrum.clone();
        Matrices.deflate(level, baseline);
        double[] filtered = starts.length == 0 ? level : new double[level.length];
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < weights[i].length; j++) {
                filtered[i] += weights[i][j] * level[starts[i] + j];
            }
        }
        return filtered;
    }

    RealMatrix apply(RealMatrix spectra) {
        return Matrices.of(
                Arrays.stream(Matrices.data(spectra)).map(this::apply).toArray(double[][]::new));
    }

    /** Whether a positive spectrum stays positive. */
    boolean keepsSign() {
        return keepsSign;
    }

    /** The root mean square that white noise of level 1 has after the filter. */
    double gain() {
        return Math.sqrt(Arrays.stream(weights)
                .mapToDouble(row -> Matrices.dot(row, row))
                .average()
                .orElse(1));
    }

    boolean keepsNoiseWhite() {
        return starts.length == 0;
    }

    /**
     * For readings that weigh the points of a filtered spectrum, the combinations whose noise is independent and as
     * large as that of one point before the filter.
     */
    RealMatrix whitening(RealMatrix readings) {
        SingularValueDecomposition parts = new SingularValueDecomposition(Matrices.of(
                Arrays.stream(Matrices.data(readings)).map(this::transposed).toArray(double[][]::new)));
        double[] values = parts.getSingularValues();
        return Matrices.scaledRows(Matrices.firstRows(parts.getUT(), Matrices.rank(parts)), i -> 1 / values[i]);
    }

    /** The weights on an unfiltered spectrum that give the same reading. */
    private double[] transposed(double[] reading) {
        double[] spread = starts.length == 0 ? reading.clone() : new double[reading.length];
        for (int i = 0; i < starts.length; i++) {
            for (int j = 0; j < weights[i].length; j++) {
                spread[starts[i] + j] += weights[i][j] * reading[i];
            }
        }
        Matrices.deflate(spread, baseline);
        return spread;
    }
}
