package org.extenta.fitting.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Problem;
import org.extenta.model.study.Channel;

/** Finds out whether unstated noise grows with the measured value: in all channels alike, or in single ones. */
public final class RelativeNoise {
    private static final double[] SHARES = {0, 0.5, 0.75, 0.9, 0.97, 0.99, 0.997};
    /** Beyond the BIC's price for one parameter, so that constant noise is rarely given up by chance. */
    private static final double CAUTION = 3;
    /** A series shorter than this, taken alone, can fake a relative part with one lucky point near zero. */
    private static final int FEWEST_POINTS = 12;

    private RelativeNoise() {}

    /** The noise model that the residuals call for; empty if that is constant noise. */
    public static Optional<NoiseModel> find(Problem problem, double[] residuals) {
        Measurements data = problem.data();
        NoiseModel plain = new NoiseModel(data, false);
        if (problem.study().settings().equalNoise() || plain.groups() == 0) {
            return Optional.empty();
        }
        double price = Math.log(data.points()) + CAUTION;
        double[] levels = plain.levels(plain.misfit(residuals));
        Map<Channel, double[]> gains = new LinkedHashMap<>();
        Map<Channel, Integer> counts = new HashMap<>();
        for (int b = 0; b < data.blocks().size(); b++) {
            int group = plain.groupOf(b);
            if (group != NoiseModel.STATED
                    && !plain.isFloor(group, levels[group])
                    && data.blocks().get(b) instanceof Measurements.SeriesBlock block) {
                addGains(
                        block, residuals, gains.computeIfAbsent(block.channel(), channel -> new double[SHARES.length]));
                counts.put(block.channel(), counts.getOrDefault(block.channel(), 0) + block.size());
            }
        }
        double[] total = new double[SHARES.length];
        gains.values().forEach(gain -> Arrays.setAll(total, i -> total[i] + gain[i]));
        int common = total[best(total)] > price && data.points() >= FEWEST_POINTS ? best(total) : 0;
        double[] shares = new double[data.blocks().size()];
        for (int b = 0; b < shares.length; b++) {
            Channel channel = data.blocks().get(b).channel();
            double[] gain = gains.get(channel);
            if (gain != null && plain.groupOf(b) != NoiseModel.STATED) {
                boolean own = counts.get(channel) >= FEWEST_POINTS && gain[best(gain)] - gain[common] > price;
                shares[b] = SHARES[own ? best(gain) : common];
            }
        }
        return Arrays.stream(shares).anyMatch(share -> share > 0)
                ? Optional.of(plain.withRelative(shares, residuals))
                : Optional.empty();
    }

    /** For each share, how much the deviance of one series falls. */
    private static void addGains(Measurements.SeriesBlock block, double[] residuals, double[] gains) {
        double[] deviances = new double[SHARES.length];
        for (int s = 0; s < SHARES.length; s++) {
            double squares = 0;
            double logs = 0;
            double product = 1;
            for (int i = 0; i < block.size(); i++) {
                double residual = residuals[block.offset() + i];
                double shape = NoiseModel.relativeShape(block, i, residual, SHARES[s]);
                squares += residual * residual / (shape * shape);
                product *= shape;
                if (product < 1e-200 || product > 1e200) {
                    logs += Math.log(product);
                    product = 1;
                }
            }
            deviances[s] = block.size() * Math.log(squares + Double.MIN_NORMAL) + 2 * (logs + Math.log(product));
            gains[s] += deviances[0] - deviances[s];
        }
    }

    private static int best(double[] gains) {
        int best = 0;
        for (int i = 1; i < gains.length; i++) {
            best = gains[i] > gains[best] ? i : best;
        }
        return best;
    }
}
