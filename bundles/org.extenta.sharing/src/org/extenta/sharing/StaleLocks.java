package org.extenta.sharing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Git's lock files live for milliseconds. One that stays was left by a crash, and would block every later sync. */
final class StaleLocks {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Longer than the clocks of two machines are likely to differ. */
    private static final Duration SURELY_STALE = Duration.ofMinutes(30);

    private StaleLocks() {}

    static void clear(Path repository, String name) throws IOException {
        Path lock = repository.resolve(name + ".lock");
        try {
            FileTime written = Files.getLastModifiedTime(lock);
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            boolean old = written.toInstant().isBefore(Instant.now().minus(SURELY_STALE));
            while (!old && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                if (!Files.getLastModifiedTime(lock).equals(written)) {
                    return;
                }
            }
            Files.delete(lock);
        } catch (NoSuchFileException released) {
            // The usual case.
        }
    }
}
