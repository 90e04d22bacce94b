package org.extenta.simulation;

import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Study;

/** The typical size of what a symbol in a law stands for. */
public final class Sizes {
    private Sizes() {}

    public static double of(Expr.Symbol symbol, PhaseKind home, Study study, Scales scales) {
        PhaseKind phase = symbol.phase().orElse(home);
        int species = study.indexOf(symbol.subject());
        return switch (symbol.kind()) {
            case CONCENTRATION -> scales.concentration(species, phase);
            case AMOUNT -> scales.concentration(species, phase) * scales.volume(phase);
            case PRESSURE ->
                scales.concentration(species, PhaseKind.GAS) * study.units().gasConstantPv() * scales.temperature();
            case SATURATION -> scales.concentration(species, PhaseKind.LIQUID);
            case RATE -> scales.largestReacting() / scales.duration();
            case TEMPERATURE -> scales.temperature();
            case VOLUME -> scales.volume(PhaseKind.LIQUID);
            case TIME -> scales.duration();
            case GAS_CONSTANT -> study.units().gasConstant();
            case GAS_CONSTANT_PV -> study.units().gasConstantPv();
        };
    }
}
