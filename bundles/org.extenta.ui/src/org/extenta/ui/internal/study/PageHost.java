package org.extenta.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extenta.analysis.Analysis;
import org.extenta.model.Diagnostic;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.internal.Themes;
import org.extenta.ui.kit.Icons;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.extenta.ui.page.Work;

/** One page in one study's tab: it builds the page when it is first shown, and keeps the page's faults to itself. */
final class PageHost implements PageContext {
    private final StudyPage page;
    private final OpenStudy study;
    private final StudyServices services;
    private final Composite area;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final Set<Change> missed = EnumSet.noneOf(Change.class);
    private Content content = Content.NOTHING;
    private boolean showing;

    private enum Content {
        NOTHING,
        RUN_PROMPT,
        PAGE,
        FAILURE
    }

    private record Subscription(Runnable listener, List<Change> changes) {}

    PageHost(Composite parent, StudyPage page, OpenStudy study, StudyServices services) {
        this.page = page;
        this.study = study;
        this.services = services;
        area = new Composite(parent, SWT.NONE);
        area.setLayout(new FillLayout());
        area.setBackground(Tone.PAGE.color());
        area.setBackgroundMode(SWT.INHERIT_DEFAULT);
        area.setVisible(false);
        Themes.keepFromCss(area);
    }

    StudyPage page() {
        return page;
    }

    Composite area() {
        return area;
    }

    boolean applies() {
        try {
            return page.appliesTo(this);
        } catch (RuntimeException | LinkageError failure) {
            ILog.of(PageHost.class).error("The page " + page.id() + " cannot tell whether it applies", failure);
            return false;
        }
    }

    /** Builds the page or lets it catch up, if it is showing. */
    void update(boolean nowShowing, Set<Change> changes) {
        showing = nowShowing;
        missed.addAll(changes);
        if (!showing) {
            return;
        }
        Set<Change> due = EnumSet.copyOf(missed);
        missed.clear();
        try {
            if (page.needsResult() && study.result().isEmpty()) {
                promptToRun();
            } else if (content == Content.PAGE) {
                List.copyOf(subscriptions).stream()
                        .filter(subscription -> !Collections.disjoint(subscription.changes(), due))
                        .forEach(subscription -> subscription.listener().run());
            } else if (content != Content.FAILURE) {
                page.create(replace(Content.PAGE), this);
                area.layout(true, true);
            }
        } catch (RuntimeException | LinkageError failure) {
            fail(failure);
        }
    }

    private Composite replace(Content next) {
        content = next;
        subscriptions.clear();
        Widgets.clear(area);
        area.setLayout(new FillLayout());
        return area;
    }

    private void promptToRun() {
        if (content != Content.RUN_PROMPT) {
            Composite buttons = Widgets.empty(
                    replace(Content.RUN_PROMPT),
                    "No results yet",
                    "Run the study to fill this page. You can go on working while it runs.");
            Widgets.button(buttons, "Run the Study", this::run).setImage(Icons.RUN.image());
            area.layout(true, true);
        }
    }

    private void fail(Throwable failure) {
        Composite buttons =
                Widgets.empty(replace(Content.FAILURE), "This page could not be shown", Sentences.of(failure));
        Widgets.button(buttons, "Try Again", () -> {
            content = Content.NOTHING;
            update(showing, Set.of());
        });
        area.layout(true, true);
    }

    @Override
    public Path file() {
        return study.file();
    }

    @Override
    public String text() {
        return study.text();
    }

    @Override
    public Optional<Study> study() {
        return study.study();
    }

    @Override
    public List<Diagnostic> problems() {
        return study.problems();
    }

    @Override
    public Optional<Result> result() {
        return study.result();
    }

    @Override
    public boolean outdated() {
        return study.outdated();
    }

    @Override
    public Analysis analysis() {
        return services.analysis();
    }

    @Override
    public boolean dark() {
        return Tone.isDark();
    }

    @Override
    public void listen(Runnable listener, Change... changes) {
        subscriptions.add(new Subscription(listener, List.of(changes)));
    }

    @Override
    public void edit(String label, String newText) {
        study.edit(label, newText, false);
    }

    @Override
    public void amend(String label, String newText) {
        study.edit(label, newText, true);
    }

    @Override
    public void set(String label, String value, Object... path) {
        change(label, text -> text.set(YamlPath.of(path), value));
    }

    @Override
    public void remove(String label, Object... path) {
        change(label, text -> text.remove(YamlPath.of(path)));
    }

    private void change(String label, UnaryOperator<StudyText> change) {
        StudyText.parse(text())
                .ifPresentOrElse(
                        text -> edit(label, change.apply(text).text()),
                        () -> MessageDialog.openWarning(
                                area.getShell(),
                                label,
                                "The study's text cannot be read. Mend it on the Source page first."));
    }

    @Override
    public void run() {
        study.run(Stage.IDENTIFY);
    }

    @Override
    public <T> void background(String label, Work<T> work, Consumer<T> done) {
        List<Control> builtThen = List.of(area.getChildren());
        services.desk().background(label, work, value -> {
            if (!area.isDisposed()
                    && (builtThen.isEmpty() || builtThen.stream().anyMatch(child -> !child.isDisposed()))) {
                try {
                    done.accept(value);
                } catch (RuntimeException | LinkageError failure) {
                    fail(failure);
                }
            }
        });
    }

    @Override
    public void showPage(String id) {
        study.showPage(id);
    }

    @Override
    public String experiment() {
        return study.experiment();
    }

    @Override
    public void selectExperiment(String id) {
        study.selectExperiment(id);
    }

    @Override
    public void showLine(int line) {
        study.show("source", line);
    }

    @Override
    public int line() {
        return study.line();
    }

    @Override
    public void status(String message) {
        services.desk().status(message);
    }
}
