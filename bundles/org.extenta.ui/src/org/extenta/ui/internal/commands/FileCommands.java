package org.extenta.ui.internal.commands;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.app.StudyFiles;

/** The handlers of the File menu. */
public final class FileCommands {
    private FileCommands() {}

    /** Asks for a name and starts a study. */
    public static final class NewStudy {
        @Execute
        void execute(MainDesk desk) {
            new StudyFiles(desk).create();
        }
    }

    /** Opens a study file from anywhere. */
    public static final class OpenStudy {
        @Execute
        void execute(MainDesk desk) {
            new StudyFiles(desk).chooseStudy();
        }
    }

    /** Turns to another folder. */
    public static final class OpenWorkspace {
        @Execute
        void execute(MainDesk desk) {
            new StudyFiles(desk).chooseWorkspace();
        }
    }

    /** Closes the tab in front. */
    public static final class Close extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(study -> desk.close(List.of(study)));
        }
    }

    /** Saves the study in front. */
    public static final class Save extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(desk::save);
        }
    }

    /** Saves every open study. */
    public static final class SaveAll {
        @CanExecute
        boolean canExecute(MainDesk desk) {
            return desk.studies().stream().anyMatch(study -> study.dirty());
        }

        @Execute
        void execute(MainDesk desk) {
            desk.saveAll();
        }
    }

    /** Closes the window, as its close button does. */
    public static final class Quit {
        @Execute
        void execute(MainDesk desk) {
            desk.shell().close();
        }
    }
}
