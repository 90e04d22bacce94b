package org.extenta.ui.internal.app;

import java.util.Objects;
import org.eclipse.e4.ui.internal.workbench.swt.IEventLoopAdvisor;
import org.eclipse.swt.widgets.Display;
import org.extenta.ui.kit.Desk;
import org.extenta.ui.kit.Sentences;
import org.jspecify.annotations.Nullable;

/** Tells the user of a fault in an event handler, in a sentence, and lets the window go on. */
@SuppressWarnings("restriction")
final class FailureAdvisor implements IEventLoopAdvisor {
    private final Desk desk;

    FailureAdvisor(Desk desk) {
        this.desk = desk;
    }

    @Override
    public void eventLoopIdle(@Nullable Display display) {
        Objects.requireNonNull(display).sleep();
    }

    @Override
    public void eventLoopException(@Nullable Throwable failure) {
        desk.status(Sentences.of(Objects.requireNonNull(failure)));
    }
}
