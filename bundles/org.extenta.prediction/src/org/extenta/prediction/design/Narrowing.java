package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Phrases;
import org.extenta.prediction.scenario.Uncertainty;

/** Shrinks the joint confidence region of the parameters most: a D-optimal experiment, given the data so far. */
final class Narrowing implements Aim {
    private static final int MOST_TOLD = 12;

    private final Knowledge knowledge;
    private final Hypothesis best;

    Narrowing(Knowledge knowledge) {
        this.knowledge = knowledge;
        best = Hypothesis.best(knowledge);
    }

    @Override
    public List<Hypothesis> hypotheses() {
        return List.of(best);
    }

    @Override
    public double score(Outlook outlook, int[] samples) {
        return Arrays.stream(Matrices.pivots(information(outlook, samples)))
                .map(Math::log)
                .sum();
    }

    private static double[][] information(Outlook outlook, int[] samples) {
        return outlook.information(samples, (c, t) -> outlook.forecast(0).effects()[c][t]);
    }

    @Override
    public List<String> gain(Plan chosen, Optional<Plan> repeated) {
        List<String> gain = new ArrayList<>(
                List.of(
                        "No law has a plausible rival, so this experiment narrows the parameters most. Expected standard errors:"));
        Uncertainty after = after(chosen);
        Optional<Uncertainty> again = repeated.map(this::after);
        knowledge.fit().orElseThrow().correlated().stream()
                .filter(name -> after.error(name) < 0.99 * best.freedom().error(name))
                .sorted(Comparator.comparingDouble(
                        name -> after.error(name) / best.freedom().error(name)))
                .limit(MOST_TOLD)
                .forEach(name -> gain.add(name + ": from " + told(knowledge.uncertainty(), name) + " to "
                        + told(after, name)
                        + again.map(other -> " (to " + told(other, name) + " by repeating "
                                        + repeated.orElseThrow().experiment().id() + ")")
                                .orElse("")
                        + "."));
        if (gain.size() == 1) {
            gain.add("None would shrink notably. Allow more samples or wider bounds.");
        }
        return gain;
    }

    private Uncertainty after(Plan plan) {
        return best.narrowed(information(plan.outlook(), plan.samples())).freedom();
    }

    private String told(Uncertainty uncertainty, String name) {
        double value = Math.abs(Knowledge.value(knowledge.kinetics(), name));
        double error = uncertainty.error(name);
        return value == 0
                ? Phrases.number(error, 2)
                : error < value ? Phrases.number(100 * error / value, 2) + " %" : "over 100 %";
    }
}
