package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;

/** The measurements with the fitted curves and the residuals. Heat has a chapter of its own. */
final class FitChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.FIT;
    }

    @Override
    public List<Section> sections(Result result) {
        List<Section> sections = new ArrayList<>();
        for (Experiment experiment : result.study().experiments()) {
            if (!experiment.hasData()) {
                continue;
            }
            FitPlots plots = new FitPlots(result, experiment);
            List<Block> blocks = figures(plots, false);
            List<Plot> unmeasured = plots.unmeasured();
            if (!unmeasured.isEmpty()) {
                blocks.add(new Block.Figure("", unmeasured));
            }
            if (!blocks.isEmpty()) {
                sections.add(new Section(experiment.id(), blocks));
            }
        }
        if (result.fit().isPresent()) {
            String scale = result.study().settings().equalNoise()
                    ? "Residuals (data less model) should scatter around zero with no trend."
                    : "Residuals (data less model) are in noise levels σ: they should scatter around zero with no trend, and about 19 of 20 within ±2.";
            sections.addFirst(new Section(
                    "",
                    List.of(Block.paragraph(
                            "Points are the raw measurements, and lines the model, fitted to all experiments at once. "
                                    + scale))));
        }
        return sections;
    }

    /** The panels of heat, or all the others. */
    static List<Block> figures(FitPlots plots, boolean heat) {
        List<Plot> shown = new ArrayList<>();
        for (FitPlots.Panel panel : plots.panels()) {
            if (panel.heat() == heat) {
                shown.add(panel.data());
                panel.residuals().ifPresent(shown::add);
            }
        }
        return new ArrayList<>(shown.isEmpty() ? List.of() : List.of(new Block.Figure("", shown)));
    }
}
