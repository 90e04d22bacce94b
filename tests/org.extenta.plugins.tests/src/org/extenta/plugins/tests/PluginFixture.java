package org.extenta.plugins.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.plugins.Plugins;
import org.extenta.spi.RateLawLibrary;
import org.extenta.testing.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** A plug-in folder of its own for each test, in the framework that the tests run in. */
abstract class PluginFixture {
    @TempDir
    Path scratch;

    Path folder() {
        return scratch.resolve("mes données").resolve("plugins");
    }

    /** What a start of Extenta does. */
    Plugins start() throws BundleException {
        return load(folder());
    }

    @AfterEach
    void unload() throws BundleException {
        load(scratch.resolve("none"));
    }

    /** The ids of those that came from the tests' jars. */
    static List<String> libraries() {
        return Services.all(RateLawLibrary.class).stream()
                .filter(library -> library.getClass().getName().startsWith(Libraries.class.getName()))
                .map(RateLawLibrary::id)
                .toList();
    }

    static List<String> states(Plugins plugins) throws IOException {
        return plugins.list().stream()
                .map(each -> (each.name() + " " + each.version()).strip() + " " + each.state())
                .toList();
    }

    String refusal(Object source, String id) {
        InputException refusal =
                assertThrows(InputException.class, () -> start().install(source.toString(), id, Monitor.NONE));
        return refusal.faults().getFirst().message();
    }

    private static Plugins load(Path folder) throws BundleException {
        return Plugins.load(
                FrameworkUtil.getBundle(PluginFixture.class).getBundleContext(),
                Services.get(ServiceComponentRuntime.class),
                folder);
    }
}
