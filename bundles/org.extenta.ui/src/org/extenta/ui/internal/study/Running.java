package org.extenta.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.extenta.analysis.Analysis;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.ui.internal.Task;
import org.extenta.ui.kit.Background;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.page.Change;
import org.extenta.workspace.Workspace;

/** The analysis of an open study: the job, its last result or failure, and the stored copy of the result. */
final class Running {
    private final Path file;
    private final StudyServices services;
    private final Consumer<Set<Change>> changed;
    private Optional<Task> task = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private List<Diagnostic> faults = List.of();
    private String resultText = "";
    private String triedText = "";
    private boolean stored;

    Running(Path file, StudyServices services, Consumer<Set<Change>> changed) {
        this.file = file;
        this.services = services;
        this.changed = changed;
    }

    Optional<Result> result() {
        return result;
    }

    boolean isResultOf(String text) {
        return text.equals(resultText);
    }

    /** Why the last run failed, while the text is still the one that it tried. */
    List<Diagnostic> faults(String text) {
        return text.equals(triedText) ? faults : List.of();
    }

    boolean running() {
        return task.filter(Task::running).isPresent();
    }

    void cancel() {
        task.ifPresent(Task::cancel);
    }

    void start(String text, Stage until) {
        cancel();
        faults = List.of();
        triedText = text;
        String name = Studies.name(file);
        task = Optional.of(services.tasks()
                .start(
                        "Analysis of " + name,
                        monitor -> {
                            monitor.progress("Reading the study", 0);
                            Analysis analysis = services.analysis();
                            return analysis.run(
                                    services.withPreferredSolvers(analysis.read(file, text)), until, monitor);
                        },
                        found -> {
                            result = Optional.of(found);
                            resultText = text;
                            stored = false;
                            services.desk()
                                    .status("The analysis of " + name + " finished in "
                                            + task.map(Task::duration).orElse("") + ".");
                            changed.accept(Set.of(Change.RESULT, Change.STUDY));
                        },
                        failure -> {
                            faults = failure instanceof InputException bad
                                    ? Guide.reworded(bad.faults(), file, text)
                                    : List.of(Diagnostic.error(new Place(file.toString(), 0), Sentences.of(failure)));
                            changed.accept(Set.of(Change.STUDY));
                        }));
        changed.accept(Set.of());
    }

    /** Writes a full result beside the study, as the command line does, so that colleagues and the history see it. */
    void store() {
        result.filter(found -> !stored && found.stage() == Stage.IDENTIFY).ifPresent(found -> {
            stored = true;
            Background.run(
                    "Write the results",
                    monitor -> {
                        services.reports().write(found, Workspace.resultsOf(file));
                        return true;
                    },
                    written -> services.desk().refresh(),
                    failure -> services.desk().status("The results were not stored: " + Sentences.of(failure)));
        });
    }
}
