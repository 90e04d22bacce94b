package org.extenta.calorimetry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.extenta.model.result.Estimate;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;

/**
 * Enthalpies from extents and heat alone. Their intervals follow the profile of the sum of squares, which stays honest,
 * and may stay open, where an extent is small beside its noise.
 */
final class EnthalpyFit {

    private static final double LACK_OF_FIT = 1e-3;
    /** An interval is open once its end lies so many times beyond where the standard error puts it. */
    private static final double OPEN = 50;
    /** An enthalpy is beyond reason if it would release so many times the measured heat. */
    private static final double FAR = 100;

    private final HeatProblem problem;
    private final Study study;
    private final Set<Integer> atBound = new HashSet<>();
    private final double[] best;
    private final double sumOfSquares;
    private final double unpooled;
    private final int freedom;
    private final int pooledFreedom;
    /** How much more the residuals scatter than their noise explains, in variance; at least 1. */
    private final double excess;

    private final double quantile;

    /** Needs more points than variables. */
    EnthalpyFit(HeatProblem problem, Study study) {
        this.problem = problem;
        this.study = study;
        double[] values = problem.minimise(problem.start(), atBound);
        while (clamp(values)) {
            values = problem.minimise(values, atBound);
        }
        best = values;
        sumOfSquares = problem.sumOfSquares(best);
        freedom = problem.points() - problem.variables() + atBound.size();
        unpooled = Arrays.stream(problem.unpooled(best))
                .map(residual -> residual * residual)
                .sum();
        // A drift shows in the pooled residuals long before it does in the single ones.
        pooledFreedom = freedom - problem.points() + problem.residuals(best).length;
        excess = Math.max(
                Math.max(1, unpooled / freedom),
                isRejected(sumOfSquares, pooledFreedom) ? sumOfSquares / pooledFreedom : 1);
        double tail = (1 + study.settings().confidence()) / 2;
        quantile = new TDistribution(null, freedom).inverseCumulativeProbability(tail);
    }

    private boolean clamp(double[] values) {
        for (int j = 0; j < values.length; j++) {
            Optional<Parameter> declared = problem.parameter(j);
            if (declared.isPresent()
                    && (values[j] < declared.get().min()
                            || values[j] > declared.get().max())) {
                values[j] = Math.clamp(
                        values[j], declared.get().min(), declared.get().max());
                return atBound.add(j);
            }
        }
        return false;
    }

    private static boolean isRejected(double sumOfSquares, int freedom) {
        return Gamma.regularizedGammaQ(freedom / 2.0, sumOfSquares / 2) < LACK_OF_FIT;
    }

    /** How many times its noise the misfit is, if that is beyond chance. */
    OptionalDouble misfit() {
        boolean rejected = excess > 2 && (excess > unpooled / freedom || isRejected(unpooled, freedom));
        return rejected ? OptionalDouble.of(Math.sqrt(excess)) : OptionalDouble.empty();
    }

    /** One for each variable of the problem. */
    List<Estimate> estimates() {
        Spread spread = Spread.of(problem, best, problem.free(atBound));
        return IntStream.range(0, best.length)
                .mapToObj(j -> estimate(
                        j,
                        Math.sqrt(excess * spread.variances().get(j)),
                        excess * spread.inflations().get(j)))
                .toList();
    }

    private Estimate estimate(int variable, double error, double scale) {
        String unit = problem.parameter(variable)
                .map(declared -> declared.unit().orElse(""))
                .orElse(study.units().label(Dimension.MOLAR_ENERGY));
        boolean open = Double.isNaN(error) || problem.parameter(variable).isEmpty() && allowsAnyValue(variable);
        double low = open ? Double.NEGATIVE_INFINITY : end(variable, -quantile * error, scale);
        double high = open ? Double.POSITIVE_INFINITY : end(variable, quantile * error, scale);
        Estimate.Status status = atBound.contains(variable)
                ? Estimate.Status.AT_BOUND
                : Double.isFinite(high - low) ? Estimate.Status.FITTED : Estimate.Status.UNDETERMINED;
        Parameter declared = problem.parameter(variable).orElse(Parameter.between("", low, high));
        return new Estimate(
                problem.name(variable),
                best[variable],
                error,
                Math.max(low, declared.min()),
                Math.min(high, declared.max()),
                unit,
                status);
    }

    /**
     * Whether an enthalpy far beyond reason still fits within the noise. Its extent is then, for all the data show, zero
     * or a blend of the others, and the minimum is a chance one.
     */
    private boolean allowsAnyValue(int variable) {
        double[] far = best.clone();
        far[variable] = FAR * problem.size(variable);
        Set<Integer> held = holding(variable);
        IntStream.range(0, far.length)
                .filter(j -> problem.parameter(j).isPresent())
                .forEach(held::add);
        double misfit = problem.sumOfSquares(problem.minimise(far, held)) / excess;
        return Gamma.regularizedGammaQ(pooledFreedom / 2.0, misfit / 2)
                > (1 - study.settings().confidence()) / 5;
    }

    private Set<Integer> holding(int variable) {
        Set<Integer> held = new HashSet<>(atBound);
        held.add(variable);
        return held;
    }

    /** The root of the rise is close to linear in the distance, so a few rescalings find the end. */
    private double end(int variable, double guess, double scale) {
        double distance = guess;
        double[] values = best;
        for (int round = 0; round < 30; round++) {
            values = values.clone();
            values[variable] = best[variable] + distance;
            values = problem.minimise(values, holding(variable));
            double reached = Math.sqrt(Math.max(0, problem.sumOfSquares(values) - sumOfSquares) / scale) / quantile;
            distance /= Math.max(reached, 0.25);
            if (Math.abs(reached - 1) < 0.02) {
                return best[variable] + distance;
            }
            if (distance / guess > OPEN) {
                break;
            }
        }
        return Math.copySign(Double.POSITIVE_INFINITY, guess);
    }
}
