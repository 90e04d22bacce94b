package org.extenta.extents.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.result.DataCheck;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;

/** On random networks and reactors, the extents of a few species rebuild all that was simulated. */
class RandomReactorsTest {
    /** Volumes and outlet rates that follow the extents, and transfers moved between phases, are integrated from samples. */
    private static final double SAMPLED = 2e-3;

    @Property(tries = 40, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void onePhase(@ForAll @LongRange(min = 1, max = 100_000) long seed) throws InputException, AnalysisException {
        String study = new RandomStudy(seed, false).text();
        rebuild(study, study.contains("mixture") && study.contains("outlet") ? SAMPLED : 2e-5);
    }

    @Property(tries = 25, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
    void twoPhases(@ForAll @LongRange(min = 1, max = 100_000) long seed) throws InputException, AnalysisException {
        rebuild(new RandomStudy(seed, true).text(), SAMPLED);
    }

    private static void rebuild(String study, double tolerance) throws InputException, AnalysisException {
        Data grid = Data.grid(0, 0.25, 81).with("c(S0)", t -> 1);
        Data truth =
                Data.of(Lab.ANALYSIS.simulate(Lab.study(study, grid), false, 1).getFirst());
        // The products, and the transferring species, but no other reactant.
        String[] measured = IntStream.range(0, 8)
                .filter(i -> i == 0 ? study.contains("transfers") : study.contains("R" + (i - 3) + ":"))
                .mapToObj(i -> "c(S" + i + ")")
                .toArray(String[]::new);
        Result result = Lab.run(Stage.RECONCILE, study, truth.only(measured));
        assertEquals(List.of(), result.determinations().getFirst().undetermined(), study);
        assertEquals(List.of(), result.findings(DataCheck.class).getFirst().warnings(), study);
        Extents extents = result.extents().getFirst();
        for (String name : truth.columns().keySet().stream()
                .filter(name -> name.startsWith("c("))
                .toList()) {
            for (int i = 0; i < truth.times().size(); i++) {
                double expected = truth.columns().get(name).get(i);
                assertEquals(
                        expected,
                        Lab.column(extents, name).get(i),
                        tolerance * Math.max(1, expected),
                        name + " at " + truth.times().get(i) + " in\n" + study);
            }
        }
    }
}
