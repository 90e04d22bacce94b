package org.extenta.ui.results;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.report.chapters.RatesChapter;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Component;

/** The ranking of each reaction's laws, with a tab per reaction. */
@Component(service = StudyPage.class)
public final class RateLawsPage extends ResultPage {
    public RateLawsPage() {
        super("rate-laws", "Rate laws", 800);
    }

    @Override
    protected boolean suits(Study study) {
        return study.phenomena().stream().anyMatch(step -> !step.candidates().isEmpty());
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        Tabs tabs = new Tabs(context);
        return (parent, result) -> {
            if (result.rates().isEmpty()) {
                Widgets.empty(
                        parent,
                        "No laws were compared",
                        "Give a reaction candidate laws on the Model page, and run again.");
                return;
            }
            List<String> names = result.rates().stream()
                    .map(ranking ->
                            ranking.id() + " · " + RatesChapter.badge(ranking).words())
                    .toList();
            tabs.create(
                    parent,
                    names,
                    (content, i) -> new RankingView(
                            content, context, result, result.rates().get(i)));
        };
    }
}
