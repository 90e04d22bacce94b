package org.extenta.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extenta.fitting.problem.Model;
import org.extenta.fitting.problem.Problem;
import org.extenta.fitting.screening.Screen;
import org.extenta.fitting.search.Arena;
import org.extenta.fitting.search.Criterion;
import org.extenta.fitting.search.Trial;
import org.extenta.fitting.uncertainty.Optimum;
import org.extenta.fitting.uncertainty.Words;
import org.extenta.model.Diagnostic;
import org.extenta.model.Numbers;
import org.extenta.model.law.Expr;
import org.extenta.model.result.Candidate;
import org.extenta.model.result.Ranking;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Law;
import org.extenta.model.study.Phenomenon;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Curves;
import org.extenta.simulation.Reactor;
import org.extenta.spi.solver.LeastSquaresSolver;

/** Turns the fitted rivals of each reaction into weights, a plausible set and a verdict. */
final class Rankings {
    private static final int MOST_CURVES = 6;

    private final Problem problem;
    private final Arena arena;
    private final Optimum optimum;
    private final double limit;
    private final List<Ranking> rankings = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, Numbers> curveTimes = new HashMap<>();

    Rankings(
            Arena arena,
            Optimum optimum,
            boolean poor,
            Function<Phenomenon, List<Screen.Score>> screened,
            List<Trajectory> bestCurves) {
        this.arena = arena;
        this.optimum = optimum;
        problem = optimum.model().problem();
        limit = Criterion.plausibleWithin(problem.study().settings().confidence());
        bestCurves.forEach(curve -> curveTimes.put(curve.experiment(), thinned(curve.times())));
        List<Phenomenon> phenomena = Arena.withCandidates(problem.study());
        for (int j = 0; j < phenomena.size(); j++) {
            Phenomenon phenomenon = phenomena.get(j);
            List<Candidate> candidates = candidates(j, phenomenon, screened.apply(phenomenon));
            long plausible = candidates.stream()
                    .filter(candidate -> candidate.status() == Candidate.Status.PLAUSIBLE)
                    .count();
            Ranking.Verdict verdict = candidates.size() == 1
                    ? Ranking.Verdict.GIVEN
                    : poor
                            ? Ranking.Verdict.POOR_FIT
                            : plausible == 1 ? Ranking.Verdict.CLEAR : Ranking.Verdict.AMBIGUOUS;
            rankings.add(new Ranking(phenomenon.id(), verdict, candidates));
            warnOfTwins(phenomenon, candidates);
            warnOfFailures(phenomenon, candidates);
        }
    }

