package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Kinetics;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Prediction.Kind;
import org.extenta.model.study.Channel;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Series;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.units.UnitSystem;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Reactor;
import org.extenta.simulation.Simulator;
import org.extenta.simulation.Traces;
import org.extenta.simulation.graph.Graph;

/** Every quantity of a scenario over time, with bands from the sensitivities and the fit's covariance. */
final class Course {
    /** Below this conversion in per cent, a selectivity is rounding error. */
    private static final double LEAST_CONVERSION = 1e-4;

    private final Knowledge knowledge;
    private final Kinetics kinetics;
    private final Experiment scenario;
    private final Reactor reactor;
    private final List<Output> outputs = new ArrayList<>();
    private final String key;
    private final Simulator simulator;

    private record Output(Kind kind, String name, String species, String unit, int node) {}

    /** Takes the best kinetics, which get bands, or a rival's, which do not. */
    Course(Knowledge knowledge, Kinetics kinetics, Experiment scenario) {
        this.knowledge = knowledge;
        this.kinetics = kinetics;
        this.scenario = scenario;
        Plant plant = Plant.running(knowledge, kinetics, scenario);
        reactor = plant.reactor();
        channels().forEach(this::add);
        key = addYields();
        if (knowledge.withoutEnthalpy(scenario).isEmpty()) {
            addHeat(plant);
        }
        simulator = knowledge
                .simulation()
                .simulator(
                        reactor,
                        outputs.stream().mapToInt(Output::node).toArray(),
                        name -> kinetics == knowledge.kinetics()
                                && knowledge.uncertainty().covers(name));
    }

    String keyReactant() {
        return key;
    }

    /** The parameters that it needs, and that have no value. */
    List<String> unvalued() {
        return simulator.parameters().stream()
                .filter(name -> Double.isNaN(Knowledge.value(kinetics, name)))
                .toList();
    }

    /** Empty if the equations cannot be solved. */
    Optional<List<Prediction.Band>> bands(double[] times, Accuracy accuracy) {
        double[] scales = knowledge.scales(simulator);
        double[][] changes = knowledge.uncertainty().changes(simulator.sensitive(), scales);
        return simulator
                .run(Knowledge.values(kinetics, simulator), scales, times, accuracy)
                .map(traces -> IntStream.range(0, outputs.size())
                        .mapToObj(i -> band(traces, i, changes))
                        .toList());
    }

    /** The standard error of one output at one time. */
    static double error(Traces traces, int output, int time, double[][] changes) {
        double variance = 0;
        for (double[] change : changes) {
            double effect = 0;
            for (int k = 0; k < change.length; k++) {
                effect += change[k] * traces.sensitivity(output, time, k);
            }
            variance += effect * effect;
        }
        return Math.sqrt(variance);
    }

    private Prediction.Band band(Traces traces, int index, double[][] changes) {
        Output output = outputs.get(index);
        Numbers raw = traces.values(index);
        int conversion = outputs.stream().map(Output::name).toList().indexOf("conversion(" + key + ")");
        Numbers values = Numbers.generate(raw.size(), t -> switch (output.kind()) {
            case SELECTIVITY -> traces.value(conversion, t) > LEAST_CONVERSION ? raw.get(t) : Double.NaN;
            case CONCENTRATION -> Math.max(0, raw.get(t));
            default -> raw.get(t);
        });
        Numbers half = Numbers.generate(
                raw.size(), t -> knowledge.uncertainty().quantile() * error(traces, index, t, changes));
        boolean share = output.unit().equals("%");
        double floor = share || output.kind() == Kind.CONCENTRATION ? 0 : Double.NEGATIVE_INFINITY;
        double ceiling = share ? 100 : Double.POSITIVE_INFINITY;
        return new Prediction.Band(
                output.kind(),
                output.name(),
                output.species(),
                output.unit(),
                values,
                Numbers.generate(
                        raw.size(), t -> Math.max(values.get(t) - half.get(t), Math.min(floor, values.get(t)))),
                Numbers.generate(
                        raw.size(), t -> Math.min(values.get(t) + half.get(t), Math.max(ceiling, values.get(t)))));
    }

