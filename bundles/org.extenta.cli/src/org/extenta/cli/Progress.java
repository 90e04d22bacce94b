package org.extenta.cli;

import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import org.extenta.model.Monitor;

/** Shows how far long work has got: on a terminal as one changing line, and elsewhere as a line now and then. */
public final class Progress implements Monitor, AutoCloseable {
    private static final long SECOND = 1_000_000_000L;
    private static final int WIDTH = 70;

    private final Console console;
    private final boolean terminal;
    private volatile String task = "Working";
    private volatile double fraction;
    private boolean closed;

    private Progress(Console console, boolean terminal) {
        this.console = console;
        this.terminal = terminal;
    }

    static Progress start(Console console, boolean terminal) {
        Progress progress = new Progress(console, terminal);
        Thread clock = new Thread(progress::watch, "progress");
        clock.setDaemon(true);
        clock.start();
        return progress;
    }

    @Override
    public void progress(String newTask, double newFraction) {
        task = newTask;
        fraction = newFraction;
    }

    @Override
    public synchronized void close() {
        closed = true;
        console.clearStatus();
    }

    private void watch() {
        LockSupport.parkNanos(terminal ? SECOND : 2 * SECOND);
        while (show()) {
            LockSupport.parkNanos(terminal ? SECOND / 5 : 5 * SECOND);
        }
    }

    private synchronized boolean show() {
        if (!closed) {
            String line = String.format(Locale.ROOT, "[%3d %%] %s", (int) Math.clamp(100 * fraction, 0, 100), task);
            if (terminal) {
                console.status(line.length() > WIDTH ? line.substring(0, WIDTH) + "..." : line);
            } else {
                console.tell(line);
            }
        }
        return !closed;
    }
}
