package org.extenta.ui.results;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;

/** A page that shows a result, and is built anew for each one. */
public abstract class ResultPage implements StudyPage {
    private final String id;
    private final String label;
    private final int order;

    protected ResultPage(String id, String label, int order) {
        this.id = id;
        this.label = label;
        this.order = order;
    }

    /** Whether a study has a use for this page. */
    protected abstract boolean suits(Study study);

    /** What fills an empty parent for each result of one open study. It may remember the user's choices. */
    protected abstract BiConsumer<Composite, Result> builder(PageContext context);

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final int order() {
        return order;
    }

    @Override
    public final boolean needsResult() {
        return true;
    }

    @Override
    public final boolean appliesTo(PageContext context) {
        return context.study()
                .or(() -> context.result().map(Result::study))
                .filter(this::suits)
                .isPresent();
    }

    @Override
    public final void create(Composite parent, PageContext context) {
        BiConsumer<Composite, Result> builder = builder(context);
        Runnable build = () -> {
            Widgets.clear(parent);
            context.result().ifPresent(result -> builder.accept(parent, result));
            parent.layout(true, true);
        };
        context.listen(build, Change.RESULT);
        build.run();
    }

    /** A builder that shows one topic of the report, or else says why there is nothing. */
    protected static BiConsumer<Composite, Result> topic(
            PageContext context, Reports reports, Topic topic, String nothing, String advice) {
        TopicView view = new TopicView(context);
        return (parent, result) -> {
            List<Section> sections = reports.sections(result, topic);
            if (sections.isEmpty()) {
                Widgets.empty(parent, nothing, advice);
            } else {
                view.create(parent, sections);
            }
        };
    }
}
