package org.extenta.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.extenta.fitting.problem.Measurements;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.ExtentScreening;
import org.extenta.fitting.search.Arena;
import org.extenta.fitting.search.Search;
import org.extenta.fitting.uncertainty.Adequacy;
import org.extenta.fitting.uncertainty.Estimates;
import org.extenta.fitting.uncertainty.Optimum;
import org.extenta.fitting.uncertainty.Spread;
import org.extenta.fitting.uncertainty.ThermalConstants;
import org.extenta.model.AnalysisException;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Estimate;
import org.extenta.model.result.Extents;
import org.extenta.model.result.Fit;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Settings;
import org.extenta.model.study.Study;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Curves;
import org.extenta.simulation.Names;
import org.extenta.simulation.Simulation;
import org.extenta.spi.solver.LeastSquaresSolver;

/** From measurements and their extents to laws, constants and intervals: screen, refine, select. */
public final class Identification {
    private static final int MOST_REFITS = 3;

    private final Problem problem;
    private final Study study;

    public Identification(Simulation simulation, LeastSquaresSolver solver, Monitor monitor) throws InputException {
        problem = new Problem(simulation, solver, monitor);
        study = simulation.study();
    }

    /** Whether there are laws to fit, and data to fit them to. */
    public boolean applies() {
        return problem.data().size() > 0 && !Arena.withCandidates(study).isEmpty();
    }

    public FittedModel run(List<Extents> extents) throws InputException, AnalysisException {
        Simulation.requireFlows(
                problem.data().experiments(),
                "fitting rate laws needs it; give the flow, or stop earlier with --until extents");
        problem.monitor().progress("Screening the candidates", 0.15);
        ExtentScreening screening = new ExtentScreening(
                problem, study.settings().method() == Settings.Method.SIMULTANEOUS ? List.of() : extents);
        Arena arena = new Search(problem, screening::scores).run();

        problem.monitor().progress("Refining the best fit", 0.75);
        Model model = Arena.model(problem, arena.best().choice());
        Optimum optimum = new Optimum(
                model,
                arena.noise(),
                model.start(arena.best().values()),
                arena.noise().levels(arena.best().misfit()));
        for (int refits = 0; ; refits++) {
            Adequacy adequacy = new Adequacy(optimum);
            Spread spread = new Spread(optimum, adequacy);
            Estimates estimates = new Estimates(optimum, adequacy, spread);
            if (estimates.better().isEmpty() || refits == MOST_REFITS) {
                Fit fit = fit(optimum, spread, estimates);
                Rankings rankings = new Rankings(arena, optimum, adequacy.poor(), screening::scores, fit.curves());
                List<Diagnostic> warnings = Stream.of(
                                adequacy.warnings(), rankings.warnings(), estimates.warnings(), lawless())
                        .flatMap(List::stream)
                        .toList();
                return new FittedModel(
                        problem.simulation(),
                        model.expressions(),
                        model.named(optimum.values()),
                        rankings.all(),
                        fit,
                        enthalpies(estimates),
                        spread.quantile(),
                        model.findings(optimum.values()),
                        warnings);
            }
            optimum = new Optimum(model, optimum.noise(), estimates.better().get(), optimum.levels());
        }
    }

    private Fit fit(Optimum optimum, Spread spread, Estimates estimates) throws AnalysisException {
        Model model = optimum.model();
        Map<String, Double> values = model.named(optimum.values());
        List<Trajectory> curves = new ArrayList<>();
        List<Trajectory> samples = new ArrayList<>();
        for (Measurements.Run run : problem.data().runs()) {
            Curves simulated = Curves.ofFit(problem.simulation(), run.experiment(), model.expressions());
            samples.add(simulated.at(run.experiment().sampleTimes(), values, Accuracy.FINAL));
            curves.add(simulated.at(
                    Curves.fineTimes(run.experiment(), problem.simulation().scales(run.experiment())),
                    values,
                    Accuracy.FINAL));
        }
        ThermalConstants thermal = new ThermalConstants(optimum, spread, estimates.byName());
        List<Estimate> parameters = new ArrayList<>(estimates.byName().values().stream()
                .filter(estimate -> !Names.isEnthalpy(estimate.name()))
                .toList());
        parameters.addAll(thermal.derived());
        List<Integer> shown = estimates.shown();
        return new Fit(
                parameters,
                optimum.rss(optimum.noise().misfit(optimum.residuals())),
                problem.data().points(),
                shown.stream().map(k -> model.free().get(k).name()).toList(),
                shown.stream()
                        .map(k -> Numbers.generate(shown.size(), l -> spread.correlation(k, shown.get(l))))
                        .toList(),
                shown.stream()
                        .map(k -> Numbers.generate(shown.size(), l -> spread.covariance(k, shown.get(l))))
                        .toList(),
                comparisons(optimum),
                curves,
                samples,
                estimates.profiles(),
                thermal.curves());
    }

    private List<Fit.Comparison> comparisons(Optimum optimum) {
        List<Fit.Comparison> comparisons = new ArrayList<>();
        for (int b = 0; b < problem.data().blocks().size(); b++) {
            if (problem.data().blocks().get(b) instanceof Measurements.SeriesBlock block) {
                comparisons.add(new Fit.Comparison(
                        block.experiment().id(),
                        block.series(),
                        Numbers.generate(
                                block.size(),
                                i -> block.series().values().get(i) + optimum.residuals()[block.offset() + i]),
                        Numbers.generate(block.size(), i -> 1 / optimum.weights()[block.offset() + i]),
                        optimum.noise().describe(b, optimum.levels())));
            }
        }
        return comparisons;
    }

    private static List<Estimate> enthalpies(Estimates estimates) {
        return estimates.byName().values().stream()
                .filter(estimate -> Names.isEnthalpy(estimate.name()))
                .map(each -> new Estimate(
                        Names.enthalpyOf(each.name()),
                        each.value(),
                        each.stderr(),
                        each.low(),
                        each.high(),
                        each.unit(),
                        each.status()))
                .toList();
    }

    private List<Diagnostic> lawless() {
        return study.phenomena().stream()
                .filter(phenomenon -> phenomenon.candidates().isEmpty())
                .map(phenomenon -> Diagnostic.note(
                        "no-law",
                        phenomenon.place(),
                        phenomenon.id() + " has no law, so the fit lets its rate follow a freely fitted broken line."))
                .toList();
    }
}
