package org.extenta.study.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two people's edits of one study, combined by its structure. Where they clash, there are two outcomes; each holds all
 * the edits that do not clash.
 *
 * @param withMine the merged text, with my side of each clash
 * @param withTheirs the same text where nothing clashes
 */
public record StudyMerge(String withMine, String withTheirs, List<Clash> clashes) {
    /** A value that both changed, in different ways; empty where one removed it. The root stands for the whole text. */
    public record Clash(YamlPath path, Optional<YamlValue> mine, Optional<YamlValue> theirs) {
        public String where() {
            return path.isRoot() ? "the whole file" : path.toString();
        }

        public String mineShown() {
            return shown(mine);
        }

        public String theirsShown() {
            return shown(theirs);
        }

        private String shown(Optional<YamlValue> value) {
            return path.isRoot() ? "changed" : value.map(YamlValue::shown).orElse("removed");
        }
    }

    private static final YamlPath UNITS = YamlPath.of("units");

    public StudyMerge {
        clashes = List.copyOf(clashes);
    }

    public static StudyMerge of(String base, String mine, String theirs) {
        if (unix(theirs).equals(unix(base)) || unix(mine).equals(unix(theirs))) {
            return new StudyMerge(mine, mine, List.of());
        }
        if (unix(mine).equals(unix(base))) {
            return new StudyMerge(theirs, theirs, List.of());
        }
        List<StudyText> texts = Stream.of(base, mine, theirs)
                .flatMap(text -> StudyText.parse(unix(text)).stream())
                .toList();
        if (texts.size() < 3) {
            return new StudyMerge(mine, theirs, List.of(new Clash(YamlPath.ROOT, Optional.empty(), Optional.empty())));
        }
        StudyText old = texts.get(0);
        StudyText my = texts.get(1);
        StudyText their = texts.get(2);
        if (!my.get(UNITS).equals(their.get(UNITS))
                && changesNumbers(old, old.get(UNITS).equals(my.get(UNITS)) ? my : their)) {
            // A bare number written in the old units would silently mean something else in the new ones.
            return new StudyMerge(mine, theirs, List.of(new Clash(UNITS, my.get(UNITS), their.get(UNITS))));
        }
        ValueMerge values = new ValueMerge(old, my, their);
        String withMine = styledAs(mine, TextMerge.of(old, my, their, values));
        String withTheirs = values.clashes().isEmpty()
                ? withMine
                : styledAs(mine, TextMerge.of(old, their, my, new ValueMerge(old, their, my)));
        return new StudyMerge(withMine, withTheirs, values.clashes());
    }

    public boolean isClean() {
        return clashes.isEmpty();
    }

    /** The outermost values that differ between two versions of a study. */
    public static List<YamlPath> differences(StudyText before, StudyText after) {
        return differences(before, after, YamlPath.ROOT).toList();
    }

    private static Stream<YamlPath> differences(StudyText before, StudyText after, YamlPath path) {
        if (before.get(path).equals(after.get(path))) {
            return Stream.empty();
        }
        if (!path.isRoot() && (before.keys(path).isEmpty() || after.keys(path).isEmpty())) {
            return Stream.of(path);
        }
        return Stream.concat(after.keys(path).stream(), before.keys(path).stream())
                .distinct()
                .flatMap(key -> differences(before, after, path.child(key)));
    }

    private static boolean changesNumbers(StudyText before, StudyText after) {
        return differences(before, after).stream()
                .anyMatch(path -> !path.last().equals("title") && !path.last().equals("name"));
    }

    private static String unix(String text) {
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).replaceAll("\r\n?", "\n");
    }

    private static String styledAs(String model, String text) {
        return (model.startsWith("\uFEFF") ? "\uFEFF" : "") + text.replace("\n", new Source(model).newline());
    }
}
