package org.extenta.reconciliation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.model.result.DataCheck;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Study;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Phrases;

/** Judges what is beyond chance in a study, and collects it with its warnings. */
final class Suspects {
    /** The chance that one kind of test raises a false alarm anywhere in a study. */
    private static final double FALSE_ALARM = 0.005;
    /** A noise level that is estimated from so many points has this share of them as degrees of freedom. */
    private static final double EFFICIENCY = 0.4;

    /** A channel is named as the other suspect if its score is this share of the worst. */
    private static final double RIVAL = 0.8;

    private static final int MOST_LISTED = 10;

    private final String timeUnit;
    private final int points;
    private final List<DataCheck.Outlier> outliers = new ArrayList<>();
    private final List<DataCheck.Imbalance> imbalances = new ArrayList<>();
    private final Set<List<Object>> flagged = new HashSet<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    Suspects(Study study) {
        timeUnit = study.units().time().symbol();
        points = study.experiments().stream()
                .flatMap(one -> one.measurements().stream())
                .mapToInt(series -> series.times().size())
                .sum();
    }

    /**
     * Whether a deviation is beyond chance, given how many values there are to deviate.
     *
     * @param estimatedFrom how many points its noise level was estimated from; 0 if that is stated
     */
    boolean isSignificant(double score, int estimatedFrom) {
        if (!(Math.abs(score) > 3.5)) {
            return false;
        }
        double freedom = Math.max(2, EFFICIENCY * estimatedFrom);
        double chance = estimatedFrom == 0
                ? Erf.erfc(Math.abs(score) / Math.sqrt(2))
                : Beta.regularizedBeta(freedom / (freedom + score * score), freedom / 2, 0.5);
        return chance * points < FALSE_ALARM;
    }

    /** Whether an initial amount is a noisy first sample, whose error is then in every residual of the experiment. */
    static boolean startsFromSamples(Experiment experiment) {
        return experiment.measurements().stream().anyMatch(series -> {
            Channel channel = series.channel();
            Optional<Charge> charge = experiment
                    .phase(channel.phase())
                    .map(phase -> phase.initial().get(channel.subject()));
            return charge.isPresent()
                    && series.times().size() > 0
                    && !charge.get().value().isZero()
                    && charge.get().value().parameter().isEmpty()
                    && experiment.noise(channel).kind() != Noise.Kind.EXACT
                    && Math.abs(Curve.of(series, value -> 0).values().get(0)
                                            / charge.get().value().factor()
                                    - 1)
                            < 1e-12;
        });
    }

    /** @param witness what suggests the expected value */
    void add(DataCheck.Outlier outlier, Place place, String witness) {
        if (!flagged.add(List.of(outlier.experiment(), outlier.channel(), outlier.time()))) {
            return;
        }
        outliers.add(outlier);
        if (outliers.size() <= MOST_LISTED) {
            String instead = outlier.alternatives().isEmpty()
                    ? ""
                    : " The fault may instead be in " + Phrases.list(outlier.alternatives(), "or") + ".";
            warn(
                    "outlier",
                    place,
                    outlier.channel() + " of " + outlier.experiment() + " at t = " + time(outlier.time()) + " is "
                            + Phrases.quantity(outlier.value(), 4, outlier.unit()) + ", where " + witness + " suggest "
                            + Phrases.quantity(outlier.expected(), 3, outlier.unit())
                            + " (" + Phrases.quantity(Math.abs(outlier.score()), 2, "standard deviations") + ")."
                            + instead + " It was kept: exclude it if it is wrong.");
        }
    }

    /** One warning for channels that fail together, the worst first. */
    void add(List<DataCheck.Imbalance> together, Place place, String balance, String hint) {
        imbalances.addAll(together);
        DataCheck.Imbalance worst = together.getFirst();
        List<String> others = together.stream()
                .skip(1)
                .filter(one -> Math.abs(one.score()) > RIVAL * Math.abs(worst.score()))
                .map(DataCheck.Imbalance::channel)
                .toList();
        warn(
                "mass-balance",
                place,
                "The " + balance + " of " + worst.experiment() + " does not close from t = "
                        + Phrases.quantity(worst.from(), 6, "") + " to " + time(worst.to()) + ": "
                        + worst.channel() + " is on average " + Phrases.quantity(Math.abs(worst.gap()), 2, worst.unit())
                        + (worst.gap() > 0 ? " above" : " below")
                        + " what the other measurements allow"
                        + (others.isEmpty() ? "" : ", or the fault is in " + Phrases.list(others, "or")) + ". " + hint);
    }

    void warn(String code, Place place, String message) {
        warnings.add(Diagnostic.warning(code, place, message));
    }

    String time(double time) {
        return Phrases.quantity(time, 6, timeUnit);
    }

    boolean isImbalanced(Experiment experiment, String channel) {
        return imbalances.stream()
                .anyMatch(one -> one.experiment().equals(experiment.id())
                        && one.channel().equals(channel));
    }

    boolean isClean(Experiment experiment) {
        return Stream.concat(
                        outliers.stream().map(DataCheck.Outlier::experiment),
                        imbalances.stream().map(DataCheck.Imbalance::experiment))
                .noneMatch(experiment.id()::equals);
    }

    DataCheck finding() {
        List<Diagnostic> all = new ArrayList<>(warnings);
        if (outliers.size() > MOST_LISTED) {
            all.add(Diagnostic.warning(
                    "outlier",
                    Place.NOWHERE,
                    "The report lists " + (outliers.size() - MOST_LISTED) + " more outliers."));
        }
        return new DataCheck(outliers, imbalances, all);
    }
}
