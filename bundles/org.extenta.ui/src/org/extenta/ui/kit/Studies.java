package org.extenta.ui.kit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.extenta.model.Place;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.workspace.FileNames;

/** Relates study files to the files and places that they name. */
public final class Studies {
    private Studies() {}

    /** A study's name in tabs and lists: that of its file, or of its folder where the file is just "study". */
    public static String name(Path study) {
        String stem = FileNames.stem(study.getFileName().toString());
        Path folder = study.getParent();
        return stem.equalsIgnoreCase("study") && folder != null && folder.getFileName() != null
                ? folder.getFileName().toString()
                : stem;
    }

    /** The file that a study names; empty if no file could have that name. */
    public static Optional<Path> resolve(Path study, String name) {
        try {
            return Optional.of(study.resolveSibling(name.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether a line is one of those that a value takes up. */
    public static boolean holds(StudyText text, YamlPath path, int line) {
        return text.has(path) && text.line(path) <= line && line <= text.lastLine(path);
    }

    /** Whether a place lies in this file. */
    public static boolean isIn(Place place, Path file) {
        return resolve(file, place.file()).equals(Optional.of(file.normalize()));
    }
}
