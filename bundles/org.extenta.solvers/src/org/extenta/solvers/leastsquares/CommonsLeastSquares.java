package org.extenta.solvers.leastsquares;

import org.extenta.spi.solver.LeastSquaresSolver;
import org.osgi.service.component.annotations.Component;

/** A second opinion on a fit. Commons Math is loaded only when it is used. */
@Component
public final class CommonsLeastSquares implements LeastSquaresSolver {
    @Override
    public String id() {
        return "commons-math";
    }

    @Override
    public String label() {
        return "MINPACK's Levenberg-Marquardt from Commons Math";
    }

    @Override
    public Solution minimise(Problem problem, double[] start, Options options) {
        return new CommonsDescent(problem, options, start.length).from(start);
    }
}
