package org.extenta.report.chapters;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.extenta.model.Place;
import org.extenta.model.study.Study;

/** The files that a study was read from. */
public final class Inputs {
    private Inputs() {}

    /** Where they are on this machine. */
    public static Set<Path> paths(Study study) {
        Set<Path> paths = new HashSet<>();
        for (String input : study.inputs().keySet()) {
            try {
                paths.add(Path.of(study.place().file()).resolveSibling(input));
            } catch (InvalidPathException e) {
                // No file has that name, so there is none to protect.
                continue;
            }
        }
        return paths;
    }

    /** A place as seen from the study's folder, so that a report tells nothing of the sender's disk. */
    static Place relative(Study study, Place place) {
        String file = study.place().file();
        String folder = file.substring(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
        return place.file().startsWith(folder)
                ? new Place(place.file().substring(folder.length()), place.line())
                : place;
    }
}
