package org.extenta.ui.internal.study;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.extenta.ui.internal.Themes;

/** A study's tab: the row of pages, the Run button, the notices and the chosen page. */
public final class StudyTab {
    private final OpenStudy study;
    private final StudyServices services;
    private Optional<Pages> pages = Optional.empty();

    @Inject
    public StudyTab(MPart part, StudyServices services) {
        this.study = (OpenStudy) part.getTransientData().get(OpenStudy.class.getName());
        this.services = services;
    }

    @PostConstruct
    void create(Composite parent, Themes themes) {
        themes.build(parent, root -> pages = Optional.of(new Pages(root, study, services)));
    }

    @Focus
    void focus() {
        pages.ifPresent(Pages::focus);
    }

    /** Turns to the page that lies some steps further, round the end. */
    public void turn(int steps) {
        pages.ifPresent(shown -> shown.turn(steps));
    }
}
