package org.extenta.model;

import java.util.concurrent.CancellationException;

/** Hears of progress, and can stop the work. It is called from any thread. */
public interface Monitor {
    Monitor NONE = (task, fraction) -> {};

    /** Tells what is being done, and the share of the whole that is finished, from 0 to 1. */
    void progress(String task, double fraction);

    default boolean cancelled() {
        return false;
    }

    /** Throws {@link CancellationException} once the user has asked to stop. */
    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }
}
