package org.extenta.ui.results.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.extenta.analysis.Analysis;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.testing.Services;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.extenta.ui.page.Work;

/** A study that has been run, as a page sees it. Background work is done at once. */
final class RunStudy implements PageContext {
    private final Analysis analysis = Services.get(Analysis.class);
    private final List<Runnable> listeners = new ArrayList<>();
    private final Path file;
    private String text;
    private String status = "";
    private String experiment = "";
    private int line;
    private Result result;

    RunStudy(Path file) throws IOException {
        this.file = file;
        text = Files.readString(file);
        run();
    }

    static StudyPage page(String id) {
        return Services.all(StudyPage.class).stream()
                .filter(page -> page.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Fills a window with one of the pages. */
    void open(String id, Window window) {
        page(id).create(window.shell(), this);
    }

    String lastStatus() {
        return status;
    }

    @Override
    public Path file() {
        return file;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public Optional<Study> study() {
        return result().map(Result::study);
    }

    @Override
    public List<Diagnostic> problems() {
        return result.warnings();
    }

    @Override
    public Optional<Result> result() {
        return Optional.of(result);
    }

    @Override
    public boolean outdated() {
        return false;
    }

    @Override
    public Analysis analysis() {
        return analysis;
    }

    @Override
    public boolean dark() {
        return false;
    }

    @Override
    public void listen(Runnable listener, Change... changes) {
        if (List.of(changes).contains(Change.RESULT)) {
            listeners.add(listener);
        }
    }

    @Override
    public void edit(String label, String newText) {
        text = newText;
    }

    @Override
    public void set(String label, String value, Object... path) {
        text = StudyText.parse(text).orElseThrow().set(YamlPath.of(path), value).text();
    }

    @Override
    public void remove(String label, Object... path) {
        text = StudyText.parse(text).orElseThrow().remove(YamlPath.of(path)).text();
    }

    @Override
    public void run() {
        background(
                "Run",
                monitor -> analysis.run(analysis.read(file, text), Stage.IDENTIFY, monitor),
                next -> result = next);
        listeners.forEach(Runnable::run);
    }

    @Override
    public <T> void background(String label, Work<T> work, Consumer<T> done) {
        try {
            done.accept(work.run(Monitor.NONE));
        } catch (InputException | AnalysisException | IOException e) {
            throw new AssertionError(label, e);
        }
    }

    @Override
    public void showPage(String id) {
        status = "Turned to " + id;
    }

    @Override
    public void status(String message) {
        status = message;
    }

    @Override
    public void amend(String label, String newText) {
        edit(label, newText);
    }

    @Override
    public String experiment() {
        return experiment;
    }

    @Override
    public void selectExperiment(String id) {
        experiment = id;
    }

    @Override
    public void showLine(int next) {
        line = next;
    }

    @Override
    public int line() {
        return line;
    }
}
