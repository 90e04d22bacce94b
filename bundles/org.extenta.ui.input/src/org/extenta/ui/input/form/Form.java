package org.extenta.ui.input.form;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extenta.model.Diagnostic;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;

/**
 * Controls that edit a study's text in place. They hold no state: each change of the text is shown again in the
 * fields, and the sections whose shape it changes are built anew.
 */
public final class Form {
    private final PageContext context;
    private final Composite parent;
    private final Composite broken;
    private final Section root;
    private final StackLayout layout = new StackLayout();
    private StudyText text = StudyText.parse("").orElseThrow();
    private Optional<String> wantedFocus = Optional.empty();
    private Optional<Typing> typing = Optional.empty();
    private boolean refreshing;

    /** Keys typed into one field. Each is applied to the text from before the first, so half-typed words leave no trace. */
    private record Typing(Control field, StudyText base, String result) {}

    /** @param builder fills the section that takes up the whole page */
    public Form(Composite parent, PageContext context, Consumer<Section> builder) {
        this.context = context;
        this.parent = parent;
        parent.setLayout(layout);
        Widgets.button(
                Widgets.empty(
                        parent,
                        "The study's text cannot be read",
                        "The forms come back as soon as the marked line is mended or the last edit is undone."),
                "Show the Line",
                () -> context.showLine(context.problems().stream()
                        .findFirst()
                        .map(problem -> problem.place().line())
                        .orElse(0)));
        broken = (Composite) parent.getChildren()[0];
        Composite area = Widgets.grid(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(area);
        root = new Section(this, area, builder);
        context.listen(this::refresh, Change.TEXT, Change.STUDY, Change.EXPERIMENT);
        refresh();
        context.listen(this::showLine, Change.LINE);
    }

    public PageContext context() {
        return context;
    }

    public StudyText text() {
        return text;
    }

    /** The study, if the last reading found no error in it. */
    public Optional<Study> soundStudy() {
        return context.study()
                .filter(study -> context.problems().stream()
                        .noneMatch(problem -> problem.severity() == Diagnostic.Severity.ERROR));
    }

    /** Changes the text as one step. It happens after the present event, whose control may not outlive it. */
    public void edit(String label, UnaryOperator<StudyText> change) {
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                typing = Optional.empty();
                StudyText.parse(context.text())
                        .ifPresent(now -> context.edit(label, change.apply(now).text()));
            }
        });
    }

    /** Gives the focus to the field of this name when it has been built. */
    public void focusNext(String name) {
        wantedFocus = Optional.of(name);
    }

    /** Changes the text for a key that was typed; keys in a row are one step. */
    void type(Control field, String label, UnaryOperator<StudyText> change) {
        if (refreshing) {
            return;
        }
        Optional<Typing> earlier = typing.filter(keys -> isTypingIn(field));
        StudyText base = earlier.map(Typing::base).orElse(text);
        String result = change.apply(base).text();
        boolean begun = earlier.isPresent() && !context.text().equals(base.text());
        typing = Optional.of(new Typing(field, base, result));
        if (begun) {
            context.amend(label, result);
        } else {
            context.edit(label, result);
        }
    }

    /** Whether the text is as this field has just left it, so that the field must be left as the user typed it. */
    boolean isTypingIn(Control field) {
        return typing.filter(keys -> keys.field() == field && keys.result().equals(context.text()))
                .isPresent();
    }

    void stopTyping() {
        typing = Optional.empty();
    }

    /** Brings the controls in step with the text and its problems. */
    public void refresh() {
        Optional<StudyText> parsed = StudyText.parse(context.text());
        layout.topControl = parsed.isPresent() ? root.area() : broken;
        parent.layout();
        if (parsed.isEmpty() || refreshing) {
            return;
        }
        text = parsed.get();
        Control focus = parent.getDisplay().getFocusControl();
        Optional<String> focusName =
                Optional.ofNullable(focus).map(control -> (String) control.getData(Widgets.NAME_KEY));
        refreshing = true;
        try {
            Set<Composite> changed = new HashSet<>();
            root.update(changed);
            Marks.show(root.slots(), root.fields(), text, problemsInText(), changed);
            changed.stream()
                    .filter(area -> !area.isDisposed())
                    .map(Form::scrolledOrTop)
                    .distinct()
                    .forEach(Form::layOut);
        } finally {
            refreshing = false;
        }
        wantedFocus.flatMap(name -> find(parent, name)).ifPresent(wanted -> {
            wantedFocus = Optional.empty();
            wanted.setFocus();
        });
        if (focus != null && focus.isDisposed() && parent.getDisplay().getFocusControl() == null) {
            focusName.flatMap(name -> find(parent, name)).ifPresent(Control::setFocus);
        }
    }

    private void showLine() {
        refresh();
        root.slots().stream()
                .filter(slot -> slot.label().getVisible() && Studies.holds(text, slot.path(), context.line()))
                .forEach(slot -> Widgets.reveal(slot.label()));
        root.fields().stream()
                .filter(field -> text.has(field.path()) && text.line(field.path()) == context.line())
                .findFirst()
                .ifPresent(field -> field.text().setFocus());
    }

    private List<Diagnostic> problemsInText() {
        return context.problems().stream()
                .filter(problem ->
                        problem.severity() != Diagnostic.Severity.NOTE && Studies.isIn(problem.place(), context.file()))
                .toList();
    }

    private static Composite scrolledOrTop(Composite area) {
        Composite at = area;
        while (!(at.getParent() instanceof ScrolledComposite)
                && !(at.getParent().getLayout() instanceof StackLayout)) {
            at = at.getParent();
        }
        return at;
    }

    private static void layOut(Composite area) {
        if (area.getParent() instanceof ScrolledComposite) {
            Widgets.reflow(area);
        } else {
            area.layout(true, true);
        }
    }

    private static Optional<Control> find(Control control, String name) {
        if (name.equals(control.getData(Widgets.NAME_KEY))) {
            return Optional.of(control);
        }
        return control instanceof Composite composite
                ? Arrays.stream(composite.getChildren())
                        .flatMap(child -> find(child, name).stream())
                        .findFirst()
                : Optional.empty();
    }
}
