package org.extenta.fitting;

import java.util.List;
import java.util.Optional;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Finding;
import org.extenta.simulation.Simulation;

/** A service that puts a fitted model to use, such as for predictions. It runs at the end of every analysis. */
public interface FollowUp {
    /** Takes the fitted model, which is empty if no experiment has data or no law was asked for. */
    List<Finding> findings(Simulation simulation, Optional<FittedModel> model, Monitor monitor)
            throws InputException, AnalysisException;
}
