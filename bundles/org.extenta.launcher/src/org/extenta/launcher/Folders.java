package org.extenta.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** What {@link Files} lacks. */
final class Folders {
    private Folders() {}

    /** A copy of a folder that lasts until the process ends. */
    static Path temporaryCopy(Path folder) throws IOException {
        Path copy = Files.createTempDirectory("extenta-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                delete(copy);
            } catch (IOException e) {
                System.err.println("warning: the temporary folder " + copy + " is left behind");
            }
        }));
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).toList()) {
                Files.copy(path, copy.resolve(folder.relativize(path)));
            }
        }
        return copy;
    }

    /** Deletes a folder with all that is in it, if it is there. It follows no link. */
    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
