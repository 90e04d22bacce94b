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
import org.extenta.spi.solver.LeastSquaresSolver;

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
        List<Phenomenon> phenomena = new ArrayList<>(study.phenomena());
        phenomena.removeIf(phenomenon -> phenomenon.candidates().isEmpty());
        return phenomena;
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
        return trial(List.of(new Swap(reaction, candidate, Map.of())));
    }

    Optional<Trial> trial(List<Swap> swaps) {
        return Optional.ofNullable(trials.get(swapped(swaps)));
    }

    /** The weights of the best fit. */
    double[] weights() {
        return noise.weights(noise.levels(best.misfit()));
    }

    double inflation() {
        return criterion.inflation();
    }

    /** What a model's parameters add to the BIC, beyond the best one's. */
    double penalty(Model model) {
        return criterion.penalty(model.free().size() - best.parameters());
    }

    Model model(List<Swap> swaps) {
        return model(problem, swapped(swaps));
    }

    /** Fits the best laws with some swapped. Any thread may call this while nothing is entered. */
    Trial fit(List<Swap> swaps, boolean toTheEnd) {
        Model model = model(swaps);
        double[] levels = noise.levels(best.misfit());
        double margin = HOPELESS * (noise.groups() > 0 ? 1.5 : 1) + Math.max(0, -penalty(model));
        double hopeless =
                toTheEnd ? Double.POSITIVE_INFINITY : noise.weightedSum(best.misfit(), levels) + margin * inflation();
        return new Likelihood(noise).fit(swapped(swaps), model, start(model, swaps), levels, hopeless);
    }

    /** The trial of a swap that is given up without a fit. */
    Trial abandoned(Swap swap) {
        return new Trial(swapped(List.of(swap)), Map.of(), 0, best.misfit(), LeastSquaresSolver.Status.HOPELESS);
    }

    /** Records a rival, which becomes the best if its BIC is lower, or the same and its laws were listed earlier. */
    boolean enter(Trial trial) {
        trials.put(trial.choice(), trial);
        double excess = excess(trial);
        boolean wins = excess < -Criterion.TIE || excess <= Criterion.TIE && position(trial) < position(best);
        if (wins) {
            best = trial;
            criterion = Criterion.around(best, noise, problem.data().points());
        }
        return wins;
    }

    private static int position(Trial trial) {
        return trial.choice().stream().mapToInt(Integer::intValue).sum();
    }

    /** The best fit's values for the parameters that stay, and the rivals' own for theirs. */
    double[] start(Model model, List<Swap> swaps) {
        Set<String> replaced = new HashSet<>();
        Set<Integer> reactions = new HashSet<>();
        Map<String, Double> start = new HashMap<>();
        for (Swap swap : swaps) {
            replaced.addAll(parameters(swap.reaction()));
            reactions.add(swap.reaction());
            start.putAll(swap.values());
        }
        for (int j = 0; j < phenomena.size(); j++) {
            if (!reactions.contains(j)) {
                parameters(j).forEach(replaced::remove);
            }
        }
        best.values().forEach((name, value) -> {
            if (!replaced.contains(Names.declared(name))) {
                start.put(name, value);
            }
        });
        return model.start(start);
    }

    private List<String> parameters(int reaction) {
        return problem.parameters(
                phenomena.get(reaction).candidates().get(best.choice().get(reaction)));
    }

    private List<Integer> swapped(List<Swap> swaps) {
        List<Integer> choice = new ArrayList<>(best.choice());
        for (Swap swap : swaps) {
            choice.set(swap.reaction(), swap.candidate());
        }
        return choice;
    }
}
