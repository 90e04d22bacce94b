package org.extenta.cli.commands;

import java.io.IOException;
import org.extenta.cli.Command;
import org.extenta.model.InputException;
import org.extenta.plugins.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Disables an installed plug-in. */
@Component(service = Command.class)
public final class PluginsDisableCommand extends PluginChange {
    private final Plugins plugins;

    @Activate
    public PluginsDisableCommand(@Reference Plugins plugins) {
        super("plugins disable", "Keep a plug-in, but do not start it.", "Disabled");
        this.plugins = plugins;
    }

    @Override
    void change(String name) throws InputException, IOException {
        plugins.setEnabled(name, false);
    }
}
