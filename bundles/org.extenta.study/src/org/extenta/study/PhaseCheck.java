package org.extenta.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.extenta.model.Diagnostic;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Species;
import org.extenta.model.study.Transfer;
import org.extenta.model.study.Volume;
import org.extenta.study.yaml.Node;

/** Refuses a phase whose volume or outflow cannot be computed from what the study gives. */
final class PhaseCheck {
    private static final int CHECKED_TIMES = 100;

    private final Quantities quantities;
    private final SpeciesList species;
    private final Experiment experiment;
    private final Phase phase;
    private final Node node;
    private final List<Phenomenon> active;
    private final List<Species> contents;

    PhaseCheck(Reading reading, List<Phenomenon> scheme, Experiment experiment, Phase phase, Node node) {
        quantities = reading.quantities();
        species = reading.species();
        this.experiment = experiment;
        this.phase = phase;
        this.node = node;
        Set<String> supplied = phase.supplied();
        active = scheme.stream().filter(experiment::hosts).toList();
        contents = species.all().stream()
                .filter(each -> supplied.contains(each.id())
                        || active.stream().anyMatch(other -> other.coefficient(each.id(), phase.kind()) != 0))
                .toList();
    }

    void check() {
        switch (phase.volume()) {
            case Volume.Initial initial -> checkFlows(initial.value());
            case Volume.Mixture mixture -> checkMixture();
            case Volume.Logged logged -> checkLog(logged.signal());
            case Volume.Headspace headspace -> {}
        }
        if (phase.outlet() instanceof Outlet.Flow flow
                && flow.byMass()
                && phase.mass().isEmpty()
                && phase.density().isEmpty()
                && !(phase.volume() instanceof Volume.Initial)
                && !lacking(Species::molarMass).isEmpty()) {
            node.get("outlet")
                    .error("an outlet by mass needs the mass of the "
                            + phase.kind().key() + ": log 'mass" + phase.kind().suffix()
                            + "', or give its 'density', or the molar mass of " + lacking(Species::molarMass));
        }
    }

    private String lacking(Function<Species, OptionalDouble> property) {
        return contents.stream()
                .filter(each -> property.apply(each).isEmpty())
                .map(Species::id)
                .collect(Collectors.joining(", "));
    }

    /** A gas with no density takes no room in the liquid. */
    private boolean isDissolvedGas(Species candidate) {
        return candidate.density().isEmpty()
                && experiment.phase(PhaseKind.GAS).isPresent()
                && active.stream()
                        .anyMatch(each -> each instanceof Transfer && each.id().equals(candidate.id()));
    }

    private void checkMixture() {
        Node volume = node.get("volume");
        String massless = lacking(each -> isDissolvedGas(each) ? OptionalDouble.of(0) : each.molarMass());
        String denseless = lacking(each -> isDissolvedGas(each) ? OptionalDouble.of(0) : each.density());
        if (!massless.isEmpty()) {
            volume.error("'volume: mixture' needs the 'molar-mass' or 'formula' of " + massless);
        }
        if (!denseless.isEmpty()) {
            volume.error("'volume: mixture' needs the 'density' of " + denseless);
        }
        if (phase.initial().isEmpty()
                || phase.initial().values().stream()
                        .anyMatch(charge -> charge.basis() != Charge.Basis.AMOUNT
                                && !charge.value().isZero())) {
            node.get("initial")
                    .error(
                            "with 'volume: mixture', give the initial charge as amounts or masses, the solvent included");
        }
        for (Inlet inlet : phase.inlets()) {
            double share = inlet.composition().entrySet().stream()
                    .mapToDouble(part -> part.getValue()
                            * species.get(part.getKey()).molarMass().orElse(Double.NaN)
                            / (inlet.byMass()
                                    ? 1
                                    : species.get(part.getKey()).density().orElse(Double.NaN)))
                    .sum();
            if (share < 0.9) {
                node.faults()
                        .add(
                                Diagnostic.warning(
                                        "mixture",
                                        inlet.place(),
                                        "the species of '" + inlet.id() + "' make up " + Math.round(100 * share)
                                                + " % of it, and with 'volume: mixture' the rest takes no room; list its solvent too"));
            }
        }
    }

