package org.extenta.sharing.cli;

import java.io.IOException;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Address;
import org.osgi.service.component.annotations.Component;

/** Connects a workspace with a shared copy. */
@Component(service = Command.class)
public final class ShareCommand implements Command {
    @Override
    public Syntax syntax() {
        return Common.recording(new Syntax("share", "Share a workspace through a folder or a Git server.")
                .operand("ADDRESS", "A new folder, or an empty repository: https://... or user@host:path."));
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Address address = Address.of(arguments.text("ADDRESS").orElseThrow());
        Exit exit = Common.tell(
                Common.named(arguments)
                        .share(address, arguments.text("--message").orElse(""), Monitor.NONE),
                console);
        console.line("Colleagues can now clone " + address);
        return exit;
    }
}
