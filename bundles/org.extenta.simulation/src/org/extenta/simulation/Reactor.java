package org.extenta.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.model.study.Value;
import org.extenta.simulation.graph.Graph;

/**
 * The one reactor model: two open phases with reactions and transfers, of which an experiment may lack any part. Its
 * methods give nodes of its {@link #graph()}, from which a {@link Simulator} is made.
 */
public final class Reactor {
    private final Study study;
    private final Experiment experiment;
    private final Scales scales;
    private final Map<String, Expr> laws;
    private final List<Instrument> instruments;
    private final List<Phenomenon> phenomena = new ArrayList<>();
    private final Equations equations = new Equations();
    private final Graph graph = equations.graph();
    private final int temperature;
    private final Map<PhaseKind, PhaseBalance> phases = new EnumMap<>(PhaseKind.class);
    private final Map<String, Integer> rates = new HashMap<>();

    /** Where the temperature comes from. */
    public enum Temperature {
        /** The experiment's signal. */
        GIVEN,
        /** A state that starts at the signal's first value. The caller derives it with an energy balance. */
        FREE
    }

    Reactor(Simulation simulation, Experiment experiment, Map<String, Expr> laws, Temperature mode) {
        this.experiment = experiment;
        this.laws = laws;
        study = simulation.study();
        instruments = simulation.instruments();
        scales = simulation.scales(experiment);
        Signal given = experiment.temperature().orElse(Signal.constant(study.referenceTemperature()));
        int initialTemperature = graph.constant(given.at(0));
        temperature =
                mode == Temperature.GIVEN ? equations.signal(given) : equations.state(initialTemperature, given.at(0));
        for (Phenomenon phenomenon : study.phenomena()) {
            if (phenomenon instanceof Transfer
                    ? experiment.other().isPresent()
                    : experiment.phase(phenomenon.phase()).isPresent()) {
                phenomena.add(phenomenon);
            }
        }
        for (Phase phase : experiment.phases()) {
            phases.put(phase.kind(), new PhaseBalance(this, phase, initialTemperature));
        }
        int warming = mode == Temperature.GIVEN ? equations.slope(given) : Graph.ZERO;
        for (PhaseBalance phase : phases.values()) {
            phase.balance(warming);
        }
    }

    public Study study() {
        return study;
    }

    public Experiment experiment() {
        return experiment;
    }

    public Scales scales() {
        return scales;
    }

    public Equations equations() {
        return equations;
    }

    public Graph graph() {
        return graph;
    }

    /** The reactions and transfers whose phases this experiment has. */
    public List<Phenomenon> phenomena() {
        return phenomena;
    }

    public int parameter(String name) {
        return equations.parameter(Names.inExperiment(study, name, experiment.id()));
    }

    public int value(Value value) {
        return graph.scale(
                value.factor(),
                value.parameter().isPresent() ? parameter(value.parameter().get()) : Graph.ONE);
    }

    public int temperature() {
        return temperature;
    }

    public int volume(PhaseKind phase) {
        return phases.get(phase).volume();
    }

    /** The logged mass, or else the volume times the density, or else the sum over the species. */
    public int mass(PhaseKind phase) {
        return phases.get(phase).mass();
    }

    /** The share of a phase that leaves per time. */
    public int outletRate(PhaseKind phase) {
        return phases.get(phase).outletRate();
    }

    public int amount(String species, PhaseKind phase) {
        return phases.containsKey(phase) ? phases.get(phase).amount(study.indexOf(species)) : Graph.ZERO;
    }

    public int concentration(String species, PhaseKind phase) {
        return phases.containsKey(phase) ? phases.get(phase).concentration(study.indexOf(species)) : Graph.ZERO;
    }

    public int pressure(String species) {
        return graph.multiply(
                concentration(species, PhaseKind.GAS), graph.scale(study.units().gasConstantPv(), temperature));
    }

    /** The liquid concentration in equilibrium with the other phase. */
    public int saturation(String species) {
        Transfer transfer = study.transfers().stream()
                .filter(candidate -> candidate.id().equals(species))
                .findFirst()
                .orElseThrow();
        return phases.containsKey(PhaseKind.LIQUID2)
                ? graph.scale(transfer.partition().orElseThrow(), concentration(species, PhaseKind.LIQUID2))
                : graph.scale(1 / transfer.henry().orElseThrow(), pressure(species));
    }

