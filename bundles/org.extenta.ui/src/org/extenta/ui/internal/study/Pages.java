package org.extenta.ui.internal.study;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.ui.kit.FlatTabs;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;

/** The controls of a study's tab. */
final class Pages {
    private final OpenStudy study;
    private final CTabFolder folder;
    private final Composite body;
    private final NoticeBar notices;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final ToolBar tools;
    private final Button run;
    private final List<PageHost> hosts = new ArrayList<>();
    private List<PageHost> shown = List.of();

    Pages(Composite parent, OpenStudy study, StudyServices services) {
        this.study = study;
        folder = FlatTabs.create(parent);
        body = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        notices = new NoticeBar(body);
        stack = Widgets.fill(new Composite(body, SWT.NONE));
        stack.setLayout(layout);
        services.pages().forEach(page -> hosts.add(new PageHost(stack, page, study, services)));
        Composite corner = new Composite(folder, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(corner);
        tools = new ToolBar(corner, SWT.FLAT);
        GridDataFactory.swtDefaults().grab(false, true).applyTo(tools);
        tool(Icons.UNDO, "Undo", study::undo);
        tool(Icons.REDO, "Redo", study::redo);
        tool(Icons.SAVE, "Save", () -> {
            if (study.save()) {
                services.desk().refresh();
            }
        });
        run = Widgets.button(corner, "Cancel", this::runOrCancel);
        run.setImage(Icons.STOP.image());
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 24)
                .applyTo(run);
        folder.setTopRight(corner, SWT.RIGHT);
        folder.addListener(
                SWT.Selection,
                event -> study.showPage(
                        shown.get(folder.getSelectionIndex()).page().id()));
        study.listen(folder, this::update);
        services.tasks().listen(folder, this::followRun);
        run.setText("");
        update(EnumSet.of(Change.STUDY));
    }

    void focus() {
        folder.forceFocus();
    }

    void turn(int steps) {
        if (!shown.isEmpty()) {
            study.showPage(shown.get(Math.floorMod(folder.getSelectionIndex() + steps, shown.size()))
                    .page()
                    .id());
            focus();
        }
    }

    private void tool(Icons icon, String name, Runnable action) {
        ToolItem item = new ToolItem(tools, SWT.PUSH);
        item.setImage(icon.image());
        item.setToolTipText(name);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private void runOrCancel() {
        if (study.running()) {
            study.cancel();
        } else {
            study.run(Stage.IDENTIFY);
        }
    }

    private void update(Set<Change> changes) {
        if (changes.contains(Change.STUDY) || changes.contains(Change.RESULT)) {
            listPages();
        }
        if (changes.contains(Change.RESULT)
                && !shown.isEmpty()
                && study.awaitsResult()
                && !current().page().needsResult()) {
            firstResultPage().ifPresent(study::showPage);
        }
        showRunButton();
        tools.getItem(0).setEnabled(study.undoLabel().isPresent());
        tools.getItem(1).setEnabled(study.redoLabel().isPresent());
        tools.getItem(2).setEnabled(study.dirty());
        if (shown.isEmpty()) {
            return;
        }
        PageHost current = current();
        folder.setSelection(shown.indexOf(current));
        if (layout.topControl != current.area()) {
            layout.topControl = current.area();
            stack.layout();
        }
        notices.show(study.notices(current.page().needsResult()));
        hosts.forEach(host -> host.update(host == current, changes));
    }

    private void followRun() {
        if (study.running() == run.getText().equals("Run")) {
            update(Set.of());
        }
    }

    private void showRunButton() {
        String label = study.running() ? "Cancel" : "Run";
        if (!run.getText().equals(label)) {
            run.setText(label);
            run.setImage((study.running() ? Icons.STOP : Icons.RUN).image());
            run.setToolTipText(study.running() ? "Cancel the analysis (Shift+F5)" : "Run the analysis (F5)");
        }
    }

    private PageHost current() {
        return shown.stream()
                .filter(host -> host.page().id().equals(study.page()))
                .findFirst()
                .orElse(shown.getFirst());
    }

    private Optional<String> firstResultPage() {
        String best = study.result().flatMap(Result::fit).isPresent() ? "fit" : "extents";
        return shown.stream().map(host -> host.page().id()).filter(best::equals).findFirst();
    }

    private void listPages() {
        List<PageHost> applying = hosts.stream().filter(PageHost::applies).toList();
        if (applying.equals(shown)) {
            return;
        }
        for (int i = shown.size() - 1; i >= 0; i--) {
            if (!applying.contains(shown.get(i))) {
                folder.getItem(i).setControl(null);
                folder.getItem(i).dispose();
            }
        }
        for (int i = 0; i < applying.size(); i++) {
            if (!shown.contains(applying.get(i))) {
                CTabItem item = new CTabItem(folder, SWT.NONE, i);
                item.setText(Widgets.literal(applying.get(i).page().label()));
                item.setControl(body);
            }
        }
        shown = applying;
        body.setVisible(true);
    }
}
