package org.extenta.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.fitting.FittedModel;
import org.extenta.fitting.FollowUp;
import org.extenta.fitting.Identification;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Finding;
import org.extenta.model.result.Provenance;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Study;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Names;
import org.extenta.simulation.Simulation;
import org.extenta.spi.solver.QuadraticSolver;

/** One run of the main job: instruments, extents, identification, and what follows from the fit. */
final class Pipeline {
    private final Study study;
    private final Solvers solvers;
    private final ExtentSteps steps;
    private final List<Instrument> instruments;
    private final Monitor monitor;
    private final List<Finding> findings = new ArrayList<>();

    Pipeline(Study study, Solvers solvers, ExtentSteps steps, List<Instrument> instruments, Monitor monitor) {
        this.study = study;
        this.solvers = solvers;
        this.steps = steps;
        this.instruments = instruments;
        this.monitor = monitor;
    }

    /** The study for the extents, with the instruments' raw data turned into series. The fit takes them raw. */
    Study prepare() throws InputException {
        Study prepared = study;
        for (Instrument instrument : instruments) {
            Instrument.Prepared next = instrument.prepare(prepared, monitor);
            prepared = next.study();
            findings.addAll(next.findings());
        }
        return prepared;
    }

    Result run(Stage until, List<FollowUp> followUps, Provenance provenance) throws InputException, AnalysisException {
        if (study.experiments().stream()
                .noneMatch(experiment ->
                        experiment.hasData() || experiment.duration().isPresent())) {
            throw new InputException(
                    study.place(), "no experiment has data, so there is nothing to analyse; add a file under 'data'");
        }
        monitor.progress("Computing the extents", 0);
        Study prepared = prepare();
        Simulation simulation = new Simulation(study, instruments, solvers.ode(study));
        QuadraticSolver quadratic = solvers.quadratic(study);
        ExtentSteps.Outcome extents = steps.run(prepared, Map.of(), until, quadratic, monitor);
        Optional<FittedModel> fitted = Optional.empty();
        if (until == Stage.IDENTIFY) {
            Identification identification = new Identification(simulation, solvers.leastSquares(study), monitor);
            if (identification.applies()) {
                FittedModel model =
                        identification.run(extents.reconciled().isEmpty() ? extents.extents() : extents.reconciled());
                fitted = Optional.of(model);
                findings.addAll(model.findings());
                Map<String, Double> known = apparatus(model);
                extents = known.isEmpty() ? extents : steps.run(prepared, known, until, quadratic, monitor);
            }
            for (FollowUp followUp : followUps) {
                findings.addAll(followUp.findings(simulation, fitted, monitor));
            }
        }
        findings.addAll(extents.findings());
        Set<Diagnostic> warnings = new LinkedHashSet<>(study.warnings());
        fitted.ifPresent(model -> warnings.addAll(model.warnings()));
        warnings.addAll(extents.warnings());
        findings.forEach(finding -> warnings.addAll(finding.warnings()));
        monitor.checkCancelled();
        monitor.progress("Done", 1);
        return new Result(
                study,
                until,
                extents.determinations(),
                extents.extents(),
                extents.reconciled(),
                fitted.map(FittedModel::rankings).orElse(List.of()),
                fitted.map(FittedModel::fit),
                fitted.map(FittedModel::enthalpies).orElse(extents.enthalpies()),
                findings,
                List.copyOf(warnings),
                provenance);
    }

    /** The determined estimates that stand in no law, such as initial amounts, with which more extents can be had. */
    private static Map<String, Double> apparatus(FittedModel model) {
        Set<String> inLaws = new HashSet<>();
        model.laws().values().forEach(law -> inLaws.addAll(law.parameters()));
        Map<String, Double> known = new HashMap<>();
        for (Estimate estimate : model.fit().parameters()) {
            boolean fitted =
                    estimate.status() == Estimate.Status.FITTED || estimate.status() == Estimate.Status.AT_BOUND;
            if (fitted && !inLaws.contains(Names.declared(estimate.name()))) {
                known.put(estimate.name(), estimate.value());
            }
        }
        return known;
    }
}
