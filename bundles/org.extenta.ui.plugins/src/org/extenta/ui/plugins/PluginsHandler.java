package org.extenta.ui.plugins;

import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Shell;
import org.extenta.plugins.Plugins;

/** Opens the dialog of plug-ins. */
public final class PluginsHandler {
    @Execute
    public void execute(Shell shell, Plugins plugins) {
        new PluginsDialog(shell, plugins).open();
    }
}
