package org.extenta.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads what can change over time: a constant, steps, a ramp, or a log of the experiment. */
final class SignalReader {
    private static final Signal FAULTY = Signal.constant(Double.NaN);

    /** A log may dip by this share of its size before that is more than noise. */
    private static final double JITTER = 0.05;

    private final Quantities quantities;
    private final ExperimentData data;

    /**
     * A flow as written.
     *
     * @param byMass empty where no unit tells
     */
    record Flow(Signal signal, Optional<Boolean> byMass) {}

    SignalReader(Quantities quantities, ExperimentData data) {
        this.quantities = quantities;
        this.data = data;
    }

    Signal temperature(Node node) {
        return node.is("measured")
                ? positiveLog(node, new Channel(Channel.Kind.TEMPERATURE, "", PhaseKind.LIQUID))
                : written(node, value -> quantities.positive(value, Dimension.TEMPERATURE));
    }

    /** The partial pressure of the species that the node is keyed by. */
    Signal pressure(Node node) {
        return node.is("measured")
                ? log(node, new Channel(Channel.Kind.PRESSURE, node.key(), PhaseKind.GAS))
                : written(node, value -> quantities.notNegative(value, Dimension.PRESSURE));
    }

    /** A log of something that cannot be zero, such as a volume. */
    Signal positiveLog(Node node, Channel channel) {
        Signal log = log(node, channel);
        for (int i = 0; i < log.times().size(); i++) {
            if (log.values().get(i) <= 0) {
                node.error("the log of " + channel.name() + " must be positive, but is "
                        + Quantities.shown(log.values().get(i)) + " at "
                        + quantities.time(log.times().get(i)));
                return FAULTY;
            }
        }
        return log;
    }

    /** A flow by volume or by mass, whose log would be the given channel; an inlet's may be of what was dosed. */
    Flow flow(Node node, Channel logged) {
        if (node.is("unknown")) {
            return new Flow(Signal.UNKNOWN, Optional.empty());
        }
        if (node.is("measured")) {
            return loggedFlow(node, logged);
        }
        Set<Boolean> byMass = new HashSet<>();
        Signal signal = written(node, value -> flowValue(value, byMass));
        if (byMass.size() > 1) {
            node.error("this flow is partly by mass and partly by volume; use one of the two");
        }
        if (signal.times().get(0) > 0 && signal.shape() == Signal.Shape.STEPS) {
            signal = new Signal(Signal.Shape.STEPS, afterZero(signal.times()), afterZero(signal.values()));
        } else if (signal.times().get(0) > 0 && signal.values().get(0) > 0) {
            node.warning(
                    "signal",
                    "this ramp starts at " + quantities.time(signal.times().get(0))
                            + ", and its first flow holds before that too");
        }
        return new Flow(signal, byMass.stream().findFirst());
    }

    private static Numbers afterZero(Numbers numbers) {
        return Numbers.generate(numbers.size() + 1, i -> i == 0 ? 0 : numbers.get(i - 1));
    }

    private double flowValue(Node node, Set<Boolean> byMass) {
        Quantity quantity = quantities.quantity(node);
        if (quantity.is(UnitAdvice.MASS_FLOW) || quantity.is(UnitAdvice.VOLUME_FLOW)) {
            byMass.add(quantity.is(UnitAdvice.MASS_FLOW));
        } else if (!quantity.bare()) {
            quantities.wrongDimension(node, quantity, "a volume or a mass per time, such as mL/min or g/min");
            return Double.NaN;
        }
        return Quantities.notNegative(node, quantity.in(quantities.units()));
    }

    private Flow loggedFlow(Node node, Channel channel) {
        Channel dosed = new Channel(Channel.Kind.DOSED, channel.subject(), channel.phase());
        Optional<Series> totals = data.find(channel).isPresent() ? Optional.empty() : data.take(dosed);
        if (totals.isPresent()) {
            Series log = totals.get();
            if (Logs.largestFall(log.values()) > JITTER * log.values().maxAbs()) {
                node.error("the log of " + dosed.name()
                        + " falls; it must be the total that was dosed so far, not what is left");
            } else if (log.times().get(0) > 0
                    && log.values().get(0) > JITTER * log.values().maxAbs()) {
                node.warning(
                        "log-range",
                        "the log of " + dosed.name() + " starts at "
                                + quantities.time(log.times().get(0))
                                + "; its first value is taken as dosed evenly since time 0");
            }
            return new Flow(Logs.flowFromDosed(log), Optional.of(data.byMass(dosed)));
        }
        Signal log = log(node, channel);
        double least = -JITTER * log.values().maxAbs();
        if (log.values().stream().anyMatch(value -> value < least)) {
            node.warning("signal", "the log of " + channel.name() + " has negative flows, which are taken as given");
        }
        return new Flow(log, data.find(channel).map(series -> data.byMass(channel)));
    }

    private Signal log(Node node, Channel channel) {
        Optional<Series> log = data.take(channel);
        if (log.isEmpty() && data.complete()) {
            node.error("'" + node.key() + ": measured' needs a column " + channel.name()
                    + (channel.kind() == Channel.Kind.FLOW ? " or dosed(" + channel.subject() + ")" : "")
                    + " in this experiment's data");
        }
        return log.map(Logs::linear).orElse(FAULTY);
    }

    /** A constant, steps or a ramp. */
    Signal written(Node node, ToDoubleFunction<Node> value) {
        if (node.isList()) {
            node.error("say how '" + node.key()
                    + "' runs between its points: {steps: [[time, value], ...]} or {ramp: ...}");
            return FAULTY;
        }
        if (FittedValues.isFitted(node)) {
            node.error("'" + node.key() + "' takes a value, {steps: ...}, {ramp: ...} or 'measured', not '"
                    + node.text() + "'");
            return FAULTY;
        }
        if (!node.isMap()) {
            return Signal.constant(value.applyAsDouble(node));
        }
        if (node.keys("steps", "ramp").entries().size() != 1) {
            node.error("'" + node.key() + "' takes either 'steps' or 'ramp'");
            return FAULTY;
        }
        boolean ramp = node.get("ramp").present();
        List<Point> points = points(node.get(ramp ? "ramp" : "steps"), quantities);
        return points.isEmpty()
                ? FAULTY
                : new Signal(
                        ramp ? Signal.Shape.LINEAR : Signal.Shape.STEPS,
                        Numbers.generate(points.size(), i -> points.get(i).time()),
                        Numbers.generate(
                                points.size(),
                                i -> value.applyAsDouble(points.get(i).value())));
    }

    /** A time, and a value that is still to be read. */
    record Point(double time, Node value) {}

    /** A list of {@code [time, value]} with strictly rising times. */
    static List<Point> points(Node list, Quantities quantities) {
        List<Point> points = new ArrayList<>();
        if (list.present() && list.items().isEmpty()) {
            list.error("'" + list.key() + "' needs at least one [time, value]");
        }
        for (Node pair : list.items()) {
            List<Node> parts = pair.items();
            if (parts.size() != 2) {
                pair.error("'" + list.key() + "' takes a list of pairs: [[time, value], [time, value]]");
                continue;
            }
            double time = quantities.notNegative(parts.getFirst(), Dimension.TIME);
            if (!points.isEmpty() && time <= points.getLast().time()) {
                pair.error("the times of '" + list.key() + "' must rise, but " + quantities.time(time) + " follows "
                        + quantities.time(points.getLast().time()));
            }
            points.add(new Point(time, parts.getLast()));
        }
        return points;
    }
}
