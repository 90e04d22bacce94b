package org.extenta.ui.kit;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.extenta.model.Monitor;
import org.extenta.ui.page.Work;

/** Work off the UI thread that is too brief or too frequent to be listed in the Progress view. */
public final class Background {
    private final Widget owner;
    private int requests;

    /** For one recurring question, such as a preview, where only the answer to the latest request counts. */
    public Background(Widget owner) {
        this.owner = owner;
    }

    /** Neither callback comes once the owner is gone or another request has been made. */
    public <T> void request(Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        int request = ++requests;
        BooleanSupplier wanted = () -> request == requests && !owner.isDisposed();
        run(
                "Update a page",
                work,
                value -> {
                    if (wanted.getAsBoolean()) {
                        done.accept(value);
                    }
                },
                failure -> {
                    if (wanted.getAsBoolean()) {
                        failed.accept(failure);
                    }
                });
    }

    /** Call it on the UI thread, where the callbacks come too. */
    public static <T> void run(String label, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Display display = Display.getCurrent();
        Job job = Job.createSystem(label, ignored -> {
            try {
                T value = work.run(Monitor.NONE);
                deliver(display, () -> done.accept(value));
            } catch (Exception | LinkageError | AssertionError | VirtualMachineError failure) {
                deliver(display, () -> failed.accept(failure));
            }
        });
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    private static void deliver(Display display, Runnable callback) {
        try {
            display.asyncExec(callback);
        } catch (SWTException closed) {
            // The window has gone, and with it whoever waited.
        }
    }
}
