package org.extenta.cli.commands;

import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Progress;
import org.extenta.cli.Syntax;
import org.extenta.model.AnalysisException;
import org.extenta.model.InputException;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.study.Experiment;
import org.extenta.model.study.Study;
import org.extenta.prediction.Predictions;
import org.extenta.prediction.Suggestion;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Fits a study, and prints the experiment to do next. */
@Component(service = Command.class)
public final class SuggestCommand implements Command {
    private final Analysis analysis;
    private final Predictions predictions;

    @Activate
    public SuggestCommand(@Reference Analysis analysis, @Reference Predictions predictions) {
        this.analysis = analysis;
        this.predictions = predictions;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("suggest", "Propose the next experiment, as YAML to paste under 'experiments'.")
                .operand("STUDY", "A study file, with bounds under 'design'.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, AnalysisException {
        Study study = analysis.read(arguments.path("STUDY"));
        Predictions.design(study);
        Study measured = study.withExperiments(
                study.experiments().stream().filter(Experiment::hasData).toList());
        Result result;
        Suggestion suggestion;
        try (Progress progress = console.progress()) {
            result = analysis.run(measured, Stage.IDENTIFY, progress);
            suggestion = predictions.suggest(result, study, progress);
        }
        console.print(suggestion.yaml());
        console.tell(result.warnings());
        console.tell(suggestion.warnings());
        return Exit.SUCCESS;
    }
}
