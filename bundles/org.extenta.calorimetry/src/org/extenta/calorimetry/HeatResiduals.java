package org.extenta.calorimetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Value;
import org.extenta.transformation.Form;
import org.extenta.transformation.Known;
import org.extenta.transformation.Slice;
import org.extenta.transformation.Transformed;
import org.extenta.transformation.Vessel;

/**
 * The residuals r = Q + ΔHᵀx of one experiment. Both sides are noisy: the covariance of r is the random walk of Q plus
 * ΔHᵀ Σ ΔH, and a scalar Kalman filter whitens r with it in linear time.
 */
final class HeatResiduals {
    private final Vessel vessel;
    private final List<String> phenomena;
    private final List<String> instrument;
    private final HeatTrace.Samples heat;
    private final double[] remaining;
    /** By time: the extents of unknown enthalpy, and last the enthalpy change of all others. */
    private final double[][] extents;
    /** By time and by those: how it moves with each measurement's error. */
    private final double[][][] influences;

    HeatResiduals(Transformed solved, HeatTrace trace) {
        vessel = solved.vessel();
        phenomena = HeatRows.withoutEnthalpy(vessel);
        instrument = trace.unknowns();
        List<Form> forms = new ArrayList<>();
        phenomena.forEach(id -> forms.add(vessel.inLiquid(Map.of(id, 1.0))));
        forms.add(vessel.inLiquid(Map.of()).plus(-1, vessel.inLiquid(HeatRows.knownHeats(vessel))));
        Numbers all = vessel.times();
        int[] samples = IntStream.range(0, all.size())
                .filter(k -> all.get(k) > 0 && all.get(k) <= trace.times().last())
                .filter(k -> forms.stream().allMatch(solved.slices().get(k)::determines))
                .toArray();
        Numbers times = Numbers.generate(samples.length, i -> all.get(samples[i]));
        heat = trace.at(times);
        remaining = new double[samples.length];
        extents = new double[samples.length][];
        influences = new double[samples.length][][];
        for (int i = 0; i < samples.length; i++) {
            Slice slice = solved.slices().get(samples[i]);
            remaining[i] = vessel.washout(PhaseKind.LIQUID).remaining(i == 0 ? 0 : times.get(i - 1), times.get(i));
            extents[i] = forms.stream().mapToDouble(slice::value).toArray();
            influences[i] = forms.stream().map(slice::influence).toArray(double[][]::new);
        }
    }

    int size() {
        return remaining.length;
    }

    /** The reactions and transfers whose enthalpies are unknown. */
    List<String> phenomena() {
        return phenomena;
    }

    /** The instrument's unknown parameters, by the names under which they are reported. */
    Map<String, Parameter> instrument() {
        Map<String, Parameter> byKey = new LinkedHashMap<>();
        instrument.forEach(
                name -> byKey.put(vessel.known().key(name), vessel.study().parameter(name)));
        return byKey;
    }

    /** The size of a baseline, lag or feed heat: as known, or else as estimated. */
    static ToDoubleFunction<Value> sizes(Known known, Map<String, Double> estimates) {
        return value -> Double.isNaN(known.of(value))
                ? value.factor()
                        * estimates.getOrDefault(known.key(value.parameter().orElseThrow()), Double.NaN)
                : known.of(value);
    }

    /** Where the enthalpies and the instrument's parameters have some values. */
    record Point(Map<String, Double> enthalpies, Map<String, Double> instrument) {}

    double[] plain(Point point) {
        double[] residuals = heat.values(sizes(vessel.known(), point.instrument()));
        double[] weights = weights(point);
        for (int i = 0; i < residuals.length; i++) {
            for (int j = 0; j < weights.length; j++) {
                residuals[i] += weights[j] * extents[i][j];
            }
        }
        return residuals;
    }

    /** @param weighing where the covariance is taken */
    double[] whitened(Point point, Point weighing) {
        double[] residuals = plain(point);
        double[] weights = weights(weighing);
        double lag = heat.lag(sizes(vessel.known(), weighing.instrument()));
        double drift = 0;
        double variance = 0;
        for (int i = 0; i < residuals.length; i++) {
            double decay = remaining[i] * remaining[i];
            drift *= remaining[i];
            variance = decay * variance + Math.max(0, heat.walk(i) - (i == 0 ? 0 : decay * heat.walk(i - 1)));
            double total = variance + heat.white(i, lag) + variance(influences[i], weights) + Double.MIN_NORMAL;
            double surprise = residuals[i] - drift;
            drift += variance / total * surprise;
            variance *= 1 - variance / total;
            residuals[i] = surprise / Math.sqrt(total);
        }
        return residuals;
    }

    private double[] weights(Point point) {
        double[] weights = new double[phenomena.size() + 1];
        Arrays.setAll(weights, j -> j < phenomena.size() ? point.enthalpies().get(phenomena.get(j)) : 1);
        return weights;
    }

    private static double variance(double[][] influences, double[] weights) {
        double variance = 0;
        for (int row = 0; row < influences[0].length; row++) {
            double sum = 0;
            for (int j = 0; j < weights.length; j++) {
                sum += weights[j] * influences[j][row];
            }
            variance += sum * sum;
        }
        return variance;
    }
}
