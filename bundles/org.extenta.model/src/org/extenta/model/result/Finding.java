package org.extenta.model.result;

import java.util.List;
import org.extenta.model.Diagnostic;

/** A part of a result that only some studies have, such as a calibration or a prediction. */
public interface Finding {
    /** What the user should know about it; these are among the result's warnings too. */
    default List<Diagnostic> warnings() {
        return List.of();
    }
}
