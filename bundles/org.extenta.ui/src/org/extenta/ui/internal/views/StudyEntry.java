package org.extenta.ui.internal.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.workspace.StoredResult;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.Workspace;

/**
 * A study in the workspace tree.
 *
 * @param folder the way from the workspace to the study's folder, for telling namesakes apart
 */
record StudyEntry(Path file, String folder, String title, List<String> experiments, Results results) {
    /** How the results stored beside it stand. */
    enum Results {
        NONE,
        CURRENT,
        OUTDATED
    }

    /** Reads the disk. */
    static List<StudyEntry> scan(Workspace workspace) throws IOException {
        List<StudyEntry> entries = new ArrayList<>();
        if (Files.isDirectory(workspace.folder())) {
            for (Path file : workspace.studies()) {
                entries.add(read(file, workspace.nameOf(file)));
            }
        }
        return entries;
    }

    private static StudyEntry read(Path file, String place) {
        StudyEntry bare = new StudyEntry(file, place, "", List.of(), Results.NONE);
        try {
            Results results = StoredResult.of(file)
                    .map(stored -> stored.changedInputs(file).isEmpty() ? Results.CURRENT : Results.OUTDATED)
                    .orElse(Results.NONE);
            return new StudyEntry(file, place, "", List.of(), results)
                    .with(StudyDocument.decode(Files.readAllBytes(file)));
        } catch (IOException unreadable) {
            return bare;
        }
    }

    /** With the title and experiments of a text, if that can be read. */
    StudyEntry with(String text) {
        return StudyText.parse(text)
                .map(parsed -> new StudyEntry(
                        file,
                        folder,
                        parsed.scalar(YamlPath.of("title")).orElse(""),
                        parsed.keys(YamlPath.of("experiments")),
                        results))
                .orElse(this);
    }

    String tooltip() {
        String state = switch (results) {
            case NONE -> "No stored results";
            case CURRENT -> "The stored results are current";
            case OUTDATED -> "The stored results are outdated";
        };
        return (title + "\n" + folder + "\n" + state).strip();
    }
}
