package org.extenta.launcher;

import java.security.CodeSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Tells {@code FrameworkUtil.getBundle} the bundle of a class on the class path. */
public final class BundleOfClass implements FrameworkUtilHelper {
    // The framework makes this helper through the service loader, so nothing can be passed to it.
    private static volatile @Nullable BundleContext framework;

    static void serve(BundleContext context) {
        framework = context;
    }

    @Override
    public Optional<Bundle> getBundle(@Nullable Class<?> type) {
        BundleContext context = framework;
        CodeSource source = type == null ? null : type.getProtectionDomain().getCodeSource();
        if (context == null || source == null) {
            return Optional.empty();
        }
        String path = source.getLocation().getPath();
        return Optional.ofNullable(context.getBundle(path.substring(path.lastIndexOf('/') + 1)));
    }
}
