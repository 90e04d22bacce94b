package org.extenta.model.study;

import java.util.Optional;

/** A number that is given, or else a parameter times a factor that converts its unit. */
public record Value(double factor, Optional<String> parameter) {
    public static final Value ZERO = of(0);

    public static Value of(double number) {
        return new Value(number, Optional.empty());
    }

    public static Value fitted(String parameter) {
        return new Value(1, Optional.of(parameter));
    }

    public boolean isZero() {
        return factor == 0;
    }
}
