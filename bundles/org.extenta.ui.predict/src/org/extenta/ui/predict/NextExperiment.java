package org.extenta.ui.predict;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.result.Result;
import org.extenta.model.study.Study;
import org.extenta.prediction.Predictions;
import org.extenta.prediction.Suggestion;
import org.extenta.report.document.Words;
import org.extenta.study.edit.YamlPath;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.extenta.ui.page.PageContext;

/** Shows the bounds of the design, asks for a suggestion, and adds it to the study. */
final class NextExperiment {
    private final PageContext context;
    private final Predictions predictions;
    private final Result result;
    private final Study study;
    private final Consumer<String> added;

    /** Takes what hears the id of a suggestion that is added. */
    NextExperiment(PageContext context, Predictions predictions, Result result, Study study, Consumer<String> added) {
        this.context = context;
        this.predictions = predictions;
        this.result = result;
        this.study = study;
        this.added = added;
    }

    void create(Composite parent) {
        if (result.fit().isEmpty()) {
            Widgets.empty(
                    parent,
                    "Nothing was fitted",
                    "A suggestion builds on a fit. Add an experiment with data, and run again.");
            return;
        }
        if (study.design().isEmpty()) {
            Widgets.button(
                    Widgets.empty(
                            parent,
                            "What may the next experiment be?",
                            "Extenta proposes the run that best separates the plausible laws, or else narrows the parameters most. It needs your bounds on amounts, feeds, temperature and samples."),
                    "&Start with bounds around the first experiment",
                    () -> Edits.apply(
                            context, "Add design", text -> text.set(YamlPath.of("design"), Bounds.around(study))));
            return;
        }
        Composite halves = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(halves);
        Composite side = Widgets.scrolledColumn(halves);
        GridDataFactory.fillDefaults().grab(false, true).hint(420, 40).applyTo(side.getParent());
        Composite answer = Widgets.scrolledColumn(halves);
        Widgets.fill(answer.getParent());
        Widgets.heading(side, "Bounds");
        Widgets.paragraph(
                side, "Everything else is as in " + study.design().get().like() + ".", Tone.MUTED);
        Bounds.form(Widgets.grid(side, 3), context);
        Widgets.link(side, "Add or remove bounds in the source", () -> context.showPage("source"));
        Widgets.reflow(side);
        Widgets.paragraph(answer, "Looking for the best experiment…", Tone.MUTED);
        context.background("Choosing the next experiment", monitor -> suggest(answer, monitor), Runnable::run);
    }

    /** Gives what to do on the UI thread. */
    private Runnable suggest(Composite answer, Monitor monitor) {
        Consumer<Composite> content;
        try {
            Suggestion suggestion = predictions.suggest(result, study, monitor);
            content = column -> show(column, suggestion);
        } catch (InputException e) {
            content = column -> e.faults()
                    .forEach(fault -> Widgets.paragraph(column, Words.sentence(fault.message()), Tone.WARNING));
        } catch (AnalysisException e) {
            content = column -> Widgets.paragraph(column, String.valueOf(e.getMessage()), Tone.WARNING);
        }
        Consumer<Composite> chosen = content;
        return () -> {
            if (!answer.isDisposed()) {
                Widgets.clear(answer);
                chosen.accept(answer);
                Widgets.reflow(answer);
            }
        };
    }

    private void show(Composite column, Suggestion suggestion) {
        Widgets.heading(column, "The next experiment");
        suggestion.warnings().forEach(warning -> Widgets.paragraph(column, warning.message(), Tone.WARNING));
        Widgets.paragraph(column, String.join("\n", suggestion.gain()), Tone.TEXT);
        String id = suggestion.experiment().id();
        Widgets.button(column, "&Add to the study", () -> {
            added.accept(id);
            Edits.apply(
                    context,
                    "Add suggested experiment",
                    text -> text.set(YamlPath.of("experiments", id), suggestion.entry()));
        });
        String entry = suggestion
                .yaml()
                .lines()
                .filter(line -> !line.startsWith("  #"))
                .collect(Collectors.joining("\n"));
        Widgets.paragraph(Widgets.card(column, 1), entry.stripIndent(), Tone.TEXT)
                .setFont(JFaceResources.getTextFont());
    }
}
