package org.extenta.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.report.document.Block;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Exports the report and the tables, and shows those parts of the report that have no page of their own. */
@Component(service = StudyPage.class)
public final class ReportPage extends ResultPage {
    private static final List<Topic> SHOWN = List.of(Topic.SUMMARY, Topic.SCHEME, Topic.WARNINGS, Topic.PROVENANCE);

    private final Reports reports;

    @Activate
    public ReportPage(@Reference Reports reports) {
        super("report", "Report", 1100);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return true;
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        TopicView view = new TopicView(context);
        ExportBar bar = new ExportBar(reports, context);
        return (parent, result) -> {
            Composite page = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
            bar.create(page, result);
            List<Section> sections = new ArrayList<>();
            for (Topic topic : SHOWN) {
                List<Block> blocks = reports.sections(result, topic).stream()
                        .flatMap(section -> section.blocks().stream())
                        .toList();
                if (!blocks.isEmpty()) {
                    sections.add(new Section(topic.title(), blocks));
                }
            }
            Composite preview = Widgets.fill(new Composite(page, SWT.NONE));
            preview.setLayout(new FillLayout());
            view.create(preview, sections);
        };
    }
}
