package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;
import org.extenta.report.document.Words;

/** The enthalpies, and the measured heat beside the model. */
final class HeatChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.HEAT;
    }

    @Override
    public List<Section> sections(Result result) {
        Study study = result.study();
        List<Section> sections = new ArrayList<>();
        for (Experiment experiment : study.experiments()) {
            if (experiment.measurements().stream()
                    .anyMatch(series -> series.channel().isHeat())) {
                sections.add(new Section(experiment.id(), FitChapter.figures(new FitPlots(result, experiment), true)));
            }
        }
        List<Estimate> enthalpies = enthalpies(result);
        if (!result.enthalpies().isEmpty()) {
            String caption = "Enthalpies ΔH, per unit of extent. A negative one releases heat.";
            sections.addFirst(new Section("", List.of(Estimates.table(caption, "Step", study, enthalpies))));
        } else if (!sections.isEmpty() && !enthalpies.isEmpty()) {
            List<String> given = enthalpies.stream()
                    .map(each -> Typeset.number(Digits.value(each)) + " for " + each.name())
                    .toList();
            sections.addFirst(new Section(
                    "",
                    List.of(Block.paragraph("The enthalpies were given, in "
                            + enthalpies.getFirst().unit() + ": " + Words.list(given) + "."))));
        }
        return sections;
    }

    /** The estimated ones and the given ones, in the scheme's order. */
    private static List<Estimate> enthalpies(Result result) {
        Map<String, Estimate> all = new LinkedHashMap<>();
        result.enthalpies().forEach(estimate -> all.put(estimate.name(), estimate));
        String unit = result.study().units().label(Dimension.MOLAR_ENERGY);
        List<Estimate> ordered = new ArrayList<>();
        for (Phenomenon step : result.study().phenomena()) {
            if (all.containsKey(step.id())) {
                ordered.add(all.remove(step.id()));
            } else if (step.enthalpy().isPresent()) {
                double value = step.enthalpy().getAsDouble();
                ordered.add(new Estimate(step.id(), value, Double.NaN, value, value, unit, Estimate.Status.FIXED));
            }
        }
        ordered.addAll(all.values());
        return ordered;
    }
}
