package org.extenta.solvers.quadratic;

import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.spi.solver.QuadraticSolver;
import org.osgi.service.component.annotations.Component;

/** An interior-point method whose time and memory grow linearly with the length of a banded programme. */
@Component
public final class BandedSolver implements QuadraticSolver {
    @Override
    public String id() {
        return "banded";
    }

    @Override
    public String label() {
        return "Interior point, banded in time";
    }

    @Override
    public Optional<Numbers> minimise(Programme programme, Monitor monitor) {
        return ScaledProgramme.of(programme)
                .flatMap(scaled -> new InteriorPoint(scaled).solve(monitor).map(scaled::unscale));
    }
}
