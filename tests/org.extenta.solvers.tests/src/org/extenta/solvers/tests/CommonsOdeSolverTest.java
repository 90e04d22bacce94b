package org.extenta.solvers.tests;

import org.extenta.solvers.ode.CommonsOdeSolver;
import org.extenta.spi.contract.OdeSolverContract;
import org.extenta.spi.solver.OdeSolver;

class CommonsOdeSolverTest extends OdeSolverContract {
    @Override
    protected OdeSolver solver() {
        return new CommonsOdeSolver();
    }
}
