package org.extenta.benchmarks;

import java.io.IOException;
import java.util.List;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.model.InputException;
import org.extenta.simulation.Accuracy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One simultaneous fit from the study's values, the building of its model included. */
@State(Scope.Thread)
public class FitKernel {
    @Param("study.yaml")
    public String study;

    private Workload workload;
    private double[] weights;
    private double[] start;

    @Setup
    public void prepare() throws InputException, IOException {
        workload = Workload.read(study);
        Model model = workload.problem().model(workload.laws());
        start = model.free().stream()
                .mapToDouble(unknown -> workload.value(unknown.name()))
                .toArray();
        NoiseModel noise = new NoiseModel(workload.problem().data(), false);
        weights = noise.weights(noise.levels(
                noise.misfit(model.residuals(start, Accuracy.SEARCH).orElseThrow())));
        workload.answer(List.of(run().sum()));
    }

    @Benchmark
    public Descent.End run() {
        return new Descent(workload.problem().model(workload.laws()), weights, Descent.Effort.SEARCH).from(start);
    }
}
