package org.extenta.solvers.ode;

import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.osgi.service.component.annotations.Component;

/** A second opinion on systems that are not stiff. Commons Math is loaded only when it is used. */
@Component
public final class CommonsOdeSolver implements OdeSolver {
    @Override
    public String id() {
        return "dormand-prince";
    }

    @Override
    public String label() {
        return "Dormand-Prince 8(5,3) from Commons Math, for systems that are not stiff";
    }

    @Override
    public Integrator start(OdeSystem system, double relative, double[] absolute) {
        return new CommonsIntegrator(new Equations(system, relative, absolute));
    }
}
