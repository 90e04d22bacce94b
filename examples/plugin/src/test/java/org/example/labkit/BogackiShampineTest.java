package org.example.labkit;

import org.extenta.spi.contract.OdeSolverContract;
import org.extenta.spi.solver.OdeSolver;

/** The tests that every ODE solver must pass come with the API. */
class BogackiShampineTest extends OdeSolverContract {
    @Override
    protected OdeSolver solver() {
        return new BogackiShampine();
    }
}
