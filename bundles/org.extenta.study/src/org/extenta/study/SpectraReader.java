package org.extenta.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Resampling;
import org.extenta.model.study.Spectra;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.SpectraFiles;
import org.extenta.study.data.SpectraSet;
import org.extenta.study.yaml.Nearest;
import org.extenta.study.yaml.Node;

/** Reads an experiment's {@code spectra}: the series, its range and reference, and the spectra of what is supplied. */
final class SpectraReader {
    private static final int MOST_POINTS = 100_000;

    private final Reading reading;
    private final SpectraFiles files;

    SpectraReader(Reading reading, DataFiles data) {
        this.reading = reading;
        this.files = new SpectraFiles(data, reading.units());
    }

    /** Empty after a fault. */
    Optional<Spectra> read(Node node, Phase liquid) {
        try {
            Optional<DataEntry> entry = entry(node, "range", "reference", "initial", "feeds");
            return entry.isEmpty() ? Optional.empty() : Optional.of(spectra(node, files.series(entry.get()), liquid));
        } catch (InputException e) {
            node.faults().addAll(e.faults());
            return Optional.empty();
        } finally {
            report(node);
        }
    }

    SpectraFiles files() {
        return files;
    }

    /** Hands on what was noticed in the files, and their names. */
    void report(Node node) {
        node.faults().addAll(files.diagnostics());
        files.files().forEach(file -> reading.inputs().add(file, node));
    }

    /** A file's name, or a map with {@code file}, the keys of a data entry and some others. */
    Optional<DataEntry> entry(Node node, String... others) {
        if (node.isText()) {
            return reading.inputs().resolve(node).map(file -> DataEntry.of(file, node.place()));
        }
        int before = node.faults().count();
        List<String> options = Stream.concat(DataEntry.OPTIONS.stream(), SpectraFiles.OPTIONS.stream())
                .toList();
        node.keys(Stream.of(List.of("file", "where"), List.of(others), options)
                .flatMap(List::stream)
                .toList());
        Map<String, String> given = new LinkedHashMap<>();
        options.stream().map(node::get).filter(Node::present).forEach(option -> given.put(option.key(), option.text()));
        Map<String, String> where = new LinkedHashMap<>();
        node.get("where").entries().forEach(condition -> where.put(condition.key(), condition.text()));
        return reading.inputs()
                .resolve(node.require("file"))
                .filter(file -> node.faults().count() == before)
                .map(file -> new DataEntry(file, node.place(), given, where, Map.of()));
    }

    private Spectra spectra(Node node, SpectraFiles.Timed series, Phase liquid) throws InputException {
        SpectraSet set = series.spectra();
        Numbers axis = inRange(node.get("range"), set.axis());
        Resampling onAxis = new Resampling(set.axis(), axis);
        Numbers reference = reference(node, axis);
        List<Numbers> signals =
                new ArrayList<>(set.signals().stream().map(onAxis::apply).toList());
        int[] rows = usable(series, signals, node);
        signals = new ArrayList<>(Arrays.stream(rows).mapToObj(signals::get).toList());
        Optional<Numbers> initial =
                node.get("initial").present() ? Optional.of(single(node.get("initial"), axis)) : Optional.empty();
        initial.ifPresent(signals::add);
        List<String> inlets = liquid.inlets().stream().map(Inlet::id).toList();
        List<Node> feeds = node.get("feeds").entries();
        for (Node feed : feeds) {
            if (!inlets.contains(feed.key())) {
                throw new InputException(feed.place(), Nearest.unknown("inlet", feed.key(), inlets));
            }
            signals.add(single(feed, axis));
        }
        Whole whole = Whole.of(axis, signals, reference, set.place(), node);
        Map<String, Numbers> fed = new LinkedHashMap<>();
        for (int i = 0; i < feeds.size(); i++) {
            fed.put(feeds.get(i).key(), whole.signals().get(signals.size() - feeds.size() + i));
        }
        return new Spectra(
                Numbers.generate(rows.length, i -> series.times().get(rows[i])),
                whole.axis(),
                set.axisLabel(),
                whole.signals().subList(0, rows.length),
                initial.map(given -> whole.signals().get(rows.length)),
                fed,
                set.place());
    }

