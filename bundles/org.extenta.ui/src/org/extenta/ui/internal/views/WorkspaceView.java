package org.extenta.ui.internal.views;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.app.StudyFiles;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.workspace.Workspace;

/** The studies of the workspace, each with its experiments. */
public final class WorkspaceView {
    private final MainDesk desk;

    private final Set<Path> expanded = new HashSet<>();
    private List<StudyEntry> scanned = List.of();
    private List<StudyEntry> shown = List.of();
    private Optional<Path> selected = Optional.empty();
    private Runnable focus = () -> {};
    private int scans;

    @Inject
    public WorkspaceView(MainDesk desk) {
        this.desk = desk;
    }

    @PostConstruct
    void create(Composite parent, Themes themes) {
        themes.build(parent, root -> {
            root.setLayout(new StackLayout());
            Composite empty = Widgets.column(root);
            Widgets.paragraph(empty, "Your studies will be listed here.", Tone.MUTED);
            Widgets.link(empty, "New study…", new StudyFiles(desk)::create);
            Widgets.link(empty, "Open workspace…", new StudyFiles(desk)::chooseWorkspace);
            Tree tree = createTree(root);
            focus = tree::setFocus;
            shown = List.of();
            desk.listen(tree, () -> scan(tree));
            desk.watch(tree, () -> show(tree));
            Listener rescan = event -> scan(tree);
            Shell shell = tree.getShell();
            shell.addListener(SWT.Activate, rescan);
            tree.addDisposeListener(event -> shell.removeListener(SWT.Activate, rescan));
            show(tree);
            scan(tree);
        });
    }

    @Focus
    void focus() {
        focus.run();
    }

    private Tree createTree(Composite root) {
        Tree tree = Widgets.name(new Tree(root, SWT.SINGLE | SWT.NO_SCROLL | SWT.V_SCROLL), "Workspace");
        tree.setBackground(Tone.PAGE.color());
        tree.addListener(SWT.DefaultSelection, event -> open((TreeItem) event.item));
        tree.addListener(
                SWT.Expand, event -> expanded.add(entryOf((TreeItem) event.item).file()));
        tree.addListener(
                SWT.Collapse,
                event -> expanded.remove(entryOf((TreeItem) event.item).file()));
        tree.addListener(SWT.MouseMove, event -> {
            TreeItem item = tree.getItem(new Point(event.x, event.y));
            tree.setToolTipText(Widgets.literal(
                    item == null
                            ? desk.folder().folder().toString()
                            : entryOf(item).tooltip()));
        });
        Menu menu = new Menu(tree);
        Widgets.item(menu, "&Open", () -> Arrays.stream(tree.getSelection()).forEach(this::open));
        Widgets.item(
                menu,
                "Show in &File Manager",
                () -> Program.launch(Arrays.stream(tree.getSelection())
                        .map(item -> entryOf(item).file().getParent())
                        .findFirst()
                        .orElse(desk.folder().folder())
                        .toString()));
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(menu, "&New Study…", new StudyFiles(desk)::create);
        Widgets.item(menu, "&Refresh", desk::refresh);
        tree.setMenu(menu);
        return tree;
    }

    private static StudyEntry entryOf(TreeItem item) {
        return (StudyEntry) (item.getParentItem() == null ? item : item.getParentItem()).getData();
    }

    private void open(TreeItem item) {
        Path file = entryOf(item).file();
        Optional<String> experiment = item.getParentItem() == null ? Optional.empty() : Optional.of(item.getText());
        desk.open(file);
        experiment.ifPresent(id -> desk.find(file).ifPresent(study -> {
            study.selectExperiment(id);
            if (!study.page().equals("data")) {
                study.showPage("experiments");
            }
        }));
    }

    private void scan(Tree tree) {
        int scan = ++scans;
        Workspace workspace = desk.folder();
        Background.run(
                "List the studies",
                monitor -> StudyEntry.scan(workspace),
                entries -> {
                    if (scan == scans && !tree.isDisposed()) {
                        scanned = entries;
                        show(tree);
                    }
                },
                failure -> desk.status(Sentences.of(failure)));
    }

    private void show(Tree tree) {
        Optional<OpenStudy> active = desk.active();
        List<StudyEntry> entries = scanned.stream()
                .map(entry -> active.filter(
                                study -> study.dirty() && study.file().equals(entry.file()))
                        .map(study -> entry.with(study.text()))
                        .orElse(entry))
                .toList();
        if (!entries.equals(shown) || !desk.activeStudy().equals(selected)) {
            if (!desk.activeStudy().equals(selected)) {
                selected = desk.activeStudy();
                selected.ifPresent(expanded::add);
            }
            shown = entries;
            tree.removeAll();
            entries.forEach(entry -> add(tree, entry));
        }
        Composite root = tree.getParent();
        ((StackLayout) root.getLayout()).topControl = entries.isEmpty() ? root.getChildren()[0] : tree;
        root.layout();
    }

    private void add(Tree tree, StudyEntry entry) {
        String name = Studies.name(entry.file());
        boolean namesake = shown.stream()
                        .filter(other -> Studies.name(other.file()).equals(name))
                        .count()
                > 1;
        TreeItem item = new TreeItem(tree, SWT.NONE);
        item.setData(entry);
        item.setText(namesake ? entry.folder() : name);
        item.setImage((switch (entry.results()) {
                    case NONE -> Icons.STUDY;
                    case CURRENT -> Icons.STUDY_CURRENT;
                    case OUTDATED -> Icons.STUDY_OUTDATED;
                })
                .image());
        for (String id : entry.experiments()) {
            TreeItem child = new TreeItem(item, SWT.NONE);
            child.setText(id);
            child.setImage(Icons.EXPERIMENT.image());
        }
        item.setExpanded(expanded.contains(entry.file()));
        if (selected.equals(Optional.of(entry.file()))) {
            item.setFont(Widgets.font(SWT.BOLD, 0));
        }
    }
}
