package org.extenta.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** The points that the user leaves out of one experiment, by channel and by time. */
final class Exclusions {
    /** A time that was copied from a message or a plot is rounded. */
    private static final double ROUNDING = 1e-3;

    private final Quantities quantities;
    private final Map<Channel, Numbers> times;
    private final Map<Channel, BitSet> excluded = new HashMap<>();

    /** Takes the sample times of each channel of the experiment. */
    Exclusions(Quantities quantities, Map<Channel, Numbers> times) {
        this.quantities = quantities;
        this.times = times;
    }

    /**
     * Reads the list under {@code exclude}.
     *
     * @param complete whether all tables were read, so that an entry which matches nothing is a fault
     */
    void read(Node list, ChannelNames names, boolean complete) {
        for (Node item : list.items()) {
            int before = item.faults().count();
            item.keys("channel", "at", "from", "to");
            List<Channel> channels = item.get("channel").present()
                    ? item.get("channel").items().stream()
                            .flatMap(name -> names.find(name, name.text()).stream())
                            .toList()
                    : List.copyOf(times.keySet());
            boolean range = item.get("from").present() || item.get("to").present();
            if (item.get("at").present()
                    ? range
                    : !range && !item.get("channel").present()) {
                item.error("an entry of 'exclude' takes a 'channel', and either 'at' or 'from' and 'to'");
            }
            if (complete && item.faults().count() == before) {
                channels.stream()
                        .filter(channel -> !times.containsKey(channel))
                        .forEach(channel -> item.error("this experiment does not measure " + channel.name()));
                mark(item, channels.stream().filter(times::containsKey).toList());
            }
        }
    }

    /** The indices of a channel's points that are kept, or else of those that are left out. */
    int[] indices(Channel channel, boolean kept) {
        BitSet marks = excluded.getOrDefault(channel, new BitSet());
        return IntStream.range(0, timesOf(channel).size())
                .filter(i -> marks.get(i) != kept)
                .toArray();
    }

    /** The kept or the excluded points of each series that has any. */
    List<Series> part(List<Series> all, boolean kept) {
        List<Series> parts = new ArrayList<>();
        for (Series series : all) {
            int[] rows = indices(series.channel(), kept);
            if (rows.length > 0) {
                parts.add(new Series(
                        series.channel(),
                        Numbers.generate(rows.length, i -> series.times().get(rows[i])),
                        Numbers.generate(rows.length, i -> series.values().get(rows[i])),
                        series.place()));
            }
        }
        return parts;
    }

    private void mark(Node item, List<Channel> channels) {
        if (channels.isEmpty()) {
            return;
        }
        for (Node at : item.get("at").items()) {
            double time = quantities.value(at, Dimension.TIME);
            double nearest = channels.stream()
                    .flatMapToDouble(channel -> timesOf(channel).stream())
                    .reduce((a, b) -> Math.abs(a - time) <= Math.abs(b - time) ? a : b)
                    .orElse(time);
            if (Math.abs(nearest - time) > ROUNDING * time) {
                at.error("there is no point to exclude at " + quantities.time(time) + "; the nearest is at "
                        + quantities.time(nearest));
            }
            mark(channels, nearest, nearest);
        }
        if (!item.get("at").present()) {
            double from = item.get("from").present() ? quantities.value(item.get("from"), Dimension.TIME) : 0;
            double to = item.get("to").present()
                    ? quantities.value(item.get("to"), Dimension.TIME)
                    : Double.POSITIVE_INFINITY;
            if (!mark(channels, from, to) && !Double.isNaN(from + to)) {
                item.error("there is no point to exclude in this range of time");
            }
        }
    }

    private boolean mark(List<Channel> channels, double from, double to) {
        boolean any = false;
        for (Channel channel : channels) {
            Numbers sampled = timesOf(channel);
            for (int i = 0; i < sampled.size(); i++) {
                if (sampled.get(i) >= from * (1 - 1e-12) && sampled.get(i) <= to * (1 + 1e-12)) {
                    excluded.computeIfAbsent(channel, key -> new BitSet()).set(i);
                    any = true;
                }
            }
        }
        return any;
    }

    private Numbers timesOf(Channel channel) {
        return times.getOrDefault(channel, Numbers.EMPTY);
    }
}
