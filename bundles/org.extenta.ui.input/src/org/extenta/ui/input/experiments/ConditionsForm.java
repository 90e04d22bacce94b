package org.extenta.ui.input.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The form of one experiment: its conditions, its phases, and what is known of its measurements. */
final class ConditionsForm {
    private ConditionsForm() {}

    static void build(Section page, Composite column, YamlPath path) {
        page.problems(column, path);
        SignalForm.build(page, column, "Temperature", path.child("temperature"), SignalForm.Kind.TEMPERATURE);
        page.heading(column, "Liquid");
        PhaseForm.build(page, column, path.child("liquid"));
        Function<StudyText, String> other = text -> Stream.of("gas", "liquid2")
                .filter(key -> text.has(path.child(key)))
                .findFirst()
                .orElse("");
        Binding phases = new Binding(path, other, (text, key) -> {
            StudyText single = text.remove(path.child("gas")).remove(path.child("liquid2"));
            return key.isEmpty() ? single : single.set(path.child(key), YamlValue.map());
        });
        page.choice(
                page.heading(column, "Second phase"),
                "Second phase",
                phases,
                Option.of("", "None", "gas", "Gas", "liquid2", "Second liquid"));
        page.nest(Widgets.grid(column, 1), section -> {
            String key = section.watch(other);
            if (key.equals("gas") || section.watch(text -> text.has(path.child("reactor-volume")))) {
                Composite grid = Widgets.grid(section.area(), 2);
                section.row(
                        grid,
                        "Reactor volume",
                        path.child("reactor-volume"),
                        "such as 2 L; the gas fills what the liquid leaves");
                section.problems(grid, path.child("reactor-volume"));
            }
            if (!key.isEmpty()) {
                PhaseForm.build(section, section.area(), path.child(key));
            }
        });
        page.nest(Widgets.grid(column, 1), section -> noise(section, path));
        page.nest(Widgets.grid(column, 1), section -> calorimeter(section, path));
        page.heading(column, "Prediction");
        Composite grid = Widgets.grid(column, 2);
        page.row(grid, "Duration", path.child("duration"), "such as 2 h; with no data, the run is predicted");
        page.problems(grid, path.child("duration"));
    }

    private static List<Channel> channels(Section section, YamlPath path) {
        return section.form().context().study().stream()
                .flatMap(study -> study.experiments().stream())
                .filter(experiment -> experiment.id().equals(path.last()))
                .flatMap(experiment -> Stream.concat(
                        experiment.measurements().stream().map(Series::channel),
                        experiment.spectra().map(spectra -> Channel.SPECTRA).stream()))
                .toList();
    }

    private static void noise(Section section, YamlPath path) {
        YamlPath noise = path.child("noise");
        boolean equal = section.watch(text ->
                text.scalar(noise).or(() -> text.scalar(YamlPath.of("noise"))).equals(Optional.of("equal")));
        List<String> names = section.watch(text -> Stream.concat(
                        channels(section, path).stream()
                                .map(channel ->
                                        text.has(noise.child(channel.subject())) ? channel.subject() : channel.name()),
                        text.keys(noise).stream())
                .distinct()
                .toList());
        if (equal || names.isEmpty()) {
            return;
        }
        section.heading(section.area(), "Noise");
        Composite grid = Widgets.grid(section.area(), 4);
        for (String name : names) {
            Widgets.label(grid, name, Tone.TEXT);
            String usual = section.watch(
                    text -> text.scalar(YamlPath.of("noise", name)).orElse("estimated"));
            section.field(grid, "Noise of " + name, Binding.pruning(noise.child(name), noise), usual);
        }
        section.problems(section.area(), noise);
        Widgets.paragraph(
                section.area(), "A standard deviation, such as 5 mM, 2 % or 2 % of max; or exact.", Tone.MUTED);
    }

    private static void calorimeter(Section section, YamlPath path) {
        YamlPath calorimeter = path.child("calorimeter");
        if (!section.watch(text ->
                text.has(calorimeter) || channels(section, path).stream().anyMatch(Channel::isHeat))) {
            return;
        }
        section.heading(section.area(), "Calorimeter");
        SignalForm.build(section, section.area(), "Baseline", calorimeter.child("baseline"), SignalForm.Kind.BASELINE);
        Composite grid = Widgets.grid(section.area(), 2);
        PhaseForm.caption(grid, "Lag");
        section.field(
                grid,
                "Calorimeter lag",
                Binding.pruning(calorimeter.child("lag"), calorimeter),
                "none; such as 20 s, or fit");
        section.problems(grid, calorimeter);
    }
}
