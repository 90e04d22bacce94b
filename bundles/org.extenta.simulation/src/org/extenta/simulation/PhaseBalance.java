package org.extenta.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Species;
import org.extenta.model.study.Volume;
import org.extenta.simulation.graph.Graph;

/** The amounts and the volume of one phase: dn/dt = reactions and transfers + inlets − ω n. */
final class PhaseBalance {
    /** A vent closes in on its pressure this many times faster than the experiment lasts. */
    private static final double VENT_SPEED = 2000;

    private final Reactor reactor;
    private final Phase phase;
    private final Graph graph;
    private final Equations equations;
    private final List<Species> species;
    private final int[] amounts;
    private final boolean[] isState;
    private final int initialVolume;
    private final int volume;
    private int outletRate = Graph.ZERO;
    private int growth = Graph.ZERO;

    PhaseBalance(Reactor reactor, Phase phase, int initialTemperature) {
        this.reactor = reactor;
        this.phase = phase;
        graph = reactor.graph();
        equations = reactor.equations();
        species = reactor.study().species();
        amounts = new int[species.size()];
        isState = new boolean[species.size()];
        initialVolume = switch (phase.volume()) {
            case Volume.Initial initial -> graph.constant(initial.value());
            case Volume.Logged logged -> graph.constant(logged.signal().at(0));
            case Volume.Mixture mixture -> mixtureVolume(i -> charge(i, Graph.ONE, initialTemperature));
            case Volume.Headspace headspace -> headspace(reactor.liquid().initialVolume);
        };
        for (int i = 0; i < amounts.length; i++) {
            int charge = charge(i, initialVolume, initialTemperature);
            isState[i] = changes(i, charge);
            amounts[i] = isState[i] ? equations.state(charge, size(i)) : charge;
        }
        volume = switch (phase.volume()) {
            case Volume.Initial initial ->
                volumeIsState()
                        ? equations.state(initialVolume, reactor.scales().volume(phase.kind()))
                        : initialVolume;
            case Volume.Logged logged -> equations.signal(logged.signal());
            case Volume.Mixture mixture -> mixtureVolume(i -> amounts[i]);
            case Volume.Headspace headspace -> headspace(reactor.liquid().volume);
        };
    }

    int volume() {
        return volume;
    }

    int outletRate() {
        return outletRate;
    }

    int amount(int i) {
        return isHeld(i) ? graph.multiply(concentration(i), volume) : amounts[i];
    }

    int concentration(int i) {
        if (!isHeld(i)) {
            return graph.divide(amounts[i], volume);
        }
        int pressure = equations.signal(phase.held().get(species.get(i).id()));
        return graph.divide(pressure, graph.scale(reactor.study().units().gasConstantPv(), reactor.temperature()));
    }

    int mass() {
        if (phase.mass().isPresent()) {
            return equations.signal(phase.mass().get());
        }
        if (phase.density().isPresent()) {
            return graph.scale(phase.density().getAsDouble(), volume);
        }
        int mass = Graph.ZERO;
        for (int i = 0; i < amounts.length; i++) {
            mass = graph.addScaled(mass, species.get(i).molarMass().orElse(0), amount(i));
        }
        return mass;
    }

    /** The amount of a species that transfers and reactions have drawn from this phase. */
    int uptake(int i) {
        return equations.integral(
                graph.subtract(Graph.ZERO, production(i)),
                reactor.scales().largestReacting() * reactor.scales().volume(PhaseKind.LIQUID));
    }

    /** What is still in the vessel of something that arises at a rate. */
    int vesselIntegral(int rate, double size) {
        int state = equations.state(Graph.ZERO, size);
        equations.derive(state, graph.subtract(rate, graph.multiply(outletRate, state)));
        for (Addition addition : spills() ? phase.additions() : List.<Addition>of()) {
            equations.jump(addition.at(), Map.of(state, graph.multiply(state, kept(addition))));
        }
        return state;
    }

    /** Writes the derivatives and the additions, once every phase has its states. */
    void balance(int warming) {
        int[] sources = new int[amounts.length];
        int inflow = Graph.ZERO;
        Arrays.setAll(sources, this::production);
        for (Inlet inlet : phase.inlets()) {
            int flow = equations.signal(inlet.flow());
            inflow = graph.addScaled(
                    inflow, !inlet.byMass() ? 1 : 1 / phase.density().orElse(Double.POSITIVE_INFINITY), flow);
            for (int i = 0; i < sources.length; i++) {
                sources[i] = graph.addScaled(
                        sources[i],
                        inlet.composition().getOrDefault(species.get(i).id(), 0.0),
                        flow);
            }
        }
        int swelling = phase.volume() instanceof Volume.Mixture ? mixtureVolume(i -> sources[i]) : inflow;
        outletRate = switch (phase.outlet()) {
            case Outlet.Closed closed -> Graph.ZERO;
            case Outlet.Overflow overflow -> graph.divide(swelling, volume);
            case Outlet.Flow flow -> graph.divide(equations.signal(flow.flow()), flow.byMass() ? mass() : volume);
            case Outlet.Vent vent -> ventRate(vent, sources, warming);
        };
        growth = phase.volume() instanceof Volume.Logged logged
                ? equations.slope(logged.signal())
                : graph.subtract(swelling, graph.multiply(outletRate, volume));
        for (int i = 0; i < amounts.length; i++) {
            if (isState[i]) {
                equations.derive(amounts[i], graph.subtract(sources[i], graph.multiply(outletRate, amounts[i])));
            }
        }
        if (volumeIsState()) {
            equations.derive(volume, growth);
        }
        phase.additions().forEach(this::add);
    }

