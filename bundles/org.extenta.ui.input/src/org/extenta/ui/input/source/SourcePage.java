package org.extenta.ui.input.source;

import org.eclipse.swt.widgets.Composite;
import org.extenta.ui.page.PageContext;
import org.extenta.ui.page.StudyPage;
import org.osgi.service.component.annotations.Component;

/** The study file itself, in step with the forms. */
@Component(service = StudyPage.class)
public final class SourcePage implements StudyPage {
    @Override
    public String id() {
        return "source";
    }

    @Override
    public String label() {
        return "Source";
    }

    @Override
    public int order() {
        return 2000;
    }

    @Override
    public void create(Composite parent, PageContext context) {
        new SourceEditor(parent, context);
    }
}
