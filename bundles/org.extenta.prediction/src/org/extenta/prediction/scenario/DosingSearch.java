package org.extenta.prediction.scenario;

import java.util.Arrays;
import org.extenta.model.AnalysisException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Prediction;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.Variations;

/** Finds the shortest time in which a fed batch can be dosed within a limit. */
final class DosingSearch {
    /** Times from the planned one over this factor to the power 4, up to the same times it, are tried first. */
    private static final double FACTOR = 4;

    private static final int REACH = 4;
    private static final double PRECISION = 2e-3;
    private static final int MOST_STEPS = 30;

    private final Knowledge knowledge;
    private final Experiment scenario;
    private final Prediction.Limit limit;
    private final double value;
    private final Monitor monitor;
    private final double planned;

    DosingSearch(Knowledge knowledge, Experiment scenario, Prediction.Limit limit, double value, Monitor monitor) {
        this.knowledge = knowledge;
        this.scenario = scenario;
        this.limit = limit;
        this.value = value;
        this.monitor = monitor;
        planned = Variations.dosingTime(scenario);
    }

    Prediction.Dosing run() throws AnalysisException {
        double longest = planned * Math.pow(FACTOR, REACH);
        double shortest = shortest(planned / Math.pow(FACTOR, REACH), false);
        double cautious = knowledge.fit().isEmpty() || Double.isInfinite(shortest)
                ? shortest
                : shortest(shortest == 0 ? planned / Math.pow(FACTOR, REACH) : shortest * (1 - 2 * PRECISION), true);
        return new Prediction.Dosing(limit, value, planned, shortest, Math.max(shortest, cautious), longest);
    }

    /** Walks up to the first time that keeps the limit, then closes in by false position, from the safe side. */
    private double shortest(double from, boolean cautious) throws AnalysisException {
        double longest = planned * Math.pow(FACTOR, REACH);
        double tooShort = from;
        double over = excess(from, cautious);
        if (over <= 0) {
            return from > planned / Math.pow(FACTOR, REACH) ? from : 0;
        }
        double enough = from;
        double under = over;
        while (!(under <= 0)) {
            if (enough >= longest) {
                return Double.POSITIVE_INFINITY;
            }
            tooShort = enough;
            over = under;
            enough = Math.min(longest, enough * FACTOR);
            under = excess(enough, cautious);
        }
        for (int step = 0; step < MOST_STEPS && enough / tooShort > 1 + PRECISION; step++) {
            double share = Double.isFinite(over) ? Math.clamp(over / (over - under), 0.05, 0.95) : 0.5;
            double time = tooShort * Math.pow(enough / tooShort, share);
            double excess = excess(time, cautious);
            if (excess <= 0) {
                enough = time;
                under = excess;
            } else {
                tooShort = time;
                over = excess;
            }
        }
        return enough;
    }

    private double excess(double time, boolean cautious) throws AnalysisException {
        monitor.checkCancelled();
        Experiment dosed = Variations.withDosingTime(scenario, time);
        if (limit == Prediction.Limit.COOLING_POWER) {
            Estimate peak = HeatPeak.of(knowledge, dosed, Plant::cooling).watts();
            return (cautious ? peak.high() : peak.value()) - value;
        }
        CoolingFailure failure = new CoolingFailure(knowledge, dosed);
        CoolingFailure.Outcome worst = failure.worst(
                failure.at(Times.of(new Draft(dosed).duration(time).build(), 8, 2), monitor), 2, monitor);
        if (dosed.end() > time) {
            double[] after = Arrays.stream(Times.of(dosed, 6, 0))
                    .filter(each -> each >= time)
                    .toArray();
            CoolingFailure.Outcome later = failure.worst(failure.at(after, monitor), 0, monitor);
            worst = later.peak() > worst.peak() ? later : worst;
        }
        return (cautious ? failure.estimate(worst).high() : worst.peak()) - value;
    }
}
