package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.extenta.model.study.Calorimeter;
import org.extenta.model.study.Channel;
import org.extenta.model.study.EnergyBalance;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Noise;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Scenario;
import org.extenta.model.study.Signal;

/** An experiment being changed into a scenario: one with no data and an ideal calorimeter. */
public final class Draft {
    private final Experiment original;
    private final List<Phase> phases;
    private String id;
    private Optional<Signal> temperature;
    private double duration;
    private Scenario scenario;
    private Map<Channel, Noise> noise;

    public Draft(Experiment original) {
        this.original = original;
        phases = new ArrayList<>(original.phases());
        id = original.id();
        temperature = original.temperature();
        duration = original.end();
        scenario = original.scenario();
        noise = original.noise();
    }

    public Experiment build() {
        return new Experiment(
                id,
                temperature,
                original.reactorVolume(),
                phases.getFirst(),
                phases.stream().skip(1).findFirst(),
                List.of(),
                List.of(),
                Optional.empty(),
                noise,
                Calorimeter.IDEAL,
                OptionalDouble.of(duration),
                scenario,
                original.place());
    }

    public Draft id(String other) {
        id = other;
        return this;
    }

    public Draft duration(double other) {
        duration = other;
        return this;
    }

    public Draft scenario(Scenario other) {
        scenario = other;
        return this;
    }

    public Draft noise(Map<Channel, Noise> other) {
        noise = other;
        return this;
    }

    public Draft temperature(Signal other) {
        temperature = Optional.of(other);
        return this;
    }

    /** Changes the temperature of the mixture and of a jacket. */
    public Draft temperatures(UnaryOperator<Signal> change) {
        temperature = temperature.map(change);
        if (scenario.energyBalance() instanceof EnergyBalance.Jacket jacket) {
            scenario = new Scenario(
                    new EnergyBalance.Jacket(jacket.ua(), change.apply(jacket.temperature())),
                    scenario.keyReactant(),
                    scenario.mtsrLimit(),
                    scenario.coolingLimit(),
                    scenario.samples());
        }
        return this;
    }

    /** Changes each phase. */
    public Draft phases(Consumer<PhaseDraft> change) {
        phases.replaceAll(phase -> {
            PhaseDraft draft = new PhaseDraft(phase);
            change.accept(draft);
            return draft.build();
        });
        return this;
    }
}
