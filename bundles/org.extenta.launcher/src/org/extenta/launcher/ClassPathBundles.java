package org.extenta.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Presents the jars on the class path as bundles, through OSGi Connect. The JVM's class cache holds classes linked,
 * and lambdas ready made, only for its own class loaders. A bundle's location is its jar's name.
 */
final class ClassPathBundles implements ModuleConnector {
    private final Map<String, Path> jars = new TreeMap<>();

    ClassPathBundles() {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            if (!Product.nameOf(jar).equals(Product.FRAMEWORK)) {
                jars.put(jar.getFileName().toString(), jar);
            }
        }
    }

    Set<String> locations() {
        return jars.keySet();
    }

    @Override
    public void initialize(@Nullable File storage, @Nullable Map<String, String> configuration) {
        // It keeps nothing.
    }

    @Override
    public Optional<ConnectModule> connect(@Nullable String location) {
        Path jar = jars.get(location);
        if (jar == null) {
            return Optional.empty();
        }
        JarContent content = new JarContent(jar);
        return Optional.of(() -> content);
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
