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

/** Enthalpies, and the measured heat beside the model. */
@Component(service = StudyPage.class)
public final class HeatPage extends ResultPage {
    private final Reports reports;

    @Activate
    public HeatPage(@Reference Reports reports) {
        super("heat", "Heat", 600);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return study.experiments().stream()
                .flatMap(experiment -> experiment.measurements().stream())
                .anyMatch(series -> series.channel().isHeat());
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        return topic(
                context,
                reports,
                Topic.HEAT,
                "The last run had no heat measurements",
                "Run the study again to use them.");
    }
}
