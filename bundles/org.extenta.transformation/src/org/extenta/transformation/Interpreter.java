package org.extenta.transformation;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Finding;

/** A service that learns something more from the extents of all experiments, with no rate law. */
public interface Interpreter {
    /** Nothing for a study that it does not apply to. */
    Optional<Interpretation> interpret(List<Transformed> experiments, Monitor monitor);

    /** @param enthalpies those that it estimated */
    record Interpretation(List<Estimate> enthalpies, Finding finding) {}
}
