package org.extenta.prediction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.study.Addition;
import org.extenta.model.study.Channel;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Volume;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.prediction.scenario.Phrases;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

/** Writes a scenario in the syntax of study files, with every value in the study's units. */
public final class ScenarioWriter {
    private static final int DIGITS = 6;

    private final UnitSystem units;

    public ScenarioWriter(UnitSystem units) {
        this.units = units;
    }

    /** An isothermal scenario that has no logs and no fitted values. */
    public YamlValue.Entries entry(Experiment scenario) {
        Map<String, YamlValue> entry = new LinkedHashMap<>();
        scenario.temperature().ifPresent(signal -> entry.put("temperature", temperature(signal)));
        entry.put("duration", quantity(scenario.end(), Dimension.TIME));
        put(entry, "reactor-volume", scenario.reactorVolume(), Dimension.VOLUME);
        scenario.phases().forEach(phase -> entry.put(phase.kind().key(), phase(phase)));
        if (scenario.scenario().samples().size() > 0) {
            entry.put(
                    "samples",
                    YamlValue.texts(scenario.scenario().samples().stream()
                            .mapToObj(ScenarioWriter::number)
                            .toList()));
        }
        Map<String, YamlValue> noise = new LinkedHashMap<>();
        scenario.noise().forEach((channel, level) -> noise.put(channel.name(), YamlValue.text(noise(channel, level))));
        put(entry, "noise", noise);
        return new YamlValue.Entries(entry);
    }

    /** The text with the temperatures, flows and times of a scenario that {@link Variations} changed. */
    public StudyText update(StudyText text, Experiment before, Experiment after) {
        YamlValue.Entries old = changeable(before);
        return update(text, List.of("experiments", after.id()), old, changeable(after));
    }

    private YamlValue.Entries changeable(Experiment scenario) {
        YamlValue.Entries entry = entry(scenario);
        return scenario.scenario().energyBalance() instanceof EnergyBalance.Jacket jacket
                ? entry.with("energy-balance", YamlValue.map().with("jacket", temperature(jacket.temperature())))
                : entry;
    }

    private static StudyText update(StudyText text, List<String> path, YamlValue before, YamlValue after) {
        if (before.equals(after)) {
            return text;
        }
        if (!(before instanceof YamlValue.Entries old && after instanceof YamlValue.Entries changed)
                || changed.entries().containsKey("steps")
                || changed.entries().containsKey("ramp")) {
            return text.set(YamlPath.of(path.toArray()), after);
        }
        StudyText updated = text;
        for (Map.Entry<String, YamlValue> entry : changed.entries().entrySet()) {
            updated = update(
                    updated,
                    Stream.concat(path.stream(), Stream.of(entry.getKey())).toList(),
                    old.entries().getOrDefault(entry.getKey(), YamlValue.text("")),
                    entry.getValue());
        }
        return updated;
    }

    private YamlValue phase(Phase phase) {
        Map<String, YamlValue> entry = new LinkedHashMap<>();
        if (phase.volume() instanceof Volume.Initial initial) {
            entry.put("volume", quantity(initial.value(), Dimension.VOLUME));
        } else if (phase.volume() instanceof Volume.Mixture) {
            entry.put("volume", YamlValue.text("mixture"));
        }
        put(entry, "density", phase.density(), Dimension.MASS.per(Dimension.VOLUME));
        put(
                entry,
                "heat-capacity",
                phase.heatCapacity(),
                Dimension.ENERGY.per(Dimension.MASS).per(Dimension.TEMPERATURE));
        put(
                entry,
                "initial",
                each(
                        phase.initial(),
                        charge -> quantity(
                                charge.value().factor(),
                                switch (charge.basis()) {
                                    case CONCENTRATION -> Dimension.CONCENTRATION;
                                    case AMOUNT -> Dimension.AMOUNT;
                                    case PRESSURE -> Dimension.PRESSURE;
                                })));
        put(
                entry,
                "held",
                each(phase.held(), pressure -> signal(pressure, value -> quantity(value, Dimension.PRESSURE))));
        Map<String, YamlValue> inlets = new LinkedHashMap<>();
        phase.inlets().forEach(inlet -> inlets.put(inlet.id(), inlet(inlet)));
        put(entry, "inlets", inlets);
        if (!phase.additions().isEmpty()) {
            entry.put(
                    "additions",
                    new YamlValue.Items(
                            phase.additions().stream().map(this::addition).toList()));
        }
        switch (phase.outlet()) {
            case Outlet.Closed closed -> {}
            case Outlet.Overflow overflow -> entry.put("outlet", YamlValue.text("overflow"));
            case Outlet.Flow flow ->
                entry.put("outlet", YamlValue.map().with("flow", flow(flow.flow(), flow.byMass())));
            case Outlet.Vent vent ->
                entry.put("outlet", YamlValue.map().with("pressure", quantity(vent.pressure(), Dimension.PRESSURE)));
        }
        return new YamlValue.Entries(entry);
    }

