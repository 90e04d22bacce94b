package org.extenta.sharing.cli;

import java.io.IOException;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.SharedWorkspace;
import org.osgi.service.component.annotations.Component;

/** Adds a version to the history, with no need of a shared copy. */
@Component(service = Command.class)
public final class RecordCommand implements Command {
    @Override
    public Syntax syntax() {
        return Common.recording(new Syntax("record", "Record the workspace as a version in its history."));
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        SharedWorkspace named = Common.named(arguments);
        SharedWorkspace shared = SharedWorkspace.around(named.workspace().folder())
                .map(workspace -> new SharedWorkspace(workspace, named.user()))
                .filter(SharedWorkspace::isInUse)
                .orElse(named);
        boolean changed = shared.record(arguments.text("--message").orElse(""), Monitor.NONE);
        console.line(
                changed
                        ? "Recorded a version of " + shared.workspace().folder()
                        : "Nothing has changed since the last version.");
        return Exit.SUCCESS;
    }
}
