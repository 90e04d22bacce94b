package org.extenta.ui.input.experiments;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** Something that may change over time: a constant, steps, a ramp, or a log among the data. */
final class SignalForm {
    private SignalForm() {}

    /** What the signal is of. */
    enum Kind {
        TEMPERATURE("such as 50 °C", "steps", "ramp", "measured"),
        FLOW("such as 9 mL/min or 5 g/min", "steps", "ramp", "measured", "unknown"),
        BASELINE("none; such as 2 W, or fit", "ramp");

        private final String hint;
        private final List<String> shapes;

        Kind(String hint, String... shapes) {
            this.hint = hint;
            this.shapes = List.of(shapes);
        }
    }

    static void build(Section parent, Composite column, String label, YamlPath path, Kind kind) {
        String name = label + " of " + owner(path);
        parent.nest(Widgets.grid(column, 3), section -> {
            Composite grid = section.area();
            String shape = section.watch(text -> shape(text, path));
            PhaseForm.caption(grid, label);
            List<Option> shapes = Option.of(
                            "",
                            "Constant",
                            "steps",
                            "Steps",
                            "ramp",
                            "Ramp",
                            "measured",
                            "Measured",
                            "unknown",
                            "Unknown")
                    .stream()
                    .filter(option -> option.value().isEmpty() || kind.shapes.contains(option.value()))
                    .toList();
            section.choice(
                    grid,
                    "Course of " + name,
                    new Binding(path, text -> shape(text, path), (text, next) -> reshape(text, path, next)),
                    shapes);
            switch (shape) {
                case "" ->
                    section.field(
                            grid, name, kind == Kind.FLOW ? Binding.required(path) : Binding.optional(path), kind.hint);
                case "measured" -> Widgets.paragraph(grid, "From a column of the data", Tone.MUTED);
                case "unknown" -> Widgets.paragraph(grid, "Not recorded; the extents do without it", Tone.MUTED);
                default -> points(section, name, path.child(shape), kind);
            }
            section.problems(grid, path);
        });
    }

    private static Object owner(YamlPath path) {
        return path.parent().last();
    }

    private static String shape(StudyText text, YamlPath path) {
        return Stream.concat(text.keys(path).stream(), text.scalar(path).stream())
                .filter(word -> word.matches("steps|ramp|measured|unknown"))
                .findFirst()
                .orElse("");
    }

    /** Keeps what it can: the points between steps and a ramp, and the first value between those and a constant. */
    private static StudyText reshape(StudyText text, YamlPath path, String next) {
        String now = shape(text, path);
        boolean hasPoints = text.has(path.child(now));
        String first = hasPoints
                ? text.scalar(path.child(now, 0, 1)).orElse("")
                : now.isEmpty() ? text.scalar(path).orElse("") : "";
        if (!next.matches("steps|ramp")) {
            return next.isEmpty() && first.isEmpty() && !path.last().equals("flow")
                    ? text.remove(path)
                    : text.set(path, next.isEmpty() ? first : next);
        }
        return hasPoints
                ? text.rename(path.child(now), next)
                : text.set(path, YamlValue.map().with(next, YamlValue.list(YamlValue.texts(List.of("0", first)))));
    }

    private static void points(Section section, String name, YamlPath list, Kind kind) {
        Composite grid = section.area();
        int count = section.watch(text -> text.size(list));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(Widgets.name(
                        Widgets.link(grid, "Add point", () -> {
                            section.form().focusNext("Time " + (count + 1) + " of " + name);
                            section.form()
                                    .edit("Add point", text -> text.append(list, YamlValue.texts(List.of("", ""))));
                        }),
                        "Add point to " + name));
        new Label(grid, SWT.NONE);
        Composite rows = Widgets.grid(grid, 5);
        ((GridData) rows.getLayoutData()).horizontalSpan = 2;
        String unit = section.watch(text -> Edits.units(text).time().symbol());
        for (int i = 0; i < count; i++) {
            YamlPath point = list.child(i);
            Widgets.label(rows, list.last().equals("steps") ? "from" : "at", Tone.MUTED);
            section.field(rows, "Time " + (i + 1) + " of " + name, Binding.required(point.child(0)), "time in " + unit);
            Widgets.label(rows, "is", Tone.MUTED);
            section.field(
                    rows,
                    "Value " + (i + 1) + " of " + name,
                    Binding.required(point.child(1)),
                    kind.hint.replaceAll(".*such as | or.*|,.*", ""));
            section.remover(rows, "point " + (i + 1) + " of " + name, text -> text.remove(point))
                    .setVisible(count > 1);
        }
    }
}
