package org.extenta.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.Course;
import org.extenta.fitting.screening.Screen;
import org.extenta.model.InputException;
import org.extenta.model.study.Reaction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Ranks the first reaction's candidates over three runs of 67 points, the tabulating of powers included. */
@State(Scope.Thread)
public class ScreenKernel {
    private static final int POINTS = 67;

    @Param("study.yaml")
    public String study;

    private Problem problem;
    private Reaction reaction;
    private Course course;

    @Setup
    public void prepare() throws InputException {
        problem = Workload.read(study).problem();
        reaction = problem.study().reactions().getFirst();
        double[] times =
                IntStream.range(0, 3 * POINTS).mapToDouble(i -> i % POINTS).toArray();
        double[] falling =
                Arrays.stream(times).map(time -> 1 / (1 + 0.05 * time)).toArray();
        double[] extent = Arrays.stream(falling).map(left -> 1 - left).toArray();
        double[] ones = Arrays.stream(times).map(time -> 1).toArray();
        int[] starts = {0, POINTS, 2 * POINTS, 3 * POINTS};
        course = new Course(starts, times, symbol -> Optional.of(falling), ones, ones, extent, ones, false);
        if (run().size() != reaction.candidates().size()) {
            throw new IllegalStateException("some candidates were not screened");
        }
    }

    @Benchmark
    public List<Screen.Score> run() {
        return new Screen(problem, reaction, course).rank();
    }
}
