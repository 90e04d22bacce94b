package org.extenta.ui.input.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.table.Column;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Measured;
import org.extenta.study.data.Vocabulary;

/**
 * The tables of one experiment as the study understands them, side by side over one list of times.
 *
 * @param times of the rows; a time repeats as often as any channel has replicates at it
 * @param indices per series and row, the index of its point there, or -1
 * @param units of each series
 */
record Samples(List<Series> series, List<String> units, Numbers times, List<int[]> indices, List<Diagnostic> faults) {
    static final Samples NONE = new Samples(List.of(), List.of(), Numbers.EMPTY, List.of(), List.of());

    static Samples read(DataFiles files, List<DataEntry> entries, Vocabulary vocabulary) {
        List<Series> series = new ArrayList<>();
        List<String> units = new ArrayList<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (DataEntry entry : entries) {
            try {
                Measured measured = files.read(entry, vocabulary);
                measured.series().forEach((channel, values) -> {
                    series.add(values);
                    units.add(
                            unit(channel, vocabulary.units(), measured.byMass().contains(channel)));
                });
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        }
        Numbers times = rows(series);
        return new Samples(
                series,
                units,
                times,
                series.stream().map(one -> align(one.times(), times)).toList(),
                faults);
    }

    private static String unit(Channel channel, UnitSystem units, boolean byMass) {
        Dimension fed = byMass ? Dimension.MASS : Dimension.VOLUME;
        return switch (channel.kind()) {
            case FLOW, OUTFLOW -> units.label(fed.per(Dimension.TIME));
            case DOSED -> units.label(fed);
            default -> channel.unit(units);
        };
    }

    private static Numbers rows(List<Series> series) {
        int[] next = new int[series.size()];
        DoubleStream.Builder rows = DoubleStream.builder();
        while (true) {
            double earliest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < next.length; i++) {
                earliest = next[i] < series.get(i).times().size()
                        ? Math.min(earliest, series.get(i).times().get(next[i]))
                        : earliest;
            }
            if (!Double.isFinite(earliest)) {
                return Numbers.of(rows.build().toArray());
            }
            rows.add(earliest);
            for (int i = 0; i < next.length; i++) {
                next[i] += next[i] < series.get(i).times().size()
                                && series.get(i).times().get(next[i]) == earliest
                        ? 1
                        : 0;
            }
        }
    }

    private static int[] align(Numbers own, Numbers rows) {
        int[] indices = new int[rows.size()];
        int next = 0;
        for (int row = 0; row < indices.length; row++) {
            indices[row] = next < own.size() && own.get(next) == rows.get(row) ? next++ : -1;
        }
        return indices;
    }

    /** The quantity and unit of a series; those of one kind share a plot. */
    Axis axis(int index) {
        Channel channel = series.get(index).channel();
        String kind = channel.kind().name().replace('_', ' ');
        return Axis.linear(
                channel.kind() == Channel.Kind.OBSERVABLE
                        ? channel.name()
                        : kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT),
                units.get(index));
    }

    List<Axis> axes() {
        return IntStream.range(0, series.size()).mapToObj(this::axis).distinct().toList();
    }

    String header(int index) {
        return Axis.linear(series.get(index).channel().name(), units.get(index)).header();
    }

    String cell(int row, int index) {
        int point = indices.get(index)[row];
        return point < 0 ? "" : shown(series.get(index).values().get(point));
    }

    /** Without the digits that a change of unit leaves at the end. */
    static String shown(double value) {
        return Column.plain(new BigDecimal(value).round(new MathContext(7)).doubleValue());
    }
}
