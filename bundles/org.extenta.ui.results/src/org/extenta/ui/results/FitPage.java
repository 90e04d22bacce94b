package org.extenta.ui.results;

import java.util.ArrayList;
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
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Data, curves and residuals with a slider per parameter, and a tab for each section on the parameters. */
@Component(service = StudyPage.class)
public final class FitPage extends ResultPage {
    private final Reports reports;

    @Activate
    public FitPage(@Reference Reports reports) {
        super("fit", "Fit", 900);
        this.reports = reports;
    }

    @Override
    protected boolean suits(Study study) {
        return study.phenomena().stream().anyMatch(step -> !step.candidates().isEmpty());
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        Tabs tabs = new Tabs(context);
        List<CurvesView> shown = new ArrayList<>();
        context.listen(() -> shown.forEach(view -> view.show(context.experiment())), Change.EXPERIMENT);
        return (parent, result) -> {
            shown.clear();
            if (result.fit().isEmpty()) {
                Widgets.empty(
                        parent,
                        "Nothing was fitted",
                        "A fit needs data, and a rate law for each reaction. Give them, and run again.");
                return;
            }
            List<Section> sections = reports.sections(result, Topic.PARAMETERS);
            List<String> names = new ArrayList<>(List.of("Curves"));
            sections.forEach(section -> names.add(section.title()));
            boolean profiled = !result.fit().get().profiles().isEmpty();
            if (!profiled) {
                names.add("Profiles");
            }
            tabs.create(parent, names, (content, i) -> {
                if (i == 0) {
                    shown.add(new CurvesView(content, context, result));
                } else if (i <= sections.size()) {
                    TopicView.section(content, sections.get(i - 1));
                } else {
                    offerProfiles(content, context);
                }
            });
        };
    }

    private static void offerProfiles(Composite parent, PageContext context) {
        Composite buttons = Widgets.empty(
                parent,
                "No profiles yet",
                "A profile shows how much worse the fit gets as one parameter is moved, and gives intervals that need not be symmetric. It takes longer than the fit.");
        Widgets.button(buttons, "Compute &profiles", () -> {
            context.set("Use profile intervals", "profile", "analysis", "intervals");
            context.run();
        });
    }
}