    List<Ranking> all() {
        return rankings;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    private List<Candidate> candidates(int reaction, Phenomenon phenomenon, List<Screen.Score> scores) {
        int count = phenomenon.candidates().size();
        double[] screening = new double[count];
        Arrays.fill(screening, Double.NaN);
        scores.forEach(score -> screening[score.candidate()] = Math.max(score.rss(), 0));
        List<Optional<Trial>> trials = IntStream.range(0, count)
                .mapToObj(i -> arena.trial(reaction, i))
                .toList();
        double[] excess = new double[count];
        Arrays.setAll(
                excess,
                i -> trials.get(i)
                        .filter(this::counts)
                        .map(trial -> tied(arena.excess(trial)))
                        .orElse(Double.NaN));
        double total = Arrays.stream(excess)
                .filter(Double::isFinite)
                .map(each -> Math.exp(-each / 2))
                .sum();
        int best = arena.best().choice().get(reaction);
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(i -> i != best)
                        .thenComparingDouble(i -> excess[i])
                        .thenComparing(i -> status(trials.get(i), excess[i]))
                        .thenComparingDouble(i -> Double.isNaN(excess[i]) ? screening[i] : 0))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int i : order) {
            Law law = phenomenon.candidates().get(i);
            Candidate.Status status = status(trials.get(i), excess[i]);
            if (Double.isNaN(excess[i])) {
                candidates.add(
                        new Candidate(law, status, Double.NaN, Double.NaN, 0, screening[i], Map.of(), List.of()));
                continue;
            }
            Trial trial = trials.get(i).orElseThrow();
            Map<String, Double> values = i == best ? optimum.model().named(optimum.values()) : trial.values();
            double rss = optimum.rss(i == best ? optimum.noise().misfit(optimum.residuals()) : trial.misfit());
            List<Trajectory> curves = candidates.size() < MOST_CURVES ? curves(phenomenon, trial, values) : List.of();
            candidates.add(new Candidate(
                    law, status, rss, excess[i], Math.exp(-excess[i] / 2) / total, screening[i], values, curves));
        }
        return candidates;
    }

    /** A fit that did not converge counts only where it is already good enough to be plausible. */
    private boolean counts(Trial trial) {
        return trial.status() == LeastSquaresSolver.Status.CONVERGED || arena.excess(trial) <= limit;
    }

    private static double tied(double excess) {
        return excess <= Criterion.TIE ? 0 : excess;
    }

    private Candidate.Status status(Optional<Trial> trial, double excess) {
        if (Double.isFinite(excess)) {
            return excess <= limit ? Candidate.Status.PLAUSIBLE : Candidate.Status.REJECTED;
        }
        return trial.isEmpty() || trial.get().status() == LeastSquaresSolver.Status.HOPELESS
                ? Candidate.Status.SCREENED_OUT
                : Candidate.Status.FAILED;
    }

    private List<Trajectory> curves(Phenomenon phenomenon, Trial trial, Map<String, Double> values) {
        Map<String, Expr> laws = Model.expressions(Arena.laws(problem.study(), trial.choice()));
        List<Trajectory> curves = new ArrayList<>();
        for (Experiment experiment : problem.data().experiments()) {
            Reactor reactor = problem.simulation().reactor(experiment, laws);
            if (reactor.phenomena().contains(phenomenon)) {
                Numbers times = curveTimes.get(experiment.id());
                problem.simulation()
                        .simulator(reactor, new int[] {reactor.extent(phenomenon)}, name -> false)
                        .run(values, times.toArray(), Accuracy.ROUGH)
                        .ifPresent(traces -> curves.add(new Trajectory(
                                experiment.id(),
                                times,
                                List.of(new Trajectory.Trace(
                                        Curves.extentName(phenomenon),
                                        problem.study().units().amount().symbol(),
                                        traces.values(0))))));
            }
        }
        return curves;
    }

    private static Numbers thinned(Numbers times) {
        return Numbers.generate(times.size() / 2 + 1, i -> times.get(Math.min(2 * i, times.size() - 1)));
    }

    /** Laws that fit exactly alike differ in something that the experiments never varied. */
    private void warnOfTwins(Phenomenon phenomenon, List<Candidate> candidates) {
        List<Law> twins = candidates.stream()
                .filter(candidate -> candidate.excessBic() == 0)
                .map(Candidate::law)
                .toList();
        if (twins.size() < 2) {
            return;
        }
        List<String> steady = twins.stream()
                .flatMap(law -> law.expression().all(Expr.Symbol.class).stream())
                .distinct()
                .filter(symbol -> symbol.kind().hasSubject() || symbol.kind() == Expr.Kind.TEMPERATURE)
                .filter(symbol -> isSteady(symbol, phenomenon))
                .map(Expr::text)
                .toList();
        warnings.add(Diagnostic.warning(
                "indistinguishable",
                phenomenon.place(),
                "For " + phenomenon.id() + ", the data cannot tell apart "
                        + Words.list(twins.stream().map(Law::text).toList())
                        + (steady.isEmpty()
                                ? ": they fit exactly alike. Vary the starting ratios between experiments."
                                : ", because " + Words.list(steady)
                                        + " never varies. Add an experiment that changes it.")));
    }

    private boolean isSteady(Expr.Symbol symbol, Phenomenon phenomenon) {
        Expr placed = new Expr.Symbol(
                symbol.kind(), symbol.subject(), symbol.phase().or(() -> Optional.of(phenomenon.phase())));
        Map<String, Double> values = optimum.model().named(optimum.values());
        java.util.DoubleSummaryStatistics range = problem.data().runs().stream()
                .flatMapToDouble(run -> {
                    Reactor reactor = problem.simulation()
                            .reactor(run.experiment(), optimum.model().expressions());
                    return problem
                            .simulation()
                            .simulator(reactor, new int[] {reactor.expression(placed)}, name -> false)
                            .run(values, run.times(), Accuracy.ROUGH)
                            .map(traces -> traces.values(0))
                            .orElse(Numbers.EMPTY)
                            .stream();
                })
                .summaryStatistics();
        return range.getMax() - range.getMin() <= 1e-3 * range.getMax();
    }

    private void warnOfFailures(Phenomenon phenomenon, List<Candidate> candidates) {
        List<String> failed = candidates.stream()
                .filter(candidate -> candidate.status() == Candidate.Status.FAILED)
                .map(candidate -> candidate.law().text())
                .toList();
        if (!failed.isEmpty()) {
            warnings.add(Diagnostic.warning(
                    "not-converged",
                    phenomenon.place(),
                    "For " + phenomenon.id() + ", no fit converged with " + Words.list(failed)
                            + (failed.size() == 1 ? ". It is" : ". They are") + " left out of the comparison."));
        }
    }
}
