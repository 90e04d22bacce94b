package org.extenta.prediction.scenario;

import java.util.function.ToIntFunction;
import org.extenta.model.AnalysisException;
import org.extenta.model.Numbers;
import org.extenta.model.result.Estimate;
import org.extenta.model.study.Experiment;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;

/** The largest value of a heat flow during a scenario, in W, and when it comes. */
record HeatPeak(Estimate watts, double at) {
    private static final int STEPS = 400;
    private static final int HALVINGS = 20;
    private static final int FINER_STEPS = 40;

    static HeatPeak of(Knowledge knowledge, Experiment scenario, ToIntFunction<Plant> heat) throws AnalysisException {
        Plant plant = Plant.running(knowledge, knowledge.kinetics(), scenario);
        int node = plant.reactor().graph().scale(knowledge.study().units().watts(), heat.applyAsInt(plant));
        Simulator simulator =
                knowledge.simulation().simulator(plant.reactor(), new int[] {node}, knowledge.uncertainty()::covers);
        double[] values = Knowledge.values(knowledge.kinetics(), simulator);
        double[] times = Times.of(scenario, STEPS, HALVINGS);
        for (int round = 0; round < 2; round++) {
            Numbers watts = solve(simulator, values, new double[0], times).values(0);
            times = Times.around(times, Times.highest(watts.toArray(), 1e-7 * watts.maxAbs()), FINER_STEPS);
        }
        double[] scales = knowledge.scales(simulator);
        Traces traces = solve(simulator, values, scales, times);
        int peak = Times.highest(
                traces.values(0).toArray(), 1e-7 * traces.values(0).maxAbs());
        double error = Course.error(traces, 0, peak, knowledge.uncertainty().changes(simulator.sensitive(), scales));
        return new HeatPeak(knowledge.estimate("peak heat flow", traces.value(0, peak), error, "W"), times[peak]);
    }

    private static Traces solve(Simulator simulator, double[] values, double[] scales, double[] times)
            throws AnalysisException {
        return simulator
                .run(values, scales, times, Accuracy.FINAL)
                .orElseThrow(() -> new AnalysisException("its heat flow could not be solved"));
    }
}
