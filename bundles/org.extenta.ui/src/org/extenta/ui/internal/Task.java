package org.extenta.ui.internal;

import java.util.Locale;
import org.extenta.model.Monitor;

/** One piece of background work, as the Progress view shows it. */
public final class Task implements Monitor {
    private final String label;
    private final Runnable changed;
    private final long started = System.nanoTime();
    private volatile String step = "Starting";
    private volatile double fraction;
    private volatile State state = State.RUNNING;
    private long ended;

    /** How far it got. */
    public enum State {
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    Task(String label, Runnable changed) {
        this.label = label;
        this.changed = changed;
    }

    @Override
    public void progress(String task, double share) {
        if (running()) {
            step = task;
            fraction = share;
        }
    }

    @Override
    public boolean cancelled() {
        return state == State.CANCELLED;
    }

    /** Takes effect at once: the work stops when it next looks, and whatever it still gives is dropped. */
    public void cancel() {
        end(State.CANCELLED, "Cancelled");
    }

    public String label() {
        return label;
    }

    /** What it is doing, or how it ended. */
    public String step() {
        return step;
    }

    public int percent() {
        return (int) Math.round(100 * fraction);
    }

    public State state() {
        return state;
    }

    public boolean running() {
        return state == State.RUNNING;
    }

    public String duration() {
        return String.format(Locale.ROOT, "%.1f s", ((running() ? System.nanoTime() : ended) - started) / 1e9);
    }

    /** Tells whether it was still running. */
    boolean end(State outcome, String message) {
        if (!running()) {
            return false;
        }
        ended = System.nanoTime();
        state = outcome;
        step = message;
        changed.run();
        return true;
    }
}
