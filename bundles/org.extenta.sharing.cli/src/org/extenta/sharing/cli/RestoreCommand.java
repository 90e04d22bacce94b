package org.extenta.sharing.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Change;
import org.osgi.service.component.annotations.Component;

/** Brings back an earlier version of a study. */
@Component(service = Command.class)
public final class RestoreCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("restore", "Bring back a version of a study, with its data and results.")
                .operand("STUDY", "A study, or any other file. Its present state stays in the history.")
                .operand("VERSION", "An id from 'extenta history'.")
                .option("--author", "NAME", "Your name in the history.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Path study = arguments.path("STUDY");
        List<Change> changes = Common.toChange(study, arguments)
                .restore(study, arguments.text("VERSION").orElseThrow(), Monitor.NONE);
        changes.forEach(change -> console.line(change.toString()));
        console.line(
                changes.isEmpty()
                        ? "It already is as in that version."
                        : "Restored. The state before stays in the history.");
        return Exit.SUCCESS;
    }
}
