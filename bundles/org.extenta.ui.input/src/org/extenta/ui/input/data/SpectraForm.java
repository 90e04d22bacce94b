package org.extenta.ui.input.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Spectra;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** An experiment's spectra, with their range and the study's calibration. */
final class SpectraForm {
    private static final YamlPath CALIBRATION = YamlPath.of("calibration");
    private static final int MOST_CURVES = 60;

    private SpectraForm() {}

    static void build(Section page, String experiment) {
        YamlPath path = Edits.EXPERIMENTS.child(experiment, "spectra");
        Composite[] sides = Widgets.split(page.area(), 44);
        Composite column = Widgets.scrolledColumn(sides[0]);
        page.remover(page.heading(column, "Spectra"), "the spectra from the study", text -> text.remove(path));
        Composite grid = Widgets.grid(column, 3);
        file(page, grid, "File", Binding.required(path.child("file")).expanding(path, "file"));
        Widgets.label(grid, "Range", Tone.TEXT);
        ((GridData) page.field(
                                grid,
                                "Range",
                                Binding.list(path.child("range")).expanding(path, "file"),
                                "all; such as 300, 500")
                        .getLayoutData())
                .horizontalSpan = 2;
        page.problems(column, path);
        page.heading(column, "Calibration, for all experiments");
        page.nest(Widgets.grid(column, 3), section -> calibration(section, experiment));
        page.nest(Widgets.column(sides[1]), section -> plot(section, experiment));
    }

    private static void calibration(Section section, String experiment) {
        Composite grid = section.area();
        Function<StudyText, String> kind = text -> Stream.of("pure-spectra", "spectra", "experiments", "absorbing")
                .filter(key -> text.has(CALIBRATION.child(key)))
                .findFirst()
                .orElse("");
        Widgets.label(grid, "From", Tone.TEXT);
        Binding kinds = new Binding(CALIBRATION, kind, (text, key) -> switch (key) {
            case "" -> text.remove(CALIBRATION);
            case "absorbing" -> text.set(CALIBRATION, YamlValue.map().with(key, YamlValue.texts(Edits.species(text))));
            case "experiments" ->
                text.set(CALIBRATION, YamlValue.map().with(key, YamlValue.texts(List.of(experiment))));
            default -> text.set(CALIBRATION, YamlValue.map().with(key, ""));
        });
        ((GridData) section.choice(
                                grid,
                                "Calibration",
                                kinds,
                                Option.of(
                                        "",
                                        "Not chosen yet",
                                        "absorbing",
                                        "Nothing: fit the pure spectra too",
                                        "pure-spectra",
                                        "Pure spectra",
                                        "spectra",
                                        "Standards",
                                        "experiments",
                                        "Runs with spectra and samples"))
                        .getLayoutData())
                .horizontalSpan = 2;
        String chosen = section.watch(kind);
        if (chosen.endsWith("spectra")) {
            for (String key : chosen.equals("spectra") ? List.of("spectra", "concentrations") : List.of(chosen)) {
                file(
                        section,
                        grid,
                        key.equals("concentrations") ? "Concentrations" : "Spectra",
                        Binding.required(
                                section.watch(text -> text.has(CALIBRATION.child(key, "file")))
                                        ? CALIBRATION.child(key, "file")
                                        : CALIBRATION.child(key)));
            }
        } else if (!chosen.isEmpty()) {
            String label = chosen.equals("absorbing") ? "Absorbing" : "Runs";
            Binding list = Binding.list(CALIBRATION.child(chosen));
            Widgets.label(grid, label, Tone.TEXT);
            ((GridData) section.field(
                                    grid,
                                    label,
                                    new Binding(
                                            list.path(),
                                            list.read(),
                                            (text, value) ->
                                                    text.set(list.path(), YamlValue.texts(Edits.split(value)))),
                                    "names, with commas between")
                            .getLayoutData())
                    .horizontalSpan = 2;
        }
        section.problems(grid, CALIBRATION);
    }

    private static void file(Section section, Composite grid, String label, Binding binding) {
        Form form = section.form();
        Widgets.label(grid, label, Tone.TEXT);
        section.field(grid, label + " file", binding, "");
        Widgets.link(
                grid,
                "Choose…",
                () -> new FileDialog(grid.getShell(), SWT.OPEN)
                        .openDialog()
                        .map(Path::of)
                        .ifPresent(source -> {
                            Path study = form.context().file();
                            form.context()
                                    .background(
                                            "Import of " + source.getFileName(),
                                            monitor -> Importing.adopt(study, source),
                                            name -> form.edit(
                                                    "Choose " + name,
                                                    text -> binding.write().apply(text, name)));
                        }));
    }

    private static void plot(Section section, String experiment) {
        Optional<Study> study = section.form().context().study();
        Optional<Spectra> found = section.watch(text -> section.form().context().study().stream()
                .flatMap(read -> read.experiments().stream())
                .filter(run -> run.id().equals(experiment))
                .findFirst()
                .flatMap(Experiment::spectra));
        if (found.isEmpty()) {
            Widgets.empty(
                    section.area(),
                    "Nothing to plot yet",
                    "The spectra are drawn here once they have a calibration and the study has no errors.");
            return;
        }
        Spectra spectra = found.get();
        int count = Math.min(MOST_CURVES, spectra.times().size());
        int[] rows = IntStream.range(0, count)
                .map(i -> (int) ((long) i * (spectra.times().size() - 1) / Math.max(1, count - 1)))
                .toArray();
        Layer family = new Layer.Family(
                "",
                Axis.linear("Time", study.orElseThrow().units().time().symbol()),
                Numbers.generate(count, i -> spectra.times().get(rows[i])),
                spectra.axis(),
                IntStream.of(rows).mapToObj(spectra.signals()::get).toList());
        boolean falls = spectra.axis().last() < spectra.axis().get(0);
        Widgets.fill(new PlotView(section.area()))
                .show(new Plot(
                        count + " of " + spectra.times().size() + " spectra",
                        new Axis(spectra.axisLabel(), "", falls ? Axis.Scale.REVERSED : Axis.Scale.LINEAR),
                        Axis.linear("Signal", ""),
                        List.of(family)));
    }
}
