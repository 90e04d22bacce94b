package org.extenta.model.result;

import java.util.List;
import org.extenta.model.Diagnostic;

/** The measurements that disagree with the balances or with their neighbours. None of them was dropped. */
public record DataCheck(List<Outlier> outliers, List<Imbalance> imbalances, List<Diagnostic> warnings)
        implements Finding {
    public DataCheck {
        outliers = List.copyOf(outliers);
        imbalances = List.copyOf(imbalances);
        warnings = List.copyOf(warnings);
    }

    /**
     * One value that stands out.
     *
     * @param channel its header in tables
     * @param expected what the other measurements suggest
     * @param score the difference in standard deviations
     * @param alternatives other channels of that time that could be at fault instead
     */
    public record Outlier(
            String experiment,
            String channel,
            String unit,
            double time,
            double value,
            double expected,
            double score,
            List<String> alternatives) {
        public Outlier {
            alternatives = List.copyOf(alternatives);
        }
    }

    /**
     * A stretch of time in which a channel disagrees with the others.
     *
     * @param gap the mean of its values less what the others allow
     * @param score the gap in standard errors
     */
    public record Imbalance(
            String experiment, String channel, String unit, double from, double to, double gap, double score) {}
}
