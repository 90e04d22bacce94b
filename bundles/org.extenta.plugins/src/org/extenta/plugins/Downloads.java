package org.extenta.plugins;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extenta.model.Monitor;

/** Fetches files into a temporary folder, which closing removes. */
final class Downloads implements AutoCloseable {
    static final long LIMIT = 256L << 20;
    private static final int TIMEOUT_MS = 30_000;

    private final Path folder = Files.createTempDirectory("extenta-download");
    private final List<Path> files = new ArrayList<>();

    Downloads() throws IOException {}

    /** The file, or empty if there is none at that address. */
    Optional<Path> fetch(URI address, Monitor monitor) throws IOException {
        Path file = folder.resolve(files.size() + ".jar");
        files.add(file);
        URLConnection connection = address.toURL().openConnection();
        connection.setUseCaches(false);
        connection.setConnectTimeout(TIMEOUT_MS);
        connection.setReadTimeout(TIMEOUT_MS);
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                monitor.checkCancelled();
                size += count;
                if (size > LIMIT) {
                    throw new IOException("it is larger than " + (LIMIT >> 20) + " MB");
                }
                out.write(buffer, 0, count);
            }
            return Optional.of(file);
        } catch (FileNotFoundException | NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            String cause = e instanceof UnknownHostException ? "no such host" : e.getMessage();
            throw new IOException(address + " could not be fetched: " + cause, e);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
        Files.delete(folder);
    }
}
