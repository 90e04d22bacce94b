package org.extenta.fitting.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.Screen;
import org.extenta.model.AnalysisException;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.simulation.Accuracy;
import org.extenta.spi.solver.LeastSquaresSolver;

/** Finds the best laws and their values with no guesses: screened or drawn starts, then swaps, then a second opinion. */
public final class Search {
    /** With fewer points than this, a wrong minimum does not show in the residuals. */
    private static final int FEW_POINTS = 100;

    private static final int MOST_RESTARTS = 3;

    private final Problem problem;
    private final Study study;
    private final List<Phenomenon> phenomena;
    private final Function<Phenomenon, List<Screen.Score>> screened;
    private final double[] lenient;
    private final NoiseModel plainNoise;
    private final Set<List<Integer>> restarted = new HashSet<>();

    /** Takes each reaction's candidates as ranked against its extent. */
    public Search(Problem problem, Function<Phenomenon, List<Screen.Score>> screened) {
        this.problem = problem;
        this.screened = screened;
        study = problem.study();
        phenomena = Arena.withCandidates(study);
        plainNoise = new NoiseModel(problem.data(), study.settings().equalNoise());
        lenient = plainNoise.lenientWeights();
    }

    public Arena run() throws AnalysisException {
        problem.monitor().progress("Fitting the first laws", 0.2);
        List<Integer> choice = phenomena.stream()
                .map(phenomenon -> preference(phenomenon).getFirst())
                .toList();
        Descent.End first = firstFit(choice);
        if (first.failed()) {
            choice = IntStream.range(0, phenomena.size())
                    .mapToObj(this::firstSolvable)
                    .toList();
            first = firstFit(choice);
        }
        Arena arena = first.failed() ? null : new Arena(problem, plainNoise, choice, first);
        if (arena == null || !arena.best().complete()) {
            throw new AnalysisException(
                    "The model could not be solved from any start. Look for a law or an observable that divides by a"
                            + " concentration of 0 or takes its logarithm, and for an outlet that empties the reactor.");
        }
        arena = compete(arena);
        Descent.End end = current(arena, lenient);
        Optional<NoiseModel> relative = end.failed() ? Optional.empty() : RelativeNoise.find(problem, end.residuals());
        return relative.isEmpty()
                ? arena
                : compete(new Arena(problem, relative.get(), arena.best().choice(), end));
    }

    private Arena compete(Arena first) {
        Arena arena = first;
        for (int restart = 0; ; restart++) {
            new Swaps(problem, arena, screened).run();
            Descent.End known = current(arena, lenient);
            if (restart == MOST_RESTARTS
                    || !doubtful(arena, known)
                    || !restarted.add(arena.best().choice())) {
                return arena;
            }
            problem.monitor().progress("Looking for a better minimum", 0.7);
            Descent.End found = new MultiStart(Arena.model(problem, arena.best().choice()), lenient).beyond(known);
            Arena other = found == known
                    ? arena
                    : new Arena(problem, arena.noise(), arena.best().choice(), found);
            if (!(arena.excess(other.best()) < -1)) {
                return arena;
            }
            arena = other;
        }
    }

    private boolean doubtful(Arena arena, Descent.End end) {
        int points = problem.data().points();
        return points < FEW_POINTS
                || end.sum() > 2 * points
                || arena.best().status() != LeastSquaresSolver.Status.CONVERGED
                || Arrays.stream(end.values()).anyMatch(value -> value == 0);
    }

    /** The best fit as it stands, with its residuals. */
    private Descent.End current(Arena arena, double[] weights) {
        Model model = Arena.model(problem, arena.best().choice());
        return new Descent(model, weights, Descent.Effort.SEARCH)
                .moving(k -> false)
                .from(model.start(arena.best().values()));
    }

    /** From the user's values if there are any, and from screening's; and from drawn ones where those may not do. */
    private Descent.End firstFit(List<Integer> choice) {
        Model model = Arena.model(problem, choice);
        Map<String, Double> values = new HashMap<>();
        boolean allScreened = phenomena.size() == study.phenomena().size();
        for (int j = 0; j < phenomena.size(); j++) {
            int candidate = choice.get(j);
            Optional<Screen.Score> score = screened.apply(phenomena.get(j)).stream()
                    .filter(each -> each.candidate() == candidate)
                    .findFirst();
            score.ifPresent(found -> found.values().forEach(values::putIfAbsent));
            allScreened &= score.isPresent();
        }
        double[] fromData = model.start(values);
        model.free().forEach(unknown -> unknown.declared().ifPresent(value -> values.put(unknown.name(), value)));
        double[] fromUser = model.start(values);
        MultiStart starts = new MultiStart(model, lenient);
        Descent.End end =
                starts.from(Arrays.equals(fromData, fromUser) ? List.of(fromData) : List.of(fromUser, fromData));
        if (allScreened && end.converged()) {
            return end;
        }
        restarted.add(choice);
        return starts.beyond(end);
    }

    /** The candidates by their screening, and then as listed. */
    private List<Integer> preference(Phenomenon phenomenon) {
        Set<Integer> order = new LinkedHashSet<>();
        screened.apply(phenomenon).forEach(score -> order.add(score.candidate()));
        IntStream.range(0, phenomenon.candidates().size()).forEach(order::add);
        return List.copyOf(order);
    }

    /** The preferred candidate that can be simulated with the other reactions switched off. */
    private int firstSolvable(int reaction) {
        Phenomenon phenomenon = phenomena.get(reaction);
        Map<String, Law> laws = new HashMap<>();
        study.phenomena().forEach(other -> laws.put(other.id(), new Law(new Expr.Literal(0))));
        for (int candidate : preference(phenomenon)) {
            laws.put(phenomenon.id(), phenomenon.candidates().get(candidate));
            Model model = problem.model(Map.copyOf(laws));
            if (model.residuals(model.start(Map.of()), Accuracy.ROUGH).isPresent()) {
                return candidate;
            }
        }
        return 0;
    }
}
