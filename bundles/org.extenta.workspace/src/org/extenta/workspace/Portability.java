package org.extenta.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;

/** Finds the paths in a study that work on this machine alone. */
record Portability(Workspace workspace, Path study, StudyText text) {
    private static final Pattern ABSOLUTE = Pattern.compile("^([/\\\\]|[A-Za-z]:)");

    /** The places where a study names a file. */
    static List<YamlPath> references(StudyText text) {
        List<YamlPath> entries = new ArrayList<>();
        for (String id : text.keys(YamlPath.of("experiments"))) {
            YamlPath experiment = YamlPath.of("experiments", id);
            entries.addAll(text.items(experiment.child("data")));
            entries.addAll(text.items(experiment.child("spectra")));
        }
        Stream.of("pure-spectra", "spectra", "concentrations")
                .forEach(key -> entries.add(YamlPath.of("calibration", key)));
        return entries.stream()
                .map(entry -> text.has(entry.child("file")) ? entry.child("file") : entry)
                .filter(path -> text.scalar(path).isPresent())
                .toList();
    }

    List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        for (YamlPath path : references(text)) {
            String file = text.scalar(path).orElseThrow();
            Place place = new Place(workspace.nameOf(study), text.line(path));
            fault(file)
                    .ifPresent(fault ->
                            warnings.add(Diagnostic.warning("not-portable", place, "'" + file + "' " + fault)));
        }
        return warnings;
    }

    private Optional<String> fault(String file) {
        if (ABSOLUTE.matcher(file).find()) {
            return Optional.of(
                    "is an absolute path; copy the file into the workspace and give its path from the study");
        }
        if (file.contains("\\")) {
            return Optional.of("has a backslash; a forward slash works on every system");
        }
        if (!Stream.of(file.split("/"))
                .allMatch(name -> name.equals("..") || name.equals(".") || FileNames.isPortable(name))) {
            return Optional.of("is a name that Windows does not allow");
        }
        Path target = study.toAbsolutePath().resolveSibling(file).normalize();
        try {
            Path real = target.toRealPath();
            if (!real.startsWith(workspace.folder().toRealPath())) {
                return Optional.of("lies outside the workspace, so colleagues will not have it");
            }
            String spelled = Normalizer.normalize(workspace.nameOf(target), Normalizer.Form.NFC);
            String stored = Normalizer.normalize(
                    FileNames.relative(workspace.folder().toRealPath(), real), Normalizer.Form.NFC);
            return spelled.equals(stored)
                    ? Optional.empty()
                    : Optional.of("is a link, or differs in letter case; the file is " + stored);
        } catch (IOException missing) {
            return Optional.of("does not exist");
        }
    }
}