    private void checkLog(Signal volume) {
        checkRoom(volume.values().maxAbs(), "");
        if (!(phase.outlet() instanceof Outlet.Overflow)) {
            return;
        }
        if (Logs.largestFall(volume.values()) + Logs.largestFall(volume.values().map(value -> -value))
                > 0.1 * volume.values().maxAbs()) {
            node.get("outlet")
                    .error(
                            "'overflow' keeps the volume constant, but the logged volume changes; give the outlet's {flow: ...}, which may be 'unknown'");
        } else if (phase.density().isEmpty() && phase.inlets().stream().anyMatch(Inlet::byMass)) {
            node.get("outlet")
                    .error("an overflow of a feed by mass needs the 'density' of the "
                            + phase.kind().key());
        }
    }

    private void checkFlows(double initial) {
        boolean massOutlet = phase.outlet() instanceof Outlet.Flow flow && flow.byMass();
        if (phase.density().isEmpty() && (massOutlet || phase.inlets().stream().anyMatch(Inlet::byMass))) {
            Place place = phase.inlets().stream()
                    .filter(Inlet::byMass)
                    .map(Inlet::place)
                    .findFirst()
                    .orElse(node.get("outlet").place());
            node.faults()
                    .error(
                            place,
                            "a flow by mass must become a volume: give the 'density' of the "
                                    + phase.kind().key() + ", or 'volume: measured' or 'volume: mixture'");
            return;
        }
        if (phase.outlet() instanceof Outlet.Overflow) {
            checkRoom(initial, "");
            return;
        }
        if (phase.inlets().stream().anyMatch(inlet -> !inlet.flow().known())
                || phase.outlet() instanceof Outlet.Flow flow && !flow.flow().known()) {
            boolean needsVolume = experiment.spectra().isPresent()
                    || experiment.measurements().stream()
                            .map(Series::channel)
                            .anyMatch(channel ->
                                    channel.kind() == Channel.Kind.CONCENTRATION && channel.phase() == phase.kind());
            if (needsVolume && phase.outlet() instanceof Outlet.Flow) {
                node.get("volume")
                        .error(
                                "with an outlet and an unknown flow, the volume is unknown too; give 'volume: measured', or 'outlet: overflow' if it is constant");
            }
            return;
        }
        double end = experiment.end();
        for (int i = 0; i <= CHECKED_TIMES; i++) {
            double time = end * i / CHECKED_TIMES;
            double volume = volume(initial, time);
            if (volume <= 0) {
                node.get("outlet")
                        .error("this outlet has emptied the " + phase.kind().key() + " by " + quantities.time(time));
            }
            if (volume <= 0 || !checkRoom(volume, i == 0 ? "" : " by " + quantities.time(time))) {
                return;
            }
        }
    }

    private double volume(double initial, double time) {
        double density = phase.density().orElse(Double.NaN);
        double volume = initial;
        for (Inlet inlet : phase.inlets()) {
            volume += inlet.flow().integral(time) / (inlet.byMass() ? density : 1);
        }
        for (Addition addition : phase.additions()) {
            volume += addition.at() <= time ? addition.volume() : 0;
        }
        return phase.outlet() instanceof Outlet.Flow flow
                ? volume - flow.flow().integral(time) / (flow.byMass() ? density : 1)
                : volume;
    }

    private boolean checkRoom(double volume, String when) {
        double room = experiment.reactorVolume().orElse(Double.POSITIVE_INFINITY);
        boolean full = experiment.phase(PhaseKind.GAS).isPresent() ? volume >= room : volume > room * (1 + 1e-9);
        if (full) {
            String unit = " " + quantities.units().volume().symbol();
            node.get("volume")
                    .error("the " + phase.kind().key() + " takes " + Quantities.shown(volume) + unit + when
                            + ", which leaves no room in the 'reactor-volume' of " + Quantities.shown(room) + unit);
        }
        return !full;
    }
}
