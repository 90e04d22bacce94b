package org.extenta.prediction.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.result.Prediction;
import org.extenta.model.result.Ranking;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Outlet;
import org.extenta.model.study.Phase;
import org.extenta.model.study.Phenomenon;
import org.extenta.simulation.Accuracy;
import org.extenta.simulation.Names;

/** Predicts one scenario, or names what it lacks. */
public final class Predictor {
    private static final int STEPS = 100;
    private static final int HALVINGS = 5;
    private static final int QUICK_FAILURES = 16;

    private final Knowledge knowledge;
    private final Experiment scenario;

    public Predictor(Knowledge knowledge, Experiment scenario) {
        this.knowledge = knowledge;
        this.scenario = scenario;
    }

    /** Without {@code thorough}, failures are followed at fewer times, and rival laws, limits and the MTSR's interval are left out. */
    public Prediction predict(boolean thorough, Monitor monitor) {
        List<String> gaps = structuralGaps();
        if (!gaps.isEmpty()) {
            return refused(gaps);
        }
        Course course = new Course(knowledge, knowledge.kinetics(), scenario);
        if (!course.unvalued().isEmpty()) {
            return refused(course.unvalued().stream().map(this::valueGap).toList());
        }
        double[] times = Times.of(scenario, STEPS, HALVINGS);
        Optional<List<Prediction.Band>> solved = course.bands(times, thorough ? Accuracy.FINAL : Accuracy.SEARCH);
        if (solved.isEmpty()) {
            return Prediction.refused(
                    scenario,
                    List.of(
                            Diagnostic.warning(
                                    "not-predicted",
                                    scenario.place(),
                                    "'" + scenario.id()
                                            + "' is not predicted: its equations could not be solved, as a rate is not finite or the reaction runs away.")));
        }
        List<Prediction.Band> bands = solved.get();
        MeasuredRange range = new MeasuredRange(knowledge, scenario);
        gaps = range.gaps(values(bands, "T"));
        if (!gaps.isEmpty()) {
            return refused(gaps);
        }
        List<Diagnostic> warnings = new ArrayList<>(range.warnings(bands));
        warnings.addAll(doubts(course));
        List<Prediction.Rival> rivals = List.of();
        if (thorough) {
            Disagreement disagreement = new Disagreement(knowledge, scenario, times, bands);
            rivals = disagreement.rivals();
            warnings.addAll(disagreement.warnings());
        }
        SafetyAssessment assessment = new SafetyAssessment(knowledge, scenario, monitor);
        Numbers heat = values(bands, "Q");
        Optional<Prediction.Safety> safety = assessment.assess(
                thorough ? times : Times.of(scenario, QUICK_FAILURES, 1),
                heat.size() > 0 ? heat.last() : Double.NaN,
                thorough);
        List<Prediction.Dosing> dosing = thorough ? assessment.dosing(safety.isPresent()) : List.of();
        warnings.addAll(assessment.warnings());
        return new Prediction(
                scenario, Numbers.of(times), bands, course.keyReactant(), rivals, safety, dosing, warnings);
    }

    private static Numbers values(List<Prediction.Band> bands, String name) {
        return bands.stream()
                .filter(band -> band.name().equals(name))
                .map(Prediction.Band::values)
                .findFirst()
                .orElse(Numbers.EMPTY);
    }

    private List<String> structuralGaps() {
        List<String> gaps = new ArrayList<>();
        for (Phenomenon phenomenon : knowledge.study().phenomena()) {
            if (scenario.hosts(phenomenon) && !knowledge.kinetics().laws().containsKey(phenomenon.id())) {
                gaps.add(
                        phenomenon.candidates().isEmpty()
                                ? "a law for " + phenomenon.id() + ", which has 'rate: none'"
                                : "one law for " + phenomenon.id() + ", or data that choose among its "
                                        + phenomenon.candidates().size() + " candidates");
            }
        }
        for (Phase phase : scenario.phases()) {
            phase.inlets().stream()
                    .filter(inlet -> !inlet.flow().known())
                    .forEach(inlet -> gaps.add("the flow of '" + inlet.id() + "'"));
            if (phase.outlet() instanceof Outlet.Flow outlet && !outlet.flow().known()) {
                gaps.add("the flow of its outlet");
            }
        }
        if (!Plant.isothermal(scenario) && !knowledge.withoutEnthalpy(scenario).isEmpty()) {
            gaps.add("the enthalpy of " + Phrases.list(knowledge.withoutEnthalpy(scenario))
                    + " for its energy balance; give it, or measure heat");
        }
        return gaps;
    }

    private String valueGap(String name) {
        String declared = Names.declared(name);
        return "a value for '" + declared + "', "
                + (knowledge.fit().isEmpty()
                        ? "as no data are fitted; give one under 'parameters'"
                        : !declared.equals(name)
                                ? "which is separate in each experiment"
                                : "which no data determine; give one under 'parameters', with 'fixed: true'");
    }

    private List<Diagnostic> doubts(Course course) {
        List<Diagnostic> doubts = new ArrayList<>();
        if (knowledge.rankings().stream().anyMatch(ranking -> ranking.verdict() == Ranking.Verdict.POOR_FIT)) {
            doubts.add(Diagnostic.warning(
                    "lack-of-fit",
                    scenario.place(),
                    "The prediction of '" + scenario.id() + "' rests on laws that fit the data poorly."));
        }
        scenario.scenario()
                .keyReactant()
                .filter(key -> !key.equals(course.keyReactant()))
                .ifPresent(key -> doubts.add(Diagnostic.warning(
                        "key-reactant",
                        scenario.place(),
                        "Yields cannot be counted on " + key + ": a key reactant is supplied to a liquid of '"
                                + scenario.id() + "', is consumed there, and does not pass to a gas.")));
        return doubts;
    }

    private Prediction refused(List<String> gaps) {
        return Prediction.refused(
                scenario,
                gaps.stream()
                        .map(gap -> Diagnostic.warning(
                                "not-predicted",
                                scenario.place(),
                                "'" + scenario.id() + "' is not predicted: it needs " + gap + "."))
                        .toList());
    }
}
