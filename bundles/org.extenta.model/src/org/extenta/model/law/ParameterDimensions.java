package org.extenta.model.law;

import java.util.LinkedHashMap;
import java.util.Map;
import org.extenta.model.units.Base;
import org.extenta.model.units.Dimension;

/** Works out the dimension of each parameter from the expressions that it stands in. */
public final class ParameterDimensions {
    private final Homogeneity homogeneity;

    /** Takes the values of parameters that are exponents, on which other dimensions depend; a missing one is 1. */
    public ParameterDimensions(Map<String, Double> exponents) {
        homogeneity = new Homogeneity(
                Base.values().length, symbol -> of(symbol).powers(), Dimension.MOLAR_ENERGY.powers(), exponents, false);
    }

    /** Notes that an expression has a dimension, such as {@link Dimension#RATE} for a law. Earlier calls prevail. */
    public ParameterDimensions require(Expr expression, Dimension dimension) {
        homogeneity.require(expression, dimension.powers());
        return this;
    }

    /** The dimension of every parameter seen so far. Of two that only occur as a product, the later has none. */
    public Map<String, Dimension> solve() {
        Map<String, Dimension> dimensions = new LinkedHashMap<>();
        homogeneity.solve().forEach((name, powers) -> dimensions.put(name, new Dimension(powers)));
        return dimensions;
    }

    private static Dimension of(Expr.Symbol symbol) {
        return switch (symbol.kind()) {
            case CONCENTRATION, SATURATION -> Dimension.CONCENTRATION;
            case AMOUNT -> Dimension.AMOUNT;
            case PRESSURE -> Dimension.PRESSURE;
            case RATE -> Dimension.RATE;
            case TEMPERATURE -> Dimension.TEMPERATURE;
            case VOLUME -> Dimension.VOLUME;
            case TIME -> Dimension.TIME;
            case GAS_CONSTANT -> Dimension.MOLAR_ENERGY.per(Dimension.TEMPERATURE);
            case GAS_CONSTANT_PV ->
                Dimension.PRESSURE.per(Dimension.CONCENTRATION).per(Dimension.TEMPERATURE);
        };
    }
}
