package org.extenta.fitting.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.fitting.problem.LawShape;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.spi.solver.LeastSquaresSolver;

/**
 * Fits the candidates of one reaction to its extent alone. With the concentrations known, that takes a quadrature and
 * no differential equation. The constant that multiplies a law comes in closed form, and only the others iterate.
 */
public final class Screen {
    private static final double[] DECADES = {0.03, 0.3, 3, 30};
    private static final double[] EVEN_STEPS = {0.35, 0.6, 1.5, 2.3};
    private static final double DIFFERENCE = 1e-5;
    private static final int EVALUATIONS = 20;
    /** A constant that the extent does not call for starts at this share of the size that would explain the extent. */
    private static final double VESTIGE = 0.01;

    private final Problem problem;
    private final Phenomenon phenomenon;
    private final Course course;
    private final LawTable table;
    private final double[] response;
    private final double targetSquares;

    /** How well a candidate matches the extent, and with which values. */
    public record Score(int candidate, double rss, Map<String, Double> values) {}

    public Screen(Problem problem, Phenomenon phenomenon, Course course) {
        this.problem = problem;
        this.phenomenon = phenomenon;
        this.course = course;
        table = new LawTable(problem.study(), course);
        response = new double[course.times().length];
        targetSquares = weighted(course.target(), course.target());
    }

    /** The candidates that could be screened, best first. */
    public List<Score> rank() {
        List<Score> scores = new ArrayList<>();
        for (int i = 0; i < phenomenon.candidates().size(); i++) {
            problem.monitor().checkCancelled();
            score(i).filter(score -> Double.isFinite(score.rss())).ifPresent(scores::add);
        }
        // Rounded, so that laws that are the same on these data keep their order.
        scores.sort(Comparator.comparingDouble(score -> (float) score.rss()));
        return scores;
    }

    /** The rate that a scored candidate gives at each time. */
    public Optional<double[]> rates(Score score) {
        return table.rates(
                phenomenon.candidates().get(score.candidate()).expression(),
                name -> score.values().get(name));
    }

    private Optional<Score> score(int candidate) {
        Law law = phenomenon.candidates().get(candidate);
        Optional<String> multiplier = LawShape.multiplier(
                law.expression(), name -> !problem.study().parameter(name).fixed());
        if (multiplier.isPresent() && LawShape.occurrences(law.expression(), null) == 1) {
            return table.rates(law.expression(), name -> 1).map(rates -> {
                course.respond(rates, response);
                double squares = weighted(response, response);
                double overlap = weighted(response, course.target());
                double constant = constant(squares, overlap);
                return new Score(
                        candidate,
                        targetSquares - constant * (2 * overlap - constant * squares),
                        Map.of(multiplier.get(), constant));
            });
        }
        return table.rates(law.expression(), name -> 1).map(known -> new Iteration(law, multiplier).score(candidate));
    }

    private double constant(double squares, double overlap) {
        return squares > 0 ? Math.max(overlap / squares, VESTIGE * Math.sqrt(targetSquares / squares)) : Double.NaN;
    }

    private double weighted(double[] a, double[] b) {
        double[] weights = course.weights();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }

    /** The fit of a law with several parameters: a coarse grid, then least squares with differences for derivatives. */
    private final class Iteration implements LeastSquaresSolver.Problem {
        private final Expr law;
        private final Optional<String> multiplier;
        private final List<Unknown> moving = new ArrayList<>();
        private final Map<String, Double> values = new HashMap<>();

        Iteration(Law law, Optional<String> multiplier) {
            this.law = law.expression();
            this.multiplier = multiplier;
            for (Unknown unknown : problem.guesses().unknowns(this.law.parameters(), Map.of(phenomenon.id(), law))) {
                values.put(
                        unknown.name(),
                        unknown.fixed()
                                ? unknown.declared().orElse(unknown.typical())
                                : unknown.inside(unknown.typical()));
                if (!unknown.fixed() && !multiplier.equals(Optional.of(unknown.name()))) {
                    moving.add(unknown);
                }
            }
        }

        Score score(int candidate) {
            double[] z = new double[moving.size()];
            Arrays.setAll(z, v -> variable(v, values.get(moving.get(v).name())));
            // Within a few decades of the data's scales: a start far out on a plateau would not come back.
            Numbers lower = Numbers.generate(
                    z.length,
                    v -> Math.max(z[v] - reach(v), variable(v, moving.get(v).min())));
            Numbers upper = Numbers.generate(
                    z.length,
                    v -> Math.min(z[v] + reach(v), variable(v, moving.get(v).max())));
            double[] best = coarse(z, lower, upper);
            if (best.length > 0) {
                best = problem.solver()
                        .minimise(
                                this,
                                best,
                                new LeastSquaresSolver.Options(
                                        lower, upper, 1e-3, EVALUATIONS, 2, Double.POSITIVE_INFINITY))
                        .x()
                        .toArray();
            }
            return new Score(candidate, sum(best), Map.copyOf(values));
        }

        private double reach(int v) {
            return multiplier.isPresent() || !moving.get(v).logarithmic() ? 5 : 14;
        }

        private double[] coarse(double[] centre, Numbers lower, Numbers upper) {
            double[] best = centre;
            double least = sum(best);
            for (int v = 0; v < centre.length; v++) {
                for (int step = 0; step < DECADES.length; step++) {
                    double[] trial = best.clone();
                    double value = moving.get(v).logarithmic()
                            ? centre[v] + Math.log(DECADES[step])
                            : centre[v] * EVEN_STEPS[step];
                    trial[v] = Math.clamp(value, lower.get(v), upper.get(v));
                    double sum = sum(trial);
                    if (sum < least || Double.isNaN(least)) {
                        least = sum;
                        best = trial;
                    }
                }
            }
            return best;
        }

        private double variable(int v, double value) {
            return moving.get(v).logarithmic()
                    ? Math.log(value)
                    : value / moving.get(v).unit(value);
        }

        private double sum(double[] z) {
            double[] residuals = new double[response.length];
            fill(z, residuals);
            double sum = 0;
            for (double residual : residuals) {
                sum += residual * residual;
            }
            return sum;
        }

        private boolean fill(double[] z, double[] residuals) {
            for (int v = 0; v < z.length; v++) {
                Unknown unknown = moving.get(v);
                values.put(unknown.name(), unknown.logarithmic() ? Math.exp(z[v]) : z[v] * unknown.unit(0));
            }
            multiplier.ifPresent(name -> values.put(name, 1.0));
            course.respond(table.rates(law, name -> values.get(name)).orElseThrow(), response);
            double constant = multiplier.isPresent()
                    ? constant(weighted(response, response), weighted(response, course.target()))
                    : 1;
            multiplier.ifPresent(name -> values.put(name, constant));
            double sum = 0;
            for (int i = 0; i < residuals.length; i++) {
                residuals[i] = Math.sqrt(course.weights()[i]) * (constant * response[i] - course.target()[i]);
                sum += residuals[i];
            }
            return Double.isFinite(sum);
        }

        @Override
        public int residuals() {
            return response.length;
        }

        @Override
        public boolean evaluate(double[] z, double[] residuals, double[][] jacobian) {
            boolean finite = fill(z, residuals);
            for (int v = 0; finite && v < z.length; v++) {
                double[] moved = z.clone();
                moved[v] += DIFFERENCE;
                finite = fill(moved, jacobian[v]);
                for (int i = 0; i < residuals.length; i++) {
                    jacobian[v][i] = (jacobian[v][i] - residuals[i]) / DIFFERENCE;
                }
            }
            return finite;
        }
    }
}
