package org.extenta.launcher;

import java.io.IOException;
import java.util.List;
import org.extenta.cli.Shell;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** The steps of making a {@link StartCache} that need its class path, each run in a JVM of its own. */
public final class Training {
    static final String RESOLVE = "resolve";
    static final String REHEARSE = "rehearse";

    private Training() {}

    /** Takes {@link #RESOLVE}, or {@link #REHEARSE} with a folder for results and the studies to run. */
    public static void main(String[] arguments) throws BundleException, IOException, InterruptedException {
        boolean done = arguments[0].equals(RESOLVE)
                ? resolve()
                : rehearse(arguments[1], List.of(arguments).subList(2, arguments.length));
        System.exit(done ? 0 : 1);
    }

    private static boolean resolve() throws BundleException, InterruptedException {
        ClassPathBundles bundles = new ClassPathBundles();
        Framework framework = QuickStart.framework(bundles, QuickStart.cachedFramework(), false);
        for (String location : bundles.locations()) {
            framework.getBundleContext().installBundle(location);
        }
        boolean resolved = framework.adapt(FrameworkWiring.class).resolveBundles(null);
        framework.stop();
        framework.waitForStop(0);
        return resolved;
    }

    /** Does what users do, for the JVM to record. Only the start itself must succeed. */
    private static boolean rehearse(String results, List<String> studies) throws BundleException, IOException {
        Shell shell = QuickStart.shell();
        shell.run("--help");
        for (String study : studies) {
            shell.run("check", study);
            shell.run("run", study, "--out", results);
        }
        return shell.run("--version") == 0;
    }
}
