package org.extenta.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.extenta.cli.Shell;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Runs a command from a {@link StartCache}: in a framework of the headless bundles, already resolved. */
public final class QuickStart {
    private static final String COMPONENTS = "org.apache.felix.scr";

    private QuickStart() {}

    public static void main(String[] arguments) {
        int exit = 1;
        try {
            exit = shell().run(arguments);
        } catch (BundleException | IOException | RuntimeException | Error e) {
            System.err.println("Extenta could not start from its cache: " + e);
            System.err.println("With EXTENTA_START=untuned in the environment, it starts without.");
        } finally {
            System.exit(exit); // or the framework's threads would keep the process alive
        }
    }

    static Shell shell() throws BundleException, IOException {
        boolean plugins = hasPlugins();
        // Processes share the cache's framework for reading, and one that installs plug-ins must write.
        Path storage = plugins ? Folders.temporaryCopy(cachedFramework()) : cachedFramework();
        BundleContext context =
                framework(new ClassPathBundles(), storage, !plugins).getBundleContext();
        BundleOfClass.serve(context);
        Map<String, Bundle> bundles = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            bundles.put(bundle.getSymbolicName(), bundle);
        }
        for (Bundle bundle : bundles.values()) {
            if (bundle.getSymbolicName().startsWith("org.extenta.")) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        if (plugins) {
            // One jar may hold a solver and a page, and then resolves only with the workbench present.
            new Product(Path.of(System.getProperty("extenta.install"))).installInto(context);
        }
        bundles.get(COMPONENTS).start(Bundle.START_TRANSIENT);
        return context.getService(context.getServiceReference(Shell.class));
    }

    static Path cachedFramework() {
        return Path.of(System.getProperty("extenta.framework"));
    }

    static Framework framework(ClassPathBundles bundles, Path storage, boolean readOnly) throws BundleException {
        Map<String, String> configuration = Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "osgi.configuration.area.readOnly",
                String.valueOf(readOnly),
                "eclipse.stateSaveDelayInterval",
                "-1",
                "osgi.locking",
                "none",
                "osgi.context.bootdelegation",
                "false",
                "eclipse.log.enabled",
                "false");
        Framework framework = new EquinoxFactory().newFramework(configuration, bundles);
        framework.start();
        return framework;
    }

    private static boolean hasPlugins() {
        String[] names =
                Path.of(System.getProperty("extenta.home"), "plugins").toFile().list();
        return names != null && names.length > 0;
    }
}
