package org.extenta.ui.input.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.SyntaxException;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.Headers;
import org.extenta.study.data.Meaning;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Edits;

/** The points that one experiment leaves out, read from and written to its {@code exclude} list. */
final class Excluded {
    private static final Pattern QUANTITY = Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*(.*)");
    private static final double ROUNDING = 1e-3;

    private final StudyText text;
    private final YamlPath list;
    private final UnitSystem units;
    private final List<Rule> rules = new ArrayList<>();

    /**
     * One time or range of an entry.
     *
     * @param channels empty for all
     * @param part what to remove to bring its points back
     */
    private record Rule(List<Channel> channels, boolean single, double from, double to, YamlPath part) {
        boolean covers(Series series, double time) {
            if (!channels.isEmpty() && !channels.contains(series.channel())) {
                return false;
            }
            return single
                    ? Math.abs(time - from) <= ROUNDING * from && time == nearest(series.times(), from)
                    : time >= from * (1 - 1e-12) && time <= to * (1 + 1e-12);
        }
    }

    Excluded(StudyText text, String experiment) {
        this.text = text;
        list = Edits.EXPERIMENTS.child(experiment, "exclude");
        Vocabulary vocabulary = Entries.vocabulary(text, experiment);
        units = vocabulary.units();
        Headers headers = new Headers(vocabulary);
        for (YamlPath item : text.items(list)) {
            List<String> names = text.scalars(item.child("channel"));
            List<Channel> channels = names.stream()
                    .flatMap(name -> headers.meaning(name, "").stream())
                    .flatMap(meaning ->
                            meaning instanceof Meaning.Values(Channel channel) ? Stream.of(channel) : Stream.empty())
                    .toList();
            if (!names.isEmpty() && channels.isEmpty()) {
                continue;
            }
            List<YamlPath> times = text.items(item.child("at"));
            times.forEach(
                    at -> rules.add(new Rule(channels, true, time(at, Double.NaN), 0, times.size() > 1 ? at : item)));
            if (times.isEmpty()) {
                rules.add(new Rule(
                        channels,
                        false,
                        time(item.child("from"), 0),
                        time(item.child("to"), Double.POSITIVE_INFINITY),
                        item));
            }
        }
    }

    /** Only measurements can be left out; a log is taken as it is. */
    static boolean isPossible(Channel channel) {
        return channel.kind().compareTo(Channel.Kind.SPECTRA) < 0;
    }

    boolean contains(Series series, double time) {
        return isPossible(series.channel()) && rules.stream().anyMatch(rule -> rule.covers(series, time));
    }

    StudyText exclude(Series series, double time) {
        return text.append(
                list, YamlValue.map().with("channel", series.channel().name()).with("at", written(time)));
    }

    /** Leaves out all channels from one time to another. */
    StudyText exclude(double from, double to) {
        return text.append(
                list,
                from == to
                        ? YamlValue.map().with("at", written(from))
                        : YamlValue.map().with("from", written(from)).with("to", written(to)));
    }

    /** Removes the first rule that covers a point, which may bring back others with it. */
    StudyText include(Series series, double time) {
        return rules.stream()
                .filter(rule -> rule.covers(series, time))
                .findFirst()
                .map(rule -> Edits.prune(text, rule.part(), list))
                .orElse(text);
    }

    StudyText includeAll() {
        return text.remove(list);
    }

    /** With its unit, so that it stays the same point when the study's units change. */
    private String written(double time) {
        return new BigDecimal(time)
                        .round(new MathContext(13))
                        .stripTrailingZeros()
                        .toPlainString() + " " + units.time().symbol();
    }

    private double time(YamlPath path, double otherwise) {
        Matcher quantity = QUANTITY.matcher(text.scalar(path).orElse(""));
        if (!quantity.matches()) {
            return otherwise;
        }
        try {
            double value = Double.parseDouble(quantity.group(1));
            return quantity.group(2).isEmpty() ? value : units.convert(value, Unit.parse(quantity.group(2)));
        } catch (SyntaxException | NumberFormatException faulty) {
            return Double.NaN;
        }
    }

    private static double nearest(Numbers times, double time) {
        int below = Math.max(0, times.floorIndex(time));
        int above = Math.min(times.size() - 1, below + 1);
        return times.get(time - times.get(below) <= times.get(above) - time ? below : above);
    }
}
