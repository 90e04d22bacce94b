package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Experiment;
import org.extenta.simulation.Accuracy;

/** Finds the plausible laws under which a scenario would run differently. */
final class Disagreement {
    /** A rival must leave the band, and differ by this share of the curve's height. */
    private static final double NOTABLE = 0.03;

    private final List<Prediction.Rival> rivals = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    private record Difference(Prediction.Band band, int time, double other) {
        double share() {
            return Math.abs(other - band.values().get(time)) / band.values().maxAbs();
        }
    }

    Disagreement(Knowledge knowledge, Experiment scenario, double[] times, List<Prediction.Band> bands) {
        Map<String, Difference> largest = new LinkedHashMap<>();
        Map<String, Expr> laws = new HashMap<>();
        for (Knowledge.Rival rival : knowledge.rivals()) {
            List<Prediction.Band> course = new Course(knowledge, rival.kinetics(), scenario)
                    .bands(times, Accuracy.SEARCH)
                    .orElse(List.of());
            Optional<Difference> difference = largestDifference(bands, course);
            if (difference.isPresent()) {
                Expr law = rival.candidate().law().expression();
                rivals.add(new Prediction.Rival(
                        rival.id(),
                        law,
                        new Trajectory(
                                scenario.id(),
                                Numbers.of(times),
                                course.stream()
                                        .map(band -> new Trajectory.Trace(band.name(), band.unit(), band.values()))
                                        .toList())));
                if (largest.getOrDefault(rival.id(), difference.get()).share()
                        <= difference.get().share()) {
                    largest.put(rival.id(), difference.get());
                    laws.put(rival.id(), law);
                }
            }
        }
        largest.forEach((id, difference) -> warnings.add(Diagnostic.warning(
                "laws-disagree",
                scenario.place(),
                "The plausible laws of " + id + " disagree on '" + scenario.id() + "': at "
                        + Phrases.number(times[difference.time()], 3) + " "
                        + knowledge.study().units().time().symbol() + ", "
                        + difference.band().name() + " is "
                        + Phrases.number(difference.band().values().get(difference.time()), 3) + " "
                        + difference.band().unit() + " with the best law and "
                        + Phrases.number(difference.other(), 3) + " with "
                        + laws.get(id).text() + ". The bands are those of the best law alone.")));
    }

    List<Prediction.Rival> rivals() {
        return rivals;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    private static Optional<Difference> largestDifference(List<Prediction.Band> bands, List<Prediction.Band> course) {
        Map<String, Numbers> others = course.stream()
                .collect(Collectors.toMap(Prediction.Band::name, Prediction.Band::values, (first, second) -> first));
        return bands.stream()
                .filter(band ->
                        (band.kind() == Prediction.Kind.CONCENTRATION || band.kind() == Prediction.Kind.HEAT_FLOW)
                                && band.values().maxAbs() > 0
                                && others.containsKey(band.name()))
                .flatMap(band -> IntStream.range(0, band.values().size())
                        .mapToObj(t ->
                                new Difference(band, t, others.get(band.name()).get(t))))
                .filter(each -> each.share() > NOTABLE
                        && (each.other() < each.band().low().get(each.time())
                                || each.other() > each.band().high().get(each.time())))
                .max(Comparator.comparingDouble(Difference::share));
    }
}
