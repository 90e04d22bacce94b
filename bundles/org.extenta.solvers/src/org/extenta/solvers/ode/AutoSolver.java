package org.extenta.solvers.ode;

import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.osgi.service.component.annotations.Component;

/** Integrates by the Dormand-Prince pair until stiffness shows, and by Radau IIA for as long as it lasts. */
@Component
public final class AutoSolver implements OdeSolver {
    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String label() {
        return "Dormand-Prince 5(4), and Radau IIA where stiff";
    }

    @Override
    public Integrator start(OdeSystem system, double relative, double[] absolute) {
        return new SwitchingIntegrator(new Equations(system, relative, absolute));
    }
}
