package org.extenta.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a main class in a process of its own, which a test may kill or hold to limits. It needs Linux. */
public final class ChildJvm {
    /** What the operating system denies the process. */
    public enum Limit {
        NONE,
        /** File permissions bind it, even as root. */
        PERMISSIONS,
        /** A write fails part of the way once a file reaches 32 KB, as on a disk that fills up. */
        DISK_SPACE
    }

    private final Class<?> main;
    private final String classPath;
    private final Path home;

    /**
     * @param home the process's {@code user.home}
     * @param libraries a class from each other bundle that it needs
     */
    public ChildJvm(Path home, Class<?> main, Class<?>... libraries) {
        this.home = home;
        this.main = main;
        classPath = Stream.concat(Stream.of(main), Stream.of(libraries))
                .map(ChildJvm::location)
                .collect(Collectors.joining(":"));
    }

    /** Standard error joins standard output. */
    public Process start(Limit limit, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (limit == Limit.DISK_SPACE) {
            command.addAll(List.of("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));
        } else if (limit == Limit.PERMISSIONS && Integer.valueOf(0).equals(Files.getAttribute(home, "unix:uid"))) {
            command.addAll(List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Duser.home=" + home,
                "-cp",
                classPath,
                main.getName()));
        Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.start();
    }

    /** All that it prints until it ends. */
    public String run(Limit limit, Object... arguments) throws IOException {
        try (InputStream output = start(limit, arguments).getInputStream()) {
            return new String(output.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Gives or takes the right to write, for a folder and all folders in it. */
    public static void setWritable(Path folder, boolean writable) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isDirectory).toList()) {
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(writable ? "rwxr-xr-x" : "r-xr-xr-x"));
            }
        }
    }

    private static String location(Class<?> type) {
        String location =
                type.getProtectionDomain().getCodeSource().getLocation().getPath();
        Path path = Path.of(
                Files.exists(Path.of(location))
                        ? location
                        : URI.create(location).getPath());
        return (Files.isDirectory(path.resolve("target/classes")) ? path.resolve("target/classes") : path).toString();
    }
}
