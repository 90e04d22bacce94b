package org.extenta.calorimetry;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.SingularValueDecomposition;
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
    private static final double SINGULAR = 1e-7;
    private static final double LACK_OF_FIT = 1e-3;
    /** An interval is open once its end lies so many times beyond where the standard error puts it. */
    private static final double OPEN = 50;

    private final HeatProblem problem;
    private final Study study;
    private final Set<Integer> atBound = new HashSet<>();
    private final double[] best;
    private final double sumOfSquares;
    private final int freedom;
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
        excess = Math.max(1, sumOfSquares / freedom) * persistence();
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

    /** Residuals that clearly follow each other, as those of a drifting baseline do, are worth fewer points. */
    private double persistence() {
        double[] residuals = problem.residuals(best);
        double product = 0;
        for (int i = 1; i < residuals.length; i++) {
            product += residuals[i] * residuals[i - 1];
        }
        double correlation = Math.min(0.99, product / Math.max(sumOfSquares, freedom));
        return correlation > 3 / Math.sqrt(residuals.length) ? (1 + correlation) / (1 - correlation) : 1;
    }

    /** How many times its noise the misfit is, if that is beyond chance. */
    OptionalDouble misfit() {
        boolean rejected =
                sumOfSquares > 2 * freedom && Gamma.regularizedGammaQ(freedom / 2.0, sumOfSquares / 2) < LACK_OF_FIT;
        return rejected ? OptionalDouble.of(Math.sqrt(sumOfSquares / freedom)) : OptionalDouble.empty();
    }

    /** One for each variable of the problem. */
    List<Estimate> estimates() {
        double[] errors = errors();
        return IntStream.range(0, best.length)
                .mapToObj(j -> estimate(j, errors[j]))
                .toList();
    }

    private double[] errors() {
        double[] errors = new double[best.length];
        Arrays.fill(errors, Double.NaN);
        int[] free = problem.free(atBound);
        if (free.length == 0) {
            return errors;
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(problem.jacobian(best, free));
        double[] singular = parts.getSingularValues();
        for (int j = 0; j < free.length; j++) {
            double variance = 0;
            for (int k = 0; k < singular.length; k++) {
                double share = parts.getV().getEntry(j, k);
                boolean flat = singular[k] <= SINGULAR * singular[0];
                variance += !flat ? Math.pow(share / singular[k], 2) : Math.abs(share) > 1e-3 ? Double.NaN : 0;
            }
            errors[free[j]] = problem.size(free[j]) * Math.sqrt(excess * variance);
        }
        return errors;
    }

    private Estimate estimate(int variable, double error) {
        String unit = problem.parameter(variable)
                .map(declared -> declared.unit().orElse(""))
                .orElse(study.units().label(Dimension.MOLAR_ENERGY));
        double low = Double.isNaN(error) ? Double.NEGATIVE_INFINITY : end(variable, -quantile * error);
        double high = Double.isNaN(error) ? Double.POSITIVE_INFINITY : end(variable, quantile * error);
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

    /** The root of the rise is close to linear in the distance, so a few rescalings find the end. */
    private double end(int variable, double guess) {
        Set<Integer> held = new HashSet<>(atBound);
        held.add(variable);
        double distance = guess;
        double[] values = best;
        for (int round = 0; round < 30; round++) {
            values = values.clone();
            values[variable] = best[variable] + distance;
            values = problem.minimise(values, held);
            double reached = Math.sqrt(Math.max(0, problem.sumOfSquares(values) - sumOfSquares) / excess) / quantile;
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
