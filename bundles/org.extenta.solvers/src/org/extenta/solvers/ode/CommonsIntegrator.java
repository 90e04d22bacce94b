package org.extenta.solvers.ode;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.extenta.spi.solver.OdeSolver.Integrator;
import org.extenta.spi.solver.OdeSolver.Observer;
import org.jspecify.annotations.Nullable;

/** Hands each piece to Commons Math, with time scaled to run from 0 to 1. */
final class CommonsIntegrator implements Integrator {
    private static final int EVALUATIONS_PER_STEP = 16;

    private final Equations equations;

    CommonsIntegrator(Equations equations) {
        this.equations = equations;
    }

    @Override
    public boolean advance(
            double from, double to, double[] y, double[] times, int first, int end, Observer observer, int stepLimit) {
        equations.enter(from, to);
        Piece piece = new Piece(from, to - from, times, first, end, observer);
        if (equations.size > 0 && to > from && !integrate(piece, y, stepLimit)) {
            return false;
        }
        while (piece.next < end) {
            observer.observe(piece.next++, y);
        }
        return true;
    }

    private boolean integrate(Piece piece, double[] y, int stepLimit) {
        double[] relative = new double[equations.size];
        Arrays.fill(relative, equations.relative);
        var integrator = new DormandPrince853Integrator(1e-15, 1, equations.absolute, relative);
        integrator.setMaxEvaluations((int) Math.min(Integer.MAX_VALUE, (long) EVALUATIONS_PER_STEP * stepLimit));
        integrator.addStepHandler(piece);
        try {
            integrator.integrate(piece, 0, y, 1, y);
            return Equations.isFinite(y);
        } catch (MathIllegalArgumentException | MathIllegalStateException failure) {
            return false;
        }
    }

    private final class Piece implements FirstOrderDifferentialEquations, StepHandler {
        private final double from;
        private final double span;
        private final double[] times;
        private final int end;
        private final Observer observer;
        private int next;

        Piece(double from, double span, double[] times, int first, int end, Observer observer) {
            this.from = from;
            this.span = span;
            this.times = times;
            this.next = first;
            this.end = end;
            this.observer = observer;
        }

        @Override
        public int getDimension() {
            return equations.size;
        }

        /** The library would accept a step whose error is NaN, so such a slope ends the work. */
        @Override
        public void computeDerivatives(double share, double @Nullable [] y, double @Nullable [] derivatives) {
            double[] slope = Objects.requireNonNull(derivatives);
            equations.derivatives(share * span, Objects.requireNonNull(y), slope);
            Arrays.setAll(slope, i -> slope[i] * span);
            if (!Equations.isFinite(slope)) {
                throw new MaxCountExceededException(0);
            }
        }

        @Override
        public void init(double start, double @Nullable [] y, double stop) {
            // Nothing carries over from another integration.
        }

        @Override
        public void handleStep(@Nullable StepInterpolator interpolator, boolean last) {
            StepInterpolator step = Objects.requireNonNull(interpolator);
            for (; next < end && (times[next] - from) / span < step.getCurrentTime(); next++) {
                step.setInterpolatedTime((times[next] - from) / span);
                observer.observe(next, step.getInterpolatedState());
            }
        }
    }
}
