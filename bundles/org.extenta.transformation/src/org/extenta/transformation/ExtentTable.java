package org.extenta.transformation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.result.Extent;
import org.extenta.model.result.Extents;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Species;
import org.extenta.model.units.UnitSystem;

/** Builds the table of extents, concentrations and volumes that a solution of the transformation stands for. */
final class ExtentTable {
    /** The washout is read off the initial charge's extent only while that is so many errors above 0. */
    private static final double VISIBLE = 3;

    private final Transformed solved;
    private final Vessel vessel;
    private final List<double[]> unknowns;
    private final int[] samples;
    private final Numbers times;

    ExtentTable(Transformed solved, List<double[]> unknowns) {
        this.solved = solved;
        this.unknowns = unknowns;
        vessel = solved.vessel();
        samples = solved.tellingSamples();
        times = Numbers.generate(samples.length, i -> vessel.times().get(samples[i]));
    }

    Extents build() {
        Map<PhaseKind, Numbers> washouts = new LinkedHashMap<>();
        Map<PhaseKind, Numbers> volumes = new LinkedHashMap<>();
        Map<Channel, Numbers> concentrations = new LinkedHashMap<>();
        List<Quantities> quantities =
                Arrays.stream(samples).mapToObj(solved::quantities).toList();
        for (Phase phase : vessel.experiment().phases()) {
            PhaseKind kind = phase.kind();
            washouts.put(kind, washout(kind));
            volumes.put(kind, values(i -> quantities.get(i).volume(kind)));
            for (Species species : vessel.study().species()) {
                concentrations.put(
                        Channel.concentration(species.id(), kind),
                        values(i -> quantities.get(i).concentration(species.id(), kind)));
            }
        }
        int[] shown = IntStream.range(0, vessel.sources().size())
                .filter(source -> kindOf(source).isPresent())
                .toArray();
        List<Numbers> covariance = Arrays.stream(samples)
                .mapToObj(sample -> covariance(shown, sample))
                .toList();
        List<Extent> extents = new ArrayList<>();
        for (int j = 0; j < shown.length; j++) {
            int diagonal = j * (shown.length + 1);
            Numbers errors = Numbers.generate(
                    samples.length, i -> Math.sqrt(covariance.get(i).get(diagonal)));
            extents.add(extent(
                    shown[j],
                    errors,
                    washouts.get(vessel.sources().get(shown[j]).phase())));
        }
        return new Extents(
                vessel.experiment().id(),
                times,
                extents,
                concentrations,
                volumes,
                washouts,
                covariance,
                Invariants.of(vessel));
    }

    private Optional<Extent.Kind> kindOf(int source) {
        return switch (vessel.sources().get(source).kind()) {
            case REACTION -> Optional.of(Extent.Kind.REACTION);
            case TRANSFER -> Optional.of(Extent.Kind.TRANSFER);
            case INLET -> Optional.of(Extent.Kind.INLET);
            case INITIAL -> Optional.of(Extent.Kind.INITIAL);
            default -> Optional.empty();
        };
    }

    private Numbers values(IntFunction<Form> forms) {
        return Numbers.generate(samples.length, i -> {
            Form form = forms.apply(i);
            return solved.slices().get(samples[i]).determines(form) ? form.at(unknowns.get(samples[i])) : Double.NaN;
        });
    }

    private Numbers covariance(int[] sources, int sample) {
        Slice slice = solved.slices().get(sample);
        double[][] influences = new double[sources.length][];
        boolean[] determined = new boolean[sources.length];
        for (int j = 0; j < sources.length; j++) {
            Form form = vessel.extent(sources[j], sample);
            determined[j] = slice.determines(form);
            influences[j] = slice.influence(form);
        }
        return Numbers.generate(sources.length * sources.length, cell -> {
            int row = cell / sources.length;
            int column = cell % sources.length;
            return determined[row] && determined[column]
                    ? RowSpace.dot(influences[row], influences[column])
                    : Double.NaN;
        });
    }

    private Extent extent(int index, Numbers errors, Numbers washout) {
        Source source = vessel.sources().get(index);
        UnitSystem units = vessel.study().units();
        String unit = switch (source.kind()) {
            case INITIAL -> "";
            case INLET -> (vessel.inlet(source).byMass() ? units.mass() : units.volume()).symbol();
            default -> units.amount().symbol();
        };
        Numbers values = values(i -> vessel.extent(index, samples[i]));
        Optional<Numbers> overall = Flows.isClosed(vessel.phase(source.phase())) || source.kind() == Source.Kind.INITIAL
                ? Optional.empty()
                : Optional.of(overall(source, values, washout));
        return new Extent(source.id(), kindOf(index).orElseThrow(), source.phase(), unit, values, errors, overall);
    }

    private Numbers overall(Source source, Numbers values, Numbers washout) {
        if (source.kind() == Source.Kind.INLET && vessel.inlet(source).flow().known()) {
            return Totals.of(vessel.inlet(source).flow(), times, time -> 1);
        }
        Washout outlet = vessel.washout(source.phase());
        if (!vessel.knowsOutlet(source.phase())) {
            Curve estimate = curve(washout).fromZero();
            outlet = new Washout(estimate.times(), estimate.values());
        }
        Curve overall = Carried.of(curve(values), outlet, Washout.NONE).curve();
        return Numbers.generate(
                samples.length,
                i -> Double.isNaN(values.get(i) + washout.get(i))
                        ? Double.NaN
                        : times.get(i) == 0 ? values.get(i) : overall.at(times.get(i)));
    }

    private Curve curve(Numbers values) {
        Curve.Builder curve = new Curve.Builder();
        for (int i = 0; i < samples.length; i++) {
            curve.add(times.get(i), values.get(i), 0);
        }
        return curve.build();
    }

    private Numbers washout(PhaseKind phase) {
        if (vessel.knowsOutlet(phase)) {
            return times.map(vessel.washout(phase)::at);
        }
        int initial = IntStream.range(0, vessel.sources().size())
                .filter(i -> vessel.sources().get(i).phase() == phase
                        && vessel.sources().get(i).kind() == Source.Kind.INITIAL)
                .findFirst()
                .orElseThrow();
        Form form = vessel.extent(initial, 0);
        Numbers left = values(i -> form);
        return Numbers.generate(
                samples.length,
                i -> left.get(i)
                                > VISIBLE
                                        * Math.sqrt(
                                                solved.slices().get(samples[i]).variance(form))
                        ? -Math.log(left.get(i))
                        : Double.NaN);
    }
}
