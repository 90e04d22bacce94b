package org.extenta.fitting.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.ModelScreening;
import org.extenta.fitting.screening.Screen;
import org.extenta.model.study.Phenomenon;

/** The order in which to try a reaction's candidates against the best fit, and where to start each. */
final class Rivals {
    /** A list this short is refined whole and to the end, so that every law that the user wrote has its figures. */
    static final int SHORT_LIST = 12;

    private static final int SCREENING_LEADERS = 3;

    private final Problem problem;
    private final Function<Phenomenon, List<Screen.Score>> screened;
    private final ModelScreening screening;
    private final Map<Integer, List<Rival>> orders = new HashMap<>();

    /**
     * One candidate.
     *
     * @param starts the first is that from which it behaves most like the best law
     * @param distance from the best law along the fitted curves
     * @param leader whether it is among the best against the measured extent
     */
    record Rival(List<Swap> starts, double distance, boolean leader) {
        Swap swap() {
            return starts.getFirst();
        }

        /** Whether two laws are the same on these data. */
        boolean isTwin(Rival other) {
            return Math.abs(distance - other.distance) <= 1e-6 * distance;
        }
    }

    Rivals(Problem problem, Trial best, Function<Phenomenon, List<Screen.Score>> screened) {
        this.problem = problem;
        this.screened = screened;
        screening = new ModelScreening(
                problem, Model.expressions(Arena.laws(problem.study(), best.choice())), best.values());
    }

    /** The leaders against the measured extent, then all by their likeness to the best law, then the unscreened. */
    List<Rival> of(int reaction) {
        return orders.computeIfAbsent(reaction, this::order);
    }

    private List<Rival> order(int reaction) {
        Phenomenon phenomenon = Arena.withCandidates(problem.study()).get(reaction);
        int count = phenomenon.candidates().size();
        List<Screen.Score> measured = screened.apply(phenomenon);
        List<Map<String, Double>> measuredValues = new ArrayList<>(Collections.nCopies(count, Map.of()));
        BitSet leaders = new BitSet();
        for (int place = 0; place < measured.size(); place++) {
            measuredValues.set(
                    measured.get(place).candidate(), measured.get(place).values());
            leaders.set(measured.get(place).candidate(), place < SCREENING_LEADERS);
        }
        List<Rival> rivals = new ArrayList<>();
        BitSet listed = new BitSet();
        for (Screen.Score score : screening.scores(phenomenon)) {
            int i = score.candidate();
            Swap near = new Swap(reaction, i, score.values());
            boolean twoStarts = score.values().size() > 1 && count <= SHORT_LIST;
            rivals.add(new Rival(
                    twoStarts ? List.of(near, new Swap(reaction, i, measuredValues.get(i))) : List.of(near),
                    score.rss(),
                    leaders.get(i)));
            listed.set(i);
        }
        for (int i = listed.nextClearBit(0); i < count; i = listed.nextClearBit(i + 1)) {
            rivals.add(new Rival(List.of(new Swap(reaction, i, measuredValues.get(i))), Double.NaN, leaders.get(i)));
        }
        rivals.sort(Comparator.comparingInt(rival -> rival.leader() ? 0 : 1));
        return rivals;
    }
}
