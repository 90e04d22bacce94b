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

/** The spectra and their calibration. */
@Component(service = StudyPage.class)
public final class SpectraPage extends ResultPage {
    private final Reports reports;

    @Activate
    public SpectraPage(@Reference Reports reports) {
        super("spectra", "Spectra", 700);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return study.experiments().stream()
                .anyMatch(experiment -> experiment.spectra().isPresent());
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        return topic(
                context, reports, Topic.SPECTRA, "The last run had no spectra", "Run the study again to use them.");
    }
}
