package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Series;

/** Spectra of known composition: a row of each matrix for each sample. */
record Samples(List<String> species, RealMatrix spectra, RealMatrix concentrations) {
    static Samples of(Calibration.Standards standards, Recordings recordings) {
        return new Samples(
                List.copyOf(standards.concentrations().keySet()),
                recordings.prepared(standards.axis(), standards.signals()),
                Matrices.of(standards.concentrations().values()).transpose());
    }

    /**
     * The samples of reacting runs, each with the spectrum of its time.
     *
     * @param blanks of each run, what to take out of both
     */
    static Samples of(List<String> species, List<Recordings.Run> runs, List<Blank> blanks, Recordings recordings)
            throws InputException {
        List<double[]> spectra = new ArrayList<>();
        List<double[]> concentrations = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Recordings.Run run = runs.get(i);
            RealMatrix signals = run.signals().subtract(blanks.get(i).spectra());
            List<Series> series = species.stream()
                    .map(id -> series(run.experiment(), id).orElseThrow())
                    .toList();
            for (double time : sampleTimes(series, run.times())) {
                double[] sample = series.stream()
                        .mapToDouble(one -> at(
                                one.times(), row -> new double[] {one.values().get(row)}, time)[0])
                        .toArray();
                Matrices.add(sample, -1, at(run.times(), blanks.get(i).concentrations()::getRow, time));
                concentrations.add(sample);
                spectra.add(at(run.times(), signals::getRow, time));
            }
        }
        if (spectra.size() < 2) {
            throw recordings.refusal(
                    "the calibrating runs have fewer than two samples within the times of their spectra");
        }
        return new Samples(
                species,
                Matrices.of(spectra.toArray(double[][]::new)),
                Matrices.of(concentrations.toArray(double[][]::new)));
    }

    static Optional<Series> series(Experiment experiment, String species) {
        Channel channel = Channel.concentration(species, PhaseKind.LIQUID);
        return experiment.measurements().stream()
                .filter(series -> series.channel().equals(channel))
                .findFirst();
    }

    /** The times at which all species were sampled; if those are few, the sparsest one's, with the others interpolated. */
    private static double[] sampleTimes(List<Series> series, Numbers recorded) {
        Series sparsest = Collections.min(
                series, Comparator.comparingInt(one -> one.times().size()));
        double[] times = sparsest.times().stream()
                .distinct()
                .filter(time -> covers(recorded, time) && series.stream().allMatch(one -> covers(one.times(), time)))
                .toArray();
        double[] whole = Arrays.stream(times)
                .filter(time -> series.stream()
                        .allMatch(one -> one.times().get(one.times().floorIndex(time)) == time))
                .toArray();
        return 2 * whole.length >= times.length ? whole : times;
    }

    private static boolean covers(Numbers times, double time) {
        return time >= times.get(0) && time <= times.last();
    }

    /** The mean of the rows at a time, or else the line between its neighbours. */
    private static double[] at(Numbers times, IntFunction<double[]> rows, double time) {
        int last = times.floorIndex(time);
        double[] value = rows.apply(last);
        if (times.get(last) < time) {
            double share = (time - times.get(last)) / (times.get(last + 1) - times.get(last));
            Matrices.scale(value, 1 - share);
            Matrices.add(value, share, rows.apply(last + 1));
            return value;
        }
        int count = 1;
        for (; count <= last && times.get(last - count) == time; count++) {
            Matrices.add(value, 1, rows.apply(last - count));
        }
        Matrices.scale(value, 1.0 / count);
        return value;
    }

    int size() {
        return spectra.getRowDimension();
    }
}
