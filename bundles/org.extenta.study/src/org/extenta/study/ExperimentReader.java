package org.extenta.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Calorimeter;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Spectra;
import org.extenta.model.units.Dimension;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.yaml.Faults;
import org.extenta.study.yaml.Node;

/** Reads one experiment with its tables. */
final class ExperimentReader {
    private static final List<String> KEYS = List.of(
            "temperature",
            "reactor-volume",
            "liquid",
            "gas",
            "liquid2",
            "data",
            "spectra",
            "noise",
            "exclude",
            "calorimeter",
            "duration");

    /** A log may miss this share of the run at either end before the user is told. */
    private static final double UNCOVERED = 0.05;

    private final Reading reading;
    private final Quantities quantities;
    private final DataFiles files;
    private final ChannelNames channels;
    private final NoiseReader noise;

    ExperimentReader(Reading reading, DataFiles files, ChannelNames channels, NoiseReader noise) {
        this.reading = reading;
        this.files = files;
        this.channels = channels;
        this.noise = noise;
        quantities = reading.quantities();
    }

    Experiment read(Node node) {
        node.keys(Stream.concat(KEYS.stream(), ScenarioReader.KEYS.stream()).toList());
        String id = node.key();
        ExperimentData data = new ExperimentData(node.get("data"), files, vocabulary(node), reading.inputs());
        Optional<Signal> temperature = Optional.of(node.get("temperature"))
                .filter(Node::present)
                .map(new SignalReader(quantities, data)::temperature);
        Phase liquid = new PhaseReader(reading, data, PhaseKind.LIQUID).read(node.require("liquid"), id);
        List<Phase> others = Stream.of(PhaseKind.GAS, PhaseKind.LIQUID2)
                .filter(kind -> node.get(kind.key()).present())
                .map(kind -> new PhaseReader(reading, data, kind).read(node.get(kind.key()), id))
                .toList();
        if (others.size() > 1) {
            node.get("liquid2").error("an experiment takes a 'gas' or a 'liquid2', not both");
        }
        List<Series> measured = data.measurements(id);
        Map<Channel, Numbers> times = new LinkedHashMap<>();
        measured.forEach(series -> times.put(series.channel(), series.times()));
        Optional<Spectra> spectra = node.get("spectra").present()
                ? new SpectraReader(reading, files).read(node.get("spectra"), liquid)
                : Optional.empty();
        spectra.ifPresent(read -> times.put(Channel.SPECTRA, read.times()));
        Exclusions exclusions = new Exclusions(quantities, times);
        exclusions.read(
                node.get("exclude"),
                channels,
                data.complete() && spectra.isPresent() == node.get("spectra").present());
        Experiment experiment = new Experiment(
                id,
                temperature,
                quantities.optional(node.get("reactor-volume"), Dimension.VOLUME),
                liquid,
                others.stream().findFirst(),
                exclusions.part(measured, true),
                exclusions.part(measured, false),
                spectra.map(read -> read.select(exclusions.indices(Channel.SPECTRA, true)))
                        .filter(kept -> kept.times().size() > 0),
                noise.read(node.get("noise"), times.isEmpty() ? concentrations() : times.keySet()),
                calorimeter(node.get("calorimeter"), id),
                quantities.optional(node.get("duration"), Dimension.TIME),
                new ScenarioReader(reading).read(node, new SignalReader(quantities, data)),
                node.place());
        if (data.complete()) {
            checkData(node, experiment);
            ScenarioReader.check(node, experiment);
            data.logs().forEach(log -> checkRange(log, experiment.end(), node.faults()));
        }
        return experiment;
    }

    private List<Channel> concentrations() {
        return reading.species().ids().stream()
                .map(species -> Channel.concentration(species, PhaseKind.LIQUID))
                .toList();
    }

    private Vocabulary vocabulary(Node experiment) {
        Map<String, Boolean> inlets = new LinkedHashMap<>();
        for (PhaseKind kind : PhaseKind.values()) {
            for (Node inlet : experiment.get(kind.key()).get("inlets").entries()) {
                inlets.put(inlet.key(), new InletReader(reading, inlet).byMass().orElse(false));
            }
        }
        Map<String, Double> molarMasses = new LinkedHashMap<>();
        for (String id : reading.species().ids()) {
            reading.species().get(id).molarMass().ifPresent(mass -> molarMasses.put(id, mass));
        }
        return new Vocabulary(reading.units(), reading.species().ids(), molarMasses, inlets, reading.observables());
    }

    private Calorimeter calorimeter(Node node, String id) {
        Node baseline = node.keys("baseline", "lag").get("baseline");
        List<SignalReader.Point> points = baseline.isMap()
                ? SignalReader.points(baseline.keys("ramp").require("ramp"), quantities)
                : baseline.present() ? List.of(new SignalReader.Point(0, baseline)) : List.of();
        List<Calorimeter.BaselinePoint> line = new ArrayList<>();
        for (SignalReader.Point point : points) {
            String name = "baseline" + (points.size() > 1 ? line.size() + 1 : "") + "_" + id;
            line.add(new Calorimeter.BaselinePoint(
                    point.time(), reading.fitted().read(point.value(), Dimension.POWER, true, name)));
        }
        return new Calorimeter(line, reading.fitted().read(node.get("lag"), Dimension.TIME, false, "lag_" + id));
    }

    private static void checkData(Node node, Experiment experiment) {
        if (!experiment.hasData()
                && experiment.duration().isEmpty()
                && !node.get("spectra").present()
                && !node.hasUnknownKeys()) {
            node.error(
                    node.get("data").items().isEmpty()
                            ? "'" + experiment.id() + "' needs 'data' to fit, or a 'duration' to predict"
                            : "the data of '" + experiment.id()
                                    + "' hold no measurement to fit; check their headers, or give a 'duration' to predict");
        }
        if (experiment.hasData()
                && node.get("calorimeter").present()
                && experiment.measurements().stream()
                        .noneMatch(series -> series.channel().isHeat())) {
            node.get("calorimeter").error("'calorimeter' needs a column q or Q in this experiment's data");
        }
    }

    private void checkRange(Series log, double end, Faults faults) {
        boolean starts = log.times().get(0) <= UNCOVERED * end;
        if (log.channel().kind() != Channel.Kind.DOSED
                && (!starts || log.times().last() < (1 - UNCOVERED) * end)) {
            faults.add(Diagnostic.warning(
                    "log-range",
                    log.place(),
                    "the log of " + log.channel().name() + " runs from "
                            + quantities.time(log.times().get(0)) + " to "
                            + quantities.time(log.times().last())
                            + " of a run of " + quantities.time(end) + "; outside that, its nearest value is used"));
        }
    }
}
