package org.extenta.ui.internal.app;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.extenta.ui.internal.study.OpenStudy;
import org.jspecify.annotations.Nullable;

/** Asks about unsaved edits when e4 is about to close a tab. */
final class ClosingPrompt implements ISaveHandler {
    private final MainDesk desk;

    ClosingPrompt(MainDesk desk) {
        this.desk = desk;
    }

    @Override
    public boolean save(@Nullable MPart part, boolean confirm) {
        return saveParts(List.of(Objects.requireNonNull(part)), confirm);
    }

    @Override
    public boolean saveParts(@Nullable Collection<MPart> parts, boolean confirm) {
        List<OpenStudy> studies = Objects.requireNonNull(parts).stream()
                .flatMap(part -> Tabs.studyOf(part).stream())
                .toList();
        return confirm ? desk.mayClose(studies) : studies.stream().allMatch(OpenStudy::save);
    }

    @Override
    public Save promptToSave(@Nullable MPart part) {
        return save(part, true) ? Save.NO : Save.CANCEL;
    }

    @Override
    public Save[] promptToSave(@Nullable Collection<MPart> parts) {
        Save[] answers = new Save[Objects.requireNonNull(parts).size()];
        Arrays.fill(answers, saveParts(parts, true) ? Save.NO : Save.CANCEL);
        return answers;
    }
}
