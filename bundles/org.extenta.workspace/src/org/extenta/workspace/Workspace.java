package org.extenta.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.jspecify.annotations.Nullable;

/** A plain folder of studies with their data and results. It holds no settings, and no path to itself. */
public record Workspace(Path folder) {
    private static final int MAX_DEPTH = 6;
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern STUDY_KEY =
            Pattern.compile("(?m)^(\\{.*)?[\"']?(species|reactions|experiments|format)[\"']?\\s*:");

    public Workspace {
        folder = folder.toAbsolutePath().normalize();
    }

    /** Where {@code run} puts a study's results. */
    public static Path resultsOf(Path study) {
        return study.resolveSibling(FileNames.stem(study.getFileName().toString()) + ".results");
    }

    public static boolean isYaml(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml");
    }

    /** The files that a study reads, by their paths from it. */
    public static List<String> dataFiles(StudyText study) {
        return Portability.references(study).stream()
                .flatMap(path -> study.scalar(path).stream())
                .distinct()
                .toList();
    }

    /** The study files, broken ones too, sorted by path. Hidden, unreadable and results folders are left out. */
    public List<Path> studies() throws IOException {
        List<Path> studies = new ArrayList<>();
        Path real = folder.toRealPath();
        Files.walkFileTree(real, Set.of(), MAX_DEPTH, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult preVisitDirectory(
                    @Nullable Path directory, @Nullable BasicFileAttributes attributes) {
                return real.equals(directory) || !isSkipped(Objects.requireNonNull(directory))
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(@Nullable Path file, @Nullable BasicFileAttributes attributes) {
                if (file != null && !isSkipped(file) && isStudy(file)) {
                    studies.add(folder.resolve(real.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(@Nullable Path file, @Nullable IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        studies.sort(Comparator.comparing(this::nameOf, String.CASE_INSENSITIVE_ORDER));
        return studies;
    }

    /** A file's path within the workspace, the same on every system. */
    public String nameOf(Path file) {
        return FileNames.relative(folder, file);
    }

    /** Starts a study in a new folder that is named after its title. */
    public Path newStudy(String title) throws IOException {
        Path home = newFolder(FileNames.portable(title));
        StudyText text = StudyText.parse("format: 1\ntitle:\n\nspecies: []\n\nreactions: {}\n\nexperiments: {}\n")
                .orElseThrow()
                .set(YamlPath.of("title"), title);
        return FileNames.createBeside(
                home.resolve(home.getFileName() + ".yaml"), "", text.text().getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Copies the folder of an example, without results, into a new folder. The copies are writable.
     *
     * @param study a study file of the example
     * @return its copy
     */
    public Path copyExample(Path study) throws IOException {
        Path example = study.toAbsolutePath().normalize().getParent();
        List<Path> files = filesIn(example);
        Path home = newFolder(example.getFileName().toString());
        for (Path file : files) {
            SafeFiles.create(home.resolve(FileNames.relative(example, file)), Files.readAllBytes(file));
        }
        return home.resolve(study.getFileName().toString());
    }

    /** The path that a study should give for a data file. One outside the workspace is first copied beside the study. */
    public String adopt(Path study, Path dataFile) throws IOException {
        if (dataFile.toAbsolutePath().normalize().startsWith(folder)) {
            return FileNames.relative(study.toAbsolutePath().getParent(), dataFile);
        }
        return addData(study, dataFile.getFileName().toString(), Files.readAllBytes(dataFile));
    }

    /** Stores data beside a study, overwriting nothing, and returns the path that the study should give for it. */
    public String addData(Path study, String name, byte[] content) throws IOException {
        String stem = FileNames.stem(name);
        Path wish = study.toAbsolutePath().resolveSibling(FileNames.portable(stem) + name.substring(stem.length()));
        boolean present = Files.isRegularFile(wish) && Arrays.equals(Files.readAllBytes(wish), content);
        return (present ? wish : FileNames.createBeside(wish, "", content))
                .getFileName()
                .toString();
    }

    /** Warns of each path in a study that would break on a colleague's machine. */
    public List<Diagnostic> portability(Path study) throws IOException {
        return StudyText.parse(StudyDocument.decode(Files.readAllBytes(study)))
                .map(text -> new Portability(this, study, text).warnings())
                .orElse(List.of());
    }

    private Path newFolder(String name) throws IOException {
        for (int attempt = 1; ; attempt++) {
            Path candidate = folder.resolve(attempt == 1 ? name : name + "-" + attempt);
            try {
                Files.createDirectories(folder);
                if (!FileNames.isTaken(candidate)) {
                    return Files.createDirectory(candidate);
                }
            } catch (IOException e) {
                if (!(e instanceof FileAlreadyExistsException && Files.exists(candidate))) {
                    throw new IOException(candidate + " could not be created: " + SafeFiles.reason(e) + ".", e);
                }
            }
        }
    }

    private static List<Path> filesIn(Path directory) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> children = Files.list(directory)) {
            for (Path child : children.filter(path -> !isSkipped(path)).toList()) {
                files.addAll(Files.isDirectory(child) ? filesIn(child) : List.of(child));
            }
        }
        return files;
    }

    private static boolean isSkipped(Path path) {
        String name = path.getFileName().toString();
        return name.startsWith(".") || name.endsWith(".results");
    }

    private static boolean isStudy(Path file) {
        if (!isYaml(file.getFileName().toString()) || !Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String head = StudyDocument.decode(in.readNBytes(HEAD_BYTES));
            return head.isBlank() || STUDY_KEY.matcher(head).find();
        } catch (IOException unreadable) {
            // Opening it will say what is wrong.
            return true;
        }
    }
}
