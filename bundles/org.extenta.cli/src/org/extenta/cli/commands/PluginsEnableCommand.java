package org.extenta.cli.commands;

import java.io.IOException;
import org.extenta.cli.Command;
import org.extenta.model.InputException;
import org.extenta.plugins.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Enables an installed plug-in. */
@Component(service = Command.class)
public final class PluginsEnableCommand extends PluginChange {
    private final Plugins plugins;

    @Activate
    public PluginsEnableCommand(@Reference Plugins plugins) {
        super("plugins enable", "Start a disabled plug-in again.", "Enabled");
        this.plugins = plugins;
    }

    @Override
    void change(String name) throws InputException, IOException {
        plugins.setEnabled(name, true);
    }
}
