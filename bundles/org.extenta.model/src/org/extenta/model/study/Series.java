package org.extenta.model.study;

import java.util.Arrays;
import org.extenta.model.Numbers;
import org.extenta.model.Place;

/** The measurements of one channel: times from 0 up, in order, repeated for replicates, and no gaps. */
public record Series(Channel channel, Numbers times, Numbers values, Place place) {
    private static final double MEDIAN_OF_NORMAL = 0.6745;
    private static final int FEWEST = 8;

    /**
     * A first guess at the noise level, with no model: how far each point lies from the line through its neighbours.
     * A short series gets 2 % of its largest value. The guess is positive even for exact data.
     */
    public double scatter() {
        double max = values.maxAbs() > 0 ? values.maxAbs() : 1;
        if (times.size() < FEWEST) {
            return 0.02 * max;
        }
        double[] deviations = new double[times.size() - 2];
        for (int i = 1; i + 1 < times.size(); i++) {
            double span = times.get(i + 1) - times.get(i - 1);
            double share = span > 0 ? (times.get(i) - times.get(i - 1)) / span : 0.5;
            double line = (1 - share) * values.get(i - 1) + share * values.get(i + 1);
            deviations[i - 1] =
                    Math.abs(values.get(i) - line) / Math.sqrt(1 + share * share + (1 - share) * (1 - share));
        }
        Arrays.sort(deviations);
        return Math.max(deviations[deviations.length / 2] / MEDIAN_OF_NORMAL, 1e-4 * max);
    }
}
