package org.extenta.ui.internal.app;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Work;

/** The ways in which the user comes by a study. */
public final class StudyFiles {
    private final MainDesk desk;

    public StudyFiles(MainDesk desk) {
        this.desk = desk;
    }

    public void create() {
        String question = "What is the study about? It gets a folder of that name in\n"
                + Widgets.literal(desk.folder().folder().toString());
        InputDialog dialog = new InputDialog(
                desk.shell(), "New Study", question, "My study", title -> title.isBlank() ? "Type a title." : null);
        if (dialog.open() == Window.OK) {
            make(
                    "New Study",
                    monitor -> desk.folder().newStudy(dialog.getValue().strip()));
        }
    }

    public void copyExample(Path example) {
        make("Copy Example", monitor -> desk.folder().copyExample(example));
    }

    public void chooseStudy() {
        FileDialog dialog = new FileDialog(desk.shell(), SWT.OPEN);
        dialog.setText("Open Study");
        dialog.setFilterNames("Studies", "All files");
        dialog.setFilterExtensions("*.yaml;*.yml", "*");
        desk.workspace().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.openDialog().map(Path::of).ifPresent(desk::open);
    }

    public void chooseWorkspace() {
        DirectoryDialog dialog = new DirectoryDialog(desk.shell());
        dialog.setText("Open Workspace");
        dialog.setMessage("Choose a folder of studies, or an empty one to start in.");
        desk.workspace().ifPresent(folder -> dialog.setFilterPath(folder.toString()));
        dialog.openDialog().map(Path::of).ifPresent(desk::openWorkspace);
    }

    private void make(String title, Work<Path> maker) {
        Background.run(
                title,
                maker,
                study -> {
                    desk.openWorkspace(desk.folder().folder());
                    desk.open(study);
                },
                failure -> MessageDialog.openError(
                        desk.shell(),
                        title,
                        Widgets.literal(Sentences.of(failure)) + "\n\nFile > Open Workspace turns to another folder."));
    }
}
