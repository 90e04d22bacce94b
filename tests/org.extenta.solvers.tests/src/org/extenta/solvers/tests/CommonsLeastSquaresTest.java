package org.extenta.solvers.tests;

import org.extenta.solvers.leastsquares.CommonsLeastSquares;
import org.extenta.spi.contract.LeastSquaresSolverContract;
import org.extenta.spi.solver.LeastSquaresSolver;

class CommonsLeastSquaresTest extends LeastSquaresSolverContract {
    @Override
    protected LeastSquaresSolver solver() {
        return new CommonsLeastSquares();
    }
}
