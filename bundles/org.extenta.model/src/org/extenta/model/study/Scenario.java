package org.extenta.model.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.extenta.model.Numbers;

/**
 * What an experiment without data asks of its prediction.
 *
 * @param keyReactant on which yields are counted; empty for the limiting one
 * @param mtsrLimit in K
 * @param coolingLimit in W
 * @param samples the times at which samples are planned
 */
public record Scenario(
        EnergyBalance energyBalance,
        Optional<String> keyReactant,
        OptionalDouble mtsrLimit,
        OptionalDouble coolingLimit,
        Numbers samples) {
    public static final Scenario PLAIN = new Scenario(
            new EnergyBalance.Isothermal(),
            Optional.empty(),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Numbers.EMPTY);

    public boolean hasLimits() {
        return mtsrLimit.isPresent() || coolingLimit.isPresent();
    }
}
