package org.extenta.workspace;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Replaces files so that a crash leaves the old content or the new, and no writer overwrites what it has not seen.
 *
 * <p>Network folders have neither reliable locks nor a common clock, so this uses neither. A writer puts its draft
 * beside the file, deletes all other drafts of that file, compares the file with what it expects, and renames its draft
 * over it. Of two writers, the later either sees the earlier one's content or deletes its draft, so that its renaming
 * fails and it starts again. The same step clears away the drafts of crashed writers.
 */
public final class SafeFiles {
    private static final int ATTEMPTS = 12;

    private SafeFiles() {}

    /** The content, or nothing if there is no such file. */
    public static Optional<byte[]> read(Path file) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (NoSuchFileException missing) {
            return Optional.empty();
        }
    }

    /** @return false, with nothing changed, if the file exists */
    public static boolean create(Path file, byte[] content) throws IOException {
        return replace(file, found -> found.isEmpty(), content);
    }

    /** Writes whatever the file holds. */
    public static void write(Path file, byte[] content) throws IOException {
        replace(file, found -> true, content);
    }

    /**
     * @param expected tests the present content, which is empty for a missing file
     * @return false, with nothing changed, if the content is not as expected
     * @throws IOException with a sentence for the user
     */
    public static boolean replace(Path file, Predicate<Optional<byte[]>> expected, byte[] content) throws IOException {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            Files.createDirectories(target.getParent());
            for (int attempt = 1; ; attempt++) {
                try {
                    return attempt(target, expected, content);
                } catch (FileSystemException e) {
                    // Besides a rival, a virus scanner on Windows may hold the file for a moment.
                    if (attempt >= (e instanceof NoSuchFileException ? 3 * ATTEMPTS : ATTEMPTS / 2)) {
                        throw e;
                    }
                    long longest = 4L << Math.min(attempt, 8);
                    LockSupport.parkNanos(
                            Duration.ofMillis(ThreadLocalRandom.current().nextLong(longest))
                                    .toNanos());
                }
            }
        } catch (IOException e) {
            throw new IOException(file + " could not be written: " + reason(e) + ".", e);
        }
    }

    /** @return false, with nothing changed, if the content is not as expected */
    public static boolean delete(Path file, Predicate<Optional<byte[]>> expected) throws IOException {
        try {
            if (!expected.test(read(file))) {
                return false;
            }
            // Out of other writers' reach, it is compared once more.
            Path aside = Files.move(
                    file,
                    file.resolveSibling(".extenta-" + UUID.randomUUID() + ".removed"),
                    StandardCopyOption.ATOMIC_MOVE);
            if (!expected.test(read(aside))) {
                Files.move(aside, file);
                return false;
            }
            Files.delete(aside);
            return true;
        } catch (IOException e) {
            throw new IOException(file + " could not be removed: " + reason(e) + ".", e);
        }
    }

    private static boolean attempt(Path target, Predicate<Optional<byte[]>> expected, byte[] content)
            throws IOException {
        String name = Normalizer.normalize(target.getFileName().toString(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
        String prefix = ".extenta-" + Integer.toHexString(name.hashCode()) + "-";
        Path draft = target.resolveSibling(prefix + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, draft);
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            try (DirectoryStream<Path> drafts = Files.newDirectoryStream(target.getParent(), prefix + "*.tmp")) {
                for (Path rival : drafts) {
                    if (!rival.equals(draft)) {
                        Files.deleteIfExists(rival);
                    }
                }
            }
            if (!expected.test(read(target))) {
                return false;
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            flush(target.getParent());
            return true;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Keeps a file writable by the group that shares it. */
    private static void copyPermissions(Path from, Path to) {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        try {
            if (view != null && Files.exists(from)) {
                PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
                view.setPermissions(old.permissions());
                view.setGroup(old.group());
            }
        } catch (IOException unsupported) {
            // Some network folders set permissions themselves and refuse to change them.
        }
    }

    private static void flush(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder; its file system journals the renaming.
        }
    }

    /** Why an operation on a file failed, as the end of a sentence. */
    public static String reason(IOException e) {
        String reason = String.valueOf(
                e instanceof FileSystemException f && f.getReason() != null ? f.getReason() : e.getMessage());
        if (e instanceof AccessDeniedException
                || reason.contains("Read-only")
                || reason.contains("Permission denied")) {
            return "the file or its folder is read-only";
        }
        if (Stream.of("No space left", "not enough space", "quota exceeded", "File too large")
                .anyMatch(reason::contains)) {
            return "the disk is full, or your quota is used up";
        }
        return e instanceof NoSuchFileException ? "the file or its folder is missing" : reason;
    }
}
