package org.extenta.sharing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.extenta.study.edit.StudyText;
import org.extenta.workspace.FileNames;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.StoredResult;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.Workspace;

/**
 * A study with its data and results, as of one version.
 *
 * @param path of the study file in the workspace
 * @param reader gives a file's content by its path in the workspace
 */
record StudyVersion(String path, Function<String, Optional<byte[]>> reader) {
    StudyVersion(String path, Store store, Map<String, Blob> files) {
        this(
                path,
                name -> Optional.ofNullable(files.get(name))
                        .filter(Blob::isFile)
                        .map(blob -> {
                            try {
                                return store.read(blob);
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }));
    }

    /** The study as it is on disk. */
    static StudyVersion now(String path, Workspace workspace) {
        return new StudyVersion(path, name -> {
            try {
                Path file = workspace.folder().resolve(name);
                return Files.isRegularFile(file) ? SafeFiles.read(file) : Optional.empty();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Empty if it is missing, malformed, or some other kind of file. */
    Optional<StudyText> text() {
        return Workspace.isYaml(path)
                ? reader.apply(path).map(StudyDocument::decode).flatMap(StudyText::parse)
                : Optional.empty();
    }

    String resultsFolder() {
        return FileNames.stem(path) + ".results/";
    }

    /** The paths in the workspace of the files that it reads. */
    List<String> dataFiles() {
        return text().map(Workspace::dataFiles).orElse(List.of()).stream()
                .flatMap(file -> resolve(file).stream())
                .toList();
    }

    Optional<StoredResult> result() {
        return reader.apply(resultsFolder() + "result.json").flatMap(StoredResult::parse);
    }

    boolean isCurrent(StoredResult result) {
        return result.changedInputs(
                        path.substring(path.lastIndexOf('/') + 1),
                        file -> resolve(file).flatMap(reader))
                .isEmpty();
    }

    /** Empty if it leads out of the workspace. */
    private Optional<String> resolve(String fromStudy) {
        List<String> names = new ArrayList<>(List.of(path.split("/")));
        names.removeLast();
        for (String name : fromStudy.split("[/\\\\]")) {
            if (name.equals("..") && !names.isEmpty()) {
                names.removeLast();
            } else if (!name.isEmpty() && FileNames.isPortable(name)) {
                names.add(name);
            } else if (!name.equals(".")) {
                return Optional.empty();
            }
        }
        return Optional.of(String.join("/", names));
    }
}