    private Set<Channel> channels() {
        Study study = knowledge.study();
        Set<Channel> channels = new LinkedHashSet<>();
        for (Phase phase : scenario.phases()) {
            for (Species species : study.species()) {
                if (phase.kind() == PhaseKind.LIQUID
                        || reactor.scales().present(study.indexOf(species.id()), phase.kind())) {
                    channels.add(
                            phase.kind() == PhaseKind.GAS
                                    ? new Channel(Channel.Kind.PRESSURE, species.id(), PhaseKind.GAS)
                                    : Channel.concentration(species.id(), phase.kind()));
                }
            }
        }
        Stream.concat(
                        study.experiments().stream()
                                .flatMap(each -> each.measurements().stream())
                                .map(Series::channel),
                        study.observables().keySet().stream().map(Channel::observable))
                .filter(this::computable)
                .forEach(channels::add);
        if (reactor.graph().varies(reactor.volume(PhaseKind.LIQUID))) {
            channels.add(new Channel(Channel.Kind.VOLUME, "", PhaseKind.LIQUID));
        }
        if (scenario.temperature().isPresent()) {
            channels.add(new Channel(Channel.Kind.TEMPERATURE, "", PhaseKind.LIQUID));
        }
        return channels;
    }

    private boolean computable(Channel channel) {
        if (channel.kind() != Channel.Kind.OBSERVABLE) {
            boolean needsHeadspace = channel.phase() == PhaseKind.GAS && channel.kind() != Channel.Kind.UPTAKE;
            return !channel.isHeat()
                    && scenario.phase(channel.phase()).isPresent()
                    && (!needsHeadspace || scenario.reactorVolume().isPresent());
        }
        Expr expression = knowledge.study().observables().get(channel.subject());
        return expression != null
                && expression.parameters().stream()
                        .allMatch(name -> kinetics.value(name, scenario.id()).isPresent())
                && (scenario.temperature().isPresent()
                        || expression.all(Expr.Call.class).stream()
                                .noneMatch(call -> call.function().thermal()))
                && expression.all(Expr.Symbol.class).stream().allMatch(symbol -> switch (symbol.kind()) {
                    case SATURATION ->
                        kinetics.laws().values().stream()
                                        .anyMatch(law ->
                                                law.all(Expr.Symbol.class).contains(symbol))
                                && scenario.other().isPresent();
                    case PRESSURE -> scenario.phase(PhaseKind.GAS).isPresent();
                    case TEMPERATURE -> scenario.temperature().isPresent();
                    default ->
                        scenario.phase(symbol.phase().orElse(PhaseKind.LIQUID)).isPresent();
                });
    }

    private void add(Channel channel) {
        Kind kind = switch (channel.kind()) {
            case CONCENTRATION -> Kind.CONCENTRATION;
            case TEMPERATURE -> Kind.TEMPERATURE;
            default -> Kind.OTHER;
        };
        reactor.channel(channel)
                .ifPresent(node -> outputs.add(new Output(
                        kind,
                        channel.name(),
                        channel.subject(),
                        channel.unit(knowledge.study().units()),
                        node)));
    }

    private String addYields() {
        Yields yields = new Yields(reactor);
        yields.reactants()
                .forEach(id -> outputs.add(
                        new Output(Kind.CONVERSION, "conversion(" + id + ")", id, "%", yields.conversion(id))));
        String reactant = yields.key().orElse("");
        Map<String, Double> products = yields.products(reactant);
        products.forEach((id, takes) ->
                outputs.add(new Output(Kind.YIELD, "yield(" + id + ")", id, "%", yields.yield(id, takes, reactant))));
        products.forEach((id, takes) -> outputs.add(new Output(
                Kind.SELECTIVITY, "selectivity(" + id + ")", id, "%", yields.selectivity(id, takes, reactant))));
        return reactant;
    }

    private void addHeat(Plant plant) {
        UnitSystem units = knowledge.study().units();
        Graph graph = reactor.graph();
        double typical = reactor.scales().heatFlow() / units.watts() * scenario.end();
        outputs.add(new Output(Kind.HEAT_FLOW, "q", "", "W", graph.scale(units.watts(), plant.heat())));
        if (scenario.scenario().energyBalance() instanceof EnergyBalance.Jacket) {
            outputs.add(new Output(Kind.HEAT_FLOW, "cooling", "", "W", graph.scale(units.watts(), plant.cooling())));
        }
        outputs.add(new Output(
                Kind.HEAT, "Q", "", units.energy().symbol(), reactor.equations().integral(plant.heat(), typical)));
    }
}
