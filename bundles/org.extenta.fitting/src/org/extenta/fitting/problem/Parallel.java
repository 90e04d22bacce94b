package org.extenta.fitting.problem;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent jobs on all cores. Results keep their order, so they do not depend on the number of threads. */
public final class Parallel {
    private Parallel() {}

    public static <T> List<T> map(int count, IntFunction<T> job) {
        return count == 1
                ? List.of(job.apply(0))
                : IntStream.range(0, count).parallel().mapToObj(job).toList();
    }
}
