package org.extenta.ui.predict;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.extenta.model.Diagnostic;
import org.extenta.report.chapters.PredictionFacts;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A prediction's figures and warnings. The controls stay while a slider moves, and only their texts change. */
final class Figures {
    private static final int VALUE_WIDTH = 78;
    private static final int INTERVAL_WIDTH = 92;

    private final Composite column;
    private final Composite safety;
    private final Label dosing;
    private final Label warnings;
    private final Composite outcome;
    private final Label notes;

    Figures(Composite column) {
        this.column = column;
        safety = table();
        dosing = Widgets.paragraph(column, "", Tone.TEXT);
        warnings = Widgets.paragraph(column, "", Tone.WARNING);
        outcome = table();
        notes = Widgets.paragraph(column, "", Tone.MUTED);
    }

    private Composite table() {
        Composite table = Widgets.grid(column, 3);
        ((GridLayout) table.getLayout()).verticalSpacing = 3;
        return table;
    }

    void show(PredictionFacts facts, List<Diagnostic> diagnostics, String status) {
        Map<Boolean, List<String>> isNote = diagnostics.stream()
                .collect(Collectors.partitioningBy(
                        each -> each.severity() == Diagnostic.Severity.NOTE,
                        Collectors.mapping(Diagnostic::message, Collectors.toList())));
        boolean moved = fill(safety, facts.safety());
        moved |= fill(outcome, facts.outcome());
        moved |= write(dosing, facts.dosing());
        moved |= write(warnings, isNote.getOrDefault(false, List.of()));
        moved |= write(
                notes,
                Stream.concat(isNote.getOrDefault(true, List.of()).stream(), Stream.of(status))
                        .toList());
        if (moved) {
            Widgets.reflow(column);
        }
    }

    /** Tells whether the layout has changed. */
    private static boolean write(Label label, List<String> sentences) {
        String text = Widgets.literal(String.join("\n", sentences));
        boolean changed = !label.getText().equals(text);
        label.setText(text);
        Widgets.show(label, !sentences.isEmpty());
        return changed;
    }

    /** Tells whether the layout has changed. */
    private static boolean fill(Composite table, List<PredictionFacts.Fact> facts) {
        List<String> names = facts.stream().map(PredictionFacts.Fact::name).toList();
        boolean changed = !names.equals(table.getData());
        if (changed) {
            table.setData(names);
            Widgets.clear(table);
            names.forEach(name -> row(table, name));
            Widgets.show(table, !names.isEmpty());
        }
        Control[] cells = table.getChildren();
        for (int i = 0; i < facts.size(); i++) {
            ((Label) cells[3 * i + 1]).setText(facts.get(i).value());
            ((Label) cells[3 * i + 2]).setText(facts.get(i).interval());
        }
        return changed;
    }

    private static void row(Composite table, String name) {
        Widgets.paragraph(table, name, Tone.MUTED);
        Label value = Widgets.name(Widgets.label(table, "", Tone.TEXT), name);
        value.setFont(Widgets.font(SWT.BOLD, 0));
        GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(value);
        Label interval = Widgets.label(table, "", Tone.MUTED);
        interval.setFont(Widgets.font(SWT.NORMAL, -1));
        GridDataFactory.swtDefaults().hint(INTERVAL_WIDTH, SWT.DEFAULT).applyTo(interval);
    }
}
