package org.extenta.prediction.design;

import java.util.List;
import java.util.Optional;
import org.extenta.model.study.Experiment;

/** What the next experiment is for. */
sealed interface Aim permits Separating, Narrowing {
    /** Those whose forecasts it compares, the best one first. */
    List<Hypothesis> hypotheses();

    /** How well an experiment with samples at some times serves it; more is better. */
    double score(Outlook outlook, int[] samples);

    /** The purpose and the expected gain as sentences, beside that of doing an earlier experiment again. */
    List<String> gain(Plan chosen, Optional<Plan> repeated);

    /**
     * An experiment with its samples.
     *
     * @param samples how many are taken at each time of the outlook
     */
    record Plan(Experiment experiment, Outlook outlook, int[] samples) {}
}
