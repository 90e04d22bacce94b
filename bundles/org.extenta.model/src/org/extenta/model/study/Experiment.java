package org.extenta.model.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.Ordered;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;

/**
 * One run of the reactor.
 *
 * @param temperature in K; empty where nothing uses it
 * @param other the gas or the second liquid
 * @param measurements one series per measured channel; logs that became signals are not among them
 * @param excluded the points that the user left out
 * @param noise the stated levels, the study's and the experiment's together; see {@link #noise(Channel)}
 * @param duration how long to simulate; with no data, it makes the experiment a scenario
 */
public record Experiment(
        String id,
        Optional<Signal> temperature,
        OptionalDouble reactorVolume,
        Phase liquid,
        Optional<Phase> other,
        List<Series> measurements,
        List<Series> excluded,
        Optional<Spectra> spectra,
        Map<Channel, Noise> noise,
        Calorimeter calorimeter,
        OptionalDouble duration,
        Scenario scenario,
        Place place) {
    public Experiment {
        measurements = List.copyOf(measurements);
        excluded = List.copyOf(excluded);
        noise = Ordered.copyOf(noise);
    }

    /** The liquid, then the other phase if there is one. */
    public List<Phase> phases() {
        return other.map(phase -> List.of(liquid, phase)).orElse(List.of(liquid));
    }

    /** The phases that are no gas. */
    public List<Phase> liquids() {
        return phases().stream().filter(phase -> phase.kind() != PhaseKind.GAS).toList();
    }

    /** What it lacks for turning heat into temperature, each as words such as "the 'density' of the liquid". */
    public List<String> thermalGaps() {
        List<String> gaps = new ArrayList<>(temperature.isEmpty() ? List.of("a 'temperature'") : List.of());
        for (Phase phase : liquids()) {
            if (phase.density().isEmpty() && !(phase.volume() instanceof Volume.Mixture)) {
                gaps.add("the 'density' of the " + phase.kind().key());
            }
            if (phase.heatCapacity().isEmpty()) {
                gaps.add("the 'heat-capacity' of the " + phase.kind().key());
            }
        }
        return gaps;
    }

    public Optional<Phase> phase(PhaseKind kind) {
        return kind == PhaseKind.LIQUID ? Optional.of(liquid) : other.filter(phase -> phase.kind() == kind);
    }

    public Noise noise(Channel channel) {
        return noise.getOrDefault(channel, Noise.ESTIMATED);
    }

    public boolean hasData() {
        return !measurements.isEmpty() || spectra.isPresent();
    }

    /** Every time at which something was measured, rising and without repeats. */
    public Numbers sampleTimes() {
        double[] all = Stream.concat(
                        measurements.stream().map(Series::times),
                        spectra.stream().map(Spectra::times))
                .flatMapToDouble(Numbers::stream)
                .toArray();
        Arrays.sort(all);
        return Numbers.of(IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray());
    }

    /** The time of the last sample, or the duration if that is later. */
    public double end() {
        double end = Math.max(
                duration.orElse(0), spectra.map(each -> each.times().maxAbs()).orElse(0.0));
        return measurements.stream()
                .mapToDouble(series -> series.times().maxAbs())
                .reduce(end, Math::max);
    }

    /** Whether it has the phases that a reaction or a transfer needs. */
    public boolean hosts(Phenomenon phenomenon) {
        return phenomenon instanceof Transfer
                ? other.isPresent()
                : phase(phenomenon.phase()).isPresent();
    }

    public Experiment withMeasurements(List<Series> series, Map<Channel, Noise> levels) {
        return new Experiment(
                id,
                temperature,
                reactorVolume,
                liquid,
                other,
                series,
                excluded,
                spectra,
                levels,
                calorimeter,
                duration,
                scenario,
                place);
    }
}
