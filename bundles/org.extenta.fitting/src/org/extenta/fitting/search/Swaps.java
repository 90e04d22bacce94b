package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.ModelScreening;
import org.extenta.fitting.screening.Screen;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.spi.solver.LeastSquaresSolver;

/** Swaps in each reaction's runners-up until none improves the BIC, and the rest fall well behind. */
final class Swaps {
    /** A list this short is refined whole and to the end, so that every law that the user wrote has its figures. */
    private static final int SHORT_LIST = 12;
    /** Batches are of a fixed size, so that the search takes the same path on any number of threads. */
    private static final int BATCH = 2;

    private static final int SCREENING_LEADERS = 3;
    private static final int BRIEF_PATIENCE = 1;
    private static final int FULL_PATIENCE = 5;
    private static final double WELL_OUTSIDE = 10;
    private static final int MOST_SWAPS_PER_REACTION = 30;

    private final Problem problem;
    private final Arena arena;
    private final List<Phenomenon> phenomena;
    private final Function<Phenomenon, List<Screen.Score>> screened;
    private final double farBehind;
    private final Map<List<Integer>, ModelScreening> screenings = new HashMap<>();
    private int swapsLeft;

    /** A candidate to try, with where to start it. */
    private record Rival(int candidate, List<Map<String, Double>> starts, double distance, boolean compulsory) {}

    Swaps(Problem problem, Arena arena, Function<Phenomenon, List<Screen.Score>> screened) {
        this.problem = problem;
        this.arena = arena;
        this.screened = screened;
        phenomena = Arena.withCandidates(problem.study());
        farBehind = Criterion.plausibleWithin(problem.study().settings().confidence()) + WELL_OUTSIDE;
        swapsLeft = MOST_SWAPS_PER_REACTION * phenomena.size();
    }

    /** Brief rounds come first, because every swap makes the other reactions' rivals worth fitting again. */
    void run() {
        for (int patience : List.of(BRIEF_PATIENCE, FULL_PATIENCE)) {
            for (int j = 0, unchanged = 0; unchanged < phenomena.size(); j = (j + 1) % phenomena.size()) {
                double done = (patience == BRIEF_PATIENCE ? 0.3 : 0.5) + 0.2 * unchanged / phenomena.size();
                problem.monitor()
                        .progress("Comparing the laws of " + phenomena.get(j).id(), done);
                unchanged++;
                while (phenomena.get(j).candidates().size() > 1 && improves(j, patience) && swapsLeft-- > 0) {
                    unchanged = 1;
                }
            }
        }
    }

    /** Tries rivals in order until one wins, or enough in a row are far behind. */
    private boolean improves(int reaction, int patience) {
        Phenomenon phenomenon = phenomena.get(reaction);
        boolean toTheEnd = patience == FULL_PATIENCE && phenomenon.candidates().size() <= SHORT_LIST;
        boolean all = toTheEnd || patience == FULL_PATIENCE && cannotRank(phenomenon);
        List<Rival> rivals = rivals(phenomenon);
        int behind = 0;
        double lastDistance = Double.NaN;
        for (int first = 0; first < rivals.size() && (all || behind < patience); first += BATCH) {
            List<Rival> batch = rivals.subList(first, Math.min(first + BATCH, rivals.size()));
            if (enter(
                    reaction,
                    batch.stream()
                            .filter(rival -> isOpen(reaction, rival, toTheEnd))
                            .toList(),
                    toTheEnd)) {
                return true;
            }
            for (Rival rival : batch) {
                // Laws that are the same on these data count once.
                boolean twin = Math.abs(rival.distance() - lastDistance) <= 1e-6 * lastDistance;
                boolean far =
                        arena.excess(arena.trial(reaction, rival.candidate()).orElseThrow()) > farBehind;
                behind = rival.compulsory() || !far ? 0 : twin ? behind : behind + 1;
                lastDistance = rival.distance();
            }
        }
        return false;
    }

    private boolean isOpen(int reaction, Rival rival, boolean toTheEnd) {
        return arena.trial(reaction, rival.candidate())
                .filter(trial -> !toTheEnd || trial.status() != LeastSquaresSolver.Status.HOPELESS)
                .isEmpty();
    }

    private boolean enter(int reaction, List<Rival> open, boolean toTheEnd) {
        boolean improved = false;
        for (Trial trial : Parallel.map(
                open.size(),
                i -> arena.fit(reaction, open.get(i).candidate(), open.get(i).starts(), toTheEnd))) {
            improved |= arena.enter(reaction, trial);
        }
        return improved;
    }

    /** Screening takes one constant for all experiments, so it cannot rank laws that have one in each. */
    private boolean cannotRank(Phenomenon phenomenon) {
        Study study = problem.study();
        return study.settings().method() == Settings.Method.SIMULTANEOUS
                || study.parameters().values().stream()
                        .filter(Parameter::perExperiment)
                        .anyMatch(parameter -> phenomenon.candidates().stream()
                                .anyMatch(law -> law.expression().parameters().contains(parameter.name())));
    }

    /** The leaders against the measured extent, then all by their likeness to the best law, then the unscreened. */
    private List<Rival> rivals(Phenomenon phenomenon) {
        Map<Integer, Screen.Score> measured = new LinkedHashMap<>();
        screened.apply(phenomenon).forEach(score -> measured.put(score.candidate(), score));
        Map<Integer, Rival> rivals = new LinkedHashMap<>();
        for (Screen.Score score : screening().scores(phenomenon)) {
            Screen.Score other = measured.get(score.candidate());
            boolean twoStarts =
                    score.values().size() > 1 && phenomenon.candidates().size() <= SHORT_LIST;
            List<Map<String, Double>> starts = twoStarts
                    ? List.of(score.values(), other == null ? Map.of() : other.values())
                    : List.of(score.values());
            rivals.put(score.candidate(), new Rival(score.candidate(), starts, score.rss(), false));
        }
        for (int i = 0; i < phenomenon.candidates().size(); i++) {
            if (!rivals.containsKey(i)) {
                rivals.put(
                        i,
                        new Rival(
                                i,
                                List.of(
                                        measured.containsKey(i)
                                                ? measured.get(i).values()
                                                : Map.of()),
                                Double.NaN,
                                false));
            }
        }
        List<Rival> order = new ArrayList<>();
        for (int leader : measured.keySet().stream().limit(SCREENING_LEADERS).toList()) {
            order.add(new Rival(leader, rivals.remove(leader).starts(), Double.NaN, true));
        }
        order.addAll(rivals.values());
        return order;
    }

    private ModelScreening screening() {
        Trial best = arena.best();
        if (!screenings.containsKey(best.choice())) {
            Map<String, Expr> laws = Model.expressions(Arena.laws(problem.study(), best.choice()));
            screenings.clear();
            screenings.put(best.choice(), new ModelScreening(problem, laws, best.values()));
        }
        return screenings.get(best.choice());
    }
}
