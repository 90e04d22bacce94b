package org.extenta.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.Execute;
import org.extenta.model.result.Stage;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.study.OpenStudy;

/** The handlers of the Study menu. */
public final class StudyCommands {
    private StudyCommands() {}

    /** Runs the whole analysis. */
    public static final class Run extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(study -> study.run(Stage.IDENTIFY));
        }
    }

    /** Computes the extents only, which needs no rate law. */
    public static final class RunExtents extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(study -> study.run(Stage.EXTENTS));
        }
    }

    /** Stops the analysis. */
    public static final class Cancel extends StudyHandler {
        @Override
        protected boolean suits(OpenStudy study) {
            return study.running();
        }

        @Execute
        void execute(MainDesk desk) {
            desk.active().ifPresent(OpenStudy::cancel);
        }
    }

    /** Turns to the next step. */
    public static final class NextPage extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.turnPage(1);
        }
    }

    /** Turns to the step before. */
    public static final class PreviousPage extends StudyHandler {
        @Execute
        void execute(MainDesk desk) {
            desk.turnPage(-1);
        }
    }
}
