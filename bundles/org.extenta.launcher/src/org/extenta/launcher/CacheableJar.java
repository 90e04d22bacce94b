package org.extenta.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar into a form that the JVM will cache: it caches no class that is signed, or compiled for Java 5. */
final class CacheableJar {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    private static final Set<String> FOR_JAVA_5 = Set.of("picocli", "org.apache.commons.math3");

    private CacheableJar() {}

    static void copy(Path jar, Path copy) throws IOException {
        boolean old = FOR_JAVA_5.contains(Product.nameOf(jar));
        try (ZipFile in = new ZipFile(jar.toFile());
                URLClassLoader types = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            List<String> names = in.stream().map(ZipEntry::getName).toList();
            List<String> kept =
                    names.stream().filter(SIGNATURE.asMatchPredicate().negate()).toList();
            if (kept.equals(names) && !old) {
                Files.copy(jar, copy);
                return;
            }
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(Deflater.BEST_SPEED);
                for (String name : kept) {
                    out.putNextEntry(new ZipEntry(name));
                    try (InputStream content = in.getInputStream(in.getEntry(name))) {
                        if (name.equals(JarFile.MANIFEST_NAME)) {
                            copyWithoutDigests(content, out);
                        } else if (old && name.endsWith(".class")) {
                            out.write(StackMaps.addTo(content.readAllBytes(), types));
                        } else {
                            content.transferTo(out);
                        }
                    }
                }
            }
        }
    }

    private static void copyWithoutDigests(InputStream in, OutputStream out) throws IOException {
        Manifest manifest = new Manifest(in);
        manifest.getEntries().clear();
        manifest.write(out);
    }
}
