package org.extenta.fitting.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;

/**
 * The standard deviation of every residual. It is stated, or else a known shape times the level of a group that the
 * fit estimates. A series is its own group if it is long enough to tell its level.
 */
public final class NoiseModel {
    /** The group of residuals whose noise is stated. */
    public static final int STATED = -1;

    private static final int POINTS_FOR_A_SERIES = 15;
    private static final int POINTS_FOR_A_CHANNEL = 6;
    /** No level is taken as less than this share of the values, where rounding and integration errors would show. */
    private static final double FLOOR = 1e-5;
    /** The least level, as a share of the values, while the model is still far off. */
    private static final double LENIENT = 0.005;

    private final Measurements data;
    private final int[] groupOf;
    private final int[] points;
    private final double[] floors;
    private final double[] scatters;
    private final double[] sizes;
    private final double[] shape;
    private final double[] relativeShares;

    /**
     * How far a model is from the data.
     *
     * @param chiSquare of the residuals with stated noise
     * @param sums of each group's squared residuals, over their shape
     */
    public record Misfit(double chiSquare, double[] sums) {}

    public NoiseModel(Measurements data, boolean equal) {
        this.data = data;
        List<Measurements.Block> blocks = data.blocks();
        groupOf = new int[blocks.size()];
        sizes = new double[blocks.size()];
        shape = new double[data.size()];
        relativeShares = new double[blocks.size()];
        Map<Channel, Integer> shortPoints = new HashMap<>();
        for (Measurements.Block block : blocks) {
            if (block.noise().kind() == Noise.Kind.ESTIMATED && block.points() < POINTS_FOR_A_SERIES) {
                shortPoints.put(block.channel(), shortPoints.getOrDefault(block.channel(), 0) + block.points());
            }
        }
        List<Object> keys = new ArrayList<>();
        for (int b = 0; b < blocks.size(); b++) {
            Measurements.Block block = blocks.get(b);
            if (block.noise().kind() != Noise.Kind.ESTIMATED) {
                groupOf[b] = STATED;
                stateLevels(block);
                continue;
            }
            boolean sparse = !equal
                    && block.points() < POINTS_FOR_A_SERIES
                    && shortPoints.get(block.channel()) < POINTS_FOR_A_CHANNEL;
            Object key = equal
                    ? "equal"
                    : sparse ? "sparse" : block.points() < POINTS_FOR_A_SERIES ? block.channel() : (Object) b;
            if (!keys.contains(key)) {
                keys.add(key);
            }
            groupOf[b] = keys.indexOf(key);
            sizes[b] = sparse ? block.largest() : 1;
            Arrays.fill(shape, block.offset(), block.offset() + block.size(), sizes[b]);
        }
        points = new int[keys.size()];
        floors = new double[keys.size()];
        scatters = new double[keys.size()];
        for (int b = 0; b < blocks.size(); b++) {
            Measurements.Block block = blocks.get(b);
            int group = groupOf[b];
            if (group != STATED) {
                points[group] += block.points();
                floors[group] = Math.max(floors[group], FLOOR * block.largest() / sizes[b]);
                scatters[group] = Math.max(scatters[group], block.scatter() / sizes[b]);
            }
        }
    }

    private NoiseModel(NoiseModel base, double[] shape, double[] relativeShares) {
        data = base.data;
        groupOf = base.groupOf;
        points = base.points;
        floors = base.floors;
        scatters = base.scatters;
        sizes = base.sizes;
        this.shape = shape;
        this.relativeShares = relativeShares;
    }

    private void stateLevels(Measurements.Block block) {
        for (int i = 0; i < block.size(); i++) {
            double value = block instanceof Measurements.SeriesBlock series
                    ? series.series().values().get(i)
                    : block.largest();
            shape[block.offset() + i] = Math.max(block.noise().level(value, block.largest()), 1e-9 * block.largest());
        }
    }

    /**
     * The same groups, with noise that grows with the fitted value.
     *
     * @param shares for each block, the part of the noise at its largest value that is relative
     */
    public NoiseModel withRelative(double[] shares, double[] residuals) {
        NoiseModel plain = new NoiseModel(data, false);
        double[] shaped = plain.shape;
        for (int b = 0; b < shares.length; b++) {
            if (shares[b] > 0 && data.blocks().get(b) instanceof Measurements.SeriesBlock block) {
                for (int i = 0, row = block.offset(); i < block.size(); i++, row++) {
                    shaped[row] *= relativeShape(block, i, residuals[row], shares[b]);
                }
            }
        }
        return new NoiseModel(this, shaped, shares.clone());
    }

