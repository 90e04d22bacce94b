package org.extenta.ui.input.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.Diagnostic;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** Puts a study's problems, which know only their lines, beside the fields that they concern. */
final class Marks {
    private Marks() {}

    /** A label for the problems within a value. */
    record Slot(Label label, YamlPath path) {}

    /** A field, to be tinted when its value is at fault. */
    record Field(Text text, YamlPath path) {}

    /** @param changed gains the areas that need a new layout */
    static void show(
            List<Slot> slots, List<Field> fields, StudyText text, List<Diagnostic> problems, Set<Composite> changed) {
        Map<Slot, List<Diagnostic>> messages = new HashMap<>();
        Map<Field, Diagnostic.Severity> faulty = new HashMap<>();
        for (Diagnostic problem : problems) {
            int line = problem.place().line();
            List<Field> culprits = culprits(fields, text, problem);
            culprits.forEach(field -> faulty.putIfAbsent(field, problem.severity()));
            slots.stream()
                    .filter(slot -> Studies.holds(text, slot.path(), line))
                    .filter(slot ->
                            culprits.isEmpty() || within(culprits.getFirst().path(), slot.path()))
                    .max(Comparator.comparingInt(slot -> slot.path().steps().size()))
                    .ifPresent(slot -> messages.computeIfAbsent(slot, key -> new ArrayList<>())
                            .add(problem));
        }
        slots.forEach(slot -> write(slot.label(), messages.getOrDefault(slot, List.of()), changed));
        fields.forEach(field -> tint(field.text(), Optional.ofNullable(faulty.get(field))));
    }

    /** Of several fields on the problem's line, those whose value or key the message quotes. */
    private static List<Field> culprits(List<Field> fields, StudyText text, Diagnostic problem) {
        List<Field> onLine = fields.stream()
                .filter(field -> text.has(field.path())
                        && text.line(field.path()) == problem.place().line())
                .toList();
        List<Field> byValue = onLine.stream()
                .filter(field ->
                        problem.message().contains("'" + field.text().getText().strip() + "'"))
                .toList();
        return onLine.size() == 1
                ? onLine
                : !byValue.isEmpty()
                        ? byValue
                        : onLine.stream()
                                .filter(field -> problem.message()
                                        .contains("'" + field.path().last() + "'"))
                                .toList();
    }

    private static boolean within(YamlPath path, YamlPath outer) {
        return Collections.indexOfSubList(path.steps(), outer.steps()) == 0;
    }

    private static void write(Label label, List<Diagnostic> problems, Set<Composite> changed) {
        String words = Widgets.literal(problems.stream()
                .map(problem -> Sentences.capitalised(problem.message()))
                .distinct()
                .collect(Collectors.joining("\n")));
        if (!words.equals(label.getText())) {
            boolean error = problems.stream().anyMatch(problem -> problem.severity() == Diagnostic.Severity.ERROR);
            label.setForeground((error ? Tone.ERROR : Tone.WARNING).color());
            label.setText(words);
            Widgets.show(label, !words.isEmpty());
            changed.add(label.getParent());
        }
    }

    private static void tint(Text field, Optional<Diagnostic.Severity> severity) {
        if (!severity.equals(field.getData())) {
            field.setData(severity);
            field.setBackground(
                    severity.map(level -> level == Diagnostic.Severity.ERROR ? Tone.ERROR_FILL : Tone.WARNING_FILL)
                            .orElse(Tone.FIELD)
                            .color());
        }
    }
}
