package org.extenta.cli;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The command line as an Equinox application. */
public final class ShellApplication implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext application) {
        Object arguments = Objects.requireNonNull(application).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        BundleContext context = FrameworkUtil.getBundle(ShellApplication.class).getBundleContext();
        return context.getService(context.getServiceReference(Shell.class)).run((String[]) arguments);
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