    /** This model at the fitted values of other residuals; itself if its noise does not depend on them. */
    public NoiseModel reshaped(double[] residuals) {
        return Arrays.stream(relativeShares).anyMatch(share -> share > 0)
                ? withRelative(relativeShares, residuals)
                : this;
    }

    /** The noise of one point of a series, as a share of that at its largest value. */
    public static double relativeShape(Measurements.SeriesBlock block, int index, double residual, double share) {
        return 1 - share + share * Math.abs(block.series().values().get(index) + residual) / block.largest();
    }

    /** The noise of a block as the user would state it. */
    public Noise describe(int b, double[] levels) {
        Measurements.Block block = data.blocks().get(b);
        if (groupOf[b] == STATED) {
            return block.noise();
        }
        double level = levels[groupOf[b]] * sizes[b];
        return new Noise(
                Noise.Kind.ESTIMATED, level * (1 - relativeShares[b]), 0, level * relativeShares[b] / block.largest());
    }

    public int groups() {
        return points.length;
    }

    public int groupOf(int block) {
        return groupOf[block];
    }

    public int points(int group) {
        return points[group];
    }

    /** Whether a level is so low that the residuals are rounding errors. */
    public boolean isFloor(int group, double level) {
        return level < 3 * floors[group];
    }

    public int statedPoints() {
        return data.points() - Arrays.stream(points).sum();
    }

    public Misfit misfit(double[] residuals) {
        double chiSquare = 0;
        double[] sums = new double[points.length];
        for (int b = 0; b < groupOf.length; b++) {
            Measurements.Block block = data.blocks().get(b);
            double sum = 0;
            for (int row = block.offset(), end = row + block.size(); row < end; row++) {
                double scaled = residuals[row] / shape[row];
                sum += scaled * scaled;
            }
            if (groupOf[b] == STATED) {
                chiSquare += sum;
            } else {
                sums[groupOf[b]] += sum;
            }
        }
        return new Misfit(chiSquare, sums);
    }

    /** Each group's level that is likeliest. */
    public double[] levels(Misfit misfit) {
        return levels(misfit, new double[points.length]);
    }

    /** Each group's level, given the degrees of freedom that the fit has taken from it. */
    public double[] levels(Misfit misfit, double[] used) {
        double[] levels = new double[points.length];
        Arrays.setAll(
                levels, g -> Math.sqrt(misfit.sums()[g] / Math.max(points[g] - used[g], 0.5) + floors[g] * floors[g]));
        return levels;
    }

    /** Minus twice the log-likelihood at the likeliest levels, with the stated variances times a factor. */
    public double deviance(Misfit misfit, double inflation) {
        double deviance = misfit.chiSquare() / inflation;
        for (int g = 0; g < points.length; g++) {
            deviance += points[g] * Math.log(misfit.sums()[g] / points[g] + floors[g] * floors[g]);
        }
        return deviance;
    }

    /** The sum of the squared residuals over their standard deviations. */
    public double weightedSum(Misfit misfit, double[] levels) {
        double sum = misfit.chiSquare();
        for (int g = 0; g < points.length; g++) {
            sum += misfit.sums()[g] / (levels[g] * levels[g]);
        }
        return sum;
    }

    /** How far the weights of the groups move against each other between two sets of levels, as a logarithm. */
    public double shift(double[] before, double[] after) {
        double least = statedPoints() > 0 ? 1 : Double.POSITIVE_INFINITY;
        double most = statedPoints() > 0 ? 1 : 0;
        for (int g = 0; g < points.length; g++) {
            least = Math.min(least, after[g] / before[g]);
            most = Math.max(most, after[g] / before[g]);
        }
        return Math.log(most / least);
    }

    /** One over each residual's standard deviation. */
    public double[] weights(double[] levels) {
        double[] weights = new double[shape.length];
        for (int b = 0; b < groupOf.length; b++) {
            Measurements.Block block = data.blocks().get(b);
            double level = groupOf[b] == STATED ? 1 : levels[groupOf[b]];
            for (int row = block.offset(), end = row + block.size(); row < end; row++) {
                weights[row] = 1 / (shape[row] * level);
            }
        }
        return weights;
    }

    /** Weights for a first fit, in which no channel is so sharp that it traps the search. */
    public double[] lenientWeights() {
        double[] weights = weights(scatters);
        for (Measurements.Block block : data.blocks()) {
            for (int row = block.offset(), end = row + block.size(); row < end; row++) {
                weights[row] = Math.min(weights[row], 1 / (LENIENT * block.largest()));
            }
        }
        return weights;
    }
}
