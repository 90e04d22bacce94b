package org.extenta.spectroscopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;
import org.extenta.model.study.Volume;
import org.extenta.transformation.Known;
import org.extenta.transformation.Transformation;
import org.extenta.transformation.Transformed;

/**
 * What a run would show at each time if nothing reacted or transferred: its initial charge and its feeds, as the flows
 * mix them. Taking it out gives the reaction-variant form (RV), or with transfers the RMV form, of Billeter, Srinivasan
 * and Bonvin.
 *
 * @param shares of each source in the liquid, by time
 */
record Blank(RealMatrix spectra, RealMatrix concentrations, List<double[]> shares) {
    /** Takes nothing out. */
    static Blank none(Recordings.Run run, int species) {
        int times = run.times().size();
        return new Blank(
                Matrices.of(new double[times][run.signals().getColumnDimension()]),
                Matrices.of(new double[times][species]),
                List.of());
    }

    /** Refuses a run that does not say enough for it, with the reason. */
    static Blank of(Recordings.Run run, List<String> species, Recordings recordings) throws InputException {
        Phase liquid = run.experiment().liquid();
        Known known = new Known(recordings.study(), run.experiment().id(), Map.of());
        Reach reach = new Reach(recordings.study(), species);
        List<String> sources = new ArrayList<>(List.of("initial"));
        List<double[]> compositions = new ArrayList<>();
        compositions.add(reach.initial(liquid, known::parameter));
        List<Numbers> spectra = new ArrayList<>(List.of(initialSpectrum(run)));
        for (Inlet inlet : liquid.inlets()) {
            Numbers feed = run.spectra().feeds().get(inlet.id());
            if (feed == null || inlet.byMass()) {
                throw lack(
                        run,
                        feed == null
                                ? "the spectrum of its feed, as in 'feeds: {" + inlet.id() + ": FILE}' under 'spectra'"
                                : "its feeds by volume");
            }
            sources.add(inlet.id());
            compositions.add(reach.vector(inlet.composition()));
            spectra.add(feed);
        }
        if (!liquid.additions().isEmpty() || liquid.volume() instanceof Volume.Mixture) {
            throw lack(run, "a liquid with no additions, whose volume does not follow from its composition");
        }
        double[][] shares = shares(run, sources, recordings.study());
        RealMatrix mixing = Matrices.of(shares).transpose();
        RealMatrix concentrations = mixing.multiply(Matrices.of(compositions.toArray(double[][]::new)));
        if (!Double.isFinite(concentrations.getFrobeniusNorm())) {
            throw lack(run, "its flows and initial amounts to be known");
        }
        return new Blank(
                mixing.multiply(recordings.prepared(run.spectra().axis(), spectra)), concentrations, List.of(shares));
    }

    private static Numbers initialSpectrum(Recordings.Run run) throws InputException {
        if (run.spectra().initial().isEmpty() && run.times().get(0) > 0) {
            throw lack(run, "a spectrum at time 0, or that of its initial charge as 'initial: FILE' under 'spectra'");
        }
        return run.spectra().initial().orElse(run.spectra().signals().getFirst());
    }

    /** The volume that is left of each source over the volume of the liquid, from the extents that the flows give. */
    private static double[][] shares(Recordings.Run run, List<String> sources, Study study) throws InputException {
        Experiment bare = run.experiment().withMeasurements(List.of(), Map.of());
        Optional<Extents> solved = new Transformation(study, bare, Map.of(), List.of(), Monitor.NONE)
                .solve()
                .map(Transformed::extents);
        if (solved.isEmpty()) {
            throw lack(run, "its flows to be known");
        }
        Extents extents = solved.get();
        Numbers volumes = extents.volumes().getOrDefault(PhaseKind.LIQUID, Numbers.EMPTY);
        double[][] shares = new double[sources.size()][run.times().size()];
        for (int source = 0; source < shares.length; source++) {
            Numbers left = extents.extent(sources.get(source), PhaseKind.LIQUID)
                    .map(Extent::values)
                    .orElse(volumes.map(volume -> 1));
            double size = source == 0 ? Reach.initialVolume(bare.liquid()) : 1;
            Arrays.setAll(shares[source], i -> {
                int at = extents.times().floorIndex(run.times().get(i));
                return at >= 0 && extents.times().get(at) == run.times().get(i)
                        ? size * left.get(at) / volumes.get(at)
                        : Double.NaN;
            });
        }
        return shares;
    }

    private static InputException lack(Recordings.Run run, String what) {
        Experiment experiment = run.experiment();
        return new InputException(experiment.place(), "the RV form of '" + experiment.id() + "' needs " + what);
    }
}
