package org.extenta.ui.plugins;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Shell;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.plugins.InstalledPlugin;
import org.extenta.plugins.Plugins;

/** Installs off the UI thread, behind a dialog that can cancel it. */
final class Installing implements Monitor {
    private final IProgressMonitor shown;

    private Installing(IProgressMonitor shown) {
        this.shown = shown;
    }

    static List<InstalledPlugin> run(Shell parent, Plugins plugins, String source) throws InputException, IOException {
        List<InstalledPlugin> installed = new ArrayList<>();
        try {
            new ProgressMonitorDialog(parent).run(true, true, shown -> {
                shown.beginTask("Installing", IProgressMonitor.UNKNOWN);
                try {
                    installed.addAll(plugins.install(source, "", new Installing(shown)));
                } catch (InputException | IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return installed;
        } catch (InvocationTargetException e) {
            switch (e.getCause()) {
                case InputException refusal -> throw refusal;
                case CancellationException cancelled -> throw cancelled;
                case IOException failure -> throw failure;
                default -> throw new IOException(e.getCause());
            }
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }

    @Override
    public void progress(String task, double fraction) {
        shown.subTask(task);
    }

    @Override
    public boolean cancelled() {
        return shown.isCanceled();
    }
}
