package org.extenta.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extenta.fitting.FittedModel;
import org.extenta.fitting.FollowUp;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Finding;
import org.extenta.model.result.Prediction;
import org.extenta.model.study.Experiment;
import org.extenta.prediction.scenario.Knowledge;
import org.extenta.prediction.scenario.Predictor;
import org.extenta.simulation.Simulation;
import org.osgi.service.component.annotations.Component;

/** Predicts every experiment without data at the end of an analysis. */
@Component
public final class Scenarios implements FollowUp {
    @Override
    public List<Finding> findings(Simulation simulation, Optional<FittedModel> model, Monitor monitor)
            throws InputException {
        List<Finding> findings = new ArrayList<>();
        model.ifPresent(fitted -> findings.add(new Quantile(fitted.quantile())));
        List<Experiment> experiments = simulation.study().experiments();
        List<Experiment> scenarios = experiments.stream()
                .filter(each -> !each.hasData() && each.duration().isPresent())
                .toList();
        if (scenarios.isEmpty()) {
            return findings;
        }
        Knowledge knowledge = Knowledge.of(
                simulation,
                model.map(FittedModel::rankings).orElse(List.of()),
                model.map(FittedModel::fit),
                model.map(FittedModel::quantile).orElse(0.0));
        List<Prediction> predictions = new ArrayList<>();
        for (Experiment scenario : scenarios) {
            monitor.progress("Predicting " + scenario.id(), 0.95 + 0.05 * predictions.size() / scenarios.size());
            predictions.add(new Predictor(knowledge, scenario).predict(true, monitor));
        }
        if (scenarios.size() == experiments.size() && predictions.stream().allMatch(Prediction::isRefused)) {
            throw new InputException(predictions.stream()
                    .flatMap(prediction -> prediction.warnings().stream())
                    .map(reason -> Diagnostic.error(reason.place(), reason.message()))
                    .toList());
        }
        findings.addAll(predictions);
        return findings;
    }
}
