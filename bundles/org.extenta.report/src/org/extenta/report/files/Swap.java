package org.extenta.report.files;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Changes several files of one folder together: all are written aside first, then renamed, and put back on failure. */
final class Swap {
    private static final String PREFIX = ".extenta-writing-";
    private static final long ABANDONED_AFTER_MILLIS = 3_600_000;

    private final Path folder;
    private final Path staging;
    private final Deque<Undo> undo = new ArrayDeque<>();
    private int staged;

    Swap(Path folder) throws IOException {
        this.folder = folder;
        removeAbandoned();
        staging = Files.createDirectory(folder.resolve(PREFIX + Long.toHexString(System.nanoTime())));
    }

    void run(Map<Path, byte[]> contents, List<Path> stale) throws IOException {
        try {
            Map<Path, Path> ready = new LinkedHashMap<>();
            for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
                ready.put(file.getKey(), Files.write(spare(), file.getValue()));
            }
            for (Path file : stale) {
                Path old = Files.move(file, spare());
                undo.push(new Undo(file, Optional.of(old)));
            }
            for (Map.Entry<Path, Path> file : ready.entrySet()) {
                put(file.getValue(), file.getKey());
            }
        } catch (IOException e) {
            rollBack(e);
            throw e;
        }
        discard(staging);
        for (Path file : stale) {
            if (!file.getParent().equals(folder)) {
                // Fails, as it should, where the folder still holds something.
                file.getParent().toFile().delete();
            }
        }
    }

    private void put(Path fresh, Path target) throws IOException {
        Path parent = target.getParent();
        if (!Files.isDirectory(parent)) {
            if (Files.exists(parent, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(parent + " is a file, where an experiment's folder belongs");
            }
            undo.push(new Undo(Files.createDirectory(parent), Optional.empty()));
        }
        // The old file is copied, not moved, so that its name never stands empty.
        Optional<Path> old = Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                ? Optional.of(
                        Files.copy(target, spare(), LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES))
                : Optional.empty();
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        undo.push(new Undo(target, old));
    }

    /** Where a file cannot be put back, its copy stays in the staging folder. */
    private void rollBack(IOException cause) {
        for (Undo step : undo) {
            try {
                if (step.old().isPresent()) {
                    Files.move(step.old().get(), step.target(), StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.delete(step.target());
                }
            } catch (IOException e) {
                cause.addSuppressed(e);
            }
        }
        if (cause.getSuppressed().length == 0) {
            discard(staging);
        }
    }

    private Path spare() {
        return staging.resolve(Integer.toString(staged++));
    }

    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                if (entry.getFileName().toString().startsWith(PREFIX)
                        && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && entry.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_AFTER_MILLIS) {
                    discard(entry);
                }
            }
        }
    }

    /** What cannot be deleted now does no harm, and a later run tries again. */
    private static void discard(Path directory) {
        for (String name : Objects.requireNonNullElse(directory.toFile().list(), new String[0])) {
            directory.resolve(name).toFile().delete();
        }
        directory.toFile().delete();
    }

    /** A path to give its old content again, or else to remove. */
    private record Undo(Path target, Optional<Path> old) {}
}
