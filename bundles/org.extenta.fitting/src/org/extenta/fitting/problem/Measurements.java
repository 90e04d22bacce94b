package org.extenta.fitting.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Series;
import org.extenta.model.study.Study;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Observation;
import org.extenta.simulation.Scales;
import org.extenta.simulation.Simulation;

/** Everything that a fit must match, laid out as one vector of residuals. */
public final class Measurements {
    private final List<Run> runs = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private int size;

    /** An experiment with the channels and times to simulate. */
    public record Run(Experiment experiment, List<Channel> channels, double[] times) {}

    /** Where a channel's values at some times lie in the simulation of a run. */
    public record Tap(int run, int output, int[] times) {}

    /** Consecutive residuals with one noise description: a series, or an instrument's observation. */
    public sealed interface Block {
        int offset();

        int size();

        /** How many independent measurements it stands for. */
        int points();

        Channel channel();

        Noise noise();

        /** The largest absolute measured value; always positive. */
        double largest();

        double scatter();
    }

    /** The residuals of one series: the model less the measurement. */
    public record SeriesBlock(int offset, Experiment experiment, Series series, Tap tap, double largest, double scatter)
            implements Block {
        @Override
        public int size() {
            return series.times().size();
        }

        @Override
        public int points() {
            return size();
        }

        @Override
        public Channel channel() {
            return series.channel();
        }

        @Override
        public Noise noise() {
            return experiment.noise(series.channel());
        }
    }

    /** The residuals of an instrument's observation, with a tap for each of its requests. */
    public record ObservationBlock(
            int offset,
            int size,
            int points,
            Channel channel,
            Noise noise,
            double largest,
            double scatter,
            Observation observation,
            List<Tap> taps)
            implements Block {}

    public Measurements(Simulation simulation) throws InputException {
        Study study = simulation.study();
        List<Observation> observations = new ArrayList<>();
        for (Instrument instrument : simulation.instruments()) {
            observations.addAll(instrument.observations(study));
        }
        for (Experiment experiment : study.experiments()) {
            addRun(experiment, observations);
        }
        for (Run run : runs) {
            for (Series series : run.experiment().measurements()) {
                addSeries(run.experiment(), series, simulation.scales(run.experiment()));
            }
        }
        for (Observation observation : observations) {
            List<Tap> taps = observation.requests().stream()
                    .map(request -> tap(request.experiment(), request.channel(), request.times()))
                    .toList();
            add(new ObservationBlock(
                    size,
                    observation.size(),
                    observation.points(),
                    observation.channel(),
                    observation.noise(),
                    observation.largest(),
                    observation.scatter(),
                    observation,
                    taps));
        }
    }

    public List<Run> runs() {
        return runs;
    }

    public List<Experiment> experiments() {
        return runs.stream().map(Run::experiment).toList();
    }

    public List<Block> blocks() {
        return blocks;
    }

    public List<SeriesBlock> series() {
        return blocks.stream()
                .filter(SeriesBlock.class::isInstance)
                .map(SeriesBlock.class::cast)
                .toList();
    }

    /** The number of residuals. */
    public int size() {
        return size;
    }

    public int points() {
        int points = 0;
        for (Block block : blocks) {
            points += block.points();
        }
        return points;
    }

    private void addRun(Experiment experiment, List<Observation> observations) {
        Set<Channel> channels = new LinkedHashSet<>();
        List<Numbers> grids = new ArrayList<>();
        for (Series series : experiment.measurements()) {
            channels.add(series.channel());
            grids.add(series.times());
        }
        for (Observation observation : observations) {
            for (Observation.Request request : observation.requests()) {
                if (request.experiment().equals(experiment.id())) {
                    channels.add(request.channel());
                    grids.add(request.times());
                }
            }
        }
        double[] times = grids.stream()
                .flatMapToDouble(Numbers::stream)
                .sorted()
                .distinct()
                .toArray();
        if (times.length > 0) {
            runs.add(new Run(experiment, List.copyOf(channels), times));
        }
    }

    private void addSeries(Experiment experiment, Series series, Scales scales) {
        if (series.times().size() == 0) {
            return;
        }
        // A channel that only ever read zero says nothing of its noise, and must not outweigh the others.
        boolean blank = series.values().maxAbs() == 0;
        double largest = blank ? scales.largestReacting() : series.values().maxAbs();
        add(new SeriesBlock(
                size,
                experiment,
                series,
                tap(experiment.id(), series.channel(), series.times()),
                largest,
                blank ? 0.01 * largest : series.scatter()));
    }

    private void add(Block block) {
        blocks.add(block);
        size += block.size();
    }

    private Tap tap(String experiment, Channel channel, Numbers times) {
        int run = 0;
        while (!runs.get(run).experiment().id().equals(experiment)) {
            run++;
        }
        double[] all = runs.get(run).times();
        int[] indices = new int[times.size()];
        Arrays.setAll(indices, i -> Arrays.binarySearch(all, times.get(i)));
        return new Tap(run, runs.get(run).channels().indexOf(channel), indices);
    }
}
