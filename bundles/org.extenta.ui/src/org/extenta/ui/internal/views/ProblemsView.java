package org.extenta.ui.internal.views;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.study.Guide;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tables;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The errors, warnings and notes of the study in front. Opening one leads to its place. */
public final class ProblemsView {
    private List<Diagnostic> shown = List.of();
    private Runnable focus = () -> {};

    @PostConstruct
    void create(Composite parent, Themes themes, MainDesk desk, MPart part) {
        themes.build(parent, root -> {
            StackLayout stack = new StackLayout();
            root.setLayout(stack);
            Label none = Widgets.label(Widgets.column(root), "", Tone.MUTED);
            Table table = createTable(root, desk);
            focus = table::setFocus;
            shown = List.of();
            Runnable update = () -> {
                List<Diagnostic> problems =
                        desk.active().map(OpenStudy::problems).orElse(List.of());
                fill(table, problems);
                long serious = problems.stream()
                        .filter(problem -> problem.severity() != Diagnostic.Severity.NOTE && !Guide.isNextStep(problem))
                        .count();
                part.setLabel(serious == 0 ? "Problems" : "Problems (" + serious + ")");
                none.setText(Widgets.literal(desk.active()
                        .map(study -> "No problems in " + study.name() + ".")
                        .orElse("The problems of the study in front are listed here.")));
                stack.topControl = problems.isEmpty() ? none.getParent() : table.getParent();
                root.layout(true, true);
            };
            desk.watch(table, update);
            update.run();
        });
    }

    @Focus
    void focus() {
        focus.run();
    }

    private Table createTable(Composite root, MainDesk desk) {
        Table table = Tables.create(root, "Problems", SWT.SINGLE, "", "");
        Tables.weigh(table, 84, 16);
        table.addListener(
                SWT.DefaultSelection,
                event -> desk.active()
                        .ifPresent(study -> study.reveal(shown.get(table.indexOf((TableItem) event.item)))));
        Menu menu = new Menu(table);
        Widgets.item(
                menu,
                "Show in &Source",
                () -> IntStream.of(table.getSelectionIndices())
                        .forEach(row -> desk.active().ifPresent(study -> study.show("source", shown.get(row)))));
        table.setMenu(menu);
        table.addListener(SWT.MouseMove, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            table.setToolTipText(item == null ? null : Widgets.literal(item.getText(0)));
        });
        return table;
    }

    private void fill(Table table, List<Diagnostic> problems) {
        if (problems.equals(shown)) {
            return;
        }
        shown = problems;
        table.removeAll();
        for (Diagnostic problem : problems) {
            TableItem item = new TableItem(table, SWT.NONE);
            Place place = problem.place();
            String file = place.file().replaceAll(".*[/\\\\]", "");
            item.setImage(0, (Guide.isNextStep(problem) ? Icons.NOTE : Icons.of(problem.severity())).image());
            item.setText(0, " " + Sentences.capitalised(problem.message()).replace('\n', ' '));
            item.setText(1, place.line() > 0 ? file + ":" + place.line() : file);
            item.setForeground(1, Tone.MUTED.color());
        }
    }
}
