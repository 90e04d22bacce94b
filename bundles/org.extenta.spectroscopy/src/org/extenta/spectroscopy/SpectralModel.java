package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.result.SpectraFit;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Noise;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Observation;

/** The spectra of a study as residuals of the fit: a few readings per spectrum, one reading after the other. */
abstract class SpectralModel implements Observation {
    /** The one-sided normal quantile of 0.1 %. */
    private static final double REJECTING = 3.09;
    /** Residuals below this share of the signal are errors of rounding and integration. */
    private static final double ROUNDING = 3e-5;

    private static final int FEWEST_TIMES = 8;

    private final Recordings recordings;
    private final List<String> species;
    private final Noise noise;
    private final int times;

    SpectralModel(Recordings recordings, List<String> species) throws InputException {
        this.recordings = recordings;
        this.species = species;
        this.noise = recordings.statedNoise();
        this.times =
                recordings.runs().stream().mapToInt(run -> run.times().size()).sum();
    }

    /** The study for the extents, and what the spectra show before any fit. */
    abstract Instrument.Prepared prepared();

    /** For each reading, its value in every spectrum of every run, and then in any other rows. */
    abstract double[][] readings();

    /** Orthonormal trends over time that a reading may show with no fault of the rate laws. */
    List<double[]> excused(int reading) {
        return List.of();
    }

    final Recordings recordings() {
        return recordings;
    }

    final List<String> species() {
        return species;
    }

    /** The number of spectra in all runs. */
    final int times() {
        return times;
    }

    @Override
    public final Channel channel() {
        return Channel.SPECTRA;
    }

    @Override
    public final Noise noise() {
        return noise;
    }

    @Override
    public final double largest() {
        return recordings.largest();
    }

    @Override
    public final double scatter() {
        return Math.max(recordings.noise(), 1e-4 * largest());
    }

    @Override
    public final int size() {
        return readings().length * readings()[0].length;
    }

    @Override
    public final List<Request> requests() {
        return recordings.runs().stream()
                .flatMap(run -> species.stream()
                        .map(id -> new Request(
                                run.experiment().id(), Channel.concentration(id, PhaseKind.LIQUID), run.times())))
                .toList();
    }

    /** Neighbours in time that share their sign show a trend. A stated level is tested by the fit itself. */
    @Override
    public final boolean rejects(double[] residuals, int offset) {
        double products = 0;
        double squares = 0;
        for (int reading = 0; reading < readings().length; reading++) {
            int from = offset + reading * readings()[0].length;
            double[] own = Arrays.copyOfRange(residuals, from, from + times);
            Matrices.deflate(own, excused(reading));
            for (int i = 0; i < times; i++) {
                products += i > 0 ? own[i] * own[i - 1] : 0;
                squares += own[i] * own[i];
            }
        }
        double count = (double) times * readings().length;
        return noise.kind() == Noise.Kind.ESTIMATED
                && times >= FEWEST_TIMES
                && Math.sqrt(squares / count) > ROUNDING * largest()
                && products / squares * Math.sqrt(count) > REJECTING;
    }

    /**
     * For each species, a part of the model's answers with all runs joined.
     *
     * @param variable whose derivatives to take, or -1 for the values
     */
    final double[][] joined(List<Answer> model, int variable) {
        double[][] joined = new double[species.size()][readings()[0].length];
        for (int i = 0, at = 0; i < model.size(); i++) {
            double[] part = variable < 0 ? model.get(i).values() : model.get(i).derivatives()[variable];
            System.arraycopy(part, 0, joined[i % species.size()], at, part.length);
            at += (i + 1) % species.size() == 0 ? part.length : 0;
        }
        return joined;
    }

    /** Cuts a matrix with a row per spectrum into one for each run. */
    final List<RealMatrix> byRun(RealMatrix all) {
        List<RealMatrix> parts = new ArrayList<>();
        int from = 0;
        for (Recordings.Run run : recordings.runs()) {
            parts.add(all.getSubMatrix(from, from + run.times().size() - 1, 0, all.getColumnDimension() - 1));
            from += run.times().size();
        }
        return parts;
    }

    /** The finding, from matrices with a row per spectrum. */
    final SpectraFit fit(
            RealMatrix residuals,
            Optional<RealMatrix> concentrations,
            Map<String, Numbers> pure,
            List<Diagnostic> warnings) {
        List<SpectraAnalysis.Run> maps = new ArrayList<>();
        List<Trajectory> trajectories = new ArrayList<>();
        List<RealMatrix> left = byRun(residuals);
        List<RealMatrix> found = concentrations.map(this::byRun).orElse(List.of());
        for (int i = 0; i < left.size(); i++) {
            Recordings.Run run = recordings.runs().get(i);
            maps.add(new SpectraAnalysis.Run(run.experiment().id(), run.times(), Matrices.rows(left.get(i))));
            if (!found.isEmpty()) {
                List<Trajectory.Trace> traces = new ArrayList<>();
                Matrices.named(species, found.get(i).transpose()).forEach((id, values) -> {
                    Channel channel = Channel.concentration(id, PhaseKind.LIQUID);
                    traces.add(new Trajectory.Trace(
                            channel.name(), channel.unit(recordings.study().units()), values));
                });
                trajectories.add(new Trajectory(run.experiment().id(), run.times(), traces));
            }
        }
        return new SpectraFit(maps, trajectories, pure, warnings);
    }
}
