package org.extenta.prediction.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Design;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Inlet;
import org.extenta.model.study.Signal;
import org.extenta.model.study.Value;
import org.extenta.prediction.Variations;
import org.extenta.prediction.scenario.Draft;
import org.extenta.prediction.scenario.PhaseDraft;

/** The experiments within the user's bounds, each as a point of the unit cube. */
record Space(Experiment template, List<Design.Range> ranges) {
    /** A range whose ends differ by more than this factor is searched by ratios. */
    private static final double WIDE = 10;

    static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    /** The values at a point, rounded so that they can be weighed out. */
    Numbers values(double[] point) {
        return Numbers.generate(point.length, i -> {
            Design.Range range = ranges.get(i);
            double low = range.low();
            double high = range.high();
            double value =
                    low > 0 && high > WIDE * low ? low * Math.pow(high / low, point[i]) : low + point[i] * (high - low);
            double round =
                    range.kind() == Design.Kind.TEMPERATURE ? Math.rint(value - 273.15) + 273.15 : rounded(value, 2);
            return point[i] == 0 ? low : point[i] == 1 ? high : Math.clamp(round, low, high);
        });
    }

    Experiment experiment(Numbers values) {
        Draft draft = new Draft(template);
        for (int i = 0; i < ranges.size(); i++) {
            Design.Range range = ranges.get(i);
            double value = values.get(i);
            switch (range.kind()) {
                case TEMPERATURE -> draft.temperature(Signal.constant(value));
                case DURATION -> draft.duration(value);
                default -> draft.phases(phase -> set(phase, range, value));
            }
        }
        return draft.build();
    }

    private static void set(PhaseDraft phase, Design.Range range, double value) {
        switch (range.kind()) {
            case INITIAL_AMOUNT, INITIAL_CONCENTRATION -> {
                if (phase.kind() == PhaseKind.LIQUID) {
                    phase.initial()
                            .put(
                                    range.species(),
                                    new Charge(
                                            Value.of(value),
                                            range.kind() == Design.Kind.INITIAL_AMOUNT
                                                    ? Charge.Basis.AMOUNT
                                                    : Charge.Basis.CONCENTRATION));
                }
            }
            case HELD_PRESSURE -> phase.held().replace(range.species(), Signal.constant(value));
            default ->
                phase.inlets()
                        .replaceAll(inlet -> inlet.id().equals(range.inlet()) ? changed(inlet, range, value) : inlet);
        }
    }

    /** A flow keeps its course over time and gets the value as its highest; a dosing time makes it one even dose. */
    private static Inlet changed(Inlet inlet, Design.Range range, double value) {
        double highest = inlet.flow().values().maxAbs();
        Map<String, Double> composition = new LinkedHashMap<>(inlet.composition());
        Signal flow = inlet.flow();
        switch (range.kind()) {
            case FLOW -> flow = highest > 0 ? flow.scaled(value / highest) : Signal.constant(value);
            case DOSING_TIME -> flow = Variations.until(Signal.constant(highest), value, 0);
            default -> composition.put(range.species(), value);
        }
        return PhaseDraft.with(inlet, flow, composition);
    }
}
