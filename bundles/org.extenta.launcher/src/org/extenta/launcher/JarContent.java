package org.extenta.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ConnectContent;

/** A jar on the class path, as the content of a bundle. */
final class JarContent implements ConnectContent {
    private final Path jar;
    private @Nullable ZipFile zip;

    JarContent(Path jar) {
        this.jar = jar;
    }

    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.empty(); // The framework then reads the manifest.
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public Iterable<String> getEntries() {
        return zip().stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(@Nullable String path) {
        ZipEntry entry = zip().getEntry(path);
        return entry == null ? Optional.empty() : Optional.of(new Entry(zip(), entry));
    }

    @Override
    public void open() {
        // Opened on first use, since a start reads few of them.
    }

    @Override
    public void close() {
        // It stays open as long as the class path does.
    }

    private synchronized ZipFile zip() {
        ZipFile open = zip;
        if (open == null) {
            try {
                zip = open = new ZipFile(jar.toFile());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return open;
    }

    private record Entry(ZipFile zip, ZipEntry entry) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return zip.getInputStream(entry);
        }
    }
}