    /** Spectra less their reference, without the points at which any has a gap. */
    record Whole(Numbers axis, List<Numbers> signals) {
        static Whole of(Numbers axis, List<Numbers> signals, Numbers reference, Place place, Node node)
                throws InputException {
            int[] points = IntStream.range(0, axis.size())
                    .filter(i -> signals.stream().allMatch(signal -> Double.isFinite(signal.get(i) - reference.get(i))))
                    .toArray();
            if (points.length == 0 || points.length > MOST_POINTS) {
                throw new InputException(
                        place,
                        points.length == 0
                                ? "the spectra have no point at which all have a value"
                                : "a spectrum has more than 100000 points; give a narrower 'range'");
            }
            if (points.length < axis.size()) {
                node.faults()
                        .add(Diagnostic.warning(
                                "spectra-gaps",
                                place,
                                (axis.size() - points.length) + " of " + axis.size()
                                        + " points of the axis lack a value in some spectrum, and are not used"));
            }
            return new Whole(
                    Numbers.generate(points.length, i -> axis.get(points[i])),
                    signals.stream()
                            .map(signal -> Numbers.generate(
                                    points.length, i -> signal.get(points[i]) - reference.get(points[i])))
                            .toList());
        }
    }

    /** The spectra that have a time from 0 up and most of their values, in the order of time. */
    private static int[] usable(SpectraFiles.Timed series, List<Numbers> signals, Node node) throws InputException {
        long[] filled = signals.stream()
                .mapToLong(signal -> signal.stream().filter(Double::isFinite).count())
                .toArray();
        long most = Arrays.stream(filled).max().orElse(0);
        int[] rows = IntStream.range(0, signals.size())
                .filter(i -> series.times().get(i) >= 0 && 2 * filled[i] > most)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> series.times().get(i)))
                .mapToInt(i -> i)
                .toArray();
        Place place = series.spectra().place();
        if (rows.length == 0) {
            throw new InputException(place, "no spectrum has values and a time from 0 up");
        }
        if (rows.length < signals.size()) {
            node.faults()
                    .add(Diagnostic.warning(
                            "skipped-spectra",
                            place,
                            (signals.size() - rows.length) + " of " + signals.size()
                                    + " spectra are not used, as they lack most values or a time from 0 up"));
        }
        return rows;
    }

    /** The spectrum under a node's {@code reference}; zeros if it has none. */
    Numbers reference(Node node, Numbers axis) throws InputException {
        return node.get("reference").present() ? single(node.get("reference"), axis) : axis.map(x -> 0);
    }

    /** The spectrum in a file, or the mean of its replicates. */
    private Numbers single(Node node, Numbers axis) throws InputException {
        Optional<DataEntry> entry = entry(node);
        if (entry.isEmpty()) {
            throw new InputException(List.of());
        }
        SpectraSet set = files.labelled(entry.get());
        int count = set.signals().size();
        if (count > 1) {
            node.warning("spectra-mean", "'" + node.key() + "' is the mean of the " + count + " spectra in its file");
        }
        Numbers mean = Numbers.generate(
                set.axis().size(),
                i -> set.signals().stream().mapToDouble(signal -> signal.get(i)).sum() / count);
        return new Resampling(set.axis(), axis).apply(mean);
    }

    /** The points within {@code [from, to]}, or within any of a list of those. */
    private static Numbers inRange(Node range, Numbers axis) throws InputException {
        if (!range.present()) {
            return axis;
        }
        List<Node> items = range.items();
        BitSet inside = new BitSet();
        for (Node pair : !items.isEmpty() && items.getFirst().isList() ? items : List.of(range)) {
            double[] ends = pair.items().stream()
                    .map(end -> end.isText() ? end.text().replaceFirst(" ?(nm|1/cm|cm-1)$", "") : "")
                    .mapToDouble(text ->
                            text.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN)
                    .sorted()
                    .toArray();
            if (ends.length != 2 || Double.isNaN(ends[1])) {
                throw new InputException(
                        pair.place(),
                        "'range' takes two numbers on the axis of the spectra, as in [300, 500], or a list of such pairs");
            }
            int[] points = IntStream.range(0, axis.size())
                    .filter(i -> axis.get(i) >= ends[0] && axis.get(i) <= ends[1])
                    .toArray();
            if (points.length == 0) {
                throw new InputException(
                        pair.place(),
                        "no point of the spectra lies in this range; their axis runs from "
                                + Quantities.shown(axis.get(0)) + " to " + Quantities.shown(axis.last()));
            }
            Arrays.stream(points).forEach(inside::set);
        }
        return Numbers.of(inside.stream().mapToDouble(axis::get).toArray());
    }
}
