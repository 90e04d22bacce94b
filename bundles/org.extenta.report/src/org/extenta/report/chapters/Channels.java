package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;

/** How measured channels are named, and which of them share a plot. */
final class Channels {
    private Channels() {}

    /** The series that share a plot: those of one kind and phase, and of like size. */
    static List<List<Series>> groups(Study study, List<Series> measurements) {
        Map<String, List<Series>> kinds = new LinkedHashMap<>();
        for (Series series : measurements) {
            kinds.computeIfAbsent(title(series.channel()), title -> new ArrayList<>())
                    .add(series);
        }
        List<List<Series>> groups = new ArrayList<>();
        for (List<Series> kind : kinds.values()) {
            kind.sort(Comparator.comparingInt(
                    series -> study.indexOf(series.channel().subject())));
            groups.addAll(Plots.bySize(kind, series -> series.values().maxAbs()));
        }
        return groups;
    }

    static String title(Channel channel) {
        String phase = switch (channel.phase()) {
            case LIQUID -> "";
            case GAS -> " in the gas";
            case LIQUID2 -> " in the second liquid";
        };
        return switch (channel.kind()) {
            case CONCENTRATION -> "Concentrations" + phase;
            case AMOUNT -> "Amounts" + phase;
            case PRESSURE -> "Partial pressures";
            case HEAT_FLOW -> "Heat flow";
            case HEAT -> "Heat released";
            case UPTAKE -> "Gas uptake";
            default -> channel.name();
        };
    }

    /** The symbol on the axis of its plot. */
    static String symbol(Channel channel) {
        return switch (channel.kind()) {
            case CONCENTRATION -> "c";
            case AMOUNT -> "n";
            case PRESSURE -> "p";
            case UPTAKE -> "uptake";
            default -> channel.name();
        };
    }

    /** Its name in a legend. */
    static String label(Channel channel) {
        return channel.subject().isEmpty() ? channel.name() : channel.subject();
    }

    static Layer.Points points(Study study, Channel channel, Numbers times, Numbers values) {
        return new Layer.Points(
                label(channel),
                Palette.channel(study, channel),
                Palette.marker(study, channel),
                times,
                values,
                Numbers.EMPTY);
    }
}
