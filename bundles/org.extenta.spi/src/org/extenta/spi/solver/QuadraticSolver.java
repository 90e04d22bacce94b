package org.extenta.spi.solver;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.spi.Plugin;

/** Solves convex quadratic programmes. Called from any thread. */
public interface QuadraticSolver extends Plugin {
    /** The minimiser; empty if the constraints contradict each other or it did not converge. */
    Optional<Numbers> minimise(Programme programme, Monitor monitor);

    /**
     * Minimise the sum of squares of the terms, subject to the constraints. Variables are ordered by time, so that
     * each row spans few of them and the programme is banded. The terms need not determine every variable.
     */
    record Programme(int variables, List<Term> terms, List<Constraint> constraints) {
        public Programme {
            terms = List.copyOf(terms);
            constraints = List.copyOf(constraints);
        }
    }

    /** A linear form in consecutive variables, from the one at {@code first}. */
    record Row(int first, Numbers coefficients) {}

    /** The residual {@code row - target}. */
    record Term(Row row, double target) {}

    /** {@code lower <= row <= upper}: an equality where they are equal, and one-sided where one is infinite. */
    record Constraint(Row row, double lower, double upper) {}
}
