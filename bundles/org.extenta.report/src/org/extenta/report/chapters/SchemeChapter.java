package org.extenta.report.chapters;

import java.util.ArrayList;
import java.util.List;
import org.extenta.model.PhaseKind;
import org.extenta.model.plot.Palette;
import org.extenta.model.result.Result;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.units.Dimension;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.document.Typeset;

/** What was studied: species, reactions and the conditions of each experiment. */
final class SchemeChapter implements Chapter {
    @Override
    public Topic topic() {
        return Topic.SCHEME;
    }

    @Override
    public List<Section> sections(Result result) {
        Study study = result.study();
        List<Block> blocks = new ArrayList<>(List.of(species(study), steps(study)));
        if (!study.observables().isEmpty()) {
            List<Text> items = new ArrayList<>();
            study.observables()
                    .forEach((name, law) -> items.add(Text.join(Text.of(name + " = "), new Text.Formula(law))));
            blocks.add(new Block.Items("Observables:", items));
        }
        List<List<String>> rows = study.experiments().stream()
                .map(experiment -> new Conditions(study, experiment).row())
                .toList();
        blocks.add(Block.table("", List.of("Experiment", "Reactor", "At the start", "Measured"), rows));
        return List.of(new Section("", blocks));
    }

    private static Block species(Study study) {
        List<Text> parts = new ArrayList<>(List.of(Text.of("Species, in the colours of the plots:")));
        for (Species species : study.species()) {
            String name =
                    species.name().equals(species.id()) ? species.id() : species.id() + " (" + species.name() + ")";
            parts.add(Text.of(" "));
            parts.add(new Text.Swatch(name, Palette.species(study, species.id())));
        }
        return new Block.Paragraph(new Text.Joined(parts));
    }

    private static Block steps(Study study) {
        List<List<String>> rows = new ArrayList<>();
        for (Phenomenon step : study.phenomena()) {
            List<String> given = new ArrayList<>();
            if (step.phase() != PhaseKind.LIQUID) {
                given.add("in " + step.phase().key());
            }
            if (step instanceof Transfer transfer) {
                String unit = study.units().label(Dimension.PRESSURE.per(Dimension.CONCENTRATION));
                transfer.henry().ifPresent(henry -> given.add("Henry constant " + Typeset.quantity(henry, unit)));
                transfer.partition()
                        .ifPresent(partition -> given.add("partition coefficient " + Typeset.number(partition, 4)));
            }
            if (step.enthalpy().orElse(0) != 0) {
                given.add("ΔH = " + Typeset.number(step.enthalpy().orElse(0), 6) + " "
                        + study.units().label(Dimension.MOLAR_ENERGY));
            }
            rows.add(List.of(
                    step.id(),
                    Typeset.equation(step),
                    Integer.toString(step.candidates().size()),
                    String.join("; ", given)));
        }
        int columns = rows.stream().allMatch(row -> row.getLast().isEmpty()) ? 3 : 4;
        return Block.table(
                "",
                List.of("Step", "Equation", "Candidate laws", "Given").subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList());
    }
}
