package org.extenta.ui.input.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A part of a form that is built anew whenever something that it {@linkplain #watch watches} changes. */
public final class Section {
    private final Form form;
    private final Composite area;
    private final Consumer<Section> builder;
    private final List<BooleanSupplier> unchanged = new ArrayList<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<Section> children = new ArrayList<>();
    private final List<Marks.Slot> slots = new ArrayList<>();
    private final List<Marks.Field> fields = new ArrayList<>();
    private boolean built;
    private boolean resized;

    Section(Form form, Composite area, Consumer<Section> builder) {
        this.form = form;
        this.area = area;
        this.builder = builder;
    }

    public Form form() {
        return form;
    }

    public Composite area() {
        return area;
    }

    public StudyText text() {
        return form.text();
    }

    /** Reads something that decides which controls there are. */
    public <T> T watch(Function<StudyText, T> shape) {
        T value = shape.apply(text());
        unchanged.add(() -> Objects.equals(value, shape.apply(text())));
        return value;
    }

    /** The keys of a mapping, watched. */
    public List<String> keys(YamlPath path) {
        return watch(text -> text.keys(path));
    }

    /** A section within this one, which owns all that is in its area. */
    public void nest(Composite nested, Consumer<Section> nestedBuilder) {
        children.add(new Section(form, nested, nestedBuilder));
    }

    /** Runs after this section is built, and after every change of the text or its problems. */
    public void onRefresh(Runnable refresher) {
        refreshers.add(refresher);
    }

    /** Keeps a label's text up to date. */
    public void live(Label label, Supplier<String> text) {
        onRefresh(() -> {
            String now = Widgets.literal(text.get());
            resized |= !now.equals(label.getText());
            label.setText(now);
        });
    }

    /** A place across the parent for the problems on a value's lines, unless a place for a smaller value takes them. */
    public void problems(Composite parent, YamlPath path) {
        Label label = Widgets.paragraph(parent, "", Tone.ERROR);
        ((GridData) label.getLayoutData()).horizontalSpan = ((GridLayout) parent.getLayout()).numColumns;
        Widgets.show(label, false);
        slots.add(new Marks.Slot(label, path));
    }

    /** A field for one value; emptied, it removes the key. */
    public Text field(Composite parent, String name, YamlPath path, String hint) {
        return field(parent, name, Binding.optional(path), hint);
    }

    public Text field(Composite parent, String name, Binding binding, String hint) {
        Text field = Widgets.name(new Text(parent, SWT.BORDER), name);
        field.setMessage(hint);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(field);
        onRefresh(() -> {
            String value = binding.read().apply(text());
            if (!form.isTypingIn(field) && !value.equals(field.getText().strip())) {
                field.setText(value);
                field.setSelection(field.isFocusControl() ? value.length() : 0);
            }
        });
        field.addListener(
                SWT.Modify,
                event -> form.type(
                        field,
                        name,
                        text -> binding.write().apply(text, field.getText().strip())));
        field.addListener(SWT.FocusOut, event -> form.stopTyping());
        fields.add(new Marks.Field(field, binding.path()));
        return field;
    }

    /** A label and its field, in two cells. */
    public Text row(Composite parent, String label, YamlPath path, String hint) {
        Widgets.label(parent, label, Tone.TEXT);
        return field(parent, label, path, hint);
    }

    /** A list to choose from; a value that is not among the options is shown as it stands. */
    public Combo choice(Composite parent, String name, Binding binding, List<Option> options) {
        Combo combo = Widgets.name(new Combo(parent, SWT.READ_ONLY), name);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(combo);
        List<String> values = new ArrayList<>();
        Consumer<Option> add = option -> {
            values.add(option.value());
            combo.add(option.label());
        };
        options.forEach(add);
        onRefresh(() -> {
            String value = binding.read().apply(text());
            if (!values.contains(value)) {
                add.accept(new Option(value, value));
            }
            combo.select(values.indexOf(value));
        });
        combo.addListener(SWT.Selection, event -> {
            String value = values.get(combo.getSelectionIndex());
            if (!value.equals(binding.read().apply(text()))) {
                form.focusNext(name);
                form.edit(name, text -> binding.write().apply(text, value));
            }
        });
        // A wheel that scrolls the form past the list must not change the study.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    public Button check(Composite parent, String name, Binding binding) {
        Button check = Widgets.name(new Button(parent, SWT.CHECK), name);
        onRefresh(() -> check.setSelection(binding.read().apply(text()).matches("(?i)true|yes|on")));
        check.addListener(SWT.Selection, event -> {
            String value = check.getSelection() ? "true" : "";
            form.edit(name, text -> binding.write().apply(text, value));
        });
        return check;
    }

    /** A small button that takes something out of the study. */
    public Control remover(Composite parent, String what, UnaryOperator<StudyText> removal) {
        return Widgets.iconButton(parent, Icons.REMOVE, "Remove " + what, () -> form.edit("Remove " + what, removal));
    }

    /** A heading, in a row that takes one more control at its right. */
    public Composite heading(Composite parent, String title) {
        Composite row = Widgets.grid(parent, 2);
        ((GridData) row.getLayoutData()).verticalIndent = parent.getChildren().length > 1 ? 8 : 0;
        GridDataFactory.swtDefaults().grab(true, false).applyTo(Widgets.heading(row, title));
        return row;
    }

    void update(Set<Composite> changed) {
        if (!built || !unchanged.stream().allMatch(BooleanSupplier::getAsBoolean)) {
            Stream.of(unchanged, refreshers, children, slots, fields).forEach(List::clear);
            Widgets.clear(area);
            built = true;
            builder.accept(this);
            if (area.getLayoutData() instanceof GridData data && !data.grabExcessVerticalSpace) {
                Widgets.show(area, area.getChildren().length > 0);
            }
            resized = true;
        }
        refreshers.forEach(Runnable::run);
        if (resized) {
            changed.add(area);
            resized = false;
        }
        children.forEach(child -> child.update(changed));
    }

    List<Marks.Slot> slots() {
        return Stream.concat(slots.stream(), children.stream().flatMap(child -> child.slots().stream()))
                .toList();
    }

    List<Marks.Field> fields() {
        return Stream.concat(fields.stream(), children.stream().flatMap(child -> child.fields().stream()))
                .toList();
    }
}
