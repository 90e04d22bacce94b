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
import org.extenta.sharing.Change;
import org.extenta.sharing.Version;
import org.osgi.service.component.annotations.Component;

/** Lists who changed what. */
@Component(service = Command.class)
public final class HistoryCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("history", "Show who changed what, latest first.")
                .optionalOperand("PATH", "A study, another file or a folder. By default the current folder.")
                .option("--limit", "N", "How many versions to show. By default 20.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Path subject = arguments.path("PATH", Path.of(""));
        long limit = arguments.number("--limit", 20);
        if (limit < 1) {
            throw Arguments.refusal("--limit takes a number from 1");
        }
        List<Version> versions =
                Common.around(subject, arguments).history(subject, Math.clamp(limit, 1, Integer.MAX_VALUE));
        if (versions.isEmpty()) {
            console.tell("No recorded version has " + subject.toAbsolutePath().normalize() + ".");
        }
        for (Version version : versions) {
            console.line(String.join("  ", version.shortId(), version.date(), version.author(), version.message()));
            for (Change change : version.changes()) {
                console.line("    " + change);
                change.details()
                        .forEach(detail -> console.line(
                                "        " + detail.what() + ": " + detail.before() + " → " + detail.after()));
            }
        }
        return Exit.SUCCESS;
    }
}
