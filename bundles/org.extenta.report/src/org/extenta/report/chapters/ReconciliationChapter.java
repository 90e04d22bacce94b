package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.DataCheck;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Result;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Series;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;

/** The measured concentrations beside the reconciled ones, and how far each was moved. */
final class ReconciliationChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.RECONCILIATION;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        for (Experiment experiment : result.study().experiments()) {
            List<Plot> plots = Plots.extentsOf(result.reconciled(), experiment.id())
                    .map(reconciled -> plots(result, experiment, reconciled))
                    .orElse(List.of());
            if (!plots.isEmpty()) {
                sections.add(new Section(experiment.id(), List.of(new Block.Figure("", plots))));
            }
        }
        if (!sections.isEmpty()) {
            String rules = result.study().settings().reconciliation() == Settings.Reconciliation.MOLES
                    ? "keep the balances and are not negative"
                    : "keep the balances, are not negative, and let no irreversible reaction run backwards";
            sections.addFirst(new Section(
                    "",
                    List.of(Block.paragraph("Points are the raw values. Lines join the nearest values that " + rules
                            + ". These help to screen the laws; the final fit uses the raw data."))));
        }
        return sections;
    }

    private static List<Plot> plots(Result result, Experiment experiment, Extents reconciled) {
        Study study = result.study();
        Axis time = Plots.time(study, reconciled.times());
        List<Plot> plots = new ArrayList<>();
        for (List<Series> group : Channels.groups(study, raw(result, experiment, reconciled))) {
            List<Layer> values = new ArrayList<>();
            List<Layer> adjustments = new ArrayList<>(List.of(Plots.zero()));
            for (Series series : group) {
                Channel channel = series.channel();
                Numbers smooth = reconciled.concentrations().get(channel);
                values.add(Channels.points(study, channel, series.times(), series.values()));
                values.add(Plots.joined(
                        Channels.label(channel), Palette.channel(study, channel), reconciled.times(), smooth));
                adjustments.add(Channels.points(
                        study,
                        channel,
                        series.times(),
                        Numbers.generate(
                                series.times().size(),
                                i -> series.values().get(i)
                                        - Plots.at(
                                                reconciled.times(),
                                                smooth,
                                                series.times().get(i)))));
            }
            List<DataCheck.Outlier> outliers = outliers(result, experiment, group);
            if (!outliers.isEmpty()) {
                Numbers times =
                        Numbers.generate(outliers.size(), i -> outliers.get(i).time());
                Numbers measured =
                        Numbers.generate(outliers.size(), i -> outliers.get(i).value());
                values.add(
                        new Layer.Points("outlier", Palette.ALERT, Layer.Marker.RING, times, measured, Numbers.EMPTY));
            }
            String unit = group.getFirst().channel().unit(study.units());
            plots.add(new Plot(Channels.title(group.getFirst().channel()), time, Axis.linear("c", unit), values));
            plots.add(new Plot("Adjustments", time, Axis.linear("raw − reconciled", unit), adjustments));
        }
        return plots;
    }

    /** The measured concentrations, or where other things were measured, those rebuilt from the raw extents. */
    private static List<Series> raw(Result result, Experiment experiment, Extents reconciled) {
        List<Series> raw = new ArrayList<>(experiment.measurements());
        raw.removeIf(series -> series.channel().kind() != Channel.Kind.CONCENTRATION);
        if (raw.isEmpty()) {
            Plots.extentsOf(result.extents(), experiment.id())
                    .ifPresent(extents -> extents.concentrations().forEach((channel, values) -> {
                        if (Plots.varies(values)) {
                            raw.add(new Series(channel, extents.times(), values, experiment.place()));
                        }
                    }));
        }
        raw.removeIf(series -> !Plots.known(reconciled.concentrations().getOrDefault(series.channel(), Numbers.EMPTY)));
        return raw;
    }

    private static List<DataCheck.Outlier> outliers(Result result, Experiment experiment, List<Series> group) {
        List<String> channels =
                group.stream().map(series -> series.channel().name()).toList();
        return result.findings(DataCheck.class).stream()
                .flatMap(check -> check.outliers().stream())
                .filter(outlier -> outlier.experiment().equals(experiment.id()) && channels.contains(outlier.channel()))
                .toList();
    }
}
