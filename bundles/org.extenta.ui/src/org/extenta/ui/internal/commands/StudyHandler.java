package org.extenta.ui.internal.commands;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.extenta.ui.internal.app.MainDesk;
import org.extenta.ui.internal.study.OpenStudy;

/** A command that needs a study in front. */
public abstract class StudyHandler {
    @CanExecute
    public boolean canExecute(MainDesk desk) {
        return desk.active().filter(this::suits).isPresent();
    }

    protected boolean suits(OpenStudy study) {
        return true;
    }
}
