package org.extenta.ui.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.extenta.analysis.Analysis;
import org.extenta.model.AnalysisException;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.ui.kit.Sentences;

/** Simulates trial values off the UI thread, one at a time. Of those asked for meanwhile, only the last is done. */
final class TrialCurves {

    private final Control owner;
    private final Analysis analysis;
    private final Consumer<List<Trajectory>> done;
    private final Consumer<String> failed;
    private Optional<Request> waiting = Optional.empty();
    private boolean busy;
    private boolean wanted;

    /** The two listeners are called on the UI thread while the owner lives. */
    TrialCurves(Control owner, Analysis analysis, Consumer<List<Trajectory>> done, Consumer<String> failed) {
        this.owner = owner;
        this.analysis = analysis;
        this.done = done;
        this.failed = failed;
    }

    void request(Result result, String experiment, Map<String, Double> values) {
        waiting = Optional.of(new Request(only(result, experiment), Map.copyOf(values)));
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
        Request request = waiting.get();
        Display display = owner.getDisplay();
        waiting = Optional.empty();
        busy = true;
        wanted = true;
        CompletableFuture.runAsync(() -> {
            Runnable outcome = simulate(request);
            if (!display.isDisposed()) {
                display.asyncExec(() -> finish(outcome));
            }
        });
    }

    private Runnable simulate(Request request) {
        try {
            List<Trajectory> curves = analysis.curves(request.result(), request.values());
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

    /** The result with the curves of one experiment, so that no other is simulated. */
    private static Result only(Result result, String experiment) {
        Optional<Fit> narrowed = result.fit()
                .map(fit -> new Fit(
                        fit.parameters(),
                        fit.rss(),
                        fit.points(),
                        fit.correlated(),
                        fit.correlation(),
                        fit.covariance(),
                        fit.comparisons(),
                        fit.curves().stream()
                                .filter(curves -> curves.experiment().equals(experiment))
                                .toList(),
                        fit.samples(),
                        fit.profiles(),
                        fit.temperatureCurves()));
        return new Result(
                result.study(),
                result.stage(),
                result.determinations(),
                result.extents(),
                result.reconciled(),
                result.rates(),
                narrowed,
                result.enthalpies(),
                result.findings(),
                result.warnings(),
                result.provenance());
    }

    private record Request(Result result, Map<String, Double> values) {}
}
