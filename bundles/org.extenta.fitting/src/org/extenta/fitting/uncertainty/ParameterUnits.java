package org.extenta.fitting.uncertainty;

import java.util.HashMap;
import java.util.Map;
import org.extenta.fitting.problem.Model;
import org.extenta.model.law.Expr;
import org.extenta.model.law.ParameterDimensions;
import org.extenta.model.study.Charge;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Study;
import org.extenta.model.units.Dimension;
import org.extenta.simulation.Names;

/** The unit of each parameter of a fitted model, from the laws, observables and initial amounts that it stands in. */
final class ParameterUnits {
    private final Study study;
    private final Map<String, Dimension> dimensions;

    ParameterUnits(Model model, Map<String, Double> values) {
        study = model.problem().study();
        Map<String, Double> plain = new HashMap<>();
        values.forEach((name, value) -> plain.putIfAbsent(Names.declared(name), value));
        ParameterDimensions inference = new ParameterDimensions(plain);
        for (Experiment experiment : study.experiments()) {
            for (Phase phase : experiment.phases()) {
                for (Charge charge : phase.initial().values()) {
                    charge.value()
                            .parameter()
                            .ifPresent(name -> inference.require(
                                    new Expr.Name(name),
                                    switch (charge.basis()) {
                                        case CONCENTRATION -> Dimension.CONCENTRATION;
                                        case AMOUNT -> Dimension.AMOUNT;
                                        case PRESSURE -> Dimension.PRESSURE;
                                    }));
                }
            }
        }
        model.laws().values().forEach(law -> inference.require(law.expression(), Dimension.RATE));
        // An observable has no unit of its own: it is counted as a pure number, as a peak area or a ratio is.
        study.observables().values().forEach(observable -> inference.require(observable, Dimension.NONE));
        dimensions = inference.solve();
    }

    String of(String name) {
        String plain = Names.declared(name);
        Dimension dimension =
                Names.isEnthalpy(name) ? Dimension.MOLAR_ENERGY : dimensions.getOrDefault(plain, Dimension.NONE);
        return study.parameter(plain).unit().orElse(study.units().label(dimension));
    }
}
