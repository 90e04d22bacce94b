package org.extenta.ui.input.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.study.data.DataFiles;
import org.extenta.study.edit.StudyText;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows how a file is understood, with every guess and skipped row, and lets the user correct that. */
final class ImportDialog extends Dialog {
    private static final int PAUSE_MILLIS = 120;
    private static final int FIT_COLUMNS = 60;

    private final DataFiles files;
    private final StudyText text;
    private final boolean editing;
    private final String title;
    private final List<Consumer<Preview>> views = new ArrayList<>();
    private Consumer<List<Diagnostic>> notes = list -> {};
    private Runnable reload = () -> {};
    private ImportPlan plan;
    private Optional<Preview> preview = Optional.empty();

    /** @param editing whether the entry is in the study already, so that only its reading can change */
    ImportDialog(Shell parent, DataFiles files, StudyText text, ImportPlan plan, boolean editing) {
        super(parent);
        this.files = files;
        this.text = text;
        this.plan = plan;
        this.editing = editing;
        title = (editing ? "Columns of " : "Import ") + plan.entry().file().getFileName();
    }

    /** Empty if the user cancels. */
    Optional<Preview> ask() {
        return open() == Window.OK ? preview : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Rectangle screen = getShell().getMonitor().getClientArea();
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(Math.min(1180, screen.width - 120), Math.min(720, screen.height - 150))
                .applyTo(area);
        ((GridLayout) area.getLayout()).marginBottom = -8;
        target(area);
        Composite[] sides = Widgets.split(area, 36);
        ColumnsPanel columns = new ColumnsPanel(sides[0], this::change);
        views.add(shown -> columns.show(
                shown,
                Entries.vocabulary(
                        text,
                        text.has(Edits.EXPERIMENTS.child(plan.experiment())) ? plan.experiment() : plan.template())));
        cells(sides[1]);
        reading(area);
        notes(area);
        Label summary = Widgets.paragraph(area, "", Tone.TEXT);
        views.add(shown -> summary.setText(Widgets.literal(summary(shown))));
        Background background = new Background(area);
        reload = () -> {
            ImportPlan asked = plan;
            background.request(monitor -> Preview.of(files, asked, text), found -> show(asked, found), failure -> {
                summary.setText("Nothing can be imported yet.");
                notes.accept(
                        failure instanceof InputException bad
                                ? bad.faults()
                                : List.of(Diagnostic.error(Place.NOWHERE, Sentences.of(failure))));
            });
        };
        summary.setText("Reading the file…");
        reload.run();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, editing ? "Apply" : "Import", true)
                .setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    }

    private void change(UnaryOperator<ImportPlan> change) {
        plan = change.apply(plan);
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        getShell().getDisplay().timerExec(PAUSE_MILLIS, reload);
    }

    private void show(ImportPlan asked, Preview found) {
        if (asked != plan) {
            return;
        }
        preview = Optional.of(found);
        views.forEach(view -> view.accept(found));
        notes.accept(found.notes());
        getButton(IDialogConstants.OK_ID).setEnabled(!found.parts().isEmpty());
        getShell().layout(true, true);
    }

    private void target(Composite area) {
        Composite row = Widgets.grid(area, 8);
        List<String> ids = text.keys(Edits.EXPERIMENTS);
        Predicate<Preview> single = shown -> shown.plan().split().matches(ImportPlan.WHOLE + "|" + ImportPlan.SPECTRA);
        choice(
                row,
                "Import as",
                shown -> !editing,
                Preview::splits,
                shown -> shown.plan().split(),
                ImportPlan::withSplit);
        choice(
                row,
                "Sheet",
                shown -> shown.sheets().size() > 1,
                shown -> shown.sheets().stream()
                        .map(name -> new Option(name, name))
                        .toList(),
                shown -> shown.table().name(),
                (old, name) -> old.withOption("sheet", name));
        String fresh = ids.contains(plan.experiment()) ? Edits.freeId("run", ids) : plan.experiment();
        List<Option> targets = Stream.concat(
                        ids.stream().map(id -> new Option(id, id)), Stream.of(new Option(fresh, "A new one, " + fresh)))
                .toList();
        choice(
                row,
                "Experiment",
                shown -> !editing && single.test(shown),
                shown -> targets,
                shown -> shown.plan().experiment(),
                ImportPlan::withExperiment);
        List<Option> templates = Stream.concat(
                        Stream.of(new Option("", "Start from the first samples")),
                        ids.stream().map(id -> new Option(id, "As in " + id)))
                .toList();
        choice(
                row,
                "Conditions",
                shown -> !ids.isEmpty() && !ids.containsAll(shown.parts().keySet()),
                shown -> templates,
                shown -> shown.plan().template(),
                ImportPlan::withTemplate);
    }

    private void choice(
            Composite row,
            String name,
            Predicate<Preview> applies,
            Function<Preview, List<Option>> options,
            Function<Preview, String> value,
            BiFunction<ImportPlan, String, ImportPlan> write) {
        Label label = new Label(row, SWT.NONE);
        label.setText(name);
        Combo combo = Widgets.name(new Combo(row, SWT.READ_ONLY), name);
        List<Option> shown = new ArrayList<>();
        combo.addListener(
                SWT.Selection,
                event -> change(old ->
                        write.apply(old, shown.get(combo.getSelectionIndex()).value())));
        Stream.of(label, combo).forEach(control -> Widgets.show(control, false));
        views.add(next -> {
            if (!options.apply(next).equals(shown)) {
                shown.clear();
                shown.addAll(options.apply(next));
                combo.removeAll();
                shown.forEach(option -> combo.add(option.label()));
            }
            combo.select(shown.stream().map(Option::value).toList().indexOf(value.apply(next)));
            Stream.of(label, combo).forEach(control -> Widgets.show(control, applies.test(next)));
        });
    }

    private void cells(Composite parent) {
        Grid grid = new Grid(parent, "Preview");
        views.add(shown -> {
            List<Column> columns =
                    shown.table().columns().stream().limit(FIT_COLUMNS).toList();
            Numbers lines = shown.table().lines();
            grid.show(
                    Stream.concat(Stream.of("Line"), columns.stream().map(Column::title))
                            .toList(),
                    lines.size(),
                    (row, column) -> column == 0
                            ? Column.plain(lines.get(row))
                            : columns.get(column - 1).cell(row),
                    (row, column) -> column == 0);
        });
    }

    /** The settings for what a file leaves open. Few files need them, so they show only when asked for or at fault. */
    private void reading(Composite area) {
        Composite row = Widgets.grid(area, 8);
        option(row, "Decimal mark", "decimal", "point", "comma");
        option(row, "Delimiter", "delimiter", "comma", "semicolon", "tab", "space");
        option(row, "Dates", "dates", "day-first", "month-first");
        option(row, "Clock", "clock", "h:mm", "m:ss");
        typed(row, "Header line", "header", "a number, or none");
        typed(row, "Encoding", "encoding", "such as windows-1252");
        typed(row, "Time zero", "start", "such as 09:30:00");
        Link more = Widgets.link(
                area, "Not read as it should be? Set the decimal mark, the header line or time zero", () -> {});
        Runnable open = () -> {
            Widgets.show(row, true);
            Widgets.show(more, false);
            area.layout(true, true);
        };
        more.addListener(SWT.Selection, event -> open.run());
        Widgets.show(row, false);
        notes = list -> {
            if (list.stream()
                    .anyMatch(note -> note.severity() == Diagnostic.Severity.ERROR
                            && note.message()
                                    .matches("(?s).*(decimal|delimiter|dates|clock|header|encoding|start):.*"))) {
                open.run();
            }
        };
        if (plan.entry().options().keySet().stream().anyMatch(key -> !key.equals("sheet"))) {
            open.run();
        }
    }

    private void option(Composite row, String name, String key, String... values) {
        new Label(row, SWT.NONE).setText(name);
        Combo combo = Widgets.name(new Combo(row, SWT.READ_ONLY), name);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        combo.add("Automatic");
        Arrays.stream(values).forEach(combo::add);
        combo.select(List.of(values).indexOf(plan.entry().options().getOrDefault(key, "")) + 1);
        combo.addListener(
                SWT.Selection,
                event -> change(old -> old.withOption(key, combo.getSelectionIndex() == 0 ? "" : combo.getText())));
    }

    private void typed(Composite row, String name, String key, String hint) {
        new Label(row, SWT.NONE).setText(name);
        Text field = Widgets.name(new Text(row, SWT.BORDER), name);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.setMessage(hint);
        field.setText(plan.entry().options().getOrDefault(key, ""));
        field.addListener(
                SWT.Modify,
                event -> change(old -> old.withOption(key, field.getText().strip())));
    }

    private void notes(Composite area) {
        Composite frame = new Composite(area, SWT.NONE);
        frame.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 112).applyTo(frame);
        Composite list = Widgets.name(Widgets.scrolledColumn(frame), "Guesses and skipped rows");
        notes = notes.andThen(found -> {
            Widgets.clear(list);
            Composite grid = Widgets.grid(list, 2);
            if (found.isEmpty()) {
                new Label(grid, SWT.NONE).setImage(Icons.GOOD.image());
                Widgets.paragraph(grid, "Nothing was guessed, and no row was skipped.", Tone.TEXT);
            }
            found.stream()
                    .collect(Collectors.groupingBy(Diagnostic::severity, TreeMap::new, Collectors.toList()))
                    .forEach((severity, group) -> {
                        Label icon = new Label(grid, SWT.NONE);
                        icon.setImage(Icons.of(severity).image());
                        GridDataFactory.swtDefaults()
                                .align(SWT.BEGINNING, SWT.BEGINNING)
                                .applyTo(icon);
                        Widgets.paragraph(
                                grid,
                                group.stream()
                                        .map(note -> note.place().line() > 0
                                                ? "Line " + note.place().line() + ": " + note.message()
                                                : Sentences.capitalised(note.message()))
                                        .distinct()
                                        .collect(Collectors.joining("\n")),
                                Tone.TEXT);
                    });
            Widgets.reflow(list);
        });
    }

    private String summary(Preview shown) {
        if (shown.parts().isEmpty()) {
            return "Nothing can be imported yet.";
        }
        List<String> fresh = shown.parts().keySet().stream()
                .filter(id -> !text.has(Edits.EXPERIMENTS.child(id)))
                .toList();
        String what = shown.parts().size() == 1
                ? Sentences.count(shown.table().lines().size(), "row")
                : Sentences.count(shown.parts().size(), "table");
        return what + " for " + String.join(", ", shown.parts().keySet()) + "."
                + (fresh.isEmpty() ? "" : " Afterwards, check the conditions on the Experiments page.");
    }
}
