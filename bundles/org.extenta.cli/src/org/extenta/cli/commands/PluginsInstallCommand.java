package org.extenta.cli.commands;

import java.io.IOException;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Progress;
import org.extenta.cli.Syntax;
import org.extenta.model.InputException;
import org.extenta.plugins.InstalledPlugin;
import org.extenta.plugins.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Installs plug-ins from a jar or an update site. */
@Component(service = Command.class)
public final class PluginsInstallCommand implements Command {
    private final Plugins plugins;

    @Activate
    public PluginsInstallCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                        "plugins install",
                        "Install or update a plug-in. It runs with your rights, so trust its source.")
                .operand("SOURCE", "A jar; or the address, folder or zip file of a p2 update site.")
                .optionalOperand("ID", "A bundle or feature on the site. By default, all its plug-ins for Extenta.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws InputException, IOException {
        String source = arguments.texts("SOURCE").getFirst();
        try (Progress progress = console.progress()) {
            for (InstalledPlugin plugin :
                    plugins.install(source, arguments.text("ID").orElse(""), progress)) {
                console.line("Installed " + plugin.name() + " " + plugin.version());
            }
        }
        return Exit.SUCCESS;
    }
}
