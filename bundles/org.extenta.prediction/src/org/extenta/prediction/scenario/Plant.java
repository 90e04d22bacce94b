package org.extenta.prediction.scenario;

import java.util.Map;
import org.extenta.model.result.Kinetics;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.prediction.Variations;
import org.extenta.simulation.Equations;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.graph.Graph;

/** The reactor of a scenario with its energy balance: m·cp·dT/dt = heat of reactions and feeds − UA·(T − jacket). */
final class Plant {
    private final Experiment scenario;
    private final Reactor reactor;
    private final Graph graph;
    private int temperature;

    private Plant(Knowledge knowledge, Kinetics kinetics, Experiment scenario, Reactor.Temperature mode) {
        this.scenario = scenario;
        reactor = knowledge.simulation().reactor(scenario, kinetics.laws(), mode);
        graph = reactor.graph();
        temperature = reactor.temperature();
    }

    static boolean isothermal(Experiment scenario) {
        return scenario.scenario().energyBalance() instanceof EnergyBalance.Isothermal;
    }

    /** The scenario as planned. */
    static Plant running(Knowledge knowledge, Kinetics kinetics, Experiment scenario) {
        if (isothermal(scenario)) {
            return new Plant(knowledge, kinetics, scenario, Reactor.Temperature.GIVEN);
        }
        Plant plant = new Plant(knowledge, kinetics, scenario, Reactor.Temperature.FREE);
        plant.reactor.equations().derive(plant.temperature, plant.warming());
        return plant;
    }

    /**
     * The scenario until a time, after which nothing flows in or out and no heat leaves. A held gas stays on.
     *
     * @param ceiling how many K of the rise the laws may feel; infinite for all
     */
    static Plant failing(Knowledge knowledge, Kinetics kinetics, Experiment scenario, double at, double ceiling) {
        Experiment stopped = new Draft(scenario)
                .phases(phase -> {
                    phase.flows(flow -> Variations.until(flow, at, 0));
                    phase.logs(log -> Variations.until(log, at, log.at(at)));
                    phase.held().replaceAll((species, pressure) -> Variations.until(pressure, at, pressure.at(at)));
                    phase.additions().removeIf(addition -> addition.at() > at);
                })
                .build();
        Plant plant = new Plant(knowledge, kinetics, stopped, Reactor.Temperature.FREE);
        plant.failAt(at, ceiling);
        return plant;
    }

    private void failAt(double at, double ceiling) {
        Equations equations = reactor.equations();
        int cooled = equations.signal(Variations.until(Signal.constant(1), at, 0));
        int planned = graph.multiply(cooled, isothermal(scenario) ? programme(at) : warming());
        int runaway =
                graph.multiply(graph.subtract(Graph.ONE, cooled), graph.divide(reactor.heatRelease(), heatCapacity()));
        int felt = runaway;
        if (Double.isFinite(ceiling)) {
            int rise = equations.state(Graph.ZERO, ceiling);
            felt = graph.multiply(runaway, graph.addScaled(Graph.ONE, -1 / ceiling, graph.max(rise, Graph.ZERO)));
            equations.derive(rise, felt);
            temperature = graph.add(temperature, equations.integral(graph.subtract(runaway, felt), ceiling));
        }
        equations.derive(reactor.temperature(), graph.add(planned, felt));
    }

    /** Makes the free temperature follow the given one up to a time, and gives its slope. */
    private int programme(double until) {
        Signal given = scenario.temperature().orElseThrow();
        if (given.shape() == Signal.Shape.STEPS) {
            given.times().stream()
                    .filter(time -> time > 0 && time <= until)
                    .forEach(time -> reactor.equations()
                            .jump(time, Map.of(reactor.temperature(), graph.constant(given.at(time)))));
        }
        return reactor.equations().slope(given);
    }

    private int warming() {
        return graph.divide(graph.subtract(heat(), jacketCooling()), heatCapacity());
    }

    Reactor reactor() {
        return reactor;
    }

    int temperature() {
        return temperature;
    }

    /** What reactions, transfers and feeds release, in energy per time. */
    int heat() {
        return graph.add(reactor.heatRelease(), reactor.feedHeat());
    }

    /** What the cooling takes away, in energy per time. A falling programme adds to it where the heat capacity is known. */
    int cooling() {
        if (!isothermal(scenario)) {
            return jacketCooling();
        }
        return scenario.thermalGaps().isEmpty()
                ? graph.subtract(
                        heat(),
                        graph.multiply(
                                heatCapacity(),
                                reactor.equations().slope(scenario.temperature().orElseThrow())))
                : heat();
    }

    private int jacketCooling() {
        return scenario.scenario().energyBalance() instanceof EnergyBalance.Jacket jacket
                ? graph.scale(
                        jacket.ua(),
                        graph.subtract(
                                reactor.temperature(), reactor.equations().signal(jacket.temperature())))
                : Graph.ZERO;
    }

    /** Of the liquids, in energy per K. */
    int heatCapacity() {
        int sum = Graph.ZERO;
        for (Phase phase : scenario.liquids()) {
            sum = graph.addScaled(sum, phase.heatCapacity().orElseThrow(), reactor.mass(phase.kind()));
        }
        return sum;
    }
}
