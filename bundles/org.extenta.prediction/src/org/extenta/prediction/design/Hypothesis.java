package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Kinetics;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Uncertainty;
import org.extenta.simulation.Names;

/**
 * One choice of laws with its fitted values, and how far those are still free to move.
 *
 * @param freedom the independent directions in which the parameters are uncertain
 */
record Hypothesis(Kinetics kinetics, Uncertainty freedom) {
    /** What the data leave open counts as uncertain by this multiple of its own size, so that straight lines stay of use. */
    private static final double WIDEST = 3;

    /** The best laws, with the covariance of the final fit. */
    static Hypothesis best(Knowledge knowledge) {
        Uncertainty uncertainty = knowledge.uncertainty();
        List<String> names = knowledge.fit().orElseThrow().correlated();
        double[] scales = scales(knowledge, knowledge.kinetics(), names);
        double[][] changes = uncertainty.changes(names, scales);
        // The fit's covariance, narrowed by the widest uncertainty as if that were a measurement.
        double[][] information = Matrices.identity(changes.length);
        for (int k = 0; k < names.size(); k++) {
            int parameter = k;
            Matrices.addSquare(
                    information,
                    1 / (WIDEST * WIDEST),
                    Arrays.stream(changes)
                            .mapToDouble(change -> change[parameter])
                            .toArray());
        }
        return new Hypothesis(knowledge.kinetics(), uncertainty).narrowed(information);
    }

    /** Any laws, with the covariance that the data so far would give them. */
    static Hypothesis fitted(Knowledge knowledge, Kinetics kinetics, Collection<String> parameters) {
        List<String> names = parameters.stream()
                .filter(name ->
                        !knowledge.study().parameter(Names.declared(name)).fixed())
                .sorted()
                .toList();
        double[] scales = scales(knowledge, kinetics, names);
        List<Map<String, Double>> directions = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            Map<String, Double> direction = new LinkedHashMap<>();
            names.forEach(name -> direction.put(name, 0.0));
            direction.put(names.get(k), WIDEST * scales[k]);
            directions.add(direction);
        }
        Hypothesis unfitted = new Hypothesis(kinetics, new Uncertainty(directions, 1));
        double[][] information = Matrices.identity(names.size());
        for (Experiment experiment : knowledge.study().experiments()) {
            List<Fit.Comparison> series = knowledge.fit().orElseThrow().comparisons().stream()
                    .filter(comparison -> comparison.experiment().equals(experiment.id()))
                    .toList();
            if (!series.isEmpty()) {
                Numbers times = experiment.sampleTimes();
                Forecast.of(
                                knowledge,
                                unfitted,
                                experiment,
                                series.stream()
                                        .map(each -> each.measured().channel())
                                        .toList(),
                                times.toArray())
                        .ifPresent(forecast -> addData(information, forecast, series, times));
            }
        }
        return unfitted.narrowed(information);
    }

    private static void addData(double[][] information, Forecast forecast, List<Fit.Comparison> series, Numbers times) {
        for (int c = 0; c < series.size(); c++) {
            Fit.Comparison comparison = series.get(c);
            for (int i = 0; i < comparison.levels().size(); i++) {
                int time = times.floorIndex(comparison.measured().times().get(i));
                Matrices.addSquare(information, Math.pow(comparison.levels().get(i), -2), forecast.effects()[c][time]);
            }
        }
    }

    /** The same after data with this information on its directions, the identity included. */
    Hypothesis narrowed(double[][] information) {
        List<Map<String, Double>> directions = new ArrayList<>();
        for (double[] mix : Matrices.inverseRoot(information)) {
            Map<String, Double> direction = new LinkedHashMap<>();
            for (int d = 0; d < mix.length; d++) {
                for (Map.Entry<String, Double> change :
                        freedom.directions().get(d).entrySet()) {
                    direction.put(
                            change.getKey(), direction.getOrDefault(change.getKey(), 0.0) + mix[d] * change.getValue());
                }
            }
            directions.add(direction);
        }
        return new Hypothesis(kinetics, new Uncertainty(directions, 1));
    }

    /** Each value's size; for one at or near zero, such as a constant on its bound, its standard error. */
    private static double[] scales(Knowledge knowledge, Kinetics kinetics, List<String> names) {
        return names.stream()
                .mapToDouble(name -> knowledge.uncertainty().scale(name, Knowledge.value(kinetics, name)))
                .toArray();
    }
}
