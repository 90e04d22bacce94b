package org.extenta.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.extenta.fitting.problem.Model;
import org.extenta.model.InputException;
import org.extenta.model.PhaseKind;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Simulation;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One solve of the first experiment, with sensitivities to the logarithms of all constants. */
@State(Scope.Thread)
public class SolveKernel {
    @Param("study.yaml")
    public String study;

    private Simulator simulator;
    private double[] values;
    private double[] scales;
    private double[] times;

    @Setup
    public void prepare() throws InputException, IOException {
        Workload workload = Workload.read(study);
        Simulation simulation = workload.problem().simulation();
        Reactor reactor =
                simulation.reactor(simulation.study().experiments().getFirst(), Model.expressions(workload.laws()));
        int[] outputs = simulation.study().species().stream()
                .mapToInt(species -> reactor.concentration(species.id(), PhaseKind.LIQUID))
                .toArray();
        simulator = simulation.simulator(reactor, outputs, name -> true);
        values = simulator.parameters().stream().mapToDouble(workload::value).toArray();
        scales = simulator.sensitive().stream().mapToDouble(workload::value).toArray();
        times = workload.problem().data().runs().getFirst().times();
        Traces traces = run();
        List<Double> numbers = new ArrayList<>();
        for (int time = 0; time < times.length; time++) {
            for (int output = 0; output < outputs.length; output++) {
                numbers.add(traces.value(output, time));
                for (String reaction : workload.laws().keySet()) {
                    numbers.add(traces.sensitivity(
                            output, time, simulator.sensitive().indexOf("k_" + reaction)));
                }
            }
        }
        workload.answer(numbers);
    }

    @Benchmark
    public Traces run() {
        return simulator.run(values, scales, times, Accuracy.SEARCH).orElseThrow();
    }
}
