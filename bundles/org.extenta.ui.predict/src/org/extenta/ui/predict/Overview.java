package org.extenta.ui.predict;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.InputException;
import org.extenta.model.result.Result;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Law;
import org.extenta.model.study.Reaction;
import org.extenta.model.study.Species;
import org.extenta.model.study.Study;
import org.extenta.model.study.Transfer;
import org.extenta.prediction.Predictions;
import org.extenta.prediction.ScenarioWriter;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** Chooses among the scenarios of the study as it stands, which need no new fit, and the next experiment. */
final class Overview {
    private final PageContext context;
    private final Predictions predictions;
    private Optional<Composite> parent = Optional.empty();
    private List<Object> shown = List.of();
    private String chosen = "";
    private boolean planning;

    Overview(PageContext context, Predictions predictions) {
        this.context = context;
        this.predictions = predictions;
    }

    /** Builds the page again if the scenarios or the design have changed. */
    void refresh() {
        parent.filter(each -> !each.isDisposed())
                .ifPresent(each -> context.result()
                        .filter(result -> !state(study(result)).equals(shown))
                        .ifPresent(result -> rebuild(each, result)));
    }

    private void rebuild(Composite area, Result result) {
        Widgets.clear(area);
        create(area, result);
        area.layout(true, true);
    }

    /** The edited study while it is about the same model, and else the one that was fitted. */
    private Study study(Result result) {
        return context.study()
                .filter(study -> model(study).equals(model(result.study())))
                .orElse(result.study());
    }

    private static List<Object> model(Study study) {
        return List.of(
                study.units(),
                study.species().stream().map(Species::id).toList(),
                study.phenomena().stream()
                        .map(step -> List.of(
                                step.id(),
                                step.phase(),
                                step.enthalpy(),
                                step.candidates().stream().map(Law::text).toList(),
                                step instanceof Reaction reaction
                                        ? reaction.equation()
                                        : List.of(((Transfer) step).henry(), ((Transfer) step).partition())))
                        .toList());
    }

    private static List<Object> state(Study study) {
        return List.of(scenarios(study), study.design());
    }

    private static List<Experiment> scenarios(Study study) {
        return study.experiments().stream()
                .filter(experiment -> !experiment.hasData())
                .toList();
    }

    void create(Composite area, Result result) {
        parent = Optional.of(area);
        Study study = study(result);
        shown = state(study);
        Composite page = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        List<Experiment> scenarios = scenarios(study);
        int index = Math.max(0, scenarios.stream().map(Experiment::id).toList().indexOf(chosen));
        bar(page, result, scenarios, index);
        Composite body = Widgets.fill(new Composite(page, SWT.NONE));
        body.setLayout(new FillLayout());
        if (planning) {
            new NextExperiment(context, predictions, result, study, this::turnTo).create(body);
        } else if (scenarios.isEmpty()) {
            Widgets.button(
                    Widgets.empty(
                            body,
                            "No scenario yet",
                            "A scenario is an experiment with a duration and no data. It is predicted from the fit, at any scale, dosing and temperature."),
                    "&Add a scenario",
                    () -> addScenario(result));
        } else {
            new ScenarioView(body, context, predictions, result, scenarios.get(index));
        }
    }

    private void bar(Composite page, Result result, List<Experiment> scenarios, int index) {
        Composite bar = Widgets.grid(page, 4);
        ((GridLayout) bar.getLayout()).marginWidth = Widgets.MARGIN;
        ((GridLayout) bar.getLayout()).marginTop = 6;
        Runnable again = () -> page.getDisplay()
                .asyncExec(() -> parent.filter(each -> !each.isDisposed()).ifPresent(each -> rebuild(each, result)));
        if (!planning && !scenarios.isEmpty()) {
            Widgets.label(bar, "Scenario", Tone.MUTED);
            Combo choice = Widgets.name(new Combo(bar, SWT.READ_ONLY), "Scenario");
            choice.setItems(scenarios.stream().map(Experiment::id).toArray(String[]::new));
            choice.select(index);
            choice.addListener(SWT.Selection, event -> {
                chosen = choice.getText();
                again.run();
            });
            Widgets.link(bar, "Add another", () -> addScenario(result));
        }
        GridDataFactory.swtDefaults()
                .grab(true, false)
                .align(SWT.END, SWT.CENTER)
                .applyTo(Widgets.button(bar, planning ? "&Back to the scenarios" : "Plan the &next experiment", () -> {
                    planning = !planning;
                    again.run();
                }));
    }

    private void turnTo(String scenario) {
        chosen = scenario;
        planning = false;
    }

    private void addScenario(Result result) {
        try {
            Experiment scenario = predictions.scenarioLike(result, study(result));
            turnTo(scenario.id());
            Edits.apply(
                    context,
                    "Add scenario",
                    text -> text.set(
                            YamlPath.of("experiments", scenario.id()),
                            new ScenarioWriter(result.study().units()).entry(scenario)));
        } catch (InputException e) {
            context.status(e.faults().getFirst().message());
        }
    }
}
