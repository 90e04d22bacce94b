package org.extenta.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.extenta.ui.kit.Background;
import org.extenta.ui.page.Work;

/** Runs work as jobs, and hands what comes of it to the UI thread. */
public final class Tasks {
    private static final int KEPT = 20;
    private static final int TICK_MILLIS = 150;

    private final Display display = Display.getCurrent();
    private final List<Task> tasks = new ArrayList<>();
    private final Listeners listeners = new Listeners();
    private final Runnable ticker = this::tick;

    /** Starts work that the user sees and can cancel. Nothing is called back once it is cancelled. */
    public <T> Task start(String label, Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task task = new Task(label, listeners::fire);
        tasks.addFirst(task);
        if (tasks.size() > KEPT && !tasks.getLast().running()) {
            tasks.removeLast();
        }
        Background.run(
                label,
                monitor -> work.run(task),
                value -> {
                    if (task.end(Task.State.DONE, "Finished")) {
                        done.accept(value);
                    }
                },
                failure -> {
                    if (failure instanceof CancellationException) {
                        task.cancel();
                    } else if (task.end(Task.State.FAILED, "Failed")) {
                        failed.accept(failure);
                    }
                });
        tick();
        return task;
    }

    /** The latest first. */
    public List<Task> all() {
        return List.copyOf(tasks);
    }

    public List<Task> running() {
        return tasks.stream().filter(Task::running).toList();
    }

    /** The listener hears of each start and end, and of progress several times a second. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(owner, listener);
    }

    private void tick() {
        listeners.fire();
        if (!running().isEmpty()) {
            display.timerExec(TICK_MILLIS, ticker);
        }
    }
}
