package org.extenta.ui.input.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.model.PhaseKind;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** One phase of an experiment: what it starts with, and what enters and leaves. */
final class PhaseForm {
    private static final int CAPTION_WIDTH = 96;

    private final Section page;
    private final Composite column;
    private final YamlPath path;
    private final String phase;
    private final boolean gas;

    private PhaseForm(Section page, Composite column, YamlPath path) {
        this.page = page;
        this.column = column;
        this.path = path;
        phase = path.last().toString();
        gas = phase.equals("gas");
    }

    static void build(Section page, Composite column, YamlPath path) {
        PhaseForm form = new PhaseForm(page, column, path);
        page.problems(column, path);
        form.properties();
        form.initial();
        if (form.gas) {
            AmountsForm.some(
                    page,
                    column,
                    "Held constant",
                    "Held pressure of",
                    path.child("held"),
                    "such as 8 bar, or measured");
        }
        form.inlets();
        form.additions();
        form.outlet();
    }

    /** The label at the left of a row; all have one width, so that the fields line up. */
    static Label caption(Composite grid, String text) {
        Label label = Widgets.label(grid, text, Tone.TEXT);
        GridDataFactory.swtDefaults()
                .hint(Math.max(CAPTION_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private void properties() {
        if (gas) {
            Composite grid = Widgets.grid(column, 2);
            optional(page, grid, "Density", path.child("density"), "only for flows by mass");
            return;
        }
        page.nest(Widgets.grid(column, 3), section -> {
            YamlPath volume = path.child("volume");
            Function<StudyText, String> kind = text -> text.scalar(volume)
                    .filter(word -> word.matches("measured|mixture"))
                    .orElse("");
            caption(section.area(), "Volume");
            section.choice(
                    section.area(),
                    "Kind of " + phase + " volume",
                    new Binding(volume, kind, Binding.optional(volume).write()),
                    Option.of("", "At the start", "measured", "Measured", "mixture", "Ideal mixture"));
            switch (section.watch(kind)) {
                case "measured" -> Widgets.paragraph(section.area(), "From a column of the data", Tone.MUTED);
                case "mixture" ->
                    Widgets.paragraph(section.area(), "From the species' molar masses and densities", Tone.MUTED);
                default ->
                    section.field(
                            section.area(),
                            "Volume of " + phase,
                            volume,
                            "1 "
                                    + section.watch(
                                            text -> Edits.units(text).volume().symbol()));
            }
            section.problems(section.area(), volume);
        });
        Composite grid = Widgets.grid(column, 4);
        optional(page, grid, "Density", path.child("density"), "for flows by mass");
        optional(page, grid, "Heat capacity", path.child("heat-capacity"), "for safety figures");
    }

    private static void optional(Section section, Composite grid, String label, YamlPath key, String hint) {
        caption(grid, label);
        section.field(grid, label + " of " + key.parent().last(), key, hint);
    }

    private void initial() {
        YamlPath initial = path.child("initial");
        Function<StudyText, String> kind = text -> text.scalar(initial).orElse("");
        Composite card = Widgets.card(column, 1);
        Composite top = Widgets.grid(card, 2);
        Widgets.paragraph(
                        top,
                        "At the start: " + (gas ? "partial pressures or amounts" : "concentrations, amounts or masses"),
                        Tone.TEXT)
                .setToolTipText("Such as 0.5 mol/L, 20 mmol or 3 g. A name, such as A0, is fitted.");
        page.choice(
                top,
                "Start of " + phase,
                new Binding(initial, kind, Binding.optional(initial).write()),
                Option.of("", "As typed", "measured", "The first samples"));
        page.nest(Widgets.grid(card, 1), section -> {
            if (section.watch(kind).isEmpty()) {
                AmountsForm.all(section, phase.equals("liquid") ? "Initial" : "Initial " + phase, initial);
            }
        });
        page.problems(card, initial);
    }

    private void inlets() {
        YamlPath inlets = path.child("inlets");
        page.nest(
                Widgets.grid(column, 1),
                section -> section.keys(inlets).forEach(id -> {
                    YamlPath inlet = inlets.child(id);
                    Composite card = Widgets.card(section.area(), 1);
                    Composite top = Widgets.grid(card, 3);
                    Widgets.paragraph(top, "Inlet " + id, Tone.TEXT).setFont(Widgets.font(SWT.BOLD, 0));
                    Widgets.iconButton(
                            top,
                            Icons.EDIT,
                            "Rename inlet " + id,
                            () -> Edits.askName(top, "Rename Inlet", id, inletIds(section.text()))
                                    .ifPresent(name ->
                                            section.form().edit("Rename inlet", text -> text.rename(inlet, name))));
                    section.remover(top, "inlet " + id, text -> Edits.prune(text, inlet, inlets));
                    SignalForm.build(section, card, "Flow", inlet.child("flow"), SignalForm.Kind.FLOW);
                    AmountsForm.some(
                            section,
                            card,
                            "Composition",
                            "Inlet " + id,
                            inlet.child("composition"),
                            "such as 2 mol/L or 40 wt%");
                    section.nest(Widgets.grid(card, 4), more -> feedProperties(more, inlet));
                    section.problems(card, inlet);
                }));
    }

    /** Few feeds need these, so they show only when asked for or given. */
    private static void feedProperties(Section section, YamlPath inlet) {
        Composite grid = section.area();

        if (section.watch(text -> grid.getData() == null
                && Stream.of("density", "temperature", "heat-capacity", "heat")
                        .noneMatch(key -> text.has(inlet.child(key))))) {
            Widgets.link(grid, "Density and heat of the feed", () -> {
                grid.setData(Boolean.TRUE);
                grid.getDisplay().asyncExec(section.form()::refresh);
            });
            return;
        }
        grid.setData(Boolean.TRUE);
        optional(section, grid, "Density", inlet.child("density"), "as the phase");
        optional(section, grid, "Temperature", inlet.child("temperature"), "as the reactor");
        optional(section, grid, "Heat capacity", inlet.child("heat-capacity"), "1.8 kJ/(kg*K), or fit");
        optional(section, grid, "Heat of dosing", inlet.child("heat"), "none; or fit");
    }

    private List<String> inletIds(StudyText text) {
        return Arrays.stream(PhaseKind.values())
                .flatMap(kind -> text.keys(path.parent().child(kind.key(), "inlets")).stream())
                .toList();
    }

    private void additions() {
        YamlPath additions = path.child("additions");
        page.nest(Widgets.grid(column, 1), section -> {
            int number = 0;
            for (YamlPath addition : section.watch(text -> text.items(additions))) {
                String name = additionName(++number);
                Composite card = Widgets.card(section.area(), 1);
                Composite top = Widgets.grid(card, gas ? 3 : 5);
                caption(top, "Addition at").setFont(Widgets.font(SWT.BOLD, 0));
                section.field(top, "Time of " + name, Binding.required(addition.child("at")), "such as 30 min");
                if (!gas) {
                    Widgets.label(top, "Volume", Tone.TEXT);
                    section.field(top, "Volume of " + name, addition.child("volume"), "none");
                }
                section.remover(top, name, text -> Edits.prune(text, addition, additions));
                AmountsForm.some(section, card, "Amounts", name, addition.child("amounts"), "such as 0.1 mol or 2 g");
                section.problems(card, addition);
            }
        });
        Composite links = Widgets.grid(column, 2);
        ((GridLayout) links.getLayout()).horizontalSpacing = 20;
        Widgets.name(
                Widgets.link(links, "Add an inlet", () -> {
                    String id = Edits.freeId("feed", inletIds(page.text()));
                    page.form().focusNext("Flow of " + id);
                    page.form().edit("Add inlet", text -> text.set(path.child("inlets", id, "flow"), ""));
                }),
                "Add an inlet to " + phase);
        Widgets.name(
                Widgets.link(links, "Add something dosed at once", () -> {
                    page.form()
                            .focusNext("Time of "
                                    + additionName(page.text().items(additions).size() + 1));
                    page.form()
                            .edit(
                                    "Add addition",
                                    text -> text.append(
                                            additions, YamlValue.map().with("at", "")));
                }),
                "Add an addition to " + phase);
    }

    private String additionName(int number) {
        return phase + " addition " + number;
    }

    private void outlet() {
        YamlPath outlet = path.child("outlet");
        Function<StudyText, String> kind = text -> text.keys(outlet).stream()
                .findFirst()
                .or(() -> text.scalar(outlet).filter(word -> !word.equals("none")))
                .orElse("");
        page.nest(Widgets.grid(column, 1), section -> {
            Composite row = Widgets.grid(section.area(), 3);
            caption(row, "Outlet");
            Binding kinds = new Binding(
                    outlet,
                    kind,
                    (text, next) -> next.matches("flow|pressure")
                            ? text.remove(outlet).set(outlet.child(next), "")
                            : Binding.optional(outlet).write().apply(text, next));
            section.choice(
                    row,
                    "Outlet of " + phase,
                    kinds,
                    gas
                            ? Option.of("", "None", "flow", "A flow", "pressure", "Vents above")
                            : Option.of("", "None", "flow", "A flow", "overflow", "Overflow"));
            String chosen = section.watch(kind);
            if (chosen.equals("pressure")) {
                section.field(row, "Vent pressure", Binding.required(outlet.child("pressure")), "such as 10 bar");
            } else if (chosen.equals("flow")) {
                SignalForm.build(section, section.area(), "Flow", outlet.child("flow"), SignalForm.Kind.FLOW);
            }
            section.problems(section.area(), outlet);
        });
    }
}
