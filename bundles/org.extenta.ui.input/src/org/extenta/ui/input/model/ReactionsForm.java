package org.extenta.ui.input.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.SyntaxException;
import org.extenta.study.Equation;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A card per reaction, and a field for typing the next. */
final class ReactionsForm {
    private static final String NEW = "New reaction";

    private ReactionsForm() {}

    static void build(Section page, Composite column, Laws laws) {
        page.heading(column, "Reactions");
        page.nest(Widgets.grid(column, 1), list -> list.keys(Scheme.REACTIONS).forEach(id -> card(list, id, laws)));
        newReaction(page, column);
    }

    private static void card(Section list, String id, Laws laws) {
        YamlPath path = Scheme.REACTIONS.child(id);
        Composite card = Widgets.card(list.area(), 1);
        Composite top = Widgets.grid(card, 6);
        Laws.margin(Widgets.heading(top, id));
        Binding equation = new Binding(
                path.child("equation"),
                text -> Scheme.equation(text, id),
                (text, value) -> Scheme.setEquation(text, id, value));
        list.field(top, "Equation of " + id, equation, "A + B -> C");
        Widgets.label(top, "ΔH", Tone.MUTED);
        Text enthalpy = list.field(
                top,
                "Enthalpy of " + id,
                Binding.optional(path.child("enthalpy")).expanding(path, "equation"),
                "unknown");
        enthalpy.setToolTipText(
                "The reaction enthalpy, such as -80 kJ/mol. Left empty, it is estimated wherever heat is measured.");
        GridDataFactory.swtDefaults().hint(104, SWT.DEFAULT).applyTo(enthalpy);
        if (list.watch(text -> text.has(path.child("phase")) || hasSecondPhase(text))) {
            list.choice(
                    top,
                    "Phase of " + id,
                    Binding.optional(path.child("phase")).expanding(path, "equation"),
                    Option.of("", "liquid", "gas", "gas", "liquid2", "liquid 2"));
        } else {
            ((GridLayout) top.getLayout()).numColumns--;
        }
        list.remover(top, "reaction " + id, text -> Scheme.remove(text, id));
        list.nest(Widgets.grid(card, 3), rate -> laws.build(rate, path));
        list.problems(card, path);
    }

    private static boolean hasSecondPhase(StudyText text) {
        return text.keys(Edits.EXPERIMENTS).stream()
                .anyMatch(id -> text.has(Edits.EXPERIMENTS.child(id, "gas"))
                        || text.has(Edits.EXPERIMENTS.child(id, "liquid2")));
    }

    private static void newReaction(Section page, Composite column) {
        Text field = Widgets.name(new Text(column, SWT.BORDER), NEW);
        field.setMessage("Type a reaction, such as  A + 2 B -> C  or  A <=> B,  and press Enter");
        field.setBackground(Tone.FIELD.color());
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(field);
        Label advice = Widgets.paragraph(column, "", Tone.MUTED);
        Widgets.show(advice, false);
        Consumer<Boolean> advise = insist -> {
            Optional<String> fault = faultOf(field.getText(), page.text());
            advice.setText(Widgets.literal(fault.orElseGet(() -> preview(field.getText(), page.text()))));
            advice.setForeground((insist && fault.isPresent() ? Tone.ERROR : Tone.MUTED).color());
            Widgets.show(advice, !field.getText().isBlank());
            Widgets.reflow(advice);
        };
        Listener commit = event -> {
            List<String> equations = lines(field.getText());
            if (equations.isEmpty() || faultOf(field.getText(), page.text()).isPresent()) {
                advise.accept(true);
                return;
            }
            field.setText("");
            page.form()
                    .edit(
                            "Add reaction",
                            text -> equations.stream().reduce(text, Scheme::add, (first, second) -> second));
            field.getDisplay().asyncExec(() -> Widgets.reveal(field));
        };
        field.addListener(SWT.Modify, event -> advise.accept(false));
        field.addListener(SWT.DefaultSelection, commit);
        field.addListener(SWT.FocusOut, commit);
        if (page.text().size(Scheme.REACTIONS) == 0) {
            field.getDisplay().asyncExec(() -> {
                if (!field.isDisposed()) {
                    field.setFocus();
                }
            });
        }
    }

    /** Several reactions can be pasted at once. */
    private static List<String> lines(String typed) {
        return Arrays.stream(typed.split("[;\r\n]"))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static Optional<String> faultOf(String typed, StudyText text) {
        try {
            for (String line : lines(typed)) {
                Equation.parse(line, Edits.species(text));
            }
            return Optional.empty();
        } catch (SyntaxException e) {
            return Optional.of(Sentences.capitalised(e.getMessage()));
        }
    }

    private static String preview(String typed, StudyText text) {
        List<String> added = lines(typed).stream()
                .flatMap(line -> Scheme.speciesOf(line, text).stream())
                .distinct()
                .filter(id -> !Edits.species(text).contains(id))
                .toList();
        return "Enter adds it" + (added.isEmpty() ? "." : ", with the new species " + String.join(", ", added) + ".");
    }
}
