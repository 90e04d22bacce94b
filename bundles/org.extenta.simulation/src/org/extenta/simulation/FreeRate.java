package org.extenta.simulation;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.study.Signal;
import org.extenta.simulation.graph.Graph;

/**
 * The rate of a reaction or transfer that has no law, while others have one: a broken line through fitted values. The
 * other constants' intervals then include what is not known about it.
 */
final class FreeRate {
    private static final int FEWEST_KNOTS = 2;
    private static final int MOST_KNOTS = 14;
    private static final int SAMPLES_PER_KNOT = 3;

    private FreeRate() {}

    static int of(Reactor reactor, String phenomenon) {
        Numbers samples = reactor.experiment().sampleTimes();
        int count = Math.clamp(samples.size() / SAMPLES_PER_KNOT, FEWEST_KNOTS, MOST_KNOTS);
        // Closer together at the start, where rates change most.
        Numbers knots = Numbers.of(DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(1, count)
                                .mapToDouble(k -> samples.get(
                                        (int) Math.ceil((samples.size() - 1) * Math.pow(k / (count - 1.0), 1.5)))))
                .distinct()
                .toArray());
        int rate = Graph.ZERO;
        for (int k = 0; k < knots.size(); k++) {
            int peak = k;
            int hat = reactor.equations()
                    .signal(new Signal(
                            Signal.Shape.LINEAR, knots, Numbers.generate(knots.size(), i -> i == peak ? 1 : 0)));
            int height = reactor.equations()
                    .parameter(Names.knot(phenomenon, k, reactor.experiment().id()));
            rate = reactor.graph().add(rate, reactor.graph().multiply(height, hat));
        }
        return rate;
    }
}
