package org.extenta.ui.sharing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extenta.sharing.Change;
import org.extenta.sharing.Version;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tables;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.workspace.FileNames;
import org.extenta.workspace.Workspace;

/** The controls of the History view: the versions, what the chosen one changed, and what can be done with it. */
final class HistoryPanel {
    private final Desk desk;
    private final Sharing sharing;
    private final Composite root;
    private final StackLayout stack = new StackLayout();
    private final Label notice;
    private final Composite offers;
    private final Composite content;
    private final Table versions;
    private final Table changes;
    private final Button onlyStudy;
    private final Button compare;
    private final Button restore;
    private List<Version> shown = List.of();

    HistoryPanel(Composite root, Desk desk, Sharing sharing, Consumer<HistoryPanel> reload) {
        this.root = root;
        this.desk = desk;
        this.sharing = sharing;
        root.setLayout(stack);
        notice = Widgets.paragraph(Widgets.column(root), "", Tone.MUTED);
        offers = Widgets.grid(notice.getParent(), 2);
        Widgets.link(offers, "Share this workspace…", () -> sharing.share(root.getShell()));
        Widgets.link(offers, "Record a version…", () -> sharing.record(root.getShell()));

        content = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(content);
        SashForm tables = Widgets.fill(new SashForm(content, SWT.HORIZONTAL));
        tables.setBackground(Tone.LINE.color());
        tables.setSashWidth(2);
        versions = Tables.create(tables, "Versions", SWT.MULTI, "", "", "");
        Tables.weigh(versions, 29, 21, 50);
        changes = Tables.create(tables, "Changes", SWT.SINGLE, "");
        Composite actions = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .margins(Widgets.GAP, Widgets.GAP)
                .applyTo(actions);
        GridDataFactory.fillDefaults().applyTo(actions);
        onlyStudy = new Button(actions, SWT.CHECK);
        onlyStudy.setText("Only the study in front");
        onlyStudy.setForeground(Tone.TEXT.color());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(onlyStudy);
        compare = Widgets.button(actions, "Compare…", this::compare);
        compare.setToolTipText("Compare the study and its results with now, or between two selected versions");
        restore = Widgets.button(
                actions,
                "Restore…",
                () -> subject()
                        .ifPresent(file -> sharing.restore(
                                root.getShell(), file, selected().getFirst())));
        restore.setToolTipText("Bring back the study, or the selected file, as of this version");

        onlyStudy.addListener(SWT.Selection, event -> reload.accept(this));
        versions.addListener(SWT.Selection, event -> showChanges());
        versions.addListener(SWT.DefaultSelection, event -> compare());
        changes.addListener(SWT.Selection, event -> enable());
        showCutTextOnHover(versions);
        showCutTextOnHover(changes);
    }

    static void showCutTextOnHover(Table table) {
        table.addListener(SWT.MouseMove, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            table.setToolTipText(
                    item == null || !isCut(table, item)
                            ? null
                            : Widgets.literal(IntStream.range(0, table.getColumnCount())
                                    .mapToObj(item::getText)
                                    .collect(Collectors.joining("\n"))
                                    .strip()));
        });
    }

    private static boolean isCut(Table table, TableItem item) {
        GC gc = new GC(table);
        try {
            return IntStream.range(0, table.getColumnCount())
                    .anyMatch(column -> gc.textExtent(item.getText(column)).x
                            > table.getColumn(column).getWidth() - Widgets.GAP);
        } finally {
            gc.dispose();
        }
    }

    Control control() {
        return content;
    }

    void focus() {
        versions.setFocus();
    }

    /** The study that the list is narrowed to. */
    Optional<Path> study() {
        return activeStudy().filter(study -> onlyStudy.getSelection());
    }

    void showNothing(String why) {
        notice.setText(Widgets.literal(why));
        Widgets.show(offers, desk.workspace().isPresent());
        turnTo(notice.getParent());
    }

    void show(List<Version> list) {
        if (!list.equals(shown)) {
            shown = list;
            versions.removeAll();
            for (Version version : list) {
                TableItem item = new TableItem(versions, SWT.NONE);
                item.setText(new String[] {version.date(), version.author(), version.message()});
                item.setForeground(0, Tone.MUTED.color());
            }
            versions.select(0);
            showChanges();
        }
        enable();
        turnTo(content);
    }

    private void turnTo(Control control) {
        stack.topControl = control;
        root.layout(true, true);
    }

    private void showChanges() {
        changes.removeAll();
        for (Change change : selected().stream()
                .limit(1)
                .flatMap(version -> version.changes().stream())
                .toList()) {
            row(change, Sentences.capitalised(change.toString()), Tone.MUTED);
            change.details()
                    .forEach(detail -> row(
                            change,
                            "    " + detail.what() + ":  " + detail.before() + "  →  " + detail.after(),
                            Tone.TEXT));
        }
        enable();
    }

    private void row(Change change, String text, Tone tone) {
        TableItem item = new TableItem(changes, SWT.NONE);
        item.setText(text);
        item.setForeground(tone.color());
        item.setData(change);
    }

    private void enable() {
        int count = versions.getSelectionCount();
        onlyStudy.setEnabled(activeStudy().isPresent());
        compare.setEnabled((count == 1 || count == 2)
                && subject().filter(file -> Workspace.isYaml(file.toString())).isPresent());
        restore.setEnabled(count == 1 && subject().isPresent());
    }

    private void compare() {
        List<Version> chosen = selected();
        if (compare.isEnabled()) {
            sharing.compare(
                    root.getShell(),
                    subject().orElseThrow(),
                    chosen.getLast(),
                    chosen.size() > 1 ? Optional.of(chosen.getFirst()) : Optional.empty());
        }
    }

    /** Latest first. */
    private List<Version> selected() {
        return IntStream.of(versions.getSelectionIndices())
                .sorted()
                .mapToObj(shown::get)
                .toList();
    }

    /** The selected file; else the study in front if the list is narrowed to it; else what the version changed first. */
    private Optional<Path> subject() {
        return fileOf(changes.getSelection()).or(this::study).or(() -> fileOf(changes.getItems()));
    }

    /** Results stand for their study. */
    private Optional<Path> fileOf(TableItem[] items) {
        return Stream.of(items)
                .findFirst()
                .map(item -> ((Change) item.getData()).file().replaceFirst("\\.results/$", ".yaml"))
                .filter(file -> Stream.of(file.split("/")).allMatch(FileNames::isPortable))
                .flatMap(file -> desk.workspace().map(folder -> folder.resolve(file)));
    }

    private Optional<Path> activeStudy() {
        return desk.activeStudy()
                .filter(study -> desk.workspace().filter(study::startsWith).isPresent());
    }
}
