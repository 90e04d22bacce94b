package org.extenta.transformation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.extenta.model.PhaseKind;
import org.extenta.model.law.Expr;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Signal;

/**
 * What can be measured at one time, as forms in the unknown extents. Where the volume depends on them, a concentration
 * is linearised at a reference solution.
 */
final class Quantities {
    private final Vessel vessel;
    private final int sample;
    private final double time;
    private final double[] reference;
    private final Map<PhaseKind, Form> volumes = new EnumMap<>(PhaseKind.class);
    private final Map<Channel, Form> concentrations = new HashMap<>();

    Quantities(Vessel vessel, int sample, double[] reference) {
        this.vessel = vessel;
        this.sample = sample;
        this.reference = reference;
        time = vessel.times().get(sample);
    }

    /** Undefined for a channel that is not linear in the amounts, or whose coefficients are not known. */
    Form of(Channel channel) {
        if (vessel.experiment().phase(channel.phase()).isEmpty()) {
            return undefined();
        }
        return switch (channel.kind()) {
            case CONCENTRATION -> concentration(channel.subject(), channel.phase());
            case AMOUNT -> amount(channel.subject(), channel.phase());
            case PRESSURE -> pressure(channel.subject());
            case UPTAKE ->
                vessel.inLiquid(vessel.phenomena().stream()
                        .collect(Collectors.toMap(
                                Phenomenon::id, one -> -one.coefficient(channel.subject(), PhaseKind.GAS))));
            case OBSERVABLE -> linear(vessel.study().observables().get(channel.subject()));
            default -> undefined();
        };
    }

    Form volume(PhaseKind phase) {
        return volumes.computeIfAbsent(phase, key -> vessel.volume(phase, sample));
    }

    Form concentration(String species, PhaseKind phase) {
        if (vessel.experiment().phase(phase).isEmpty()) {
            return undefined();
        }
        return concentrations.computeIfAbsent(Channel.concentration(species, phase), key -> {
            Signal held = vessel.phase(phase).held().get(species);
            return held == null ? perVolume(amount(species, phase), phase) : vessel.constant(held.at(time) / thermal());
        });
    }

    private Form perVolume(Form amount, PhaseKind phase) {
        Form volume = volume(phase);
        double size = volume.at(reference);
        if (!(size > 0)) {
            return undefined();
        }
        if (volume.isConstant()) {
            return amount.times(1 / size);
        }
        double concentration = amount.at(reference) / size;
        return amount.plus(-concentration, volume).times(1 / size).plus(concentration);
    }

    private Form amount(String species, PhaseKind phase) {
        if (vessel.experiment().phase(phase).isEmpty()) {
            return undefined();
        }
        return vessel.phase(phase).held().containsKey(species)
                ? volume(phase).times(concentration(species, phase).constant())
                : vessel.amount(vessel.study().indexOf(species), phase, sample);
    }

    Form pressure(String species) {
        return concentration(species, PhaseKind.GAS).times(thermal());
    }

    private double thermal() {
        return vessel.study().units().gasConstantPv() * Sources.temperature(vessel.experiment(), time);
    }

    private Form undefined() {
        return vessel.constant(Double.NaN);
    }

    private Form linear(Expr expression) {
        return switch (expression) {
            case Expr.Literal literal -> vessel.constant(literal.value());
            case Expr.Name name -> vessel.constant(vessel.known().parameter(name.name()));
            case Expr.Symbol symbol -> symbol(symbol);
            case Expr.Negation negation -> linear(negation.operand()).times(-1);
            case Expr.Binary binary -> combine(binary.operator(), linear(binary.left()), linear(binary.right()));
            case Expr.Call call -> vessel.constant(call(call));
        };
    }

    private Form combine(char operator, Form left, Form right) {
        return switch (operator) {
            case '+' -> left.plus(1, right);
            case '-' -> left.plus(-1, right);
            case '*' -> left.isConstant() ? right.times(left.constant()) : left.times(number(right));
            case '/' -> left.times(1 / number(right));
            default -> number(right) == 1 ? left : vessel.constant(Math.pow(number(left), number(right)));
        };
    }

    private static double number(Form form) {
        return form.isConstant() ? form.constant() : Double.NaN;
    }

    private double call(Expr.Call call) {
        double first = number(linear(call.arguments().getFirst()));
        return switch (call.function()) {
            case EXP -> Math.exp(first);
            case LOG -> Math.log(first);
            case SQRT -> Math.sqrt(first);
            default -> Double.NaN;
        };
    }

    private Form symbol(Expr.Symbol symbol) {
        PhaseKind phase = symbol.phase().orElse(PhaseKind.LIQUID);
        return switch (symbol.kind()) {
            case CONCENTRATION -> concentration(symbol.subject(), phase);
            case AMOUNT -> amount(symbol.subject(), phase);
            case PRESSURE -> pressure(symbol.subject());
            case VOLUME -> volume(PhaseKind.LIQUID);
            case TEMPERATURE -> vessel.constant(Sources.temperature(vessel.experiment(), time));
            case TIME -> vessel.constant(time);
            case GAS_CONSTANT -> vessel.constant(vessel.study().units().gasConstant());
            case GAS_CONSTANT_PV -> vessel.constant(vessel.study().units().gasConstantPv());
            case SATURATION, RATE -> undefined();
        };
    }
}
