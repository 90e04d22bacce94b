package org.extenta.reconciliation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.result.DataCheck;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.transformation.Phrases;
import org.extenta.transformation.Row;
import org.extenta.transformation.Transformed;

/** Tests how far reconciliation had to move the measurements, which shows what breaks a sign or a course. */
final class CorrectionTest {
    /** A value is alone at fault if no other time was moved by more than this share as much. */
    private static final double ALONE = 0.6;

    private record Correction(Row row, double time, double gap, double score) {}

    private CorrectionTest() {}

    /** One bad value drags others with it, so this speaks only where the other tests found nothing. */
    static void run(Transformed solved, List<double[]> reconciled, Suspects suspects) {
        Experiment experiment = solved.vessel().experiment();
        if (!suspects.isClean(experiment)) {
            return;
        }
        double widening = Suspects.startsFromSamples(experiment) ? Math.sqrt(2) : 1;
        List<Correction> corrections =
                corrections(solved, reconciled, row -> row.origin().testable() && !row.isExact());
        Map<String, List<Correction>> byChannel = corrections.stream()
                .collect(Collectors.groupingBy(
                        one -> one.row().origin().name(), LinkedHashMap::new, Collectors.toList()));
        byChannel.values().stream()
                .map(channel -> beyondChance(channel, widening, suspects))
                .filter(found -> !found.isEmpty())
                .max(Comparator.comparingDouble(found -> Math.abs(worst(found).score())))
                .ifPresent(found -> report(experiment, found, suspects));
    }

    private static List<Correction> beyondChance(List<Correction> channel, double widening, Suspects suspects) {
        double scatter = channel.size() < 2
                ? 0
                : Residuals.median(IntStream.range(1, channel.size())
                        .mapToDouble(i -> Math.abs(
                                channel.get(i).score() - channel.get(i - 1).score())));
        boolean estimated =
                scatter > 1.5 || channel.getFirst().row().origin().noise().kind() == Noise.Kind.ESTIMATED;
        double scale = widening * (scatter > 1.5 ? scatter : 1);
        return channel.stream()
                .filter(one -> suspects.isSignificant(one.score() / scale, estimated ? channel.size() : 0))
                .toList();
    }

    private static void report(Experiment experiment, List<Correction> found, Suspects suspects) {
        Correction worst = worst(found);
        Row.Origin origin = worst.row().origin();
        if (found.stream()
                        .filter(one -> Math.abs(one.score()) > ALONE * Math.abs(worst.score()))
                        .count()
                == 1) {
            double value = worst.row().value();
            suspects.add(
                    new DataCheck.Outlier(
                            experiment.id(),
                            origin.name(),
                            origin.unit(),
                            worst.time(),
                            value,
                            value - worst.gap(),
                            worst.score(),
                            List.of()),
                    origin.place(),
                    "the reconciled extents");
        } else {
            List<Correction> side =
                    found.stream().filter(one -> one.gap() * worst.gap() > 0).toList();
            double gap = side.stream().mapToDouble(Correction::gap).average().orElseThrow();
            suspects.add(
                    List.of(new DataCheck.Imbalance(
                            experiment.id(),
                            origin.name(),
                            origin.unit(),
                            side.getFirst().time(),
                            side.getLast().time(),
                            gap,
                            worst.score())),
                    origin.place(),
                    "balance",
                    "It would take a negative amount, or a reaction that runs backwards: check the initial amounts, and mark a reversible reaction with <=>.");
        }
    }

    /** Warns if values that were declared exact had to move by more than their rounding. */
    static void reportMovedExact(Transformed solved, List<double[]> reconciled, Suspects suspects) {
        List<Correction> moved = corrections(solved, reconciled, Row::isExact).stream()
                .filter(one -> Math.abs(one.score()) > 1)
                .toList();
        if (!moved.isEmpty()) {
            Correction worst = worst(moved);
            Row.Origin origin = worst.row().origin();
            suspects.warn(
                    "mass-balance",
                    origin.place(),
                    origin.name() + " of " + solved.vessel().experiment().id()
                            + " is declared exact, but cannot keep the balances: reconciliation moved it by "
                            + Phrases.quantity(Math.abs(worst.gap()), 2, origin.unit()) + " at t = "
                            + suspects.time(worst.time()) + ". State its noise.");
        }
    }

    private static Correction worst(List<Correction> corrections) {
        return Collections.max(corrections, Comparator.comparingDouble(one -> Math.abs(one.score())));
    }

    private static List<Correction> corrections(Transformed solved, List<double[]> reconciled, Predicate<Row> wanted) {
        List<Correction> corrections = new ArrayList<>();
        for (int k = 0; k < reconciled.size(); k++) {
            for (Row row : solved.slices().get(k).rows()) {
                if (row.role() == Row.Role.MEASURED && wanted.test(row)) {
                    double gap = row.residual(reconciled.get(k));
                    corrections.add(new Correction(
                            row,
                            solved.vessel().times().get(k),
                            gap,
                            gap / row.level() * row.levelShare(row.value() - gap)));
                }
            }
        }
        return corrections;
    }
}
