package org.extenta.sharing.cli;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.extenta.cli.Arguments;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.sharing.Conflict;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.SyncReport;
import org.extenta.workspace.Workspace;

/** What the sharing commands have in common. */
final class Common {
    private Common() {}

    /** Adds the options of a command that records a version. */
    static Syntax recording(Syntax syntax) {
        return syntax.optionalOperand("WORKSPACE", "The workspace's folder. By default the current one.")
                .option("--message", "TEXT", "What you changed, and why. By default the files' names.")
                .option("--author", "NAME", "Your name in the history.");
    }

    /** Exactly the folder that was named, so that sharing never takes in more than the user meant. */
    static SharedWorkspace named(Arguments arguments) throws InputException {
        return new SharedWorkspace(
                new Workspace(arguments.path("WORKSPACE", Path.of(""))), new TerminalUser(arguments));
    }

    /** The workspace with a history that a path lies in. */
    static SharedWorkspace around(Path path, Arguments arguments) throws InputException {
        Workspace workspace = SharedWorkspace.around(path)
                .orElseThrow(() -> Arguments.refusal(path.toAbsolutePath().normalize()
                        + " is in no workspace with a history. Start one with 'extenta record' or 'extenta share'."));
        return new SharedWorkspace(workspace, new TerminalUser(arguments));
    }

    /** As {@link #around}, but a command that records must not take a repository further up by surprise. */
    static SharedWorkspace toChange(Path path, Arguments arguments) throws InputException {
        SharedWorkspace shared = around(path, arguments);
        Path folder = shared.workspace().folder();
        if (!shared.isInUse() && !folder.equals(path.toAbsolutePath().normalize())) {
            throw Arguments.refusal(
                    "This lies in the Git repository " + folder
                            + ", which Extenta has not used yet. If all of it is your workspace, run 'extenta record' there first.");
        }
        return shared;
    }

    static Exit tell(SyncReport report, Console console) {
        console.tell(report.warnings());
        report.received().forEach(change -> console.line("received: " + change));
        report.sent().forEach(change -> console.line("sent: " + change));
        report.conflicts().forEach(conflict -> console.tell(describe(conflict)));
        if (report.conflicts().isEmpty()) {
            console.line(report.summary());
            return Exit.SUCCESS;
        }
        console.tell(report.summary() + "\nChoose with 'extenta sync --keep mine', '--keep theirs' or '--keep both'.");
        return Exit.FAILED;
    }

    static String describe(Conflict conflict) {
        return conflict.points().stream()
                .map(point -> conflict.file() + ": conflict in " + point.where() + "\n    mine:   " + point.mine()
                        + "\n    theirs: " + point.theirs())
                .collect(Collectors.joining("\n"));
    }
}
