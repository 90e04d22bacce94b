package org.extenta.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Measured;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.yaml.Faults;
import org.extenta.study.yaml.Node;

/** The series of one experiment's tables. Signals take their logs out; what is left are the measurements. */
final class ExperimentData {
    private final Map<Channel, Series> series = new LinkedHashMap<>();
    private final Set<Channel> byMass = new HashSet<>();
    private final Set<Channel> taken = new HashSet<>();
    private final Faults faults;
    private final boolean complete;

    ExperimentData(Node data, DataFiles files, Vocabulary vocabulary, Inputs inputs) {
        faults = data.faults();
        int before = faults.count();
        Set<List<Object>> seen = new HashSet<>();
        for (Node item : data.items()) {
            try {
                Optional<DataEntry> entry = entry(item, inputs);
                if (entry.isPresent() && !seen.add(identity(entry.get()))) {
                    item.error("this entry repeats an earlier one, so its points would count twice");
                } else if (entry.isPresent()) {
                    Measured measured = files.read(entry.get(), vocabulary);
                    faults.addAll(measured.diagnostics());
                    measured.files().forEach(file -> inputs.add(file, item));
                    measured.series()
                            .values()
                            .forEach(more -> add(more, measured.byMass().contains(more.channel()), item));
                }
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        }
        complete = faults.count() == before;
    }

    private static List<Object> identity(DataEntry entry) {
        return List.of(entry.file().normalize(), entry.options(), entry.where(), entry.columns());
    }

    private static Optional<DataEntry> entry(Node item, Inputs inputs) {
        if (item.isText()) {
            return inputs.resolve(item).map(file -> DataEntry.of(file, item.place()));
        }
        int before = item.faults().count();
        item.keys(Stream.concat(Stream.of("file", "where", "columns"), DataEntry.OPTIONS.stream())
                .toList());
        Map<String, String> options = texts(item.entries().stream()
                .filter(option -> DataEntry.OPTIONS.contains(option.key()))
                .toList());
        Map<String, String> where = texts(item.get("where").entries());
        Map<String, String> columns = texts(item.get("columns").entries());
        return inputs.resolve(item.require("file"))
                .filter(file -> item.faults().count() == before)
                .map(file -> new DataEntry(file, item.place(), options, where, columns));
    }

    private static Map<String, String> texts(List<Node> entries) {
        Map<String, String> texts = new LinkedHashMap<>();
        entries.forEach(entry -> texts.put(entry.key(), entry.text()));
        return texts;
    }

    private void add(Series more, boolean isMass, Node item) {
        Channel channel = more.channel();
        Series first = series.get(channel);
        if (first != null && byMass.contains(channel) != isMass) {
            item.error(channel.name() + " is a mass in one table and a volume in another");
        }
        if (isMass) {
            byMass.add(channel);
        }
        series.put(channel, first == null ? more : merged(first, more));
    }

    private static Series merged(Series first, Series second) {
        double[] times = DoubleStream.concat(first.times().stream(), second.times().stream())
                .toArray();
        double[] values = DoubleStream.concat(first.values().stream(), second.values().stream())
                .toArray();
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> times[i]))
                .mapToInt(i -> i)
                .toArray();
        return new Series(
                first.channel(),
                Numbers.generate(order.length, i -> times[order[i]]),
                Numbers.generate(order.length, i -> values[order[i]]),
                first.place());
    }

    /** Whether every table was read. If not, a missing channel proves nothing. */
    boolean complete() {
        return complete;
    }

    Optional<Series> find(Channel channel) {
        return Optional.ofNullable(series.get(channel));
    }

    boolean byMass(Channel channel) {
        return byMass.contains(channel);
    }

    /** Takes a series out of the measurements, to use it as a log. */
    Optional<Series> take(Channel channel) {
        taken.add(channel);
        return find(channel);
    }

    List<Series> logs() {
        return series.values().stream()
                .filter(each -> taken.contains(each.channel()))
                .toList();
    }

    /** What no signal took. A log among it is told as unused. */
    List<Series> measurements(String experiment) {
        List<Series> measurements = new ArrayList<>();
        for (Series each : series.values()) {
            if (taken.contains(each.channel())) {
                continue;
            }
            if (ChannelNames.isLog(each.channel())) {
                faults.add(Diagnostic.warning(
                        "unused-column",
                        each.place(),
                        "the log of " + each.channel().name() + " is not used, as " + experiment
                                + " does not say 'measured' for it"));
            } else {
                measurements.add(each);
            }
        }
        return measurements;
    }
}
