package org.extenta.report.chapters;

import java.util.Optional;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.report.document.Typeset;

/** The reactions and transfers of a study, as chapters name them. */
public final class Steps {
    private Steps() {}

    public static Optional<Phenomenon> find(Study study, String id) {
        for (Phenomenon step : study.phenomena()) {
            if (step.id().equals(id)) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    /** Such as {@code R1: A + B → C}. */
    public static String title(Phenomenon step) {
        return step instanceof Transfer ? "Transfer of " + step.id() : step.id() + ": " + Typeset.equation(step);
    }

    public static String title(Study study, String id) {
        return find(study, id).map(Steps::title).orElse(id);
    }
}
