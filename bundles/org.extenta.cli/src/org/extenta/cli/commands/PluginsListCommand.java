package org.extenta.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.plugins.InstalledPlugin;
import org.extenta.plugins.Plugins;
import org.extenta.report.document.Words;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists the jars that the user has installed. */
@Component(service = Command.class)
public final class PluginsListCommand implements Command {
    private final Plugins plugins;

    @Activate
    public PluginsListCommand(@Reference Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("plugins list", "List the installed plug-ins, and whether each works.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws IOException {
        print(plugins, console);
        return Exit.SUCCESS;
    }

    static void print(Plugins plugins, Console console) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (InstalledPlugin plugin : plugins.list()) {
            String remark = plugin.problem().isEmpty() ? plugin.label() : plugin.problem();
            rows.add(List.of(plugin.name(), plugin.version(), Words.key(plugin.state()), remark));
        }
        console.line((rows.isEmpty() ? "No plug-in is installed in " : "Installed in ") + plugins.folder());
        Words.columns(rows).forEach(console::line);
    }
}
