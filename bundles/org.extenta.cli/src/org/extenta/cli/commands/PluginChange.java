package org.extenta.cli.commands;

import java.io.IOException;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;

/** A command that changes one installed plug-in. */
public abstract class PluginChange implements Command {
    private static final String NAME = "NAME";

    private final String command;
    private final String summary;
    private final String done;

    PluginChange(String command, String summary, String done) {
        this.command = command;
        this.summary = summary;
        this.done = done;
    }

    abstract void change(String name) throws InputException, IOException;

    @Override
    public Syntax syntax() {
        return new Syntax(command, summary).operand(NAME, "As 'extenta plugins list' shows it.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        String name = arguments.texts(NAME).getFirst();
        change(name);
        console.line(done + " " + name);
        return Exit.SUCCESS;
    }
}
