package org.extenta.ui.input.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extenta.model.SyntaxException;
import org.extenta.model.law.Expr;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The parameters that the laws name, with their starts and bounds; and the observables. */
final class ParametersForm {
    private static final YamlPath PARAMETERS = YamlPath.of("parameters");
    private static final YamlPath OBSERVABLES = YamlPath.of("observables");

    private ParametersForm() {}

    static void build(Section section) {
        List<String> names = section.watch(text -> names(text));
        if (!names.isEmpty()) {
            Composite grid = Widgets.grid(section.area(), 7);
            ((GridLayout) grid.getLayout()).horizontalSpacing = 6;
            Stream.of("", "Start", "Lowest", "Highest", "Fixed", "Per run", "")
                    .forEach(title -> Widgets.label(grid, title, Tone.MUTED));
            names.forEach(name -> row(section, grid, name));
            section.problems(section.area(), PARAMETERS);
        }
        Widgets.link(
                section.area(),
                "Set another parameter by its name…",
                () -> Edits.askName(section.area(), "Set Parameter", "", names)
                        .ifPresent(name -> section.form()
                                .edit("Add parameter", text -> text.set(PARAMETERS.child(name), YamlValue.map()))));
        Widgets.paragraph(
                section.area(),
                "Every name in a law is fitted, and needs no starting value. A number without a unit is in the study's units. “Per run” fits one value for each experiment.",
                Tone.MUTED);
    }

    private static void row(Section section, Composite grid, String name) {
        YamlPath path = PARAMETERS.child(name);
        Function<String, Binding> key =
                last -> Binding.pruning(path.child(last), PARAMETERS).expanding(path, "value");
        Widgets.label(grid, name, Tone.TEXT);
        section.field(grid, "Start of " + name, key.apply("value"), "automatic");
        section.field(grid, "Lowest " + name, key.apply("min"), "0");
        section.field(grid, "Highest " + name, key.apply("max"), "∞");
        GridDataFactory centred = GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER);
        centred.applyTo(section.check(grid, "Fix " + name, key.apply("fixed")));
        centred.applyTo(section.check(grid, "Fit " + name + " per run", key.apply("per-experiment")));
        Control remove = section.remover(grid, "the settings of " + name, text -> Edits.prune(text, path, PARAMETERS));
        section.onRefresh(() -> remove.setVisible(section.text().has(path)));
        section.problems(grid, path);
    }

    /** In an order that does not depend on which are declared, so that a row stays while it is typed in. */
    private static List<String> names(StudyText text) {
        Set<String> names = new TreeSet<>(text.keys(PARAMETERS));
        for (YamlPath group : List.of(Scheme.REACTIONS, Scheme.TRANSFERS)) {
            for (String id : text.keys(group)) {
                YamlPath rate = group.child(id, "rate");
                text.scalars(rate).stream()
                        .filter(law -> !law.equals("none"))
                        .forEach(law -> names.addAll(parametersOf(law)));
                if (text.scalars(rate).size() < Math.max(1, text.items(rate).size())
                        && group.equals(Scheme.REACTIONS)) {
                    names.add("k_" + id.replaceAll("[^\\p{L}\\d_]", "_"));
                }
            }
        }
        text.keys(OBSERVABLES)
                .forEach(name -> names.addAll(
                        parametersOf(text.scalar(OBSERVABLES.child(name)).orElse(""))));
        for (String id : text.keys(Edits.EXPERIMENTS)) {
            YamlPath initial = Edits.EXPERIMENTS.child(id, "liquid", "initial");
            text.keys(initial).stream()
                    .flatMap(species -> text.scalar(initial.child(species)).stream())
                    .filter(value -> value.matches("\\p{L}\\w*") && !value.matches("measured|fit"))
                    .forEach(names::add);
        }
        return List.copyOf(names);
    }

    private static List<String> parametersOf(String law) {
        try {
            return Expr.parse(law).parameters();
        } catch (SyntaxException unfinished) {
            return List.of();
        }
    }

    static void observables(Section section) {
        List<String> names = section.keys(OBSERVABLES);
        Composite grid = Widgets.grid(section.area(), 3);
        Widgets.show(grid, !names.isEmpty());
        for (String name : names) {
            Widgets.label(grid, name + " =", Tone.TEXT);
            section.field(grid, "Observable " + name, Binding.required(OBSERVABLES.child(name)), "such as f*c(A)");
            section.remover(
                    grid, "observable " + name, text -> Edits.prune(text, OBSERVABLES.child(name), OBSERVABLES));
            section.problems(grid, OBSERVABLES.child(name));
        }
        Widgets.link(
                section.area(),
                "Add an observable…",
                () -> Edits.askName(section.area(), "Add Observable", "", names).ifPresent(name -> {
                    section.form().focusNext("Observable " + name);
                    section.form().edit("Add observable", text -> text.set(OBSERVABLES.child(name), ""));
                }));
        Widgets.paragraph(
                section.area(),
                "An observable is a measured quantity that is no plain concentration: a peak area f*c(A), or a sum c(A) + c(B). A data column with its name is fitted to it.",
                Tone.MUTED);
    }
}
