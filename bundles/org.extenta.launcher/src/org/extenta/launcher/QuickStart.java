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
    private static final String PLUGINS = "org.extenta.plugins";

    private QuickStart() {}

    public static void main(String[] arguments) throws BundleException, IOException {
        System.exit(shell().run(arguments));
    }

    static Shell shell() throws BundleException, IOException {
        BundleContext context = framework(new ClassPathBundles(), true).getBundleContext();
        BundleOfClass.serve(context);
        Map<String, Bundle> bundles = new TreeMap<>();
        for (Bundle bundle : context.getBundles()) {
            bundles.put(bundle.getSymbolicName(), bundle);
        }
        for (Bundle bundle : bundles.values()) {
            if (bundle.getSymbolicName().startsWith("org.extenta.") && bundle != bundles.get(PLUGINS)) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        bundles.get(COMPONENTS).start(Bundle.START_TRANSIENT);
        if (hasPlugins()) {
            // One jar may hold a solver and a page, and then resolves only with the workbench present.
            new Product(Path.of(System.getProperty("extenta.install"))).installInto(context);
        }
        bundles.get(PLUGINS).start(Bundle.START_TRANSIENT);
        return context.getService(context.getServiceReference(Shell.class));
    }

    /** The cache's framework. Any number of processes can share it for reading. */
    static Framework framework(ClassPathBundles bundles, boolean readOnly) throws BundleException {
        Map<String, String> configuration = Map.of(
                Constants.FRAMEWORK_STORAGE,
                System.getProperty("extenta.framework"),
                "osgi.configuration.area.readOnly",
                String.valueOf(readOnly),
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
