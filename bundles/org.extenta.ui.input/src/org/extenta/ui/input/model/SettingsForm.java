package org.extenta.ui.input.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The study's title, units and choices of method. */
final class SettingsForm {
    private static final YamlPath ANALYSIS = YamlPath.of("analysis");
    private static final YamlPath UNITS = YamlPath.of("units");

    private SettingsForm() {}

    static void build(Section section) {
        Composite general = Widgets.grid(section.area(), 2);
        section.row(general, "Title", YamlPath.of("title"), "");
        section.row(general, "Arrhenius reference", YamlPath.of("reference-temperature"), "298.15 K");
        section.problems(general, YamlPath.of("reference-temperature"));
        units(section);
        section.heading(section.area(), "Analysis");
        Composite grid = Widgets.grid(section.area(), 2);
        field(section, grid, "Confidence", "confidence", "95 %");
        choice(
                section,
                grid,
                "Reconcile",
                ANALYSIS.child("reconciliation"),
                Option.of("", "In extents", "moles", "In moles", "none", "Not at all"));
        choice(
                section,
                grid,
                "Screen laws by",
                ANALYSIS.child("method"),
                Option.of("", "Extents", "rates", "Rates", "simultaneous", "Simultaneous fits"));
        choice(
                section,
                grid,
                "Intervals",
                ANALYSIS.child("intervals"),
                Option.of("", "Linear", "profile", "Profile likelihood", "bootstrap", "Bootstrap"));
        field(section, grid, "Random seed", "seed", "1");
        YamlPath noise = YamlPath.of("noise");
        if (section.keys(noise).isEmpty()) {
            Widgets.label(grid, "Noise", Tone.TEXT);
            section.choice(
                    grid,
                    "Noise",
                    Binding.optional(noise),
                    Option.of("", "A level for each channel", "equal", "One level for all"));
        }
        solver(section, grid, "Integration", "ode");
        solver(section, grid, "Fitting", "least-squares");
        solver(section, grid, "Reconciliation", "quadratic");
        section.problems(grid, ANALYSIS);
    }

    private static void units(Section section) {
        section.heading(section.area(), "Units");
        Composite grid = Widgets.grid(section.area(), 6);
        for (Option unit : Option.of(
                "time", "min", "amount", "mol", "volume", "L", "mass", "kg", "energy", "kJ", "pressure", "bar")) {
            Widgets.label(
                    grid,
                    Character.toUpperCase(unit.value().charAt(0)) + unit.value().substring(1),
                    Tone.TEXT);
            section.field(
                    grid, "Unit of " + unit.value(), Binding.pruning(UNITS.child(unit.value()), UNITS), unit.label());
        }
        section.problems(grid, UNITS);
        Widgets.paragraph(
                section.area(),
                "Results are in these units, and so is every number that you gave without one: changing a unit changes what those numbers mean.",
                Tone.MUTED);
    }

    private static void field(Section section, Composite grid, String label, String key, String hint) {
        Widgets.label(grid, label, Tone.TEXT);
        section.field(grid, label, Binding.pruning(ANALYSIS.child(key), ANALYSIS), hint);
    }

    private static void choice(Section section, Composite grid, String label, YamlPath path, List<Option> options) {
        Widgets.label(grid, label, Tone.TEXT);
        ((GridData) section.choice(grid, label, Binding.pruning(path, ANALYSIS), options)
                        .getLayoutData())
                .widthHint = 80;
    }

    private static void solver(Section section, Composite grid, String label, String kind) {
        List<Option> options = new ArrayList<>(Option.of("", "As in the preferences"));
        section.form().context().analysis().plugins().stream()
                .filter(plugin -> plugin.kind().equals(kind))
                .forEach(plugin -> options.add(new Option(plugin.id(), plugin.label())));
        choice(section, grid, label + " solver", ANALYSIS.child("solvers", kind), options);
    }
}
