package org.extenta.analysis.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.extenta.analysis.Analysis;
import org.extenta.fitting.FollowUp;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Determination;
import org.extenta.model.result.Fit;
import org.extenta.model.result.PluginInfo;
import org.extenta.model.result.Provenance;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.model.table.Table;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Curves;
import org.extenta.simulation.Instrument;
import org.extenta.simulation.Simulation;
import org.extenta.spi.Exporter;
import org.extenta.spi.Importer;
import org.extenta.spi.Plugin;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.StudyReader;
import org.extenta.study.data.DataFiles;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Joins the reader, the steps and the installed plug-ins. */
@Component(service = Analysis.class)
public final class AnalysisService implements Analysis {
    private final List<RateLawLibrary> libraries;
    private final List<Importer> importers;
    private final List<Exporter> exporters;
    private final List<Instrument> instruments;
    private final List<FollowUp> followUps;
    private final Solvers solvers;
    private final ExtentSteps steps;

    @Activate
    public AnalysisService(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<RateLawLibrary> libraries,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Importer> importers,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Exporter> exporters,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<Instrument> instruments,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<FollowUp> followUps,
            @Reference Solvers solvers,
            @Reference ExtentSteps steps) {
        this.libraries = List.copyOf(libraries);
        this.importers = List.copyOf(importers);
        this.exporters = List.copyOf(exporters);
        this.instruments = inFixedOrder(instruments);
        this.followUps = inFixedOrder(followUps);
        this.solvers = solvers;
        this.steps = steps;
    }

    /** Services arrive in the order in which bundles start, which must not show in a result. */
    private static <T> List<T> inFixedOrder(List<T> services) {
        return services.stream()
                .sorted(Comparator.comparing(
                        service -> Objects.requireNonNull(service).getClass().getName()))
                .toList();
    }

    @Override
    public Study read(Path file) throws InputException {
        return new StudyReader(importers, libraries).read(file);
    }

    @Override
    public Study read(Path file, String text) throws InputException {
        return new StudyReader(importers, libraries).read(file, text);
    }

    @Override
    public List<Table> inspect(Path file, Map<String, String> options) throws InputException {
        return new DataFiles(importers).inspect(file, options);
    }

    @Override
    public List<Determination> check(Study study) throws InputException {
        solvers.ode(study);
        solvers.leastSquares(study);
        solvers.quadratic(study);
        return steps.check(new Pipeline(study, solvers, steps, instruments, Monitor.NONE).prepare());
    }

    @Override
    public Result run(Study study, Stage until, Monitor monitor) throws InputException, AnalysisException {
        Provenance provenance = new Provenance(Plugins.version(Analysis.class), plugins(), study.inputs());
        try {
            return new Pipeline(study, solvers, steps, instruments, monitor).run(until, followUps, provenance);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw failure(e);
        }
    }

    @Override
    public List<Trajectory> simulate(Study study, boolean noisy, long seed) throws InputException, AnalysisException {
        try {
            return new ForwardSimulation(new Simulation(study, instruments, solvers.ode(study))).run(noisy, seed);
        } catch (RuntimeException | LinkageError e) {
            throw failure(e);
        }
    }

    @Override
    public List<Trajectory> curves(Result result, Map<String, Double> values) throws AnalysisException {
        Study study = result.study();
        Map<String, Expr> laws = new HashMap<>();
        Map<String, Double> all = new HashMap<>();
        for (Ranking ranking : result.rates()) {
            laws.put(ranking.id(), ranking.best().law().expression());
            all.putAll(ranking.best().values());
        }
        all.putAll(values);
        List<Trajectory> curves = new ArrayList<>();
        try {
            Simulation simulation = new Simulation(study, instruments, solvers.ode(study));
            for (Trajectory fitted : result.fit().map(Fit::curves).orElse(List.of())) {
                Experiment experiment = study.experiments().stream()
                        .filter(each -> each.id().equals(fitted.experiment()))
                        .findFirst()
                        .orElseThrow();
                curves.add(Curves.ofFit(simulation, experiment, laws).at(fitted.times(), all, Accuracy.SEARCH));
            }
        } catch (InputException e) {
            throw new AnalysisException(String.valueOf(e.getMessage()), e);
        }
        return curves;
    }

    @Override
    public List<PluginInfo> plugins() {
        return Stream.of(
                        Plugins.describe("rate-laws", libraries),
                        Plugins.describe("importer", importers),
                        Plugins.describe("exporter", exporters),
                        solvers.describe())
                .flatMap(List::stream)
                .toList();
    }

    /** Names the plug-in whose code threw, if one did. */
    private AnalysisException failure(Throwable cause) {
        for (StackTraceElement frame : cause.getStackTrace()) {
            for (Plugin solver : solvers.all()) {
                if (frame.getClassName().startsWith(solver.getClass().getName())) {
                    return new AnalysisException("The solver '" + solver.id() + "' failed: " + cause, cause);
                }
            }
            if (frame.getClassName().startsWith("org.extenta.")) {
                break;
            }
        }
        return new AnalysisException("The analysis stopped on an internal error: " + cause, cause);
    }
}
