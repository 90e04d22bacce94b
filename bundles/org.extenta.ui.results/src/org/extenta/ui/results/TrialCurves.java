package org.extenta.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.extenta.model.AnalysisException;
import org.extenta.model.result.Trajectory;
import org.extenta.ui.kit.Sentences;

/** Simulates trial values off the UI thread, one at a time. Of those asked for meanwhile, only the last is done. */
final class TrialCurves {
    /** Gives the curves for other values of some parameters. */
    interface Source {
        List<Trajectory> curves(Map<String, Double> values) throws AnalysisException;
    }

    private final Control owner;
    private final Source source;
    private final Consumer<List<Trajectory>> done;
    private final Consumer<String> failed;
    private Optional<Map<String, Double>> waiting = Optional.empty();
    private boolean busy;
    private boolean wanted;

    /** The two listeners are called on the UI thread while the owner lives. */
    TrialCurves(Control owner, Source source, Consumer<List<Trajectory>> done, Consumer<String> failed) {
        this.owner = owner;
        this.source = source;
        this.done = done;
        this.failed = failed;
    }

    void request(Map<String, Double> values) {
        waiting = Optional.of(Map.copyOf(values));
        startNext();
    }

    /** Drops what is waiting, and the outcome of what is under way. */
    void forget() {
        waiting = Optional.empty();
        wanted = false;
    }

    private void startNext() {
        if (busy || waiting.isEmpty()) {
            return;
        }
        Map<String, Double> values = waiting.get();
        Display display = owner.getDisplay();
        waiting = Optional.empty();
        busy = true;
        wanted = true;
        CompletableFuture.runAsync(() -> {
            Runnable outcome = simulate(values);
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(outcome));
            }
        });
    }

    private Runnable simulate(Map<String, Double> values) {
        try {
            List<Trajectory> curves = source.curves(values);
            return () -> done.accept(curves);
        } catch (AnalysisException | RuntimeException e) {
            return () -> failed.accept(Sentences.of(e));
        }
    }

    private void finish(Runnable outcome) {
        busy = false;
        if (!owner.isDisposed()) {
            boolean show = wanted;
            startNext();
            if (show) {
                outcome.run();
            }
        }
    }
}
