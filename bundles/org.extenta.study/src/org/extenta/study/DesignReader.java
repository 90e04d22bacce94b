package org.extenta.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.extenta.model.study.Design;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Reads {@code design}: the bounds on the next experiment. */
final class DesignReader {
    private static final int MOST_SAMPLES = 200;
    private static final int MOST_RANGES = 30;
    private static final int USUAL_SAMPLES = 10;

    private final Reading reading;
    private final Quantities quantities;
    private final NoiseReader noise;
    private final List<Design.Range> ranges = new ArrayList<>();

    DesignReader(Reading reading, NoiseReader noise) {
        this.reading = reading;
        this.noise = noise;
        quantities = reading.quantities();
    }

    Optional<Design> read(Node node, List<Experiment> experiments) {
        node.keys("like", "initial", "inlets", "held", "temperature", "duration", "samples", "measure");
        Optional<Experiment> found = like(node.get("like"), experiments);
        if (!node.present() || found.isEmpty()) {
            return Optional.empty();
        }
        Experiment like = found.get();
        reading.species().entries(node.get("initial")).forEach(this::initial);
        node.get("inlets").entries().forEach(inlet -> inlet(inlet, like));
        for (Node held : reading.species().entries(node.get("held"))) {
            if (like.other().filter(gas -> gas.held().containsKey(held.key())).isEmpty()) {
                held.error(like.id() + " does not hold " + held.key() + "; name an experiment that does under 'like'");
            }
            add(
                    held,
                    Design.Kind.HELD_PRESSURE,
                    "",
                    held.key(),
                    end -> quantities.notNegative(end, Dimension.PRESSURE));
        }
        add(
                node.get("temperature"),
                Design.Kind.TEMPERATURE,
                "",
                "",
                end -> quantities.positive(end, Dimension.TEMPERATURE));
        add(node.get("duration"), Design.Kind.DURATION, "", "", end -> quantities.positive(end, Dimension.TIME));
        if (ranges.size() > MOST_RANGES) {
            node.error("'design' has " + ranges.size() + " ranges; the limit is " + MOST_RANGES);
        }
        return Optional.of(new Design(
                like.id(), ranges, samples(node.get("samples")), noise.planned(node.get("measure")), node.place()));
    }

    private static Optional<Experiment> like(Node node, List<Experiment> experiments) {
        if (node.text().isEmpty()) {
            return Stream.concat(experiments.stream().filter(Experiment::hasData), experiments.stream())
                    .findFirst();
        }
        Optional<Experiment> named = experiments.stream()
                .filter(experiment -> node.text().equals(experiment.id()))
                .findFirst();
        if (named.isEmpty()) {
            node.error(Nearest.unknown(
                    "experiment",
                    node.text(),
                    experiments.stream().map(Experiment::id).toList()));
        }
        return named;
    }

    private void initial(Node entry) {
        List<Quantity> ends = entry.items().stream().map(quantities::quantity).toList();
        boolean mass = ends.stream().anyMatch(end -> end.is(Dimension.MASS));
        boolean amount = mass || ends.stream().anyMatch(end -> end.is(Dimension.AMOUNT));
        add(
                entry,
                amount ? Design.Kind.INITIAL_AMOUNT : Design.Kind.INITIAL_CONCENTRATION,
                "",
                entry.key(),
                end -> mass
                        ? quantities.notNegative(end, Dimension.MASS)
                                / reading.species().molarMass(end)
                        : quantities.notNegative(end, amount ? Dimension.AMOUNT : Dimension.CONCENTRATION));
    }

    private void inlet(Node node, Experiment like) {
        node.keys("flow", "until", "composition");
        List<Inlet> inlets =
                like.phases().stream().flatMap(phase -> phase.inlets().stream()).toList();
        Optional<Inlet> inlet =
                inlets.stream().filter(each -> each.id().equals(node.key())).findFirst();
        if (inlet.isEmpty()) {
            node.error(like.id() + " has no inlet '" + node.key()
                    + "'; name an experiment or a scenario that has it under 'like'");
            return;
        }
        boolean byMass = inlet.get().byMass();
        add(
                node.get("flow"),
                Design.Kind.FLOW,
                node.key(),
                "",
                end -> quantities.notNegative(end, byMass ? UnitAdvice.MASS_FLOW : UnitAdvice.VOLUME_FLOW));
        add(
                node.get("until"),
                Design.Kind.DOSING_TIME,
                node.key(),
                "",
                end -> quantities.positive(end, Dimension.TIME));
        for (Node content : reading.species().entries(node.get("composition"))) {
            add(
                    content,
                    Design.Kind.FEED_CONTENT,
                    node.key(),
                    content.key(),
                    end -> byMass && quantities.quantity(end).isMassFraction()
                            ? quantities.notNegative(end, Dimension.NONE)
                                    / reading.species().molarMass(end)
                            : quantities.notNegative(
                                    end, Dimension.AMOUNT.per(byMass ? Dimension.MASS : Dimension.VOLUME)));
        }
    }

    /** A pair is a range, and a single value is set as it is. */
    private void add(Node node, Design.Kind kind, String inlet, String species, ToDoubleFunction<Node> value) {
        if (!node.present()) {
            return;
        }
        List<Node> ends = node.items();
        if (ends.isEmpty() || ends.size() > 2) {
            node.error("'" + node.key() + "' takes a range, as in [low, high], or one value");
            return;
        }
        double low = value.applyAsDouble(ends.getFirst());
        double high = value.applyAsDouble(ends.getLast());
        if (low > high) {
            node.error("the range of '" + node.key() + "' must have its lower end first");
        }
        ranges.add(new Design.Range(kind, inlet, species, low, high));
    }

    private static int samples(Node node) {
        int count = node.text().matches("\\d{1,6}") ? Integer.parseInt(node.text()) : node.isText() ? 0 : USUAL_SAMPLES;
        if (count < 1 || count > MOST_SAMPLES) {
            node.error("'samples' must be a whole number from 1 to " + MOST_SAMPLES + ", not '" + node.text() + "'");
        }
        return count;
    }
}
