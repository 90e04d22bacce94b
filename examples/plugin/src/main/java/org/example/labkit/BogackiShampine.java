package org.example.labkit;

import org.extenta.spi.solver.OdeSolver;
import org.extenta.spi.solver.OdeSystem;
import org.osgi.service.component.annotations.Component;

/** An explicit Runge-Kutta pair of orders 3 and 2: an independent check on the results of schemes that are not stiff. */
@Component
public final class BogackiShampine implements OdeSolver {
    private static final double[] NODES = {0, 0.5, 0.75, 1};
    private static final double[][] WEIGHTS = {{}, {0.5}, {0, 0.75}, {2.0 / 9, 1.0 / 3, 4.0 / 9}};
    private static final double[] ERROR = {-5.0 / 72, 1.0 / 12, 1.0 / 9, -1.0 / 8};

    @Override
    public String id() {
        return "bogacki-shampine";
    }

    @Override
    public String label() {
        return "Explicit Runge-Kutta 3(2), not for stiff schemes";
    }

    @Override
    public Integrator start(OdeSystem system, double relative, double[] absolute) {
        return new Stepping(system, relative, absolute.clone());
    }

    private static final class Stepping implements Integrator {
        private final OdeSystem system;
        private final double relative;
        private final double[] absolute;
        private final double[][] slopes;
        private final double[] trial;
        private double step;
        private int stepsLeft;

        Stepping(OdeSystem system, double relative, double[] absolute) {
            this.system = system;
            this.relative = relative;
            this.absolute = absolute;
            this.slopes = new double[NODES.length][absolute.length];
            this.trial = new double[absolute.length];
        }

        @Override
        public boolean advance(
                double from, double to, double[] y, double[] times, int first, int end, Observer observer, int limit) {
            step = (to - from) / 1000;
            stepsLeft = limit + end - first; // Stopping at each time asked for costs a step.
            double time = from;
            for (int i = first; i < end; i++) {
                if (!reach(time, times[i], y)) {
                    return false;
                }
                time = times[i];
                observer.observe(i, y);
            }
            return reach(time, to, y);
        }

        private boolean reach(double from, double to, double[] y) {
            double time = from;
            while (time < to) {
                if (stepsLeft-- <= 0 || time + step == time) {
                    return false;
                }
                double next = Math.min(time + step, to);
                double error = attempt(time, next, y);
                double proposed = (next - time) * (error >= 0 ? Math.clamp(0.9 / Math.cbrt(error), 0.2, 5) : 0.2);
                step = error <= 1 && next == to ? Math.max(step, proposed) : proposed;
                if (error <= 1) {
                    System.arraycopy(trial, 0, y, 0, trial.length);
                    time = next;
                }
            }
            return true;
        }

        /** Leaves one step's solution in {@code trial}, and returns its error in tolerances: NaN if it has none. */
        private double attempt(double time, double next, double[] y) {
            double size = next - time;
            for (int stage = 0; stage < NODES.length; stage++) {
                for (int i = 0; i < trial.length; i++) {
                    trial[i] = y[i] + size * combine(WEIGHTS[stage], i);
                }
                system.derivatives(Math.min(time + NODES[stage] * size, next), trial, slopes[stage]);
            }
            double error = 0;
            for (int i = 0; i < trial.length; i++) {
                double tolerance = absolute[i] + relative * Math.abs(y[i]);
                error = Math.max(error, Math.abs(size * combine(ERROR, i)) / tolerance);
            }
            return error;
        }

        private double combine(double[] weights, int place) {
            double sum = 0;
            for (int stage = 0; stage < weights.length; stage++) {
                sum += weights[stage] * slopes[stage][place];
            }
            return sum;
        }
    }
}
