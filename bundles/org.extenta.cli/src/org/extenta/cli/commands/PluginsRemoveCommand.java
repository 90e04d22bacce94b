package org.extenta.cli.commands;

import java.io.IOException;
import org.extenta.cli.Command;
import org.extenta.model.InputException;
import org.extenta.plugins.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Removes an installed plug-in. */
@Component(service = Command.class)
public final class PluginsRemoveCommand extends PluginChange {
    private final Plugins plugins;

    @Activate
    public PluginsRemoveCommand(@Reference Plugins plugins) {
        super("plugins remove", "Remove a plug-in.", "Removed");
        this.plugins = plugins;
    }

    @Override
    void change(String name) throws InputException, IOException {
        plugins.remove(name);
    }
}
