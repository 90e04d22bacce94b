package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.result.SpectraAnalysis;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Resampling;
import org.extenta.model.study.Series;
import org.extenta.model.study.Spectra;
import org.extenta.model.study.Study;

/** The spectra of all experiments of a study, preprocessed, on the axis that they and the calibration share. */
final class Recordings {
    /** Singular values tell the noise only where there are this many more than species. */
    private static final int SPARE = 6;

    private final Study study;
    private final Calibration calibration;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Numbers axis;
    private final Filter filter;
    private final Components components;
    private final boolean redundant;
    private final double noise;
    private final double edge;
    private final double largest;

    /** One experiment's spectra, with a row of {@code signals} for each time. */
    record Run(Experiment experiment, Spectra spectra, RealMatrix signals) {
        Numbers times() {
            return spectra.times();
        }
    }

    Recordings(Study study, Calibration calibration) throws InputException {
        this.study = study;
        this.calibration = calibration;
        axis = sharedAxis();
        filter = new Filter(calibration.preprocessing(), axis, calibration.place());
        List<RealMatrix> recorded = new ArrayList<>();
        for (Experiment experiment : study.experiments()) {
            experiment.spectra().ifPresent(spectra -> {
                recorded.add(resampled(spectra.axis(), spectra.signals()));
                runs.add(new Run(experiment, spectra, filter.apply(recorded.getLast())));
            });
        }
        RealMatrix raw = Matrices.stacked(recorded);
        RealMatrix filtered = Matrices.stacked(runs.stream().map(Run::signals).toList());
        largest = Arrays.stream(Matrices.data(raw))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        if (!(Matrices.rms(filtered) > 1e-14 * largest && largest < 1e100)) {
            throw new InputException(
                    runs.getFirst().spectra().place(), "the spectra hold no usable signal within their range");
        }
        components = Components.of(filtered);
        int size = Math.min(raw.getRowDimension(), axis.size());
        redundant = size >= Math.min(2 * study.species().size(), Components.MOST) + SPARE;
        noise = !redundant
                ? scatter(recorded.getFirst())
                : (filter.keepsNoiseWhite() ? components : Components.of(raw)).noiseLevel();
        edge = edge(raw.getRowDimension());
    }

    private Numbers sharedAxis() throws InputException {
        List<Numbers> axes = new ArrayList<>();
        study.experiments().forEach(experiment -> experiment.spectra().ifPresent(spectra -> axes.add(spectra.axis())));
        int longest = axes.stream().mapToInt(Numbers::size).max().orElse(0);
        switch (calibration.basis()) {
            case Calibration.Pure pure -> axes.add(pure.axis());
            case Calibration.Standards standards -> axes.add(standards.axis());
            default -> {}
        }
        Numbers first = axes.getFirst();
        List<Resampling> others =
                axes.stream().map(other -> new Resampling(other, first)).toList();
        double[] shared = IntStream.range(0, first.size())
                .filter(i -> others.stream().allMatch(other -> other.covers(i)))
                .mapToDouble(first::get)
                .toArray();
        if (shared.length == 0) {
            throw new InputException(
                    calibration.place(),
                    "the spectra of the experiments and of the calibration share no part of the axis; check their ranges and units");
        }
        if (shared.length < 0.95 * longest) {
            warn(
                    "spectra-range",
                    "The spectra do not all cover the same range, so only the " + shared.length
                            + " points that they share are used.");
        }
        return Numbers.of(shared);
    }

    /** With few spectra or points: the smaller of the scatters along the time and along the axis. */
    private double scatter(RealMatrix raw) {
        return Math.min(
                typicalScatter(runs.getFirst().times(), raw.transpose()),
                typicalScatter(Numbers.generate(axis.size(), i -> i), raw));
    }

    /** The median scatter of the rows, each of which has a value per place. */
    private static double typicalScatter(Numbers places, RealMatrix rows) {
        double[] scatters = Matrices.rows(rows).stream()
                .mapToDouble(row -> scatter(places, row))
                .sorted()
                .toArray();
        return scatters[scatters.length / 2];
    }

    static double scatter(Numbers places, Numbers values) {
        return new Series(Channel.SPECTRA, places, values, Place.NOWHERE).scatter();
    }

    private RealMatrix resampled(Numbers from, Collection<Numbers> spectra) {
        return Matrices.of(
                spectra.stream().map(new Resampling(from, axis)::apply).toList());
    }

    /** Other spectra on the shared axis, preprocessed alike. */
    RealMatrix prepared(Numbers from, Collection<Numbers> spectra) {
        return filter.apply(resampled(from, spectra));
    }

    /** The largest singular value that the noise gives in this many preprocessed spectra. */
    double edge(int spectra) {
        return noise * Components.edge(spectra, axis.size(), filter);
    }

    /** That of all runs together; NaN where the singular values are too few to tell it. */
    double edge() {
        return redundant ? edge : Double.NaN;
    }

    /** The level that the study states for its spectra, which must be one. */
    Noise statedNoise() throws InputException {
        List<Noise> stated = runs.stream()
                .map(run -> run.experiment().noise(Channel.SPECTRA))
                .filter(level -> level.kind() != Noise.Kind.ESTIMATED)
                .distinct()
                .toList();
        if (stated.size() > 1) {
            throw new InputException(
                    calibration.place(),
                    "the spectra of a study have one noise level; give it once, under the top-level 'noise'");
        }
        return stated.isEmpty() ? Noise.ESTIMATED : stated.getFirst();
    }

    void warn(String code, String message) {
        warnings.add(Diagnostic.warning(code, calibration.place(), message));
    }

    InputException refusal(String cause) {
        return new InputException(calibration.place(), cause);
    }

    SpectraAnalysis analysis(Optional<SpectraAnalysis.Validation> validation, Map<String, Numbers> pure, int resolved) {
        return new SpectraAnalysis(
                runs.getFirst().spectra().axisLabel(),
                axis,
                runs.stream()
                        .map(run -> new SpectraAnalysis.Run(
                                run.experiment().id(), run.times(), Matrices.rows(run.signals())))
                        .toList(),
                Numbers.of(components.values()),
                edge(),
                noise,
                validation,
                pure,
                resolved,
                warnings);
    }

    Study study() {
        return study;
    }

    Place place() {
        return calibration.place();
    }

    List<Run> runs() {
        return runs;
    }

    Filter filter() {
        return filter;
    }

    Components components() {
        return components;
    }

    /** The standard deviation of one point as recorded, by the spectra alone. */
    double noise() {
        return noise;
    }

    /** The largest absolute value as recorded. */
    double largest() {
        return largest;
    }
}
