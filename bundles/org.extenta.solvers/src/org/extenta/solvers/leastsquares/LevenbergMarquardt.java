package org.extenta.solvers.leastsquares;

import org.extenta.spi.solver.LeastSquaresSolver;
import org.osgi.service.component.annotations.Component;

/** Levenberg-Marquardt as a trust-region method, with bounds kept by an active set. */
@Component
public final class LevenbergMarquardt implements LeastSquaresSolver {
    @Override
    public String id() {
        return "levenberg-marquardt";
    }

    @Override
    public String label() {
        return "Levenberg-Marquardt with bounds";
    }

    @Override
    public Solution minimise(Problem problem, double[] start, Options options) {
        return new Descent(problem, options, start.length).from(start);
    }
}
