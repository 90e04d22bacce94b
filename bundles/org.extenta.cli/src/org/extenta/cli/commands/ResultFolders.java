package org.extenta.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.extenta.model.InputException;
import org.extenta.model.Place;

/** Where a study's results go unless the user says otherwise. */
final class ResultFolders {
    private ResultFolders() {}

    /** For {@code a/b.yaml}, the folder {@code a/b.results}. */
    static Path beside(Path study) {
        String name = String.valueOf(study.getFileName());
        int dot = name.lastIndexOf('.');
        return study.resolveSibling((dot > 0 ? name.substring(0, dot) : name).concat(".results"));
    }

    /** Refuses, before any long work, a folder that a file stands in the way of. */
    static Path usable(Path folder) throws InputException {
        for (Path part = folder; part != null && !Files.isDirectory(part); part = part.getParent()) {
            if (Files.exists(part)) {
                throw new InputException(new Place(part.toString(), 0), "this is a file, and results need a folder");
            }
        }
        return folder;
    }
}
