package org.extenta.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Widget;

/** Listeners that live as long as a widget. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void add(Widget owner, Runnable listener) {
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    public void fire() {
        listeners.forEach(Runnable::run);
    }
}
