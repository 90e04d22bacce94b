package org.extenta.ui.results;

import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.report.document.Topic;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The extents, and what the measurements determine. */
@Component(service = StudyPage.class)
public final class ExtentsPage extends ResultPage {
    private final Reports reports;

    @Activate
    public ExtentsPage(@Reference Reports reports) {
        super("extents", "Extents", 400);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return true;
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        return topic(
                context,
                reports,
                Topic.EXTENTS,
                "No extents",
                "Extents come from measurements. Add some on the Data page, and run again.");
    }
}
