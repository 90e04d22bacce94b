package org.extenta.plugins;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** What a jar's manifest says. Reading it runs none of the jar's code. */
final class PluginJar {
    private final Path file;
    private final Map<String, String> headers;
    private final ModuleRevisionBuilder module;

    private PluginJar(Path file, Map<String, String> headers) throws BundleException {
        this.file = file;
        this.headers = headers;
        this.module = OSGiManifestBuilderFactory.createBuilder(headers);
    }

    static PluginJar read(Path file) throws Unusable {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            manifest.getMainAttributes()
                    .forEach((key, value) -> headers.put(String.valueOf(key), String.valueOf(value)));
            if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
                throw new Unusable("it is a jar, but no plug-in: its manifest has no Bundle-SymbolicName");
            }
            return new PluginJar(file, headers);
        } catch (ZipException e) {
            throw new Unusable("it is not a jar, or it is damaged");
        } catch (IOException e) {
            throw new Unusable("it cannot be read: " + e.getMessage());
        } catch (BundleException | IllegalArgumentException e) {
            throw new Unusable("its manifest is faulty: " + e.getMessage());
        }
    }

    Path file() {
        return file;
    }

    String name() {
        return module.getSymbolicName();
    }

    Version version() {
        return module.getVersion();
    }

    /** Its name for people. */
    String label() {
        String label = headers.getOrDefault(Constants.BUNDLE_NAME, "");
        return label.startsWith("%") ? "" : label;
    }

    boolean isFragment() {
        return headers.containsKey(Constants.FRAGMENT_HOST);
    }

    List<ModuleRevisionBuilder.GenericInfo> requirements() {
        return module.getRequirements();
    }

    List<ModuleRevisionBuilder.GenericInfo> capabilities() {
        return module.getCapabilities();
    }
}
