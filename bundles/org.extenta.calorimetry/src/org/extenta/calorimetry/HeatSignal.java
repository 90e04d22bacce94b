package org.extenta.calorimetry;

import org.extenta.model.Numbers;
import org.extenta.transformation.Carried;
import org.extenta.transformation.Curve;
import org.extenta.transformation.Washout;

/**
 * Integrates a heat signal as the liquid's outlet discounts it: dQ/dt = q − ω Q.
 *
 * @param integral of the signal itself
 * @param lagged of its slope; a first-order lag is undone by adding its time constant times this
 * @param walk the part of the integral's variance that builds up over time
 */
record HeatSignal(Curve integral, Curve lagged, Curve walk) {
    /**
     * @param flow in energy per time
     * @param jumps rising times at which the true flow may jump
     */
    static HeatSignal ofFlow(Curve flow, Washout washout, Numbers jumps) {
        Curve.Builder integral = new Curve.Builder();
        Curve.Builder walk = new Curve.Builder();
        double first = flow.times().get(0);
        double heat = 0;
        double variance = 0;
        if (first > 0) {
            // Before its first sample the flow is taken as constant, which may be wrong by half.
            integral.add(0, 0, 0);
            walk.add(0, 0, 0);
            heat = washout.kept(0, first) * first * flow.values().get(0);
            variance = first * first * flow.variances().get(0) + heat * heat / 4;
        }
        double bias = 0;
        double worstBias = 0;
        for (int i = 0; i < flow.size(); i++) {
            double end = flow.times().get(i);
            if (i > 0) {
                double start = flow.times().get(i - 1);
                double remaining = washout.remaining(start, end);
                double span = washout.kept(start, end) * (end - start);
                double change = flow.values().get(i) - flow.values().get(i - 1);
                double jump = jumps.floorIndex(end) > jumps.floorIndex(start) ? change / 2 : 0;
                heat = remaining * heat + span * (flow.values().get(i) - change / 2);
                variance = remaining * remaining * variance
                        + span
                                * span
                                * ((flow.variances().get(i - 1)
                                                        + flow.variances().get(i))
                                                / 2
                                        + jump * jump);
                bias = remaining * bias
                        + span * (flow.bend(i - 1) * Math.pow(end - start, 2) + change * Math.log(remaining)) / 12;
                worstBias = Math.max(remaining * worstBias, Math.abs(bias));
            }
            double total = variance + Math.pow(Curve.CAUTION * worstBias, 2);
            integral.add(end, heat, total);
            walk.add(end, total, 0);
        }
        return new HeatSignal(integral.build(), discounted(flow, washout), walk.build());
    }

    /** From the integral heat, whose samples have independent errors. */
    static HeatSignal ofHeat(Curve measured, Washout washout) {
        Curve heat = measured.fromZero();
        Carried carried = Carried.of(heat, Washout.NONE, washout);
        Curve.Builder slopes = new Curve.Builder();
        for (int i = 1; i < heat.size(); i++) {
            int after = Math.min(i + 1, heat.size() - 1);
            double span = heat.times().get(after) - heat.times().get(i - 1);
            slopes.add(
                    heat.times().get(i),
                    (heat.values().get(after) - heat.values().get(i - 1)) / span,
                    (heat.variances().get(after) + heat.variances().get(i - 1)) / (span * span));
        }
        Numbers times = carried.curve().times();
        Curve walk = new Curve(times, Numbers.generate(times.size(), carried.history()::get), times.map(time -> 0));
        return new HeatSignal(carried.curve(), discounted(slopes.build(), washout), walk);
    }

    private static Curve discounted(Curve total, Washout washout) {
        return Carried.of(total, Washout.NONE, washout).curve();
    }
}
