package org.extenta.fitting.uncertainty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.NoiseModel;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.problem.Statistics;
import org.extenta.model.Diagnostic;
import org.extenta.model.study.Series;

/** Names the points that lie too far from the fit for chance. They stay in the fit until the user excludes them. */
final class Outliers {
    /** The chance of any false alarm in a study. */
    private static final double FALSE_ALARM = 0.005;

    private static final double SURELY_NONE = 3;
    private static final int MOST_NAMED = 8;

    private Outliers() {}

    private record Outlier(Measurements.SeriesBlock block, int index, double distance) {}

    static List<Diagnostic> find(Optimum optimum, List<Measurements.SeriesBlock> series, double[] inflation) {
        Problem problem = optimum.model().problem();
        double[] freedoms = optimum.freedoms();
        List<Outlier> outliers = new ArrayList<>();
        for (Measurements.SeriesBlock block : series) {
            int group = optimum.noise().groupOf(problem.data().blocks().indexOf(block));
            boolean asStated = group == NoiseModel.STATED && inflation[block.offset()] == 1;
            double freedom = group == NoiseModel.STATED ? optimum.freedom(block) : freedoms[group];
            double squares = group == NoiseModel.STATED ? optimum.chiSquare(block) : freedom;
            for (int i = 0, row = block.offset(); i < block.size(); i++, row++) {
                double distance = Math.abs(optimum.residuals()[row] * optimum.weights()[row])
                        / Math.sqrt(Math.max(1 - optimum.leverages()[row], 0.05));
                if (!asStated) {
                    // Against the noise that the other points show, which an outlier would else inflate.
                    double others = (squares - distance * distance) / (freedom - 1);
                    distance = freedom < 4
                            ? 0
                            : distance / Math.sqrt(Math.max(others, group == NoiseModel.STATED ? 1 : 1e-6));
                }
                if (distance > SURELY_NONE
                        && distance
                                > Statistics.quantile(
                                        1 - FALSE_ALARM / problem.data().points(),
                                        asStated ? Double.POSITIVE_INFINITY : freedom - 1)) {
                    outliers.add(new Outlier(block, i, distance));
                }
            }
        }
        outliers.sort(Comparator.comparingDouble(Outlier::distance).reversed());
        List<Diagnostic> warnings = new ArrayList<>();
        for (Outlier outlier : outliers.subList(0, Math.min(MOST_NAMED, outliers.size()))) {
            Series measured = outlier.block().series();
            warnings.add(Diagnostic.warning(
                    "outlier",
                    measured.place(),
                    Adequacy.name(outlier.block()) + " at t = "
                            + Words.number(measured.times().get(outlier.index()), 6) + " "
                            + problem.study().units().time().symbol() + " lies "
                            + Words.number(outlier.distance(), 2)
                            + " standard deviations from the fit. It is kept; exclude it if you know it is wrong."));
        }
        if (outliers.size() > MOST_NAMED) {
            warnings.add(Diagnostic.warning(
                    "outlier",
                    problem.study().place(),
                    (outliers.size() - MOST_NAMED) + " more points lie too far from the fit for chance."));
        }
        return warnings;
    }
}
