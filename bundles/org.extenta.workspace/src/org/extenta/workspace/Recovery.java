package org.extenta.workspace;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/**
 * Unsaved edits, kept so that they outlive a crash.
 *
 * @param folder the user's own, outside any workspace
 */
public record Recovery(Path folder) {
    /** @param base the file's text that the edits started from */
    record Draft(Path study, String base, String text) {}

    /** The studies that have unsaved edits. Opening one brings them back. */
    public List<Path> pending() throws IOException {
        List<Path> studies = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.unsaved")) {
                for (Path file : files) {
                    load(file).ifPresent(draft -> studies.add(draft.study()));
                }
            }
        }
        return studies.stream().sorted().toList();
    }

    Optional<Draft> find(Path study) throws IOException {
        return Files.isDirectory(folder) ? load(fileOf(study)) : Optional.empty();
    }

    void keep(Draft draft) throws IOException {
        Properties fields = new Properties();
        fields.putAll(Map.of("study", draft.study().toString(), "base", draft.base(), "text", draft.text()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        fields.store(bytes, "Unsaved edits");
        SafeFiles.write(fileOf(draft.study()), bytes.toByteArray());
    }

    void forget(Path study) throws IOException {
        if (Files.isDirectory(folder)) {
            Files.deleteIfExists(fileOf(study));
        }
    }

    private Path fileOf(Path study) {
        return folder.resolve(Hashes.of(study.toString()) + ".unsaved");
    }

    private static Optional<Draft> load(Path file) throws IOException {
        Properties fields = new Properties();
        try {
            fields.load(new ByteArrayInputStream(SafeFiles.read(file).orElse(new byte[0])));
            return fields.keySet().containsAll(List.of("study", "base", "text"))
                    ? Optional.of(new Draft(
                            Path.of(fields.getProperty("study")),
                            fields.getProperty("base"),
                            fields.getProperty("text")))
                    : Optional.empty();
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
