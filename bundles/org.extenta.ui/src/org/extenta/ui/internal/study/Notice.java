package org.extenta.ui.internal.study;

import java.util.List;
import org.extenta.model.Diagnostic;

/** Something about a study that stands in a bar above its page, with what the user can do about it. */
record Notice(Diagnostic.Severity severity, String message, List<Action> actions) {
    Notice(Diagnostic.Severity severity, String message, Action... actions) {
        this(severity, message, List.of(actions));
    }

    /** A button in the bar. */
    record Action(String label, Runnable run) {}

    /** What tells it from another notice; its actions are new objects each time. */
    String key() {
        return severity + message;
    }
}
