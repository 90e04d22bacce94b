package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.InputException;
import org.extenta.model.result.Fit;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Design;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Study;
import org.extenta.prediction.scenario.Knowledge;

/**
 * What will be measured in the next experiment.
 *
 * @param logged for each channel, how many points an instrument logs over the run; 0 for one that takes samples
 */
record Instrumentation(List<Channel> channels, List<Noise> noise, List<Integer> logged) {
    private static final int USUAL_LOG = 100;

    /** The channels that the design names, or else those measured so far, with the noise that the fit knows. */
    static Instrumentation of(Knowledge knowledge, Study current, Design design, Experiment template)
            throws InputException {
        List<Fit.Comparison> all = knowledge.fit().orElseThrow().comparisons().stream()
                .filter(each -> each.measured().channel().kind() != Channel.Kind.OBSERVABLE
                        || current.observables()
                                .containsKey(each.measured().channel().subject()))
                .filter(each ->
                        template.phase(each.measured().channel().phase()).isPresent())
                .sorted(Comparator.comparing(each -> !each.experiment().equals(design.like())))
                .toList();
        Map<Channel, Noise> wanted = new LinkedHashMap<>(design.measure());
        if (wanted.isEmpty()) {
            all.stream()
                    .filter(each -> each.experiment().equals(all.getFirst().experiment()))
                    .forEach(each -> wanted.put(each.measured().channel(), Noise.ESTIMATED));
        }
        if (wanted.isEmpty()) {
            throw new InputException(
                    design.place(),
                    "say what will be measured, with its noise, as in measure: {c("
                            + current.species().getFirst().id() + "): 2 % of max}");
        }
        List<Noise> noise = new ArrayList<>();
        List<Integer> logged = new ArrayList<>();
        for (Map.Entry<Channel, Noise> entry : wanted.entrySet()) {
            Channel channel = entry.getKey();
            Optional<Fit.Comparison> before = all.stream()
                    .filter(each -> each.measured().channel().equals(channel))
                    .findFirst();
            if (channel.kind() == Channel.Kind.SPECTRA
                    || template.phase(channel.phase()).isEmpty()) {
                throw new InputException(
                        design.place(),
                        channel.name() + " cannot be planned in an experiment like '" + design.like()
                                + "'; name the concentrations that it would give");
            }
            if (entry.getValue().kind() == Noise.Kind.ESTIMATED && before.isEmpty()) {
                throw new InputException(
                        design.place(),
                        channel.name() + " has not been measured yet, so give its noise, as in measure: {"
                                + channel.name() + ": 2 % of max}");
            }
            noise.add(
                    entry.getValue().kind() == Noise.Kind.ESTIMATED
                            ? before.orElseThrow().noise()
                            : entry.getValue());
            boolean continuous = channel.isHeat() || channel.kind() == Channel.Kind.UPTAKE;
            logged.add(continuous ? before.map(each -> each.levels().size()).orElse(USUAL_LOG) : 0);
        }
        return new Instrumentation(List.copyOf(wanted.keySet()), noise, logged);
    }

    /** The levels that the user stated, which the new experiment keeps. */
    Map<Channel, Noise> stated() {
        Map<Channel, Noise> stated = new LinkedHashMap<>();
        IntStream.range(0, channels.size())
                .filter(c -> noise.get(c).kind() != Noise.Kind.ESTIMATED)
                .forEach(c -> stated.put(channels.get(c), noise.get(c)));
        return stated;
    }

    /** The names of the channels that take samples, or of those that are logged. */
    List<String> names(boolean sampled) {
        return IntStream.range(0, channels.size())
                .filter(c -> logged.get(c) == 0 == sampled)
                .mapToObj(c -> channels.get(c).name())
                .toList();
    }
}
