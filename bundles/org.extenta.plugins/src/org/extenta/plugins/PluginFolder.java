package org.extenta.plugins;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's folder of plug-in jars. A jar's state is an empty file beside it, since Windows can neither rename nor
 * delete a jar that a running Extenta has open.
 */
record PluginFolder(Path path) {
    private static final String DISABLED = ".disabled";
    private static final String REMOVED = ".removed";

    /** The jars in the order of their names, enabled or not. */
    List<Path> jars() throws IOException {
        List<Path> jars = new ArrayList<>();
        if (Files.isDirectory(path)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(path, "*.jar")) {
                found.forEach(jars::add);
            }
        }
        jars.sort(null);
        List<Path> present = new ArrayList<>();
        for (Path jar : jars) {
            if (Files.exists(mark(jar, REMOVED))) {
                purge(jar);
            } else {
                present.add(jar);
            }
        }
        return present;
    }

    boolean enabled(Path jar) {
        return !Files.exists(mark(jar, DISABLED));
    }

    void setEnabled(Path jar, boolean enabled) throws IOException {
        if (enabled) {
            Files.deleteIfExists(mark(jar, DISABLED));
        } else {
            Files.writeString(mark(jar, DISABLED), "");
        }
    }

    /** Copies a jar in, whole or not at all, under a name that no other file has. */
    Path add(PluginJar jar) throws IOException {
        Files.createDirectories(path);
        String stem = (jar.name() + "_" + jar.version()).replaceAll("[^\\w.-]", "_");
        Path target = path.resolve(stem + ".jar");
        for (int copy = 2; Files.exists(target) || Files.exists(mark(target, REMOVED)); copy++) {
            target = path.resolve(stem + "-" + copy + ".jar");
        }
        Path partial = mark(target, ".part");
        try {
            Files.copy(jar.file(), partial, StandardCopyOption.REPLACE_EXISTING);
            setEnabled(target, true);
            return Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    void remove(Path jar) throws IOException {
        Files.writeString(mark(jar, REMOVED), "");
        purge(jar);
    }

    /** Deletes a removed jar, unless it is still in use. */
    private static void purge(Path jar) throws IOException {
        if (jar.toFile().delete()) {
            Files.deleteIfExists(mark(jar, DISABLED));
            Files.deleteIfExists(mark(jar, REMOVED));
        }
    }

    private static Path mark(Path jar, String ending) {
        return jar.resolveSibling(jar.getFileName() + ending);
    }
}
