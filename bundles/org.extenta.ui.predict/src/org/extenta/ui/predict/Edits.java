package org.extenta.ui.predict;

import java.util.function.UnaryOperator;
import org.extenta.study.edit.StudyText;
import org.extenta.ui.page.PageContext;

/** Changes the study's text in place, as one step that can be undone. */
final class Edits {
    private Edits() {}

    static void apply(PageContext context, String label, UnaryOperator<StudyText> change) {
        StudyText.parse(context.text())
                .ifPresentOrElse(
                        text -> context.edit(label, change.apply(text).text()),
                        () -> context.status("The study's text has an error; mend it on the Source page first."));
    }
}
