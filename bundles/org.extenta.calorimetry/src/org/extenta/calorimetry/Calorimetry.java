package org.extenta.calorimetry;

import java.util.List;
import java.util.Optional;
import org.extenta.model.Monitor;
import org.extenta.model.result.HeatBalance;
import org.extenta.transformation.Interpreter;
import org.extenta.transformation.Transformed;
import org.osgi.service.component.annotations.Component;

/** Sets the measured heat beside the extents, and estimates from both the enthalpies that are not given. */
@Component
public final class Calorimetry implements Interpreter {
    @Override
    public Optional<Interpretation> interpret(List<Transformed> experiments, Monitor monitor) {
        List<Transformed> heated = experiments.stream()
                .filter(one -> HeatTrace.seriesOf(one.vessel().experiment()).isPresent())
                .toList();
        if (heated.isEmpty()) {
            return Optional.empty();
        }
        HeatBalance balance = new HeatAccount(heated, monitor).balance();
        return Optional.of(new Interpretation(balance.enthalpies(), balance));
    }
}
