package org.extenta.study;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Numbers;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Scenario;
import org.extenta.model.units.Dimension;
import org.extenta.study.yaml.Node;

/** Reads the keys that only matter to a prediction, and checks that the experiment has what they need. */
final class ScenarioReader {
    static final List<String> KEYS = List.of("energy-balance", "limits", "key-reactant", "samples");

    private static final int MOST_SAMPLES = 1_000;

    private final Quantities quantities;
    private final SpeciesList species;

    ScenarioReader(Reading reading) {
        quantities = reading.quantities();
        species = reading.species();
    }

    Scenario read(Node experiment, SignalReader signals) {
        Node limits = experiment.get("limits").keys("mtsr", "cooling-power");
        Node key = experiment.get("key-reactant");
        Node samples = experiment.get("samples");
        return new Scenario(
                energyBalance(experiment.get("energy-balance"), signals),
                Optional.of(key.text()).filter(id -> !id.isEmpty() && species.check(key, id)),
                quantities.optional(limits.get("mtsr"), Dimension.TEMPERATURE),
                quantities.optional(limits.get("cooling-power"), Dimension.POWER),
                Numbers.of(Ids.atMost(MOST_SAMPLES, samples, samples.items()).stream()
                        .mapToDouble(time -> quantities.notNegative(time, Dimension.TIME))
                        .sorted()
                        .toArray()));
    }

    private EnergyBalance energyBalance(Node node, SignalReader signals) {
        if (node.isMap()) {
            Node ua = node.keys("jacket", "ua").require("ua");
            if (ua.isText()
                    && quantities.quantity(ua).bare()
                    && !Double.isNaN(quantities.quantity(ua).number())) {
                ua.error("'ua' needs a unit, as in " + ua.text() + " W/K");
            }
            return new EnergyBalance.Jacket(
                    quantities.notNegative(ua, Dimension.POWER.per(Dimension.TEMPERATURE)),
                    signals.written(
                            node.require("jacket"), value -> quantities.positive(value, Dimension.TEMPERATURE)));
        }
        if (node.is("adiabatic")) {
            return new EnergyBalance.Adiabatic();
        }
        if (node.present() && !node.is("isothermal")) {
            node.error("'energy-balance' is 'isothermal', 'adiabatic' or {jacket: 40 degC, ua: 50 W/K}");
        }
        return new EnergyBalance.Isothermal();
    }

    /** What the laws and enthalpies lack shows only after the fit; the rest is refused here. */
    static void check(Node node, Experiment experiment) {
        Scenario scenario = experiment.scenario();
        boolean balanced = !(scenario.energyBalance() instanceof EnergyBalance.Isothermal);
        if (experiment.hasData()) {
            if (balanced) {
                node.get("energy-balance")
                        .error(
                                "an energy balance is for scenarios; with data, give the temperature as it was, or 'measured'");
            }
            if (scenario.hasLimits()) {
                node.get("limits")
                        .error(
                                "'limits' are for scenarios: copy this experiment, with a 'duration' in place of its data");
            }
            return;
        }
        if (scenario.samples().maxAbs() > experiment.duration().orElse(Double.POSITIVE_INFINITY) * (1 + 1e-9)) {
            node.get("samples").error("a sample is planned after the end of the 'duration'");
        }
        boolean programmed =
                experiment.temperature().filter(signal -> !signal.isConstant()).isPresent();
        if (balanced
                || scenario.mtsrLimit().isPresent()
                || programmed && scenario.coolingLimit().isPresent()) {
            Node asking = node.get(balanced ? "energy-balance" : "limits");
            experiment.thermalGaps().forEach(gap -> asking.error("'" + asking.key() + "' needs " + gap));
        }
        if (balanced) {
            checkBalance(node, experiment);
        }
    }

    private static void checkBalance(Node node, Experiment experiment) {
        if (experiment.temperature().filter(signal -> signal.times().size() > 1).isPresent()) {
            node.get("temperature")
                    .error("with an energy balance, 'temperature' is the initial one; put a programme under 'jacket'");
        }
        for (Phase phase : experiment.liquids()) {
            for (Node inlet : node.get(phase.kind().key()).get("inlets").entries()) {
                if (!inlet.get("temperature").present() && !inlet.get("heat").present()) {
                    inlet.error("the energy balance needs the 'temperature' and 'heat-capacity' of '" + inlet.key()
                            + "', or 'heat: 0' if it enters as warm as the mixture");
                }
            }
        }
    }
}
