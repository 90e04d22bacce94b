package org.extenta.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Widget;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Studies;
import org.extenta.ui.page.Change;
import org.extenta.workspace.StudyDocument;

/** A study with a tab. It outlives the tab's controls, and is used on the UI thread only. */
public final class OpenStudy {
    private final Editing editing;
    private final Reading reading;
    private final Running running;
    private final Consumer<OpenStudy> observer;
    private final Map<Widget, Consumer<Set<Change>>> listeners = new LinkedHashMap<>();
    private String announcedText;
    private String page;
    private String experiment = "";
    private int line;
    private boolean untouched = true;
    private boolean awaitsResult;

    /** @param observer hears of every change */
    public OpenStudy(StudyDocument document, String page, StudyServices services, Consumer<OpenStudy> observer) {
        this.page = page;
        this.observer = observer;
        announcedText = document.text();
        editing = new Editing(document, services, this::edited);
        running = new Running(document.file(), services, this::fire);
        reading = new Reading(document.file(), document::text, services, this::wasRead);
    }

    public Path file() {
        return editing.document().file();
    }

    public String name() {
        return Studies.name(file());
    }

    public String text() {
        return editing.document().text();
    }

    public boolean dirty() {
        return editing.document().isDirty();
    }

    public void edit(String label, String text, boolean amends) {
        untouched = false;
        awaitsResult = false;
        editing.edit(label, text, amends);
    }

    public Optional<String> undoLabel() {
        return editing.history().undoLabel();
    }

    public Optional<String> redoLabel() {
        return editing.history().redoLabel();
    }

    public void undo() {
        editing.replace(editing.history().undo(text()));
    }

    public void redo() {
        editing.replace(editing.history().redo(text()));
    }

    /** Tells whether it was saved; if not, the user knows why. */
    public boolean save() {
        return editing.save();
    }

    /** Takes in changes to the study file and its data files. */
    public void poll() {
        editing.poll();
        reading.poll();
    }

    /** Ends its work and drops unsaved edits. */
    public void close() {
        listeners.clear();
        running.cancel();
        editing.close();
    }

    public Optional<Study> study() {
        return reading.study();
    }

    /** Whether {@link #problems} are those of the text as it stands. */
    public boolean isRead() {
        return reading.current();
    }

    public List<Diagnostic> problems() {
        List<Diagnostic> ofResult =
                result().filter(found -> !outdated()).map(Result::warnings).orElse(List.of());
        return Stream.of(reading.problems(), running.faults(text()), ofResult)
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
    }

    public Optional<Result> result() {
        return running.result();
    }

    public boolean outdated() {
        return result().filter(found -> !running.isResultOf(text()) || reading.contradicts(found.study()))
                .isPresent();
    }

    public void run(Stage until) {
        awaitsResult = true;
        running.start(text(), until);
        reading.poll();
    }

    public boolean running() {
        return running.running();
    }

    public void cancel() {
        running.cancel();
    }

    /** The id of the page in front. */
    public String page() {
        return page;
    }

    public void showPage(String id) {
        page = id;
        untouched = false;
        awaitsResult = false;
        fire(Set.of());
    }

    /** Whether the user has done nothing since starting the run, and so would like to be shown its result. */
    boolean awaitsResult() {
        return awaitsResult;
    }

    String experiment() {
        return experiment;
    }

    public void selectExperiment(String id) {
        if (!id.equals(experiment)) {
            experiment = id;
            fire(Set.of(Change.EXPERIMENT));
        }
    }

    int line() {
        return line;
    }

    void show(String id, int number) {
        showPage(id);
        line = number;
        fire(Set.of(Change.LINE));
    }

    /** Leads to where a problem is mended: in a form if one shows it, else in the text. */
    public void reveal(Diagnostic problem) {
        if (problem.place().file().isEmpty()) {
            return;
        }
        Guide.Way way = Guide.wayTo(problem, file(), text());
        way.experiment().ifPresent(this::selectExperiment);
        show(way.page(), problem);
    }

    /** Turns to a page, at a problem's line if that is one of the study. */
    public void show(String id, Diagnostic problem) {
        show(id, Studies.isIn(problem.place(), file()) ? problem.place().line() : 0);
    }

    /** What stands above the page. */
    List<Notice> notices(boolean aboveResults) {
        List<Notice> notices = new ArrayList<>(editing.notice().stream().toList());
        List<Diagnostic> faults = running.faults(text());
        faults.stream()
                .findFirst()
                .ifPresent(first -> notices.add(new Notice(
                        Diagnostic.Severity.ERROR,
                        "The study cannot be analysed. " + Sentences.capitalised(first.message())
                                + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more under Problems)" : ""),
                        first.place().line() > 0 || Guide.isNextStep(first)
                                ? List.of(new Notice.Action("Show where", () -> reveal(first)))
                                : List.of())));
        if (aboveResults && outdated()) {
            notices.add(
                    running()
                            ? new Notice(
                                    Diagnostic.Severity.WARNING,
                                    "These results are outdated. New ones are being computed.")
                            : new Notice(
                                    Diagnostic.Severity.WARNING,
                                    "These results are outdated: the study or its data have changed since the run.",
                                    new Notice.Action("Run again", () -> run(Stage.IDENTIFY))));
        }
        return notices;
    }

    void listen(Widget owner, Consumer<Set<Change>> listener) {
        listeners.put(owner, listener);
        owner.addDisposeListener(event -> listeners.remove(owner));
    }

    private void edited() {
        boolean differs = !text().equals(announcedText);
        announcedText = text();
        if (differs) {
            reading.soon();
        }
        fire(differs ? Set.of(Change.TEXT) : Set.of());
    }

    private void wasRead() {
        if (untouched) {
            problems().stream()
                    .filter(problem -> problem.severity() == Diagnostic.Severity.ERROR && !Guide.isNextStep(problem))
                    .findFirst()
                    .ifPresent(first -> show("source", first));
        }
        untouched = false;
        fire(Set.of(Change.STUDY));
    }

    private void fire(Set<Change> changes) {
        if (!dirty() && !outdated()) {
            running.store();
        }
        List.copyOf(listeners.values()).forEach(listener -> listener.accept(changes));
        observer.accept(this);
    }
}
