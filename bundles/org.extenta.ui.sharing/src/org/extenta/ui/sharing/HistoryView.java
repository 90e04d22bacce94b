package org.extenta.ui.sharing;

import jakarta.annotation.PostConstruct;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.extenta.model.InputException;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.Version;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Sentences;

/** Who changed what in the workspace, or in the study in front. It reads the history in the background. */
public final class HistoryView {
    private static final int LIMIT = 300;

    private Runnable focus = () -> {};
    private int request;

    @PostConstruct
    void create(Composite parent, Desk desk, Sharing sharing) {
        desk.themed(parent, root -> {
            HistoryPanel panel = new HistoryPanel(root, desk, sharing, self -> load(self, sharing));
            focus = panel::focus;
            desk.listen(panel.control(), () -> load(panel, sharing));
            load(panel, sharing);
        });
    }

    @Focus
    void focus() {
        focus.run();
    }

    private void load(HistoryPanel panel, Sharing sharing) {
        int mine = ++request;
        Optional<SharedWorkspace> shared = sharing.workspace();
        Optional<Path> study = panel.study();
        if (shared.isEmpty()) {
            panel.showNothing("Open a workspace to see its history.");
            return;
        }
        Display display = Display.getCurrent();
        Job.createSystem("Read the history", monitor -> {
                    Runnable show = read(shared.get(), study, panel);
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> {
                            if (mine == request && !panel.control().isDisposed()) {
                                show.run();
                            }
                        });
                    }
                })
                .schedule();
    }

    private static Runnable read(SharedWorkspace shared, Optional<Path> study, HistoryPanel panel) {
        try {
            if (!shared.hasHistory()) {
                return () -> panel.showNothing(
                        "This workspace has no history yet. Each sync adds a version, or you can record one yourself.");
            }
            List<Version> versions =
                    shared.history(study.orElse(shared.workspace().folder()), LIMIT);
            return () -> panel.show(versions);
        } catch (IOException | InputException e) {
            return () -> panel.showNothing(Sentences.of(e));
        }
    }
}
