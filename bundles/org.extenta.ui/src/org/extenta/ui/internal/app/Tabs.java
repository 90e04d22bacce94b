package org.extenta.ui.internal.app;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Shell;
import org.extenta.ui.internal.study.OpenStudy;
import org.extenta.ui.internal.study.StudyTab;
import org.extenta.ui.kit.Icons;
import org.jspecify.annotations.Nullable;

/** The tabs in the middle of the window, as parts of the e4 model. */
final class Tabs {
    private static final String KEY = OpenStudy.class.getName();

    private final MWindow window;
    private final EModelService model;
    private final IEventBroker events;
    private final MPartStack stack;

    Tabs(MWindow window, EModelService model, IEventBroker events) {
        this.window = window;
        this.model = model;
        this.events = events;
        stack = (MPartStack) model.find(Layout.STUDIES, window);
    }

    static Optional<OpenStudy> studyOf(@Nullable MUIElement part) {
        return part != null && part.getTransientData().get(KEY) instanceof OpenStudy study
                ? Optional.of(study)
                : Optional.empty();
    }

    /** Tells of another tab in front, and of a study whose tab was closed. */
    void watch(Runnable turned, Consumer<OpenStudy> closed) {
        events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) == stack) {
                turned.run();
            }
        });
        events.subscribe(UIEvents.UIElement.TOPIC_TOBERENDERED, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part
                    && stack.getChildren().contains(part)
                    && !part.isToBeRendered()) {
                studyOf(part).ifPresent(closed);
            }
        });
    }

    Shell shell() {
        return (Shell) window.getWidget();
    }

    List<OpenStudy> studies() {
        return stack.getChildren().stream()
                .filter(MUIElement::isToBeRendered)
                .flatMap(part -> studyOf(part).stream())
                .toList();
    }

    Optional<OpenStudy> active() {
        return studyOf(stack.getSelectedElement());
    }

    Optional<StudyTab> activeTab() {
        return stack.getSelectedElement() instanceof MPart part && part.getObject() instanceof StudyTab tab
                ? Optional.of(tab)
                : Optional.empty();
    }

    void add(OpenStudy study) {
        MPart part = model.createModelElement(MPart.class);
        part.setElementId("org.extenta.ui.part.study");
        part.setContributionURI("bundleclass://org.extenta.ui/" + StudyTab.class.getName());
        part.setLabel(study.name());
        part.setTooltip(study.file().toString());
        part.setIconURI(Icons.STUDY.uri());
        part.setCloseable(true);
        part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
        part.getTransientData().put(KEY, study);
        stack.getChildren().add(part);
        markDirty(study);
    }

    void markDirty(OpenStudy study) {
        partOf(study).ifPresent(part -> part.setDirty(study.dirty()));
    }

    void show(OpenStudy study) {
        partOf(study).ifPresent(part -> parts().activate(part));
    }

    void show(String partId) {
        parts().activate((MPart) model.find(partId, window));
    }

    void next() {
        int next = (stack.getChildren().indexOf(stack.getSelectedElement()) + 1)
                % stack.getChildren().size();
        parts().activate((MPart) stack.getChildren().get(next));
    }

    void remove(OpenStudy study) {
        partOf(study).ifPresent(part -> parts().hidePart(part, true));
    }

    private Optional<MPart> partOf(OpenStudy study) {
        return stack.getChildren().stream()
                .filter(part -> studyOf(part).equals(Optional.of(study)))
                .map(MPart.class::cast)
                .findFirst();
    }

    private EPartService parts() {
        return window.getContext().get(EPartService.class);
    }
}
