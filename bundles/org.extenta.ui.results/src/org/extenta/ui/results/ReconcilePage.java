package org.extenta.ui.results;

import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.report.document.Topic;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Raw against reconciled values. */
@Component(service = StudyPage.class)
public final class ReconcilePage extends ResultPage {
    private final Reports reports;

    @Activate
    public ReconcilePage(@Reference Reports reports) {
        super("reconcile", "Reconcile", 500);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return study.settings().reconciliation() != Settings.Reconciliation.NONE;
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        return topic(
                context,
                reports,
                Topic.RECONCILIATION,
                "Nothing was reconciled",
                "Reconciling needs measurements that determine extents. The Extents page says what else to measure.");
    }
}
