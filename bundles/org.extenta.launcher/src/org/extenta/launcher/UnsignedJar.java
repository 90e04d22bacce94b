package org.extenta.launcher;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a jar without its signature: the JVM would verify it at each start, and caches no class of a signed jar. */
final class UnsignedJar {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private UnsignedJar() {}

    static void copy(Path jar, Path copy) throws IOException {
        try (ZipFile in = new ZipFile(jar.toFile())) {
            List<String> names = in.stream().map(ZipEntry::getName).toList();
            List<String> kept =
                    names.stream().filter(SIGNATURE.asMatchPredicate().negate()).toList();
            if (kept.equals(names)) {
                Files.copy(jar, copy);
                return;
            }
            try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(Deflater.BEST_SPEED);
                for (String name : kept) {
                    out.putNextEntry(new ZipEntry(name));
                    copyEntry(in, in.getEntry(name), out);
                }
            }
        }
    }

    private static void copyEntry(ZipFile in, ZipEntry entry, OutputStream out) throws IOException {
        try (InputStream content = in.getInputStream(entry)) {
            if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
                Manifest manifest = new Manifest(content);
                manifest.getEntries().clear(); // the digest of every class
                manifest.write(out);
            } else {
                content.transferTo(out);
            }
        }
    }
}
