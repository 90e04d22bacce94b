package org.extenta.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Channel;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Study;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Curves;
import org.extenta.simulation.Names;
import org.extenta.simulation.Simulation;

/** Simulates a study from the values of its parameters, with no fit. */
final class ForwardSimulation {
    private static final int INTERVALS = 100;

    private final Simulation simulation;
    private final Study study;
    private final Map<String, Expr> laws = new LinkedHashMap<>();

    ForwardSimulation(Simulation simulation) throws InputException {
        this.simulation = simulation;
        study = simulation.study();
        Simulation.requireFlows(study.experiments(), "a simulation needs it");
        List<Diagnostic> faults = new ArrayList<>();
        for (Phenomenon phenomenon : study.phenomena()) {
            int count = phenomenon.candidates().size();
            if (count == 1) {
                laws.put(phenomenon.id(), phenomenon.candidates().getFirst().expression());
            } else {
                faults.add(Diagnostic.error(
                        phenomenon.place(),
                        "a simulation needs one law for " + phenomenon.id() + ", which has "
                                + (count == 0 ? "none" : count + " candidates")));
            }
        }
        study.experiments().stream()
                .filter(experiment ->
                        !experiment.hasData() && experiment.duration().isEmpty())
                .forEach(experiment -> faults.add(Diagnostic.error(
                        experiment.place(),
                        "a simulation needs times for '" + experiment.id() + "': give it a duration, or data")));
        study.experiments().stream()
                .filter(experiment -> !(experiment.scenario().energyBalance() instanceof EnergyBalance.Isothermal))
                .forEach(experiment -> faults.add(Diagnostic.error(
                        experiment.place(),
                        "a simulation holds the temperature as given, but '" + experiment.id()
                                + "' has an energy balance; 'run' predicts that")));
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    List<Trajectory> run(boolean noisy, long seed) throws InputException, AnalysisException {
        SplittableRandom random = new SplittableRandom(seed);
        List<Trajectory> trajectories = new ArrayList<>();
        for (Experiment experiment : study.experiments()) {
            Curves curves = new Curves(simulation, experiment, laws, channels(experiment), false);
            Trajectory exact = curves.at(times(experiment), values(curves.parameters()), Accuracy.EXACT);
            trajectories.add(noisy ? withNoise(exact, experiment, random.split()) : exact);
        }
        if (noisy
                && study.experiments().stream()
                        .allMatch(experiment -> experiment.noise().values().stream()
                                .noneMatch(noise -> noise.kind() == Noise.Kind.STATED))) {
            throw new InputException(
                    study.place(),
                    "no noise is stated, so none can be added; give levels under 'noise', such as c(A): 2 % of max");
        }
        return trajectories;
    }

    /** The times of the data, else the planned samples, else an even grid. */
    private static Numbers times(Experiment experiment) {
        if (experiment.hasData()) {
            return experiment.sampleTimes();
        }
        Numbers planned = experiment.scenario().samples();
        return planned.size() > 0
                ? Numbers.of(planned.stream().sorted().distinct().toArray())
                : Numbers.generate(INTERVALS + 1, i -> experiment.duration().orElseThrow() * i / INTERVALS);
    }

    /** What is measured or has a stated noise, and what else can be computed from the values given. */
    private Set<Channel> channels(Experiment experiment) {
        Set<Channel> channels = new LinkedHashSet<>();
        experiment.measurements().forEach(series -> channels.add(series.channel()));
        experiment.noise().keySet().stream()
                .filter(channel -> experiment.phase(channel.phase()).isPresent())
                .forEach(channels::add);
        study.observables().forEach((name, expression) -> {
            if (expression.parameters().stream()
                    .allMatch(parameter -> study.parameter(parameter).value().isPresent())) {
                channels.add(Channel.observable(name));
            }
        });
        if (study.phenomena().stream()
                .allMatch(phenomenon -> phenomenon.enthalpy().isPresent())) {
            channels.add(Channel.HEAT_FLOW);
        }
        return channels;
    }

    private Map<String, Double> values(List<String> names) throws InputException {
        Map<String, Double> values = new HashMap<>();
        List<Diagnostic> faults = new ArrayList<>();
        for (String name : names) {
            String declared = Names.declared(name);
            OptionalDouble value = study.parameter(declared).value();
            if (value.isPresent()) {
                values.put(name, value.getAsDouble());
                continue;
            }
            Place place = study.phenomena().stream()
                    .filter(phenomenon -> name.equals(Names.enthalpy(phenomenon.id()))
                            || laws.get(phenomenon.id()).parameters().contains(declared))
                    .map(Phenomenon::place)
                    .findFirst()
                    .orElse(study.place());
            faults.add(Diagnostic.error(
                    place,
                    Names.isEnthalpy(name)
                            ? "simulating heat needs the enthalpy of " + Names.enthalpyOf(name)
                            : "a simulation needs a value for '" + declared + "'; give one under 'parameters'"));
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return values;
    }

    private static Trajectory withNoise(Trajectory exact, Experiment experiment, SplittableRandom random) {
        Map<String, Noise> levels = new HashMap<>();
        experiment.noise().forEach((channel, noise) -> levels.put(channel.name(), noise));
        List<Trajectory.Trace> traces = new ArrayList<>();
        for (Trajectory.Trace trace : exact.traces()) {
            Noise noise = levels.getOrDefault(trace.name(), Noise.ESTIMATED);
            double largest = trace.values().maxAbs();
            traces.add(
                    noise.kind() != Noise.Kind.STATED
                            ? trace
                            : new Trajectory.Trace(
                                    trace.name(),
                                    trace.unit(),
                                    trace.values()
                                            .map(value ->
                                                    value + noise.level(value, largest) * random.nextGaussian())));
        }
        return new Trajectory(exact.experiment(), exact.times(), traces);
    }
}
