package org.extenta.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.extenta.analysis.Analysis;
import org.extenta.cli.Arguments;
import org.extenta.cli.Command;
import org.extenta.cli.Console;
import org.extenta.cli.Exit;
import org.extenta.cli.Syntax;
import org.extenta.model.result.PluginInfo;
import org.extenta.plugins.Plugins;
import org.extenta.report.document.Words;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists what the plug-ins contribute, and the jars that the user has installed. */
@Component(service = Command.class)
public final class PluginsCommand implements Command {
    private final Analysis analysis;
    private final Plugins plugins;

    @Activate
    public PluginsCommand(@Reference Analysis analysis, @Reference Plugins plugins) {
        this.analysis = analysis;
        this.plugins = plugins;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("plugins", "List the rate-law libraries, importers, exporters and solvers, with their ids.");
    }

    @Override
    public Exit run(Arguments arguments, Console console) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Kind", "Id", "What", "From"));
        for (PluginInfo plugin : analysis.plugins()) {
            rows.add(List.of(plugin.kind(), plugin.id(), plugin.label(), plugin.bundle()));
        }
        Words.columns(rows).forEach(console::line);
        if (!plugins.list().isEmpty()) {
            console.line("");
            PluginsListCommand.print(plugins, console);
        }
        return Exit.SUCCESS;
    }
}
