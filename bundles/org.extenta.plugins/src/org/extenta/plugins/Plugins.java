package org.extenta.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Place;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * The plug-ins that the user has installed. They are started once, from the user's own folder and never from a
 * workspace; what is changed here takes effect at the next start.
 */
@Component(service = Plugins.class, immediate = true)
public final class Plugins {
    private static final String HOME = "extenta.home";

    private final BundleContext context;
    private final PluginFolder folder;
    private final Map<Path, String> outcomes;

    /** The launcher names the user's folder in {@code extenta.home}. Without it, as in tests, nothing is loaded. */
    @Activate
    public Plugins(BundleContext context, @Reference ServiceComponentRuntime components) throws BundleException {
        this(context, components, usersFolder(), System.getProperty(HOME) != null);
        for (InstalledPlugin plugin : skipped()) {
            System.err.println("warning: plug-in " + plugin.name() + " is skipped: " + plugin.problem());
        }
    }

    private Plugins(BundleContext context, ServiceComponentRuntime components, Path path, boolean load)
            throws BundleException {
        this.context = context;
        this.folder = new PluginFolder(path.toAbsolutePath());
        this.outcomes = load ? new Loader(context, components).load(enabledJars()) : Map.of();
    }

    /** Starts the plug-ins of another folder, in place of those that run. */
    public static Plugins load(BundleContext context, ServiceComponentRuntime components, Path folder)
            throws BundleException {
        return new Plugins(context, components, folder, true);
    }

    public Path folder() {
        return folder.path();
    }

    public List<InstalledPlugin> list() throws IOException {
        return folder.jars().stream().map(this::describe).toList();
    }

    /** Those that were left out at this start. */
    public List<InstalledPlugin> skipped() {
        List<InstalledPlugin> skipped = new ArrayList<>();
        for (Map.Entry<Path, String> outcome : outcomes.entrySet()) {
            if (!outcome.getValue().isEmpty()) {
                skipped.add(describe(outcome.getKey()));
            }
        }
        return skipped;
    }

    /**
     * Installs a jar, or from a p2 update site, in place of other versions. If any jar is refused, none is installed.
     *
     * @param source a jar; or a site's address, folder or zip file
     * @param unit on a site, the id of a bundle or feature; empty for all its plug-ins for Extenta
     */
    public List<InstalledPlugin> install(String source, String unit, Monitor monitor)
            throws InputException, IOException {
        if (SiteAddress.isSite(source)) {
            try (Downloads downloads = new Downloads()) {
                Host host = new Host(context);
                UpdateSite site = UpdateSite.read(SiteAddress.of(source), host, downloads, monitor);
                return install(site.fetch(new Selection(site, host).of(unit), monitor), source);
            }
        }
        if (!unit.isEmpty()) {
            throw new InputException(new Place(source, 0), "an id goes with an update site, and this is none");
        }
        return install(List.of(Path.of(source)), source);
    }

    public void setEnabled(String name, boolean enabled) throws InputException, IOException {
        for (InstalledPlugin plugin : named(name)) {
            folder.setEnabled(plugin.file(), enabled);
        }
    }

    public void remove(String name) throws InputException, IOException {
        for (InstalledPlugin plugin : named(name)) {
            folder.remove(plugin.file());
        }
    }

    private List<InstalledPlugin> install(List<Path> files, String source) throws InputException, IOException {
        List<PluginJar> jars = accepted(files, source);
        List<InstalledPlugin> before = list();
        List<InstalledPlugin> added = new ArrayList<>();
        try {
            for (PluginJar jar : jars) {
                added.add(describe(folder.add(jar)));
            }
        } catch (IOException e) {
            for (InstalledPlugin plugin : added) {
                folder.remove(plugin.file());
            }
            throw e;
        }
        for (InstalledPlugin old : before) {
            if (jars.stream().anyMatch(jar -> jar.name().equals(old.name()))) {
                folder.remove(old.file());
            }
        }
        return added;
    }

    private List<PluginJar> accepted(List<Path> files, String source) throws InputException {
        String subject = "";
        try {
            List<PluginJar> jars = new ArrayList<>();
            for (Path file : files) {
                subject = files.size() > 1 ? file.getFileName() + ": " : "";
                jars.add(PluginJar.read(file));
            }
            List<PluginJar> companions = new ArrayList<>(jars);
            enabledJars().forEach(file -> read(file).ifPresent(companions::add));
            for (PluginJar jar : jars) {
                subject = files.size() > 1 ? jar.name() + ": " : "";
                new Host(context).check(jar, companions);
            }
            return jars;
        } catch (Unusable e) {
            throw new InputException(new Place(source, 0), subject + e.reason());
        }
    }

    private List<InstalledPlugin> named(String name) throws InputException, IOException {
        List<InstalledPlugin> all = list();
        List<InstalledPlugin> named =
                all.stream().filter(each -> each.name().equals(name)).toList();
        if (named.isEmpty()) {
            String names = all.stream().map(InstalledPlugin::name).collect(Collectors.joining(", "));
            throw new InputException(
                    Place.NOWHERE,
                    "no plug-in '" + name + "' is installed" + (all.isEmpty() ? "" : "; there are " + names));
        }
        return named;
    }

    private List<Path> enabledJars() {
        try {
            return folder.jars().stream().filter(folder::enabled).toList();
        } catch (IOException e) {
            System.err.println("warning: the plug-in folder " + folder.path() + " cannot be read");
            return List.of();
        }
    }

    private InstalledPlugin describe(Path file) {
        String problem = folder.enabled(file) ? outcomes.getOrDefault(file, "") : "";
        InstalledPlugin.State state = state(file, problem);
        return read(file)
                .map(jar ->
                        new InstalledPlugin(jar.name(), jar.version().toString(), jar.label(), state, problem, file))
                .orElseGet(() -> new InstalledPlugin(file.getFileName().toString(), "", "", state, problem, file));
    }

    private InstalledPlugin.State state(Path file, String problem) {
        if (!folder.enabled(file)) {
            return InstalledPlugin.State.DISABLED;
        }
        if (!outcomes.containsKey(file)) {
            return InstalledPlugin.State.WAITING;
        }
        return problem.isEmpty() ? InstalledPlugin.State.ACTIVE : InstalledPlugin.State.SKIPPED;
    }

    private static Optional<PluginJar> read(Path file) {
        try {
            return Optional.of(PluginJar.read(file));
        } catch (Unusable e) {
            return Optional.empty();
        }
    }

    private static Path usersFolder() {
        String home = System.getProperty(HOME);
        return (home == null ? Path.of(System.getProperty("user.home"), ".extenta") : Path.of(home)).resolve("plugins");
    }
}
