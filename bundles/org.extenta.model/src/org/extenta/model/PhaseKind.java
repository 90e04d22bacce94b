package org.extenta.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The phases that a reactor can hold: the liquid, and at most one of the others. */
public enum PhaseKind {
    LIQUID,
    GAS,
    LIQUID2;

    /** The name in study files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What follows a name to place it in this phase: nothing for the liquid, else as in {@code @gas}. */
    public String suffix() {
        return this == LIQUID ? "" : "@" + key();
    }

    public static Optional<PhaseKind> of(String key) {
        return Arrays.stream(values()).filter(phase -> phase.key().equals(key)).findFirst();
    }
}
