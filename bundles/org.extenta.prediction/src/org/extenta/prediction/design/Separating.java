package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Phrases;

/**
 * Tells plausible laws apart. Each law foresees the new measurements as a Gaussian, widened by what its parameters can
 * still absorb. The overlap of two of these (the Bhattacharyya coefficient) bounds the chance of confusing the laws, and
 * the sum of those bounds over all pairs is made least.
 */
final class Separating implements Aim {
    private static final int MOST_RIVALS = 12;

    private final List<Hypothesis> hypotheses = new ArrayList<>();
    private final List<Knowledge.Rival> rivals;
    private final double decisive;

    Separating(Knowledge knowledge) {
        rivals = knowledge.rivals().stream()
                .sorted(Comparator.comparingDouble(rival -> rival.candidate().excessBic()))
                .limit(MOST_RIVALS)
                .toList();
        decisive = -2 * Math.log(1 - knowledge.study().settings().confidence());
        hypotheses.add(Hypothesis.fitted(
                knowledge,
                knowledge.kinetics(),
                rivals.getFirst().best().values().keySet()));
        rivals.forEach(rival -> hypotheses.add(Hypothesis.fitted(
                knowledge, rival.kinetics(), rival.candidate().values().keySet())));
    }

    @Override
    public List<Hypothesis> hypotheses() {
        return hypotheses;
    }

    @Override
    public double score(Outlook outlook, int[] samples) {
        double[] spreads = new double[hypotheses.size()];
        Arrays.setAll(
                spreads,
                h -> logDeterminant(
                        Matrices.pivots(outlook.information(
                                samples, (c, t) -> outlook.forecast(h).effects()[c][t])),
                        0));
        DoubleStream.Builder logBounds = DoubleStream.builder();
        for (int second = 1; second < hypotheses.size(); second++) {
            for (int first = 0; first < second; first++) {
                if (first == 0
                        || rivals.get(first - 1)
                                .id()
                                .equals(rivals.get(second - 1).id())) {
                    double[] pivots = compare(outlook, samples, first, second, Math.sqrt(0.5));
                    double distance = unexplained(pivots) / 8
                            + (logDeterminant(pivots, 1) - (spreads[first] + spreads[second]) / 2) / 2;
                    logBounds.add(-distance - (behind(first) + behind(second)) / 4);
                }
            }
        }
        double[] logs = logBounds.build().toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return -largest
                - Math.log(
                        Arrays.stream(logs).map(log -> Math.exp(log - largest)).sum());
    }

    private double behind(int hypothesis) {
        return hypothesis == 0 ? 0 : rivals.get(hypothesis - 1).candidate().excessBic();
    }

    /**
     * Regresses the difference between two forecasts on what their parameters can do. The last pivot holds the rest.
     *
     * @param share of the first one's freedom; the second has what is left of the variance
     */
    private static double[] compare(Outlook outlook, int[] samples, int first, int second, double share) {
        Forecast one = outlook.forecast(first);
        Forecast other = outlook.forecast(second);
        double rest = Math.sqrt(1 - share * share);
        return Matrices.pivots(outlook.information(samples, (c, t) -> {
            double[] own = one.effects()[c][t];
            double[] others = other.effects()[c][t];
            double[] row = new double[own.length + others.length + 1];
            for (int k = 0; k + 1 < row.length; k++) {
                row[k] = k < own.length ? share * own[k] : rest * others[k - own.length];
            }
            row[row.length - 1] = one.values()[c][t] - other.values()[c][t];
            return row;
        }));
    }

    private static double unexplained(double[] pivots) {
        return Math.max(0, Math.pow(pivots[pivots.length - 1], 2) - 1);
    }

    private static double logDeterminant(double[] pivots, int leftOut) {
        return 2
                * Arrays.stream(pivots, 0, pivots.length - leftOut)
                        .map(Math::log)
                        .sum();
    }

    @Override
    public List<String> gain(Plan chosen, Optional<Plan> repeated) {
        List<String> ids = rivals.stream().map(Knowledge.Rival::id).distinct().toList();
        List<String> gain = new ArrayList<>(List.of("This experiment best separates the laws of " + Phrases.list(ids)
                + " that are still plausible. A lead of " + Phrases.number(decisive, 2) + " in BIC settles a choice."));
        for (int h = 1; h < hypotheses.size(); h++) {
            Knowledge.Rival rival = rivals.get(h - 1);
            int hypothesis = h;
            double lead = lead(chosen, h);
            gain.add(rival.id() + ": if " + rival.best().law().text() + " is right, its lead over "
                    + rival.candidate().law().text() + " should go from "
                    + shown(behind(h)) + " to about " + shown(lead)
                    + repeated.map(plan -> " (to " + shown(lead(plan, hypothesis)) + " by repeating "
                                    + plan.experiment().id() + ")")
                            .orElse("")
                    + (lead < decisive ? ", which would not settle it." : "."));
        }
        return gain;
    }

    /** The lead of the best law once the rival has been refitted to data that follow the best. */
    private double lead(Plan plan, int hypothesis) {
        return behind(hypothesis) + unexplained(compare(plan.outlook(), plan.samples(), 0, hypothesis, 0));
    }

    private static String shown(double lead) {
        return Phrases.number(Math.rint(10 * lead) / 10, 2);
    }
}