    private int production(int i) {
        int sum = Graph.ZERO;
        for (Phenomenon phenomenon : reactor.phenomena()) {
            double coefficient = phenomenon.coefficient(species.get(i).id(), phase.kind());
            sum = coefficient == 0 ? sum : graph.addScaled(sum, coefficient, reactor.turnover(phenomenon));
        }
        return sum;
    }

    /** The rate that keeps the pressure, with a pull towards it that shuts the vent while the pressure is lower. */
    private int ventRate(Outlet.Vent vent, int[] sources, int warming) {
        int total = Graph.ZERO;
        int gain = Graph.ZERO;
        for (int i = 0; i < amounts.length; i++) {
            total = graph.add(total, amount(i));
            gain = graph.add(gain, sources[i]);
        }
        int capacity = graph.divide(
                graph.scale(vent.pressure() / reactor.study().units().gasConstantPv(), volume), reactor.temperature());
        int squeeze =
                graph.add(graph.divide(reactor.liquid().growth, volume), graph.divide(warming, reactor.temperature()));
        int pull = graph.scale(
                VENT_SPEED / reactor.scales().duration(), graph.subtract(graph.divide(total, capacity), Graph.ONE));
        return graph.max(graph.add(graph.add(graph.divide(gain, capacity), squeeze), pull), Graph.ZERO);
    }

    private void add(Addition addition) {
        Map<Integer, Integer> after = new HashMap<>();
        int kept = spills() ? kept(addition) : Graph.ONE;
        for (int i = 0; i < amounts.length; i++) {
            if (isState[i]) {
                after.put(amounts[i], graph.multiply(kept, graph.add(amounts[i], dose(addition, i))));
            }
        }
        if (volumeIsState()) {
            after.put(volume, graph.add(volume, graph.constant(addition.volume())));
        }
        equations.jump(addition.at(), after);
    }

    private boolean spills() {
        return phase.outlet() instanceof Outlet.Overflow;
    }

    /** The share of the mixture that stays when an addition makes it overflow. */
    private int kept(Addition addition) {
        int added = phase.volume() instanceof Volume.Mixture
                ? mixtureVolume(i -> dose(addition, i))
                : graph.constant(addition.volume());
        return graph.divide(volume, graph.add(volume, added));
    }

    private int dose(Addition addition, int i) {
        return graph.constant(addition.amounts().getOrDefault(species.get(i).id(), 0.0));
    }

    private int charge(int i, int inVolume, int temperature) {
        Charge charge = phase.initial().get(species.get(i).id());
        if (charge == null) {
            return Graph.ZERO;
        }
        int value = reactor.value(charge.value());
        return switch (charge.basis()) {
            case AMOUNT -> value;
            case CONCENTRATION -> graph.multiply(value, inVolume);
            case PRESSURE ->
                graph.divide(
                        graph.multiply(value, inVolume),
                        graph.scale(reactor.study().units().gasConstantPv(), temperature));
        };
    }

    private boolean changes(int i, int charge) {
        String id = species.get(i).id();
        // With no reactor volume, a held gas is a reservoir so large that nothing else builds up in it.
        if (isHeld(i)
                || phase.volume() instanceof Volume.Headspace
                        && reactor.experiment().reactorVolume().isEmpty()) {
            return false;
        }
        boolean changes = charge != Graph.ZERO && !(phase.outlet() instanceof Outlet.Closed);
        for (Phenomenon phenomenon : reactor.phenomena()) {
            changes |= phenomenon.coefficient(id, phase.kind()) != 0;
        }
        for (Inlet inlet : phase.inlets()) {
            changes |= inlet.composition().containsKey(id);
        }
        for (Addition addition : phase.additions()) {
            changes |= addition.amounts().containsKey(id);
        }
        return changes;
    }

    private boolean isHeld(int i) {
        return phase.held().containsKey(species.get(i).id());
    }

    private boolean volumeIsState() {
        boolean flows =
                !phase.inlets().isEmpty() || !phase.additions().isEmpty() || phase.outlet() instanceof Outlet.Flow;
        return phase.volume() instanceof Volume.Initial && flows && !spills();
    }

    private double size(int i) {
        return reactor.scales().concentration(i, phase.kind())
                * reactor.scales().volume(phase.kind());
    }

    private int headspace(int liquidVolume) {
        OptionalDouble whole = reactor.experiment().reactorVolume();
        return whole.isPresent() ? graph.subtract(graph.constant(whole.getAsDouble()), liquidVolume) : Graph.ONE;
    }

    private int mixtureVolume(java.util.function.IntUnaryOperator amount) {
        int sum = Graph.ZERO;
        for (int i = 0; i < species.size(); i++) {
            sum = graph.addScaled(sum, Reactor.molarVolume(species.get(i)), amount.applyAsInt(i));
        }
        return sum;
    }
}
