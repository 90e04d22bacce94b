package org.extenta.solvers.quadratic;

import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver;
import org.osgi.service.component.annotations.Component;

/** A second opinion on small programmes. ojAlgo is loaded only when it is used. */
@Component
public final class OjalgoSolver implements QuadraticSolver {
    /** Its time grows steeply, and it cannot be cancelled once it runs. */
    private static final int MOST_VARIABLES = 600;

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String label() {
        return "Alternating directions from ojAlgo, for up to " + MOST_VARIABLES + " variables";
    }

    @Override
    public Optional<Numbers> minimise(Programme programme, Monitor monitor) {
        if (programme.variables() > MOST_VARIABLES) {
            throw new IllegalArgumentException("the quadratic solver 'ojalgo' takes at most " + MOST_VARIABLES
                    + " variables, and this reconciliation has " + programme.variables() + "; choose 'banded'");
        }
        monitor.checkCancelled();
        return ScaledProgramme.of(programme)
                .flatMap(scaled -> OjalgoModel.solve(scaled).map(scaled::unscale));
    }
}
