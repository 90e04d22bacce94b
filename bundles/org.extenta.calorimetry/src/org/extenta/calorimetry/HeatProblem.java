package org.extenta.calorimetry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.extenta.model.Monitor;
import org.extenta.model.study.Parameter;

/** The least-squares problem of all experiments' heat, in the unknown enthalpies and then the instruments' parameters. */
final class HeatProblem {
    private static final int MOST_ITERATIONS = 200;
    private static final int REWEIGHINGS = 3;
    private static final double STEP = 1e-5;
    /** Residuals are pooled into at least so many blocks per experiment, and a few more per variable. */
    private static final int BLOCKS = 12;

    private final List<HeatResiduals> experiments;
    private final Monitor monitor;
    private final List<String> phenomena;
    private final List<String> keys;
    private final Map<String, Parameter> instrument = new LinkedHashMap<>();
    /** By variable: the value at which it would stand for all of the heat. */
    private final double[] sizes;

    HeatProblem(List<HeatResiduals> experiments, Monitor monitor) {
        this.experiments = experiments;
        this.monitor = monitor;
        phenomena = experiments.stream()
                .flatMap(one -> one.phenomena().stream())
                .distinct()
                .toList();
        experiments.forEach(one -> instrument.putAll(one.instrument()));
        keys = List.copyOf(instrument.keySet());
        sizes = new double[phenomena.size() + keys.size()];
        RealVector heat = new ArrayRealVector(plain(new double[sizes.length]));
        for (int j = 0; j < sizes.length; j++) {
            double[] unit = new double[sizes.length];
            unit[j] = 1;
            double size = heat.getNorm() / heat.getDistance(new ArrayRealVector(plain(unit)));
            sizes[j] = size > 0 && Double.isFinite(size) ? size : 1;
        }
    }

    int variables() {
        return sizes.length;
    }

    int points() {
        return experiments.stream().mapToInt(HeatResiduals::size).sum();
    }

    double size(int variable) {
        return sizes[variable];
    }

    String name(int variable) {
        return variable < phenomena.size() ? phenomena.get(variable) : keys.get(variable - phenomena.size());
    }

    /** Empty for an enthalpy. */
    Optional<Parameter> parameter(int variable) {
        return variable < phenomena.size() ? Optional.empty() : Optional.of(instrument.get(name(variable)));
    }

    private HeatResiduals.Point point(double[] values) {
        HeatResiduals.Point point = new HeatResiduals.Point(new HashMap<>(), new HashMap<>());
        for (int j = 0; j < values.length; j++) {
            (j < phenomena.size() ? point.enthalpies() : point.instrument()).put(name(j), values[j]);
        }
        return point;
    }

    private double[] plain(double[] values) {
        return joined(one -> one.plain(point(values)));
    }

    /** One for each time. */
    double[] unpooled(double[] values) {
        return joined(one -> one.whitened(point(values), point(values)));
    }

    double[] residuals(double[] values) {
        return residuals(values, values);
    }

    private double[] residuals(double[] values, double[] weighing) {
        monitor.checkCancelled();
        return joined(one -> pooled(one.whitened(point(values), point(weighing))));
    }

    /**
     * Sums of neighbours, short ones first, where reactions are fast. Extents are smooth and their noise is not, so this
     * keeps the signal and drops most of the noise that would pass for a difference between extents.
     */
    private double[] pooled(double[] residuals) {
        double[] sums = new double[Math.min(residuals.length, BLOCKS + 2 * sizes.length)];
        int first = 0;
        for (int block = 0; block < sums.length; block++) {
            int end = block
                    + 1
                    + (int) Math.round((residuals.length - sums.length) * Math.pow((block + 1.0) / sums.length, 2));
            sums[block] = Arrays.stream(residuals, first, end).sum() / Math.sqrt(end - first);
            first = end;
        }
        return sums;
    }

    private double[] joined(Function<HeatResiduals, double[]> part) {
        return experiments.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    double sumOfSquares(double[] values) {
        return Arrays.stream(residuals(values))
                .map(residual -> residual * residual)
                .sum();
    }

    /** Regressions with a frozen covariance, which are biased but need no start, lead up to the minimum. */
    double[] start() {
        double[] values = new double[sizes.length];
        double[] weighing = sizes.clone();
        Arrays.fill(weighing, phenomena.size(), weighing.length, 0);
        for (int round = 0; round < REWEIGHINGS; round++) {
            double[] frozen = weighing;
            values = minimise(trial -> residuals(trial, frozen), values, free(Set.of()));
            weighing = values;
        }
        return values;
    }

    /** The minimum with some variables held at their starting values. */
    double[] minimise(double[] start, Set<Integer> held) {
        return minimise(this::residuals, start, free(held));
    }

    int[] free(Set<Integer> held) {
        return IntStream.range(0, sizes.length).filter(j -> !held.contains(j)).toArray();
    }

    private double[] minimise(UnaryOperator<double[]> residuals, double[] start, int[] free) {
        if (free.length == 0) {
            return start;
        }
        Function<RealVector, double[]> values = scaled -> moved(start, free, scaled);
        return values.apply(new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-8)
                .withParameterRelativeTolerance(1e-8)
                .optimize(new LeastSquaresBuilder()
                        .start(new double[free.length])
                        .target(new double[residuals.apply(start).length])
                        .model(scaled -> {
                            double[] all = values.apply(Objects.requireNonNull(scaled));
                            return new Pair<>(
                                    new ArrayRealVector(residuals.apply(all), false), jacobian(residuals, all, free));
                        })
                        .checker((iteration, before, after) -> iteration >= MOST_ITERATIONS)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(20 * MOST_ITERATIONS)
                        .build())
                .getPoint());
    }

    /** @param step of the free variables, each over its size */
    double[] moved(double[] values, int[] free, RealVector step) {
        double[] moved = values.clone();
        for (int j = 0; j < free.length; j++) {
            moved[free[j]] += step.getEntry(j) * sizes[free[j]];
        }
        return moved;
    }

    /** By the free variables, each over its size. */
    RealMatrix jacobian(double[] values, int[] free) {
        return jacobian(this::residuals, values, free);
    }

    private RealMatrix jacobian(UnaryOperator<double[]> residuals, double[] values, int[] free) {
        double[][] columns = new double[free.length][];
        for (int j = 0; j < free.length; j++) {
            double[] moved = values.clone();
            moved[free[j]] += STEP * sizes[free[j]];
            double[] above = residuals.apply(moved);
            moved[free[j]] -= 2 * STEP * sizes[free[j]];
            double[] below = residuals.apply(moved);
            columns[j] = IntStream.range(0, above.length)
                    .mapToDouble(i -> (above[i] - below[i]) / (2 * STEP))
                    .toArray();
        }
        return new Array2DRowRealMatrix(columns, false).transpose();
    }
}
