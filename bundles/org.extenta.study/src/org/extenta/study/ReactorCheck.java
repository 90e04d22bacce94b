package org.extenta.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Series;
import org.extenta.model.study.Transfer;
import org.extenta.study.yaml.Node;

/** Refuses an experiment that lacks something which its laws, its gas or its measurements need. */
final class ReactorCheck {
    private final Reading reading;
    private final List<Phenomenon> scheme;
    private final Experiment experiment;
    private final Node node;
    private final Optional<Phase> gas;
    private final Set<String> told = new HashSet<>();

    ReactorCheck(Reading reading, List<Phenomenon> scheme, Experiment experiment, Node node) {
        this.reading = reading;
        this.scheme = scheme;
        this.experiment = experiment;
        this.node = node;
        gas = experiment.phase(PhaseKind.GAS);
    }

    /** Takes the distinct symbols of all expressions. */
    void check(List<Need> needs) {
        Set<String> ids = scheme.stream().map(Phenomenon::id).collect(Collectors.toCollection(HashSet::new));
        ids.add("initial");
        for (Phase phase : experiment.phases()) {
            new PhaseCheck(
                            reading,
                            scheme,
                            experiment,
                            phase,
                            node.get(phase.kind().key()))
                    .check();
            phase.inlets().forEach(inlet -> check(inlet, ids));
        }
        gas.ifPresent(this::checkGas);
        experiment.measurements().forEach(this::check);
        for (Need need : needs) {
            Expressions.Use use = need.use();
            Channel observed = Channel.observable(use.node().key());
            if (use.owner()
                    .map(experiment::hosts)
                    .orElseGet(() -> experiment.measurements().stream()
                            .anyMatch(series -> series.channel().equals(observed)))) {
                check(need.symbol(), use);
            }
        }
    }

    /** A symbol, with the first expression of a reaction or observable that uses it. */
    record Need(Expr.Symbol symbol, Expressions.Use use) {
        static List<Need> of(List<Expressions.Use> uses) {
            Map<List<Object>, Need> needs = new LinkedHashMap<>();
            for (Expressions.Use use : uses) {
                List<Expr.Symbol> symbols = new ArrayList<>(use.expression().all(Expr.Symbol.class));
                if (use.expression().all(Expr.Call.class).stream()
                        .anyMatch(call -> call.function().thermal())) {
                    symbols.add(new Expr.Symbol(Expr.Kind.TEMPERATURE, "", Optional.empty()));
                }
                symbols.forEach(symbol -> needs.putIfAbsent(List.of(use.title(), symbol), new Need(symbol, use)));
            }
            return List.copyOf(needs.values());
        }
    }

    private void check(Inlet inlet, Set<String> ids) {
        if (!ids.add(inlet.id())) {
            node.faults()
                    .error(
                            inlet.place(),
                            "the id '" + inlet.id()
                                    + "' is taken: reactions, transfers and inlets need different ids, and 'initial' is kept for the initial charge");
        }
        if (inlet.temperature().isPresent()) {
            needTemperature("the sensible heat of '" + inlet.id() + "'");
        }
    }

    private void checkGas(Phase phase) {
        boolean onlyHeld = !phase.held().isEmpty()
                && phase.held().keySet().containsAll(phase.supplied())
                && phase.inlets().isEmpty()
                && phase.outlet() instanceof Outlet.Closed
                && scheme.stream().noneMatch(phenomenon -> phenomenon.phase() == PhaseKind.GAS);
        if (!onlyHeld) {
            needHeadspace("a gas that is not only 'held'");
        }
        for (Phenomenon phenomenon : scheme) {
            if (onlyHeld
                    && experiment.reactorVolume().isEmpty()
                    && phenomenon instanceof Transfer
                    && !phase.held().containsKey(phenomenon.id())) {
                node.get("gas")
                        .warning(
                                "open-gas",
                                "with no 'reactor-volume', " + phenomenon.id()
                                        + " is taken to stay at 0 in the gas; to say so, hold it at 0");
            }
        }
    }

    private void check(Series series) {
        Channel channel = series.channel();
        if (experiment.phase(channel.phase()).isEmpty()) {
            node.faults()
                    .error(
                            series.place(),
                            channel.name() + " is measured, but " + experiment.id() + " has no '"
                                    + channel.phase().key() + "'");
        } else if (channel.kind() == Channel.Kind.UPTAKE) {
            if (scheme.stream()
                    .noneMatch(phenomenon ->
                            phenomenon instanceof Transfer && phenomenon.id().equals(channel.subject()))) {
                node.faults()
                        .error(
                                series.place(),
                                channel.name() + " needs an entry for " + channel.subject() + " under 'transfers'");
            }
        } else if (channel.phase() == PhaseKind.GAS && channel.kind() != Channel.Kind.PRESSURE) {
            needGas(channel.kind() == Channel.Kind.AMOUNT, channel.name());
        }
    }

    private void check(Expr.Symbol symbol, Expressions.Use use) {
        String user = use.title() + " (line " + use.node().place().line() + ")";
        switch (symbol.kind()) {
            case TEMPERATURE -> needTemperature(user);
            case SATURATION -> checkSaturation(symbol, use);
            case CONCENTRATION, AMOUNT, PRESSURE -> {
                PhaseKind phase = symbol.kind() == Expr.Kind.PRESSURE
                        ? PhaseKind.GAS
                        : symbol.phase()
                                .orElse(use.owner().map(Phenomenon::phase).orElse(PhaseKind.LIQUID));
                if (experiment.phase(phase).isEmpty()) {
                    use.node()
                            .error(symbol.text() + " needs a '" + phase.key() + "', which " + experiment.id()
                                    + " does not have");
                } else if (phase == PhaseKind.GAS && symbol.kind() != Expr.Kind.PRESSURE) {
                    needGas(symbol.kind() == Expr.Kind.AMOUNT, user);
                }
            }
            default -> {}
        }
    }

    private void checkSaturation(Expr.Symbol symbol, Expressions.Use use) {
        for (Phenomenon phenomenon : scheme) {
            if (phenomenon instanceof Transfer transfer && transfer.id().equals(symbol.subject())) {
                if (experiment.other().isEmpty()) {
                    use.node()
                            .error(symbol.text() + " needs a 'gas' or a 'liquid2', which " + experiment.id()
                                    + " does not have");
                } else if ((gas.isPresent() ? transfer.henry() : transfer.partition()).isEmpty()) {
                    node.faults()
                            .error(
                                    transfer.place(),
                                    "the transfer of " + transfer.id() + " needs "
                                            + (gas.isPresent()
                                                    ? "'henry' for a gas"
                                                    : "'partition' for a second liquid")
                                            + ", as " + symbol.text() + " is used");
                }
            }
        }
    }

    private void needGas(boolean amounts, String user) {
        if (amounts) {
            needHeadspace(user);
        }
        needTemperature(user);
    }

    private void needHeadspace(String user) {
        if (experiment.reactorVolume().isEmpty()) {
            need("reactor-volume", user);
        }
        needTemperature(user);
    }

    private void needTemperature(String user) {
        if (experiment.temperature().isEmpty()) {
            need("temperature", user);
        }
    }

    private void need(String key, String user) {
        if (told.add(key) && !node.misspelt(key)) {
            node.error("'" + experiment.id() + "' needs a '" + key + "' for " + user);
        }
    }
}
