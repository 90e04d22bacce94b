package org.extenta.cli.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.extenta.cli.Exit;
import org.extenta.model.Monitor;

/** Runs jobs side by side on the common pool, and tells their outcomes in order, each as soon as it can. */
final class Batch {
    /** One job. It returns what tells the user of its outcome. */
    interface Work {
        Supplier<Exit> run(int index, Monitor monitor);
    }

    private final Monitor monitor;
    private final double[] fractions;
    private final Map<Integer, Supplier<Exit>> untold = new HashMap<>();
    private int told;
    private Exit exit = Exit.SUCCESS;

    Batch(int size, Monitor monitor) {
        this.monitor = monitor;
        this.fractions = new double[size];
    }

    Exit run(Work work) {
        int size = fractions.length;
        if (size == 1) {
            return work.run(0, monitor).get();
        }
        // Workers take jobs in order, where a stream of the jobs themselves would start in the middle.
        AtomicInteger next = new AtomicInteger();
        int workers = Math.min(size, ForkJoinPool.getCommonPoolParallelism() + 1);
        IntStream.range(0, workers).parallel().forEach(worker -> {
            for (int index = next.getAndIncrement(); index < size; index = next.getAndIncrement()) {
                int job = index;
                finish(job, work.run(job, (task, fraction) -> advance(job, task, fraction)));
            }
        });
        return exit;
    }

    private synchronized void advance(int index, String task, double fraction) {
        fractions[index] = fraction;
        double sum = 0;
        for (double each : fractions) {
            sum += each;
        }
        monitor.progress("Study " + (index + 1) + " of " + fractions.length + ": " + task, sum / fractions.length);
    }

    private synchronized void finish(int index, Supplier<Exit> outcome) {
        fractions[index] = 1;
        untold.put(index, outcome);
        while (untold.containsKey(told)) {
            exit = exit.and(untold.remove(told++).get());
        }
    }
}
