package org.extenta.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.result.Determination;
import org.extenta.model.study.Study;
import org.extenta.report.document.Words;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Validates a study, and says what its measurements determine. */
@Component(service = Command.class)
public final class CheckCommand implements Command {
    private final Analysis analysis;

    @Activate
    public CheckCommand(@Reference Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("check", "Validate a study, and say which extents its measurements determine.")
                .operand("STUDY", "A study file.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException {
        Path file = arguments.path("STUDY");
        Study study = analysis.read(file);
        List<Determination> determinations = analysis.check(study);
        console.tell(study.warnings());
        console.line(file + " is valid: " + study.species().size() + " species, "
                + Words.count(study.reactions().size(), "reaction") + ", "
                + Words.count(study.experiments().size(), "experiment") + ".");
        for (Determination determination : determinations) {
            console.line("");
            console.line("Experiment " + determination.experiment());
            Words.columns(rows(determination)).forEach(console::line);
            if (!determination.advice().isEmpty()) {
                console.line("  " + determination.advice());
            }
        }
        return Exit.SUCCESS;
    }

    private static List<List<String>> rows(Determination determination) {
        List<List<String>> rows = new ArrayList<>();
        determination.routes().forEach((id, route) -> rows.add(List.of(id, "determined", route)));
        determination.undetermined().forEach(id -> rows.add(List.of(id, "not determined", "")));
        return rows;
    }
}
