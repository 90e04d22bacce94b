package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;

/** Chooses the model of a study's spectra that its calibration allows. */
final class Calibrations {
    /**
     * The samples of reacting runs are in the fit themselves. So that they count once, the fit takes the calibration
     * that was made from them as this many times less certain.
     */
    private static final double COUNTED_ONCE = 10;

    private final Recordings recordings;

    private Calibrations(Recordings recordings) {
        this.recordings = recordings;
    }

    /** Empty for a study without spectra. */
    static Optional<SpectralModel> of(Study study) throws InputException {
        Optional<Calibration> calibration = study.calibration();
        if (calibration.isEmpty()
                || study.experiments().stream()
                        .allMatch(experiment -> experiment.spectra().isEmpty())) {
            return Optional.empty();
        }
        Calibrations choice = new Calibrations(new Recordings(study, calibration.get()));
        return Optional.of(
                switch (calibration.get().basis()) {
                    case Calibration.Pure pure -> choice.pure(pure);
                    case Calibration.Standards standards -> choice.standards(standards);
                    case Calibration.Reacting reacting -> choice.reacting(reacting);
                    case Calibration.Absorbing absorbing ->
                        new ProjectedSpectra(choice.recordings, absorbing.species(), Optional.empty());
                });
    }

    private SpectralModel pure(Calibration.Pure given) throws InputException {
        Map<String, Numbers> absorbing = Matrices.named(
                List.copyOf(given.spectra().keySet()),
                recordings.prepared(given.axis(), given.spectra().values()));
        absorbing.values().removeIf(spectrum -> spectrum.maxAbs() == 0);
        if (absorbing.isEmpty()) {
            throw recordings.refusal("all pure spectra are zero within the range");
        }
        List<String> species = List.copyOf(absorbing.keySet());
        Predictor predictor = Predictor.ofPure(species, Matrices.of(absorbing.values()), recordings.filter());
        return new CalibratedSpectra(recordings, predictor, noBlanks(species), 1, Optional.empty(), absorbing);
    }

    private SpectralModel standards(Calibration.Standards standards) throws InputException {
        Samples samples = Samples.of(standards, recordings);
        List<String> beyond = beyond(List.of(samples.concentrations().getData()), samples.species());
        if (beyond.isEmpty()) {
            return regressed(
                    samples, standards.regression(), Calibration.Form.CONCENTRATIONS, noBlanks(samples.species()), 1);
        }
        recordings.warn(
                "calibration-rank",
                "The standards do not span the compositions of " + String.join(", ", beyond)
                        + ", so the pure spectra are "
                        + "fitted to standards and runs together, and the spectra give no extents. Add standards in other proportions.");
        return new ProjectedSpectra(recordings, samples.species(), Optional.of(samples));
    }

    private SpectralModel reacting(Calibration.Reacting reacting) throws InputException {
        List<Recordings.Run> runs = recordings.runs().stream()
                .filter(run -> reacting.experiments().contains(run.experiment().id()))
                .toList();
        List<String> species = sampled(id -> runs.stream()
                .allMatch(run -> Samples.series(run.experiment(), id).isPresent()));
        if (runs.isEmpty() || species.isEmpty()) {
            throw recordings.refusal(
                    "the calibrating runs must all have spectra, and the concentration of at least one species in common");
        }
        List<String> beyond = beyond(new Reach(recordings.study(), species).directions(runs), species);
        String lack = "The calibrating runs do not span the compositions of " + String.join(", ", beyond);
        Calibration.Form form = Calibration.Form.CONCENTRATIONS;
        List<Blank> blanks = noBlanks(species);
        if (reacting.form() == form && !beyond.isEmpty()) {
            recordings.warn("calibration-rank", lack + ", whose concentrations may be far off. Leave out 'form'.");
        } else if (reacting.form() != form && (reacting.form() != Calibration.Form.AUTO || !beyond.isEmpty())) {
            try {
                blanks = blanks(species);
                form = recordings.study().transfers().isEmpty() ? Calibration.Form.RV : Calibration.Form.RMV;
            } catch (InputException e) {
                if (reacting.form() != Calibration.Form.AUTO) {
                    throw e;
                }
                recordings.warn(
                        "calibration-rank",
                        lack + ", and " + e.faults().getFirst().message()
                                + ". So the pure spectra are fitted, and the spectra give no extents.");
                return new ProjectedSpectra(
                        recordings,
                        sampled(id -> runs.stream()
                                .anyMatch(run ->
                                        Samples.series(run.experiment(), id).isPresent())),
                        Optional.empty());
            }
        }
        List<Blank> own =
                runs.stream().map(recordings.runs()::indexOf).map(blanks::get).toList();
        return regressed(Samples.of(species, runs, own, recordings), reacting.regression(), form, blanks, COUNTED_ONCE);
    }

    private SpectralModel regressed(
            Samples samples,
            Calibration.Regression settings,
            Calibration.Form form,
            List<Blank> blanks,
            double looseness)
            throws InputException {
        InverseCalibration calibration = new InverseCalibration(samples, settings, recordings);
        Predictor predictor = calibration.predictor();
        RealMatrix pure = predictor.sums().transpose().multiply(predictor.shapes());
        return new CalibratedSpectra(
                recordings,
                predictor,
                blanks,
                looseness,
                Optional.of(calibration.validation(form)),
                predictor.isComplete() && form == Calibration.Form.CONCENTRATIONS
                        ? Matrices.named(samples.species(), pure)
                        : Map.of());
    }

    private List<String> sampled(Predicate<String> test) {
        return recordings.study().species().stream()
                .map(Species::id)
                .filter(test)
                .toList();
    }

    /** The experiments that can reach compositions outside the span of these. */
    private List<String> beyond(List<double[]> known, List<String> species) {
        Reach reach = new Reach(recordings.study(), species);
        return recordings.runs().stream()
                .filter(run -> !reach.covers(known, run))
                .map(run -> run.experiment().id())
                .toList();
    }

    private List<Blank> blanks(List<String> species) throws InputException {
        List<Blank> blanks = new ArrayList<>();
        for (Recordings.Run run : recordings.runs()) {
            blanks.add(Blank.of(run, species, recordings));
        }
        return blanks;
    }

    private List<Blank> noBlanks(List<String> species) {
        return recordings.runs().stream()
                .map(run -> Blank.none(run, species.size()))
                .toList();
    }
}
