package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Parallel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.Screen;
import org.extenta.model.study.Parameter;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.spi.solver.LeastSquaresSolver;
import org.jspecify.annotations.Nullable;

/** Swaps in runners-up, singly and then together, until none improves the BIC and the rest fall well behind. */
final class Swaps {
    /** Batches are of a fixed size, so that the search takes the same path on any number of threads. */
    private static final int BATCH = 2;

    private static final int BRIEF_PATIENCE = 1;
    private static final int FULL_PATIENCE = 5;
    private static final double WELL_OUTSIDE = 10;
    /** A rival with one constant, which is foretold to be this far behind, is not fitted. */
    private static final double FORETOLD_HOPELESS = 80;

    private static final int JOINT_RIVALS = 12;
    private static final int JOINT_FITS = 4;
    private static final int MOST_SWAPS_PER_REACTION = 30;

    private final Problem problem;
    private final Arena arena;
    private final List<Phenomenon> phenomena;
    private final Function<Phenomenon, List<Screen.Score>> screened;
    private final double farBehind;
    private final int[] open;
    private @Nullable Surroundings surroundings;
    private int swapsLeft;

    /** What is known of the candidates around one best fit. */
    private record Surroundings(Trial best, Rivals rivals, Scouting scouting) {}

    Swaps(Problem problem, Arena arena, Function<Phenomenon, List<Screen.Score>> screened) {
        this.problem = problem;
        this.arena = arena;
        this.screened = screened;
        phenomena = Arena.withCandidates(problem.study());
        open = IntStream.range(0, phenomena.size())
                .filter(j -> phenomena.get(j).candidates().size() > 1)
                .toArray();
        farBehind = Criterion.plausibleWithin(problem.study().settings().confidence()) + WELL_OUTSIDE;
        swapsLeft = MOST_SWAPS_PER_REACTION * open.length;
    }

    /** Brief rounds come first, because every swap makes the other reactions' rivals worth fitting again. */
    void run() {
        List<Swap> proposal = new Relaxation(problem, arena).proposal();
        if (arena.trial(proposal).isEmpty()) {
            arena.enter(arena.fit(proposal, false));
        }
        do {
            rounds(BRIEF_PATIENCE);
            rounds(FULL_PATIENCE);
        } while (open.length > 1 && swapsLeft-- > 0 && improvesJointly());
    }

    private void rounds(int patience) {
        for (int turn = 0, unchanged = 0; unchanged < open.length; turn++) {
            int reaction = open[turn % open.length];
            double done = (patience == BRIEF_PATIENCE ? 0.3 : 0.5) + 0.2 * unchanged / open.length;
            problem.monitor()
                    .progress("Comparing the laws of " + phenomena.get(reaction).id(), done);
            unchanged++;
            while (improves(reaction, patience) && swapsLeft-- > 0) {
                unchanged = 1;
            }
        }
    }

    /** Tries rivals in order until one wins, or enough in a row are far behind. */
    private boolean improves(int reaction, int patience) {
        Phenomenon phenomenon = phenomena.get(reaction);
        boolean toTheEnd = patience == FULL_PATIENCE && phenomenon.candidates().size() <= Rivals.SHORT_LIST;
        boolean all = toTheEnd || patience == FULL_PATIENCE && cannotRank(phenomenon);
        Surroundings around = surroundings();
        List<Rivals.Rival> rivals = around.rivals().of(reaction);
        int behind = 0;
        for (int first = 0; first < rivals.size() && (all || behind < patience); first += BATCH) {
            int end = Math.min(first + BATCH, rivals.size());
            List<Rivals.Rival> untried = rivals.subList(first, end).stream()
                    .filter(rival -> isUntried(rival, toTheEnd))
                    .toList();
            if (enter(Parallel.map(
                    untried.size(),
                    i -> all ? fit(untried.get(i), toTheEnd) : scoutAndFit(untried.get(i), around.scouting())))) {
                return true;
            }
            for (int i = first; i < end; i++) {
                Rivals.Rival rival = rivals.get(i);
                boolean far = arena.excess(arena.trial(List.of(rival.swap())).orElseThrow()) > farBehind;
                behind = rival.leader() || !far ? 0 : i > 0 && rival.isTwin(rivals.get(i - 1)) ? behind : behind + 1;
            }
        }
        return false;
    }

    private boolean improvesJointly() {
        problem.monitor().progress("Changing several laws at once", 0.7);
        Surroundings around = surroundings();
        List<Swap> swaps = new ArrayList<>();
        for (int reaction : open) {
            List<Rivals.Rival> rivals = around.rivals().of(reaction);
            IntStream.range(0, rivals.size())
                    .filter(i -> i == 0 || !rivals.get(i).isTwin(rivals.get(i - 1)))
                    .mapToObj(i -> rivals.get(i).swap())
                    .filter(swap -> Math.abs(arena.trial(List.of(swap))
                                    .map(arena::excess)
                                    .orElse(farBehind))
                            > Criterion.TIE)
                    .limit(JOINT_RIVALS)
                    .forEach(swaps::add);
        }
        List<List<Swap>> promising = around.scouting().promising(swaps, farBehind).stream()
                .filter(set -> arena.trial(set).isEmpty())
                .limit(JOINT_FITS)
                .toList();
        return enter(Parallel.map(promising.size(), i -> arena.fit(promising.get(i), false)));
    }

    private boolean isUntried(Rivals.Rival rival, boolean toTheEnd) {
        return arena.trial(List.of(rival.swap()))
                .filter(trial -> !toTheEnd || trial.status() != LeastSquaresSolver.Status.HOPELESS)
                .isEmpty();
    }

    /** Only for a law with one constant does the best fit's Jacobian tell what a refit can gain. */
    private Trial scoutAndFit(Rivals.Rival rival, Scouting scouting) {
        boolean hopeless = rival.swap().values().size() == 1 && scouting.excess(rival.swap()) > FORETOLD_HOPELESS;
        return hopeless ? arena.abandoned(rival.swap()) : fit(rival, false);
    }

    private Trial fit(Rivals.Rival rival, boolean toTheEnd) {
        Trial found = arena.fit(List.of(rival.swap()), toTheEnd);
        for (Swap start : rival.starts().subList(1, rival.starts().size())) {
            Trial other = arena.fit(List.of(start), toTheEnd);
            found = arena.excess(other) < arena.excess(found) - Criterion.TIE
                            || found.values().isEmpty()
                    ? other
                    : found;
        }
        return found;
    }

    private boolean enter(List<Trial> trials) {
        boolean improved = false;
        for (Trial trial : trials) {
            improved |= arena.enter(trial);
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
                                .anyMatch(law -> problem.parameters(law).contains(parameter.name())));
    }

    private Surroundings surroundings() {
        Surroundings around = surroundings;
        if (around == null || around.best() != arena.best()) {
            around = new Surroundings(
                    arena.best(), new Rivals(problem, arena.best(), screened), new Scouting(problem, arena));
            surroundings = around;
        }
        return around;
    }
}
