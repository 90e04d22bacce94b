package org.extenta.reconciliation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.DataCheck;
import org.extenta.model.result.Extents;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.spi.solver.QuadraticSolver;
import org.extenta.transformation.Row;
import org.extenta.transformation.Transformed;
import org.extenta.transformation.Vessel;

/** Tests the measurements of a study against its balances, and finds the nearest values that obey them. */
public final class Reconciler {
    private final Suspects suspects;
    private final Monitor monitor;

    /** Tests every experiment. */
    public Reconciler(Study study, List<Transformed> experiments, Monitor monitor) {
        this.monitor = monitor;
        suspects = new Suspects(study);
        for (Transformed solved : experiments) {
            monitor.checkCancelled();
            new BalanceTest(solved, suspects).run();
            SpikeTest.run(solved.vessel(), suspects);
        }
    }

    /** What the tests and the reconciliations so far have found. */
    public DataCheck check() {
        return suspects.finding();
    }

    /** In the way that the study's settings ask for. Empty, with a warning, if there is no solution. */
    public Optional<Extents> reconcile(Transformed solved, QuadraticSolver solver) {
        Experiment experiment = solved.vessel().experiment();
        boolean hasExact =
                solved.slices().stream().flatMap(slice -> slice.rows().stream()).anyMatch(Row::isExact);
        String cause = "the solver " + solver.id() + " found no values that keep the constraints";
        try {
            Optional<List<double[]>> unknowns = solve(solved, solver, true);
            if (unknowns.isEmpty() && hasExact) {
                unknowns = solve(solved, solver, false);
                unknowns.ifPresent(found -> CorrectionTest.reportMovedExact(solved, found, suspects));
            }
            if (unknowns.isPresent()) {
                CorrectionTest.run(solved, unknowns.get(), suspects);
                return Optional.of(solved.extents(unknowns.get()));
            }
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            cause = "the solver " + solver.id() + " failed (" + Objects.requireNonNullElse(e.getMessage(), e.toString())
                    + ")";
        }
        suspects.warn(
                "not-reconciled",
                experiment.place(),
                "The measurements of " + experiment.id() + " were not reconciled: " + cause
                        + ". The raw extents are used.");
        return Optional.empty();
    }

    private Optional<List<double[]>> solve(Transformed solved, QuadraticSolver solver, boolean hard) {
        Vessel vessel = solved.vessel();
        ProgrammeBuilder builder = new ProgrammeBuilder(solved)
                .inMoles(
                        row -> row.origin().testable()
                                && !suspects.isImbalanced(
                                        vessel.experiment(), row.origin().name()),
                        hard);
        if (vessel.study().settings().reconciliation() == Settings.Reconciliation.EXTENTS) {
            builder.inExtents();
        }
        QuadraticSolver.Programme programme = builder.build();
        return (programme.variables() == 0 ? Optional.of(Numbers.EMPTY) : solver.minimise(programme, monitor))
                .map(builder::unknowns);
    }
}
