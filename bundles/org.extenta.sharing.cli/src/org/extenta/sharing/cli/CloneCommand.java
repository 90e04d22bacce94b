package org.extenta.sharing.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Address;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.workspace.Workspace;
import org.osgi.service.component.annotations.Component;

/** Makes a workspace from a shared copy. */
@Component(service = Command.class)
public final class CloneCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax("clone", "Get your own copy of a shared workspace.")
                .operand("ADDRESS", "Where it is shared: a folder, https://... or user@host:path.")
                .optionalOperand("WORKSPACE", "A new or empty folder. By default one named after the address.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        Address address = Address.of(arguments.text("ADDRESS").orElseThrow());
        Workspace workspace = new Workspace(arguments.path("WORKSPACE", Path.of(address.name())));
        console.tell(new SharedWorkspace(workspace, new TerminalUser(arguments))
                .cloneFrom(address, Monitor.NONE)
                .warnings());
        console.line("Cloned into " + workspace.folder());
        workspace.studies().forEach(study -> console.line("  " + workspace.nameOf(study)));
        return Exit.SUCCESS;
    }
}
