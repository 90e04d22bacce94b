package org.extenta.ui.predict;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.Predictions;

/**
 * Predicts off the UI thread: a sketch at once, and then all of it unless another scenario has been asked for. Only the
 * latest request waits, so a dragged slider never builds up a queue.
 */
final class Redrawing {
    private static final long REST_MILLISECONDS = 300;

    private final Control owner;
    private final Display display;
    private final Predictions predictions;
    private final Result result;
    private final BiConsumer<Prediction, Boolean> show;
    private final AtomicReference<Optional<Experiment>> waiting = new AtomicReference<>(Optional.empty());
    private volatile boolean closed;
    private boolean working;

    /** Takes what shows a prediction, and hears whether it is complete. */
    Redrawing(Control owner, Predictions predictions, Result result, BiConsumer<Prediction, Boolean> show) {
        this.owner = owner;
        this.predictions = predictions;
        this.result = result;
        this.show = show;
        display = owner.getDisplay();
        owner.addListener(SWT.Dispose, event -> closed = true);
    }

    synchronized void request(Experiment scenario) {
        waiting.set(Optional.of(scenario));
        notifyAll();
        if (!working) {
            working = true;
            Thread.ofPlatform().daemon().name("prediction").start(this::work);
        }
    }

    private synchronized Optional<Experiment> next() {
        Optional<Experiment> next = waiting.getAndSet(Optional.empty()).filter(scenario -> !closed);
        working = next.isPresent();
        return next;
    }

    private void work() {
        for (Optional<Experiment> next = next(); next.isPresent(); next = next()) {
            Experiment scenario = next.get();
            try {
                deliver(predictions.sketch(result, scenario, until(() -> closed)), false);
                Monitor superseded = until(() -> closed || waiting.get().isPresent());
                rest();
                superseded.checkCancelled();
                deliver(predictions.predict(result, scenario, superseded), true);
            } catch (CancellationException e) {
                continue;
            } catch (InputException | RuntimeException e) {
                deliver(
                        Prediction.refused(
                                scenario,
                                List.of(Diagnostic.warning(
                                        "not-predicted",
                                        scenario.place(),
                                        "'" + scenario.id()
                                                + "' could not be predicted with the last fit; run the study again. "
                                                + e.getMessage()))),
                        true);
            }
        }
    }

    /** Leaves the processor to the drawing while the slider may still be moving. */
    private synchronized void rest() {
        try {
            if (waiting.get().isEmpty()) {
                wait(REST_MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            closed = true;
        }
    }

    private static Monitor until(BooleanSupplier stop) {
        return new Monitor() {
            @Override
            public void progress(String task, double fraction) {
                // The view says that it is working; a share would only flicker.
            }

            @Override
            public boolean cancelled() {
                return stop.getAsBoolean();
            }
        };
    }

    private void deliver(Prediction prediction, boolean complete) {
        try {
            display.asyncExec(() -> {
                if (!owner.isDisposed()) {
                    show.accept(prediction, complete);
                }
            });
        } catch (SWTException e) {
            closed = true;
        }
    }
}
