package org.extenta.prediction.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.result.Kinetics;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Scenario;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Study;
import org.extenta.model.study.Value;
import org.extenta.model.study.Volume;
import org.extenta.prediction.scenario.Draft;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Phrases;

/** Turns an experiment into one that can be done again: with no logs, no fitted values and no limits. */
public final class Template {
    private static final int LOG_STEPS = 12;

    private Template() {}

    /** The word, with a number if an experiment has that id already. */
    public static String freeId(Study study, String word) {
        Set<String> taken = study.experiments().stream()
                .map(each -> each.id().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> i == 1 ? word : word + i)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    public static Experiment of(Knowledge knowledge, Experiment like, Place place) throws InputException {
        double end = like.end();
        Kinetics kinetics = knowledge.kinetics();
        List<String> unknown = new ArrayList<>();
        UnaryOperator<Value> known = value -> Value.of(value.factor()
                * value.parameter()
                        .map(name -> {
                            OptionalDouble fitted = kinetics.value(name, like.id());
                            unknown.addAll(fitted.isPresent() ? List.of() : List.of("a value for '" + name + "'"));
                            return fitted.orElse(Double.NaN);
                        })
                        .orElse(1.0));
        Experiment template = new Draft(like)
                .scenario(Scenario.PLAIN)
                .temperatures(signal -> plain(signal, end))
                .phases(phase -> {
                    phase.dropLogs();
                    phase.flows(flow -> plainFlow(flow, end));
                    phase.held().replaceAll((species, pressure) -> plain(pressure, end));
                    phase.initial()
                            .replaceAll((species, charge) -> new Charge(known.apply(charge.value()), charge.basis()));
                    phase.inlets()
                            .replaceAll(inlet -> new Inlet(
                                    inlet.id(),
                                    inlet.flow(),
                                    inlet.byMass(),
                                    inlet.composition(),
                                    known.apply(inlet.heat()),
                                    known.apply(inlet.heatCapacity()),
                                    inlet.temperature(),
                                    inlet.place()));
                })
                .build();
        template.phases().forEach(phase -> unknown.addAll(gaps(knowledge.study(), phase)));
        if (!unknown.isEmpty()) {
            throw new InputException(
                    place,
                    "an experiment like '" + like.id() + "' cannot be planned without " + Phrases.list(unknown)
                            + "; write a scenario that has what is needed, and name it under 'like'");
        }
        return template;
    }

    private static List<String> gaps(Study study, Phase phase) {
        List<String> gaps = new ArrayList<>();
        boolean massOutlet = phase.outlet() instanceof Outlet.Flow outlet && outlet.byMass();
        if (phase.inlets().stream().anyMatch(inlet -> !inlet.flow().known())
                || phase.outlet() instanceof Outlet.Flow outlet
                        && !outlet.flow().known()) {
            gaps.add("its flows");
        }
        boolean needsDensity = phase.volume() instanceof Volume.Initial
                ? massOutlet || phase.inlets().stream().anyMatch(Inlet::byMass)
                : massOutlet
                        && study.species().stream()
                                .anyMatch(species -> species.molarMass().isEmpty());
        if (needsDensity && phase.density().isEmpty()) {
            gaps.add("the 'density' of the " + phase.kind().key() + ", in place of its logs");
        }
        return gaps;
    }

    /** A long log becomes a short ramp, or a constant if it hardly moves. */
    private static Signal plain(Signal signal, double end) {
        if (signal.times().size() <= LOG_STEPS + 1) {
            return signal;
        }
        Numbers times = Numbers.generate(LOG_STEPS + 1, i -> end * i / LOG_STEPS);
        double mean = signal.integral(end) / end;
        return signal.values().stream().allMatch(value -> Math.abs(value - mean) < 0.003 * mean)
                ? Signal.constant(Space.rounded(mean, 4))
                : new Signal(Signal.Shape.LINEAR, times, times.map(time -> Space.rounded(signal.at(time), 4)));
    }

    /** A long log of a flow becomes a few steps that dose the same. */
    private static Signal plainFlow(Signal flow, double end) {
        if (flow.times().size() <= LOG_STEPS + 1) {
            return flow;
        }
        double span = end / LOG_STEPS;
        Numbers times = Numbers.generate(LOG_STEPS, i -> span * i);
        return new Signal(
                Signal.Shape.STEPS,
                times,
                times.map(time ->
                        Space.rounded(Math.max(0, flow.integral(time + span) - flow.integral(time)) / span, 3)));
    }
}
