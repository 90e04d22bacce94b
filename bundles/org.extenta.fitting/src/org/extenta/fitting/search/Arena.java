package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Problem;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.simulation.Names;

/** The choices of laws that have been fitted under one noise model, and the best of them. */
public final class Arena {
    /** A rival is abandoned once its weighted sum is sure to stay this far above the best one's. */
    private static final double HOPELESS = 40;

    private final Problem problem;
    private final List<Phenomenon> phenomena;
    private final NoiseModel noise;
    private final Map<List<Integer>, Trial> trials = new HashMap<>();
    private Trial best;
    private Criterion criterion;

    /** Starts with the fit of one choice, from values at which it can be solved. */
    Arena(Problem problem, NoiseModel noise, List<Integer> choice, Descent.End start) {
        this.problem = problem;
        this.noise = noise;
        phenomena = withCandidates(problem.study());
        best = new Likelihood(noise)
                .fit(
                        choice,
                        model(problem, choice),
                        start.values(),
                        noise.levels(noise.misfit(start.residuals())),
                        Double.POSITIVE_INFINITY);
        trials.put(choice, best);
        criterion = Criterion.around(best, noise, problem.data().points());
    }

    /** The reactions and transfers that a choice is about, in its order. */
    public static List<Phenomenon> withCandidates(Study study) {
        return study.phenomena().stream()
                .filter(phenomenon -> !phenomenon.candidates().isEmpty())
                .toList();
    }

    public static Model model(Problem problem, List<Integer> choice) {
        return problem.model(laws(problem.study(), choice));
    }

    public static Map<String, Law> laws(Study study, List<Integer> choice) {
        List<Phenomenon> phenomena = withCandidates(study);
        Map<String, Law> laws = new LinkedHashMap<>();
        for (int j = 0; j < choice.size(); j++) {
            laws.put(phenomena.get(j).id(), phenomena.get(j).candidates().get(choice.get(j)));
        }
        return laws;
    }

    public NoiseModel noise() {
        return noise;
    }

    public Trial best() {
        return best;
    }

    /** How far a trial's BIC is behind the best one's; infinite if it was abandoned or failed. */
    public double excess(Trial trial) {
        return criterion.of(trial) - criterion.of(best);
    }

    /** The fit with one reaction at a candidate and the others at their best laws, if it has been tried. */
    public Optional<Trial> trial(int reaction, int candidate) {
        return Optional.ofNullable(trials.get(swapped(reaction, candidate)));
    }

    /**
     * Fits a rival from each of some starts. Any thread may call this while nothing is entered.
     *
     * @param starts values for the rival's own parameters
     * @param toTheEnd whether to finish even a hopeless fit
     */
    Trial fit(int reaction, int candidate, List<Map<String, Double>> starts, boolean toTheEnd) {
        List<Integer> choice = swapped(reaction, candidate);
        Model model = model(problem, choice);
        double[] levels = noise.levels(best.misfit());
        double margin = HOPELESS * (noise.groups() > 0 ? 1.5 : 1)
                + Math.max(0, criterion.penalty(best.parameters() - model.free().size()));
        double hopeless = toTheEnd
                ? Double.POSITIVE_INFINITY
                : noise.weightedSum(best.misfit(), levels) + margin * criterion.inflation();
        Trial found = new Likelihood(noise)
                .fit(choice, model, model.start(start(reaction, starts.getFirst())), levels, hopeless);
        for (Map<String, Double> start : starts.subList(1, starts.size())) {
            Trial other =
                    new Likelihood(noise).fit(choice, model, model.start(start(reaction, start)), levels, hopeless);
            found = criterion.of(other) < criterion.of(found) - Criterion.TIE
                            || found.values().isEmpty()
                    ? other
                    : found;
        }
        return found;
    }

    /** Records a rival, which becomes the best if its BIC is lower, or the same and it was listed earlier. */
    boolean enter(int reaction, Trial trial) {
        trials.put(trial.choice(), trial);
        double excess = excess(trial);
        boolean wins = excess < -Criterion.TIE
                || excess <= Criterion.TIE
                        && trial.choice().get(reaction) < best.choice().get(reaction);
        if (wins) {
            best = trial;
            criterion = Criterion.around(best, noise, problem.data().points());
        }
        return wins;
    }

    /** The best fit's values, less those that only the law being replaced has, and then the rival's own. */
    private Map<String, Double> start(int reaction, Map<String, Double> own) {
        Set<String> replaced = new HashSet<>(parameters(reaction));
        for (int j = 0; j < phenomena.size(); j++) {
            if (j != reaction) {
                parameters(j).forEach(replaced::remove);
            }
        }
        Map<String, Double> start = new HashMap<>(own);
        best.values().forEach((name, value) -> {
            if (!replaced.contains(Names.declared(name))) {
                start.put(name, value);
            }
        });
        return start;
    }

    private List<String> parameters(int reaction) {
        return phenomena
                .get(reaction)
                .candidates()
                .get(best.choice().get(reaction))
                .expression()
                .parameters();
    }

    private List<Integer> swapped(int reaction, int candidate) {
        List<Integer> choice = new ArrayList<>(best.choice());
        choice.set(reaction, candidate);
        return choice;
    }
}
