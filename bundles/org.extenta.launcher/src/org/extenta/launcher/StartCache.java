package org.extenta.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.BundleException;

/**
 * Makes the folder that commands start from: the headless jars, their resolved framework, and a class cache trained
 * on real runs. It belongs to one build and one Java. The launcher uses it once {@code java.args} is there, and does
 * not ask again once {@code failed} is.
 */
public final class StartCache {
    private static final String READY = "java.args";
    private static final int KEPT = 3;
    private static final List<String> REHEARSED = List.of("alpha-pinene", "phthalyl-cstr", "pyrrole-calorimetry");
    private static final List<String> FLAGS = List.of(
            "-XX:+UseSerialGC",
            "-Xmn64m",
            "-XX:-UsePerfData",
            // No machine code in the cache, since a home folder may serve several kinds of processor.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-AOTAdapterCaching",
            // Most commands end before the optimising compiler pays: it is called later, and inlines less.
            "-XX:-AOTRecordTraining",
            "-XX:-AOTReplayTraining",
            "-XX:Tier4InvocationThreshold=15000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=40000",
            "-XX:Tier4BackEdgeThreshold=120000",
            "-XX:FreqInlineSize=100",
            "-XX:MaxInlineLevel=6",
            // A class cache that no longer suits the JVM is ignored without a word.
            "-Xlog:disable",
            "-Dpicocli.converters.excludes=java\\.(sql|time).*");

    private final Product product;
    private final Path folder;
    private final Path scratch;

    private StartCache(Product product, Path folder) {
        this.product = product;
        this.folder = folder;
        this.scratch = folder.resolve("scratch");
    }

    /** Takes the product's folder and the cache's. It ends at once if another process is making that cache. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[1]).toAbsolutePath().normalize();
        StartCache cache = new StartCache(new Product(Path.of(arguments[0]).toAbsolutePath()), folder);
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && !Files.exists(folder.resolve(READY))) {
                cache.make();
                cache.removeOlder();
            }
        } catch (IOException | BundleException | RuntimeException e) {
            Files.writeString(folder.resolve("failed"), e + "\n");
            System.err.println("Commands will start more slowly, since no start cache could be made: " + e);
            System.exit(1);
        }
    }

    private void make() throws IOException, BundleException, InterruptedException {
        for (String part : List.of("scratch", "jars", "framework")) {
            Folders.delete(folder.resolve(part));
            Files.createDirectories(folder.resolve(part));
        }
        StringJoiner classPath = new StringJoiner(File.pathSeparator);
        for (Path jar : product.headlessJars(scratch.resolve("framework"))) {
            Path copy = folder.resolve("jars").resolve(jar.getFileName().toString());
            CacheableJar.copy(jar, copy);
            classPath.add(copy.toString());
        }
        List<String> options = new ArrayList<>(FLAGS);
        options.addAll(List.of("-Dextenta.framework=" + folder.resolve("framework"), "-cp", classPath.toString()));
        train(options, List.of(), List.of(Training.RESOLVE));

        options.add(cacheClasses(options));
        Files.move(argumentFile(options), folder.resolve(READY), StandardCopyOption.ATOMIC_MOVE);
        Files.deleteIfExists(folder.resolve("failed"));
        Folders.delete(scratch);
    }

    /** Makes the class cache, and returns the option that uses it. */
    private String cacheClasses(List<String> options) throws IOException, InterruptedException {
        Path classes = folder.resolve("classes.cache");
        Files.deleteIfExists(classes);
        if (Runtime.version().feature() < 25) {
            train(options, List.of("-XX:ArchiveClassesAtExit=" + classes), rehearsal());
            return "-XX:SharedArchiveFile=" + classes;
        }
        // This kind also keeps classes linked.
        String record = "-XX:AOTConfiguration=" + scratch.resolve("record");
        String cache = "-XX:AOTCache=" + classes;
        train(options, List.of("-XX:AOTMode=record", record), rehearsal());
        train(options, List.of("-XX:AOTMode=create", record, cache), List.of("assemble"));
        return cache;
    }

    private List<String> rehearsal() {
        List<String> arguments = new ArrayList<>(
                List.of(Training.REHEARSE, scratch.resolve("results").toString()));
        for (String example : REHEARSED) {
            arguments.add(product.home()
                    .resolve("examples/" + example + "/study.yaml")
                    .toString());
        }
        return arguments;
    }

    private void train(List<String> options, List<String> further, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + argumentFile(options),
                "-Dextenta.home=" + scratch));
        command.addAll(further);
        command.add(Training.class.getName());
        command.addAll(arguments);
        Path log = folder.resolve("training.log");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        if (!process.waitFor(10, TimeUnit.MINUTES) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException("the step '" + arguments.getFirst() + "' failed; see " + log);
        }
    }

    /** The options in the form of {@code java @file}. */
    private Path argumentFile(List<String> options) throws IOException {
        List<String> quoted = options.stream()
                .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .toList();
        return Files.write(scratch.resolve(READY), quoted, Charset.forName(System.getProperty("native.encoding")));
    }

    /** Removes the finished caches of other builds, but for the latest few. */
    private void removeOlder() throws IOException {
        try (Stream<Path> caches = Files.list(folder.getParent())) {
            List<Path> older = caches.filter(cache -> Files.exists(cache.resolve(READY)))
                    .filter(cache -> Files.exists(cache.resolve("training.log")))
                    .sorted(Comparator.comparingLong(
                            cache -> -cache.resolve(READY).toFile().lastModified()))
                    .skip(KEPT)
                    .toList();
            for (Path cache : older) {
                Files.delete(cache.resolve(READY));
                Folders.delete(cache);
            }
        }
    }
}
