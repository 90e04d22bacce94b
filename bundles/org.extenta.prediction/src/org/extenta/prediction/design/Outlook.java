package org.extenta.prediction.design;

import java.util.Arrays;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.study.Noise;

/** What each hypothesis expects of one experiment on a grid of times, and how noisy the measurements would be. */
final class Outlook {
    private final List<Forecast> forecasts;
    private final Instrumentation instruments;
    private final double[] times;

    /** One over the variance of a measurement, by channel and time. */
    private final double[][] precision;

    /** Takes rising times after 0, and the best hypothesis' forecast first. */
    Outlook(List<Forecast> forecasts, Instrumentation instruments, double[] times) {
        this.forecasts = forecasts;
        this.instruments = instruments;
        this.times = times;
        precision = new double[instruments.channels().size()][];
        for (int c = 0; c < precision.length; c++) {
            double[] values = forecasts.getFirst().values()[c];
            int channel = c;
            double largest = forecasts.stream()
                    .mapToDouble(each -> Numbers.of(each.values()[channel]).maxAbs())
                    .max()
                    .orElse(0);
            Noise noise = instruments.noise().get(c);
            precision[c] = Arrays.stream(values)
                    .map(value -> noise.level(value, largest))
                    .map(level -> level > 0 ? 1 / (level * level) : 0)
                    .toArray();
        }
    }

    double[] times() {
        return times;
    }

    /** One row of a regression, for a channel and a time. */
    interface Rows {
        double[] at(int channel, int time);
    }

    Forecast forecast(int hypothesis) {
        return forecasts.get(hypothesis);
    }

    /**
     * The identity plus the weighted squares of all rows that would be measured.
     *
     * @param samples how many are taken at each time
     */
    double[][] information(int[] samples, Rows rows) {
        double[][] information = Matrices.identity(rows.at(0, 0).length);
        double end = times[times.length - 1];
        for (int c = 0; c < precision.length; c++) {
            int logged = instruments.logged().get(c);
            for (int t = 0; t < times.length; t++) {
                double count = logged == 0 ? samples[t] : logged * (times[t] - (t == 0 ? 0 : times[t - 1])) / end;
                if (count > 0) {
                    Matrices.addSquare(information, count * precision[c][t], rows.at(c, t));
                }
            }
        }
        return information;
    }
}
