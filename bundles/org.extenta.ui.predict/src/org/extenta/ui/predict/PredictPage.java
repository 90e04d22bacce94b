package org.extenta.ui.predict;

import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.prediction.Predictions;
import org.extenta.ui.page.Change;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.extenta.ui.results.ResultPage;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The scenarios with sliders, and the next experiment. */
@Component(service = StudyPage.class)
public final class PredictPage extends ResultPage {
    private final Predictions predictions;

    @Activate
    public PredictPage(@Reference Predictions predictions) {
        super("predict", "Predict", 1000);
        this.predictions = predictions;
    }

    @Override
    protected boolean suits(Study study) {
        return study.phenomena().stream().allMatch(step -> !step.candidates().isEmpty());
    }

    @Override
    protected BiConsumer<Composite, Result> builder(PageContext context) {
        Overview overview = new Overview(context, predictions);
        context.listen(overview::refresh, Change.STUDY);
        return overview::create;
    }
}
