package org.extenta.ui.plugins;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.extenta.plugins.InstalledPlugin;
import org.extenta.plugins.Plugins;
import org.extenta.ui.kit.Desk;

/** Names in the status line the plug-ins that were skipped at the start. */
public final class SkippedPluginsNotice {
    @Inject
    @Optional
    public void started(
            @UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Object event, Plugins plugins, Desk desk) {
        List<String> names =
                plugins.skipped().stream().map(InstalledPlugin::name).toList();
        if (!names.isEmpty()) {
            desk.status("Skipped: " + String.join(", ", names) + ". Tools > Plug-ins says why.");
        }
    }
}
