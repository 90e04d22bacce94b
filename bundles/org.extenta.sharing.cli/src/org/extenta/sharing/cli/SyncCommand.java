package org.extenta.sharing.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Conflict;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.workspace.Choice;
import org.osgi.service.component.annotations.Component;

/** Exchanges changes with the shared copy. */
@Component(service = Command.class)
public final class SyncCommand implements Command {
    @Override
    public Syntax syntax() {
        return Common.recording(new Syntax("sync", "Send your changes, and merge in your colleagues'."))
                .option("--keep", "SIDE", "Settle every conflict: mine, theirs or both.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Optional<Choice> keep =
                arguments.has("--keep") ? Optional.of(arguments.choice("--keep", Choice.BOTH)) : Optional.empty();
        TerminalUser user = new TerminalUser(arguments);
        SharedWorkspace shared = Common.toChange(arguments.path("WORKSPACE", Path.of("")), arguments);
        Map<Conflict, Optional<Choice>> answers = new HashMap<>();
        Function<Conflict, Optional<Choice>> choices =
                conflict -> keep.or(() -> answers.computeIfAbsent(conflict, open -> ask(open, user)));
        return Common.tell(shared.sync(arguments.text("--message").orElse(""), choices, Monitor.NONE), console);
    }

    private static Optional<Choice> ask(Conflict conflict, TerminalUser user) {
        return user.ask(Common.describe(conflict) + "\nKeep mine, theirs or both? (Enter decides later)")
                .flatMap(answer -> Stream.of(Choice.values())
                        .filter(choice -> choice.name().equalsIgnoreCase(answer))
                        .findFirst());
    }
}
