package org.extenta.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Finding;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Phenomenon;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.reconciliation.Reconciler;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.transformation.Interpreter;
import org.extenta.transformation.RowProvider;
import org.extenta.transformation.Transformation;
import org.extenta.transformation.Transformed;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The steps from a study to its raw and reconciled extents, and the enthalpies that follow from them alone. */
@Component(service = ExtentSteps.class)
public final class ExtentSteps {
    private final List<RowProvider> providers;
    private final List<Interpreter> interpreters;

    /** What the steps found. The warnings include those of the findings. */
    public record Outcome(
            List<Determination> determinations,
            List<Extents> extents,
            List<Extents> reconciled,
            List<Estimate> enthalpies,
            List<Finding> findings,
            List<Diagnostic> warnings) {}

    @Activate
    public ExtentSteps(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<RowProvider> providers,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Interpreter> interpreters) {
        this.providers = List.copyOf(providers);
        this.interpreters = List.copyOf(interpreters);
    }

    /** Which extents the measurements of each experiment determine. */
    public List<Determination> check(Study study) {
        List<Determination> determinations = new ArrayList<>();
        transform(study, Map.of(), Monitor.NONE, determinations);
        return determinations;
    }

    /** @param known values of parameters that are not fixed, by {@code name} or {@code name@experiment} */
    public Outcome run(Study study, Map<String, Double> known, Stage until, QuadraticSolver solver, Monitor monitor)
            throws InputException {
        List<Determination> determinations = new ArrayList<>();
        List<Transformed> solved = transform(study, known, monitor, determinations);
        List<Estimate> enthalpies = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (Interpreter interpreter : interpreters) {
            interpreter.interpret(solved, monitor).ifPresent(found -> {
                enthalpies.addAll(found.enthalpies());
                findings.add(found.finding());
            });
        }
        Reconciler reconciler = new Reconciler(study, solved, monitor);
        List<Extents> reconciled = new ArrayList<>();
        if (until != Stage.EXTENTS && study.settings().reconciliation() != Settings.Reconciliation.NONE) {
            solved.forEach(one -> reconciler.reconcile(one, solver).ifPresent(reconciled::add));
        }
        findings.add(reconciler.check());
        List<Diagnostic> warnings = findings.stream()
                .flatMap(finding -> finding.warnings().stream())
                .toList();
        return new Outcome(
                determinations,
                solved.stream().map(Transformed::extents).toList(),
                reconciled,
                enthalpies,
                findings,
                warnings);
    }

    private List<Transformed> transform(
            Study study, Map<String, Double> known, Monitor monitor, List<Determination> determinations) {
        List<Transformed> all = new ArrayList<>();
        for (Experiment experiment : study.experiments()) {
            if (experiment.measurements().stream()
                    .anyMatch(series -> series.times().size() > 0)) {
                Transformation transformation = new Transformation(study, experiment, known, providers, monitor);
                Optional<Transformed> solved = transformation.solve();
                solved.ifPresent(all::add);
                determinations.add(
                        solved.isPresent()
                                ? transformation.determination(solved.get())
                                : nothing(
                                        study,
                                        experiment,
                                        "The volumes and outflows depend on extents that these measurements do not settle: log them."));
            } else if (experiment.spectra().isPresent()) {
                determinations.add(nothing(
                        study,
                        experiment,
                        "Spectra give extents only through a calibration; the simultaneous fit still finds the laws."));
            }
        }
        return all;
    }

    private static Determination nothing(Study study, Experiment experiment, String advice) {
        List<String> ids = study.phenomena().stream()
                .filter(experiment::hosts)
                .map(Phenomenon::id)
                .toList();
        return new Determination(experiment.id(), Map.of(), ids, advice);
    }
}