    private YamlValue inlet(Inlet inlet) {
        Dimension fed = inlet.byMass() ? Dimension.MASS : Dimension.VOLUME;
        YamlValue.Entries entry = YamlValue.map()
                .with("flow", flow(inlet.flow(), inlet.byMass()))
                .with(
                        "composition",
                        new YamlValue.Entries(
                                each(inlet.composition(), content -> quantity(content, Dimension.AMOUNT.per(fed)))));
        if (inlet.temperature().isPresent()) {
            entry = entry.with("temperature", celsius(inlet.temperature().getAsDouble()))
                    .with(
                            "heat-capacity",
                            quantity(
                                    inlet.heatCapacity().factor(),
                                    Dimension.ENERGY.per(fed).per(Dimension.TEMPERATURE)));
        }
        return inlet.heat().isZero()
                ? entry
                : entry.with("heat", quantity(inlet.heat().factor(), Dimension.ENERGY.per(fed)));
    }

    private YamlValue addition(Addition addition) {
        YamlValue.Entries entry = YamlValue.map()
                .with("at", quantity(addition.at(), Dimension.TIME))
                .with(
                        "amounts",
                        new YamlValue.Entries(each(addition.amounts(), amount -> quantity(amount, Dimension.AMOUNT))));
        return addition.volume() == 0 ? entry : entry.with("volume", quantity(addition.volume(), Dimension.VOLUME));
    }

    private static String noise(Channel channel, Noise level) {
        if (level.kind() == Noise.Kind.EXACT) {
            return "exact";
        }
        StringJoiner terms = new StringJoiner(" + ");
        if (level.absolute() > 0) {
            terms.add(number(level.absolute()) + (channel.equals(Channel.HEAT_FLOW) ? " W" : ""));
        }
        if (level.ofMax() > 0) {
            terms.add(number(100 * level.ofMax()) + " % of max");
        }
        if (level.relative() > 0) {
            terms.add(number(100 * level.relative()) + " %");
        }
        return terms.toString();
    }

    private YamlValue temperature(Signal signal) {
        return signal(signal, ScenarioWriter::celsius);
    }

    private YamlValue flow(Signal flow, boolean byMass) {
        return signal(flow, value -> quantity(value, (byMass ? Dimension.MASS : Dimension.VOLUME).per(Dimension.TIME)));
    }

    private static YamlValue signal(Signal signal, DoubleFunction<YamlValue> value) {
        if (!signal.known()) {
            return YamlValue.text("unknown");
        }
        if (signal.isConstant()) {
            return value.apply(signal.at(0));
        }
        return YamlValue.map()
                .with(
                        signal.shape() == Signal.Shape.STEPS ? "steps" : "ramp",
                        new YamlValue.Items(IntStream.range(0, signal.times().size())
                                .<YamlValue>mapToObj(i -> YamlValue.list(
                                        YamlValue.text(number(signal.times().get(i))),
                                        value.apply(signal.values().get(i))))
                                .toList()));
    }

    private static YamlValue celsius(double kelvin) {
        return YamlValue.text(number(Math.rint((kelvin - 273.15) * 1e6) / 1e6) + " degC");
    }

    private YamlValue quantity(double value, Dimension dimension) {
        return YamlValue.text(number(value) + " " + units.label(dimension));
    }

    private static String number(double value) {
        return Phrases.number(value, DIGITS);
    }

    private static <T> Map<String, YamlValue> each(Map<String, T> values, Function<T, YamlValue> written) {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        values.forEach((key, value) -> entries.put(key, written.apply(value)));
        return entries;
    }

    private void put(Map<String, YamlValue> entry, String key, OptionalDouble value, Dimension dimension) {
        value.ifPresent(number -> entry.put(key, quantity(number, dimension)));
    }

    private static void put(Map<String, YamlValue> entry, String key, Map<String, YamlValue> entries) {
        if (!entries.isEmpty()) {
            entry.put(key, new YamlValue.Entries(entries));
        }
    }
}
