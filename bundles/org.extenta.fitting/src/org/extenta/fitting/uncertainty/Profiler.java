package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.extenta.fitting.problem.Descent;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Unknown;
import org.extenta.model.Numbers;
import org.extenta.model.result.Fit;

/** Holds one parameter at values away from its best, refits the others, and finds where the fit becomes too bad. */
final class Profiler {
    /** A constant that can move this many natural logarithms with no harm has no limit on that side. */
    private static final double LOG_REACH = 14;
    /** The same for other parameters, in their units. */
    private static final double LINEAR_REACH = 300;

    private static final double LARGEST_LOG_STEP = 2.3;
    private static final int MOST_STEPS = 30;
    private static final int MOST_REFINEMENTS = 10;
    private static final double CLOSE = 0.005;

    private final Optimum optimum;
    private final Model model;
    private final int k;
    private final Unknown unknown;
    private final boolean logarithmic;
    private final double quantile;
    private final double widening;
    private final double firstStep;
    private final double bestSum;
    private final Point centre;
    private final List<Point> points = new ArrayList<>();

    /** A refit: the position along the parameter or its logarithm, all values, and the rise of the scaled sum. */
    private record Point(double position, double[] values, double excess) {
        double height() {
            return Math.sqrt(Math.max(excess, 0));
        }
    }

    /** The interval, the curve, and any values that fit clearly better than the supposed best. */
    record Outcome(Interval interval, Fit.Profile profile, Optional<double[]> better) {}

    /** Takes how many steps to aim for on each side. */
    Profiler(Optimum optimum, Spread spread, int k, int steps) {
        this.optimum = optimum;
        this.k = k;
        model = optimum.model().problem().model(optimum.model().laws());
        unknown = model.free().get(k);
        double value = optimum.values()[k];
        logarithmic = unknown.logarithmic() && value > 0;
        quantile = spread.quantile(k);
        widening = spread.widening(k);
        double linear = quantile * (logarithmic ? spread.relativeError(k) : spread.error(k)) / steps * 1.1;
        firstStep = Math.min(linear, logarithmic ? 1 : unknown.unit(value));
        bestSum = Descent.sumOfSquares(optimum.residuals(), optimum.weights());
        centre = new Point(logarithmic ? Math.log(value) : value, optimum.values(), 0);
        points.add(centre);
    }

    Outcome run(String name) {
        Interval interval = new Interval(end(-1), end(1));
        List<Point> shown = points.stream()
                .filter(point -> point.excess() < 9 * quantile * quantile)
                .sorted(Comparator.comparingDouble(Point::position))
                .toList();
        Fit.Profile profile = new Fit.Profile(
                name,
                Numbers.generate(shown.size(), i -> shown.get(i).values()[k]),
                Numbers.generate(shown.size(), i -> shown.get(i).excess()),
                quantile * quantile);
        return new Outcome(
                interval,
                profile,
                points.stream()
                        .filter(point -> point.excess() < -0.5)
                        .min(Comparator.comparingDouble(Point::excess))
                        .map(Point::values));
    }

    private double end(int direction) {
        double bound = direction < 0 ? unknown.min() : unknown.max();
        if (optimum.values()[k] == bound) {
            return bound;
        }
        double wall = logarithmic ? Math.log(bound) : bound;
        double far = logarithmic
                ? (direction < 0
                        ? centre.position() - LOG_REACH
                        : Math.max(centre.position(), Math.log(unknown.typical())) + LOG_REACH)
                : centre.position() + direction * LINEAR_REACH * unknown.unit(optimum.values()[k]);
        if (logarithmic && direction < 0) {
            far = Math.min(far, Math.log(unknown.typical()) - LOG_REACH / 2);
        }
        double limit = direction < 0 ? Math.max(wall, far) : Math.min(wall, far);
        Point inside = centre;
        double step = firstStep;
        for (int i = 0; i < MOST_STEPS && inside.position() != limit; i++) {
            double position = inside.position() + direction * step;
            Point next = refit(direction < 0 ? Math.max(position, limit) : Math.min(position, limit), inside);
            if (next.height() >= quantile) {
                return crossing(inside, next);
            }
            if (next.height() - inside.height() < quantile / 8) {
                step = logarithmic ? Math.min(3 * step, LARGEST_LOG_STEP) : 3 * step;
            }
            inside = next;
        }
        return limit == wall && bound != 0 ? bound : direction * Double.POSITIVE_INFINITY;
    }

    private double crossing(Point first, Point last) {
        Point inside = first;
        Point outside = last;
        double position = outside.position();
        for (int i = 0; i < MOST_REFINEMENTS; i++) {
            double share = (quantile - inside.height()) / (outside.height() - inside.height());
            position = inside.position()
                    + (outside.position() - inside.position())
                            * (i % 3 == 2 || !Double.isFinite(outside.excess()) ? 0.5 : share);
            Point next = refit(position, inside);
            if (Math.abs(next.height() - quantile) < CLOSE * quantile) {
                break;
            }
            inside = next.height() < quantile ? next : inside;
            outside = next.height() < quantile ? outside : next;
        }
        return value(position);
    }

    private double value(double position) {
        return unknown.clamp(logarithmic ? Math.exp(position) : position);
    }

    private Point refit(double position, Point from) {
        double[] start = from.values().clone();
        start[k] = value(position);
        Descent.End end = new Descent(model, optimum.weights(), Descent.Effort.SEARCH)
                .moving(other -> other != k)
                .from(start);
        Point point = new Point(position, end.values(), (end.sum() - bestSum) / widening);
        points.add(point);
        return point;
    }
}
