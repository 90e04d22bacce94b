package org.extenta.prediction.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Uncertainty;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;
import org.extenta.simulation.graph.Graph;

/**
 * What one hypothesis expects of an experiment.
 *
 * @param values by channel and time
 * @param effects by channel and time, the change along each of the hypothesis' directions of uncertainty
 */
record Forecast(double[][] values, double[][][] effects) {
    /** Empty if the experiment cannot be solved, or its liquid would run dry or overfill the reactor. */
    static Optional<Forecast> of(
            Knowledge knowledge, Hypothesis hypothesis, Experiment experiment, List<Channel> channels, double[] times) {
        Reactor reactor =
                knowledge.simulation().reactor(experiment, hypothesis.kinetics().laws());
        int[] nodes = IntStream.concat(
                        channels.stream()
                                .mapToInt(channel -> reactor.channel(channel).orElse(Graph.ZERO)),
                        IntStream.of(reactor.volume(PhaseKind.LIQUID)))
                .toArray();
        Uncertainty freedom = hypothesis.freedom();
        Simulator simulator = knowledge.simulation().simulator(reactor, nodes, freedom::covers);
        double[] scales = simulator.sensitive().stream()
                .mapToDouble(name -> freedom.scale(name, Knowledge.value(hypothesis.kinetics(), name)))
                .toArray();
        double[][] changes = freedom.changes(simulator.sensitive(), scales);
        double room = experiment.reactorVolume().orElse(Double.POSITIVE_INFINITY);
        return simulator
                .run(Knowledge.values(hypothesis.kinetics(), simulator), scales, times, Accuracy.SEARCH)
                .filter(traces ->
                        traces.values(channels.size()).stream().allMatch(volume -> volume > 0 && volume <= room))
                .map(traces -> of(traces, channels.size(), times.length, changes))
                .filter(Forecast::finite);
    }

    private static Forecast of(Traces traces, int channels, int times, double[][] changes) {
        double[][] values = new double[channels][];
        double[][][] effects = new double[channels][times][changes.length];
        for (int c = 0; c < channels; c++) {
            values[c] = traces.values(c).toArray();
            for (int t = 0; t < times; t++) {
                for (int d = 0; d < changes.length; d++) {
                    for (int k = 0; k < changes[d].length; k++) {
                        effects[c][t][d] += changes[d][k] * traces.sensitivity(c, t, k);
                    }
                }
            }
        }
        return new Forecast(values, effects);
    }

    private boolean finite() {
        return Stream.concat(Arrays.stream(values), Arrays.stream(effects).flatMap(Arrays::stream))
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
    }
}
