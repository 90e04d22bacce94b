package org.extenta.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.extenta.model.result.PluginInfo;
import org.extenta.spi.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Tells which bundle a contribution comes from. */
final class Plugins {
    private Plugins() {}

    static List<PluginInfo> describe(String kind, List<? extends Plugin> plugins) {
        return List.<Plugin>copyOf(plugins).stream()
                .map(plugin -> new PluginInfo(
                        kind,
                        plugin.id(),
                        plugin.label(),
                        bundle(plugin.getClass()).map(Bundle::getSymbolicName).orElse(""),
                        version(plugin.getClass())))
                .sorted(Comparator.comparing(PluginInfo::id))
                .toList();
    }

    /** Without the build's time stamp; empty outside a framework. */
    static String version(Class<?> type) {
        Optional<Version> version = bundle(type).map(Bundle::getVersion);
        return version.map(known -> known.getMajor() + "." + known.getMinor() + "." + known.getMicro())
                .orElse("");
    }

    private static Optional<Bundle> bundle(Class<?> type) {
        return Optional.ofNullable(FrameworkUtil.getBundle(type));
    }
}
