package org.extenta.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.extenta.spi.Plugin;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Starts plug-in jars in the running framework, and leaves out each one that does not work. */
final class Loader {
    private static final String SPI = Plugin.class.getPackageName();

    private final BundleContext context;
    private final ServiceComponentRuntime components;

    Loader(BundleContext context, ServiceComponentRuntime components) {
        this.context = context;
        this.components = components;
    }

    /** Returns, for each file, why it was skipped; or an empty text if it runs. */
    Map<Path, String> load(List<Path> files) throws BundleException {
        for (Bundle left : context.getBundles()) {
            if (left.getLocation().startsWith(Host.PLUGIN_LOCATION)) {
                left.uninstall(); // from the framework's cache of an earlier start
            }
        }
        Map<Path, String> outcomes = new TreeMap<>();
        Map<PluginJar, Bundle> installed = new LinkedHashMap<>();
        List<PluginJar> jars = newest(files, outcomes);
        for (PluginJar jar : jars) {
            try {
                new Host(context).check(jar, jars);
                installed.put(jar, install(jar.file()));
            } catch (Unusable e) {
                outcomes.put(jar.file(), e.reason());
            }
        }
        for (Map.Entry<PluginJar, Bundle> each : installed.entrySet()) {
            try {
                if (!each.getKey().isFragment()) {
                    start(each.getValue());
                }
                outcomes.put(each.getKey().file(), "");
            } catch (Unusable e) {
                outcomes.put(each.getKey().file(), e.reason());
                each.getValue().uninstall();
            }
        }
        return outcomes;
    }

    /** The jars that can be read, and of two with one name the newer. */
    private static List<PluginJar> newest(List<Path> files, Map<Path, String> outcomes) {
        Map<String, PluginJar> byName = new TreeMap<>();
        for (Path file : files) {
            try {
                PluginJar jar = PluginJar.read(file);
                PluginJar rival = byName.getOrDefault(jar.name(), jar);
                PluginJar winner = rival.version().compareTo(jar.version()) > 0 ? rival : jar;
                byName.put(jar.name(), winner);
                if (rival != jar) {
                    outcomes.put(
                            (winner == jar ? rival : jar).file(), winner.file().getFileName() + " replaces it");
                }
            } catch (Unusable e) {
                outcomes.put(file, e.reason());
            }
        }
        return List.copyOf(byName.values());
    }

    /** By reference, so that nothing is written where other processes read. */
    private Bundle install(Path file) throws Unusable {
        try (InputStream reference =
                URI.create("reference:" + file.toUri()).toURL().openStream()) {
            return context.installBundle(Host.PLUGIN_LOCATION + file.getFileName(), reference);
        } catch (IOException | BundleException e) {
            throw new Unusable("it cannot be loaded: " + firstLine(e));
        }
    }

    private void start(Bundle bundle) throws Unusable {
        try {
            bundle.start(Bundle.START_TRANSIENT);
            for (ServiceReference<?> service : orNone(bundle.getRegisteredServices())) {
                for (String type : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
                    if (type.startsWith(SPI)) {
                        probe(service, type);
                    }
                }
            }
        } catch (BundleException | InvalidSyntaxException | RuntimeException | LinkageError e) {
            throw new Unusable("it failed to start: " + firstLine(Objects.requireNonNullElse(e.getCause(), e)));
        }
    }

    /** A contribution must come to life, and must not pass for another. */
    private void probe(ServiceReference<?> service, String type) throws Unusable, InvalidSyntaxException {
        if (!(context.getService(service) instanceof Plugin plugin)) {
            throw new Unusable("it failed to start: " + failure(service.getBundle()));
        }
        String id = plugin.id();
        if (Objects.toString(id, "").isBlank()
                || Objects.toString(plugin.label(), "").isBlank()) {
            throw new Unusable(plugin.getClass().getName() + " has no id or no label");
        }
        for (ServiceReference<?> other : orNone(context.getServiceReferences(type, null))) {
            if (!other.equals(service) && context.getService(other) instanceof Plugin rival && id.equals(rival.id())) {
                throw new Unusable(
                        "its id '" + id + "' is taken by " + other.getBundle().getSymbolicName());
            }
        }
    }

    private String failure(Bundle bundle) {
        for (ComponentDescriptionDTO component : components.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO configuration : components.getComponentConfigurationDTOs(component)) {
                if (configuration.failure != null) {
                    List<String> causes = configuration
                            .failure
                            .lines()
                            .filter(line -> !line.startsWith("\t"))
                            .toList();
                    return component.implementationClass + ": "
                            + causes.getLast().replace("Caused by: ", "");
                }
            }
        }
        return "a component's class is missing, or was compiled for a newer Java";
    }

    private static List<ServiceReference<?>> orNone(ServiceReference<?> @Nullable [] services) {
        return services == null ? List.of() : List.of(services);
    }

    private static String firstLine(Throwable fault) {
        return fault.toString().lines().findFirst().orElse("");
    }
}
