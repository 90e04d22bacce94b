package org.extenta.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** An installed Extenta, as files. */
record Product(Path home) {
    static final String FRAMEWORK = "org.eclipse.osgi";
    private static final String REFERENCE = "reference:file:";

    /** The symbolic name in a file name such as {@code org.extenta.cli_1.0.0.jar}. */
    static String nameOf(Path file) {
        String name = file.getFileName().toString();
        int end = name.lastIndexOf('_', name.indexOf('.', name.indexOf('_')));
        return end < 0 ? name : name.substring(0, end);
    }

    /** Installs each bundle where it lies, but for those that the framework has under their file's name. */
    List<Bundle> installInto(BundleContext context) throws IOException, BundleException {
        List<Bundle> installed = new ArrayList<>();
        for (Path file : files("plugins", "*")) {
            if (!nameOf(file).equals(FRAMEWORK)
                    && context.getBundle(file.getFileName().toString()) == null) {
                installed.add(context.installBundle(REFERENCE + file));
            }
        }
        return installed;
    }

    /** The jars that commands need: the framework, and the core feature with all that it is wired to. */
    List<Path> headlessJars(Path storage) throws IOException, BundleException, InterruptedException {
        String feature = Files.readString(
                files("features", "org.extenta.core.feature_*").getLast().resolve("feature.xml"));
        Framework framework =
                new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        framework.init();
        List<Bundle> bundles = installInto(framework.getBundleContext());
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
        Set<Bundle> needed = new TreeSet<>();
        for (Bundle bundle : bundles) {
            if (feature.contains('"' + bundle.getSymbolicName() + '"')) {
                collect(bundle, needed);
            }
        }
        List<Path> jars = new ArrayList<>(files("plugins", FRAMEWORK + "_*"));
        needed.forEach(bundle -> jars.add(Path.of(bundle.getLocation().substring(REFERENCE.length()))));
        framework.stop();
        framework.waitForStop(0);
        return jars;
    }

    private static void collect(Bundle bundle, Set<Bundle> needed) throws BundleException {
        // The Eclipse runtime only serves to start applications, which the quick start does without.
        boolean runtime = bundle.getSymbolicName().matches("org\\.eclipse\\.(osgi|equinox\\..*|core\\..*)");
        if (runtime || !needed.add(bundle)) {
            return;
        }
        if (bundle.getState() == Bundle.INSTALLED) {
            throw new BundleException(bundle + " does not resolve");
        }
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        for (BundleWire wire : wiring.getRequiredWires(null)) {
            collect(wire.getProvider().getBundle(), needed);
        }
        for (BundleWire fragment : wiring.getProvidedWires(HostNamespace.HOST_NAMESPACE)) {
            collect(fragment.getRequirer().getBundle(), needed);
        }
    }

    private List<Path> files(String folder, String pattern) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(home.resolve(folder), pattern)) {
            found.forEach(files::add);
        }
        files.sort(null);
        return files;
    }
}
