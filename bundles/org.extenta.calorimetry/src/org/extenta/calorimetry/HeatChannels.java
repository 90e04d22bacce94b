package org.extenta.calorimetry;

import java.util.List;
import java.util.OptionalInt;
import org.extenta.model.Numbers;
import org.extenta.model.study.Calorimeter;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Value;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.graph.Graph;
import org.osgi.service.component.annotations.Component;

/** What a calorimeter shows: the heat of reactions, transfers and feeds after its lag, plus its baseline. */
@Component
public final class HeatChannels implements Instrument {
    @Override
    public OptionalInt channel(Reactor reactor, Channel channel) {
        if (!channel.isHeat()) {
            return OptionalInt.empty();
        }
        Graph graph = reactor.graph();
        double watts = reactor.study().units().watts();
        double typical = reactor.scales().heatFlow();
        int released = graph.scale(watts, graph.add(reactor.heatRelease(), reactor.feedHeat()));
        int shown = graph.add(lagged(reactor, released, typical), baseline(reactor));
        return OptionalInt.of(
                channel.kind() == Channel.Kind.HEAT_FLOW
                        ? shown
                        : reactor.equations()
                                .integral(
                                        graph.scale(1 / watts, shown),
                                        typical / watts * reactor.scales().duration()));
    }

    /** The instrument is at rest when the experiment starts. */
    private static int lagged(Reactor reactor, int heatFlow, double typical) {
        Value lag = reactor.experiment().calorimeter().lag();
        if (lag.isZero()) {
            return heatFlow;
        }
        Graph graph = reactor.graph();
        int shown = reactor.equations().state(Graph.ZERO, typical);
        int timeConstant = graph.add(
                reactor.value(lag), graph.constant(1e-9 * reactor.scales().firstSample()));
        reactor.equations().derive(shown, graph.divide(graph.subtract(heatFlow, shown), timeConstant));
        return shown;
    }

    private static int baseline(Reactor reactor) {
        List<Calorimeter.BaselinePoint> points =
                reactor.experiment().calorimeter().baseline();
        Numbers times = Numbers.generate(points.size(), i -> points.get(i).time());
        int baseline = Graph.ZERO;
        for (int k = 0; k < points.size(); k++) {
            int peak = k;
            Signal hat =
                    new Signal(Signal.Shape.LINEAR, times, Numbers.generate(points.size(), i -> i == peak ? 1 : 0));
            baseline = reactor.graph()
                    .add(
                            baseline,
                            reactor.graph()
                                    .multiply(
                                            reactor.value(points.get(k).watts()),
                                            reactor.equations().signal(hat)));
        }
        return baseline;
    }
}
