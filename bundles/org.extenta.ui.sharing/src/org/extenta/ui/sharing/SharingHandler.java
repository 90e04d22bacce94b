package org.extenta.ui.sharing;

import java.util.function.BiConsumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.kit.Desk;

/** A command of the Share menu. */
public abstract class SharingHandler {
    private final BiConsumer<Sharing, Shell> action;

    SharingHandler(BiConsumer<Sharing, Shell> action) {
        this.action = action;
    }

    @CanExecute
    boolean canExecute(Desk desk) {
        return this instanceof Clone || desk.workspace().isPresent();
    }

    @Execute
    void execute(Sharing sharing, MWindow window) {
        action.accept(sharing, (Shell) window.getWidget());
    }

    public static final class Share extends SharingHandler {
        public Share() {
            super(Sharing::share);
        }
    }

    public static final class Clone extends SharingHandler {
        public Clone() {
            super(Sharing::cloneWorkspace);
        }
    }

    public static final class Sync extends SharingHandler {
        public Sync() {
            super(Sharing::sync);
        }
    }

    public static final class RecordVersion extends SharingHandler {
        public RecordVersion() {
            super(Sharing::record);
        }
    }

    public static final class ShowHistory {
        @Execute
        void execute(EPartService parts) {
            parts.showPart("org.extenta.ui.sharing.part.history", EPartService.PartState.ACTIVATE);
        }
    }
}
