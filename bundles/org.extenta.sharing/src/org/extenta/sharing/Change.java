package org.extenta.sharing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.extenta.workspace.Workspace;

/**
 * What happened to one file, or to a results folder as a whole.
 *
 * @param file its path in the workspace
 * @param details the values that changed in a study, where they are known
 */
public record Change(String file, Kind kind, List<Difference> details) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }

    public Change {
        details = List.copyOf(details);
    }

    /** The changes from one version's files to another's, without details. */
    static List<Change> between(Map<String, Blob> before, Map<String, Blob> after) {
        Map<String, Map<String, Blob>> old = grouped(before);
        Map<String, Map<String, Blob>> now = grouped(after);
        return Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((String file) -> !Workspace.isYaml(file))
                        .thenComparing(Comparator.naturalOrder()))
                .filter(file -> !Objects.equals(old.get(file), now.get(file)))
                .map(file -> new Change(
                        file,
                        !old.containsKey(file) ? Kind.ADDED : now.containsKey(file) ? Kind.CHANGED : Kind.REMOVED,
                        List.of()))
                .toList();
    }

    private static Map<String, Map<String, Blob>> grouped(Map<String, Blob> files) {
        Map<String, Map<String, Blob>> groups = new HashMap<>();
        files.forEach((path, blob) -> {
            int results = path.indexOf(".results/");
            groups.computeIfAbsent(
                            results < 0 ? path : path.substring(0, results) + ".results/", key -> new HashMap<>())
                    .put(path, blob);
        });
        return groups;
    }

    /** Such as {@code changed pyrrole/study.yaml}. */
    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " " + file;
    }
}