    /** The rate of a reaction or transfer, per volume. */
    public int rate(String id) {
        if (!rates.containsKey(id)) {
            int rate = Graph.ZERO;
            for (Phenomenon phenomenon : phenomena) {
                rate = phenomenon.id().equals(id) ? compileRate(phenomenon) : rate;
            }
            rates.put(id, rate);
        }
        return rates.get(id);
    }

    private int compileRate(Phenomenon phenomenon) {
        Expr law = laws.get(phenomenon.id());
        if (law == null) {
            return FreeRate.of(this, phenomenon.id());
        }
        LawCompiler compiler = new LawCompiler(this, phenomenon.phase(), true);
        return phenomenon instanceof Reaction reaction ? compiler.rate(reaction, law) : compiler.compile(law);
    }

    /** The amount that reacts or is transferred per time. */
    public int turnover(Phenomenon phenomenon) {
        return graph.multiply(volume(phenomenon.phase()), rate(phenomenon.id()));
    }

    /** The vessel extent of a reaction or transfer. Each call adds a state. */
    public int extent(Phenomenon phenomenon) {
        return phases.get(phenomenon.phase())
                .vesselIntegral(turnover(phenomenon), scales.largestReacting() * scales.volume(phenomenon.phase()));
    }

    /** The given enthalpy, or else the parameter that stands for it. */
    public int enthalpy(Phenomenon phenomenon) {
        return phenomenon.enthalpy().isPresent()
                ? graph.constant(phenomenon.enthalpy().getAsDouble())
                : equations.parameter(Names.enthalpy(phenomenon.id()));
    }

    /** The energy that reactions and transfers release per time. */
    public int heatRelease() {
        int heat = Graph.ZERO;
        for (Phenomenon phenomenon : phenomena) {
            heat = graph.subtract(heat, graph.multiply(enthalpy(phenomenon), turnover(phenomenon)));
        }
        return heat;
    }

    /** The energy that the feeds bring per time, which is negative for a cold one. */
    public int feedHeat() {
        int heat = Graph.ZERO;
        for (Phase phase : experiment.phases()) {
            for (Inlet inlet : phase.inlets()) {
                int warmer = inlet.temperature().isPresent()
                        ? graph.subtract(graph.constant(inlet.temperature().getAsDouble()), temperature)
                        : Graph.ZERO;
                int perUnit = graph.add(value(inlet.heat()), graph.multiply(value(inlet.heatCapacity()), warmer));
                heat = graph.add(heat, graph.multiply(equations.signal(inlet.flow()), perUnit));
            }
        }
        return heat;
    }

    /** An expression in the syntax of laws, in which {@code c(A)} is in the liquid. */
    public int expression(Expr expression) {
        return new LawCompiler(this, PhaseKind.LIQUID, false).compile(expression);
    }

    /** What a channel shows. Empty if nothing models it. */
    public OptionalInt channel(Channel channel) {
        return switch (channel.kind()) {
            case CONCENTRATION -> OptionalInt.of(concentration(channel.subject(), channel.phase()));
            case AMOUNT -> OptionalInt.of(amount(channel.subject(), channel.phase()));
            case PRESSURE -> OptionalInt.of(pressure(channel.subject()));
            case UPTAKE -> OptionalInt.of(phases.get(PhaseKind.GAS).uptake(study.indexOf(channel.subject())));
            case OBSERVABLE -> OptionalInt.of(expression(study.observables().get(channel.subject())));
            case TEMPERATURE -> OptionalInt.of(temperature);
            case VOLUME -> OptionalInt.of(volume(channel.phase()));
            default ->
                instruments.stream()
                        .map(instrument -> instrument.channel(this, channel))
                        .filter(OptionalInt::isPresent)
                        .findFirst()
                        .orElse(OptionalInt.empty());
        };
    }

    PhaseBalance liquid() {
        return phases.get(PhaseKind.LIQUID);
    }

    /** A species without a density takes no room, as a dissolved gas may. */
    static double molarVolume(Species species) {
        return species.density().isPresent()
                ? species.molarMass().orElse(0) / species.density().getAsDouble()
                : 0;
    }
}
