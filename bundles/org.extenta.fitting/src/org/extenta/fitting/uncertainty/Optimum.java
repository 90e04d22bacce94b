package org.extenta.fitting.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.AnalysisException;
import org.extenta.model.study.Law;

/**
 * The final fit of the best laws, to full accuracy. Estimated noise levels allow for the degrees of freedom that the
 * fit takes from each group.
 */
public final class Optimum {
    private static final int MOST_ROUNDS = 6;
    private static final int MOST_ATTEMPTS = 3;
    private static final double SETTLED = 0.02;
    private static final double DWINDLED = 1e-3;

    private final Model model;
    private final NoiseModel noise;
    private final double[] values;
    private final double[] residuals;
    private final double[] levels;
    private final double[] weights;
    private final double[] leverages;
    private final Linearisation linearisation;

    public Optimum(Model model, NoiseModel firstNoise, double[] start, double[] firstLevels) throws AnalysisException {
        this.model = model;
        NoiseModel current = firstNoise;
        double[] trialLevels = firstLevels;
        Descent.End end = converge(current.weights(trialLevels), start);
        for (int round = 0; ; round++) {
            NoiseModel reshaped = current.reshaped(end.residuals());
            double[] used = used(
                    reshaped,
                    new Linearisation(model, end.values(), reshaped.weights(trialLevels))
                            .leverages(end.residuals().length));
            double[] next = reshaped.levels(reshaped.misfit(end.residuals()), used);
            boolean settled = reshaped.shift(trialLevels, next) < SETTLED && (reshaped == current || round > 1);
            current = reshaped;
            trialLevels = next;
            if (settled || round == MOST_ROUNDS) {
                break;
            }
            end = converge(current.weights(trialLevels), end.values());
        }
        noise = current;
        levels = trialLevels;
        values = end.values();
        residuals = end.residuals();
        weights = noise.weights(levels);
        linearisation = new Linearisation(model, values, weights);
        leverages = linearisation.leverages(residuals.length);
    }

    private Descent.End converge(double[] byWeights, double[] start) throws AnalysisException {
        double[] from = start;
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Descent.End end = new Descent(model, byWeights, Descent.Effort.FINAL).from(from);
            if (end.converged()) {
                return snapped(end, byWeights);
            }
            from = end.values();
        }
        String laws = model.laws().values().stream().map(Law::text).collect(Collectors.joining("; "));
        throw new AnalysisException("The fit did not converge, so no constants are given. The laws were: " + laws
                + ". Try simpler laws, or fix or bound the parameters that the data cannot determine.");
    }

    /** A constant that has dwindled to nothing is put on its bound, where it is known as such. */
    private Descent.End snapped(Descent.End found, double[] byWeights) {
        Descent.End end = found;
        for (int k = 0; k < found.values().length; k++) {
            Unknown unknown = model.free().get(k);
            if (unknown.logarithmic()
                    && end.values()[k] > unknown.min()
                    && end.values()[k] < DWINDLED * unknown.typical()) {
                double[] values = end.values().clone();
                values[k] = unknown.min();
                Descent.End onBound = new Descent(model, byWeights, Descent.Effort.FINAL)
                        .moving(other -> false)
                        .from(values);
                end = onBound.sum()
                                <= found.sum()
                                        * (1 + DWINDLED / model.problem().data().points())
                        ? onBound
                        : end;
            }
        }
        return end;
    }

    private double[] used(NoiseModel of, double[] byResidual) {
        double[] used = new double[of.groups()];
        List<Measurements.Block> blocks = model.problem().data().blocks();
        for (int b = 0; b < blocks.size(); b++) {
            if (of.groupOf(b) != NoiseModel.STATED) {
                used[of.groupOf(b)] += sum(byResidual, blocks.get(b));
            }
        }
        return used;
    }

    private static double sum(double[] byResidual, Measurements.Block block) {
        return Arrays.stream(byResidual, block.offset(), block.offset() + block.size())
                .sum();
    }

    public Model model() {
        return model;
    }

    public NoiseModel noise() {
        return noise;
    }

    public double[] values() {
        return values;
    }

    /** The model less the measurements. */
    public double[] residuals() {
        return residuals;
    }

    public double[] levels() {
        return levels;
    }

    public double[] weights() {
        return weights;
    }

    double[] leverages() {
        return leverages;
    }

    Linearisation linearisation() {
        return linearisation;
    }

    /** The degrees of freedom that are left in each group with an estimated level. */
    double[] freedoms() {
        double[] freedoms = used(noise, leverages);
        Arrays.setAll(freedoms, g -> noise.points(g) - freedoms[g]);
        return freedoms;
    }

    double freedom(Measurements.Block block) {
        return block.points() - sum(leverages, block);
    }

    double chiSquare(Measurements.Block block) {
        return IntStream.range(block.offset(), block.offset() + block.size())
                .mapToDouble(i -> residuals[i] * weights[i])
                .map(r -> r * r)
                .sum();
    }

    /** A misfit as results give it: over the noise levels, or under equal noise as a plain sum. */
    public double rss(NoiseModel.Misfit misfit) {
        double[] by = levels.clone();
        if (model.problem().study().settings().equalNoise()) {
            Arrays.fill(by, 1);
        }
        return noise.weightedSum(misfit, by);
    }
}
