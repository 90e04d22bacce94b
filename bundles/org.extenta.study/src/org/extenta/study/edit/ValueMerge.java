package org.extenta.study.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.extenta.study.edit.StudyMerge.Clash;

/** The three-way merge of values. My side wins each clash. */
final class ValueMerge {
    /** Lists whose items stand alone. The items of others, such as a range or a ramp, make sense only together. */
    private static final Set<Object> SETS =
            Set.of("species", "data", "rate", "additions", "exclude", "absorbing", "experiments");

    /** Mappings that two people may both begin. Two new experiments of one name are never blended. */
    private static final Set<Object> SECTIONS = Set.of("noise", "inlets", "columns", "solvers");

    private final List<Clash> clashes = new ArrayList<>();
    private final YamlValue value;

    ValueMerge(StudyText base, StudyText mine, StudyText theirs) {
        YamlPath root = YamlPath.ROOT;
        value = merge(root, base.get(root), mine.get(root), theirs.get(root)).orElseThrow();
    }

    YamlValue value() {
        return value;
    }

    List<Clash> clashes() {
        return clashes;
    }

    private Optional<YamlValue> merge(
            YamlPath path, Optional<YamlValue> base, Optional<YamlValue> mine, Optional<YamlValue> theirs) {
        if (mine.equals(theirs) || theirs.equals(base)) {
            return mine;
        }
        if (mine.equals(base)) {
            return theirs;
        }
        Optional<YamlValue> merged = Optional.empty();
        if (mine.isPresent()
                && theirs.isPresent()
                && (base.isPresent() || path.steps().size() == 1 || SECTIONS.contains(path.last()))) {
            merged = collections(path, base.orElse(YamlValue.map()), mine.get(), theirs.get());
        }
        if (merged.isEmpty()) {
            clashes.add(new Clash(path, mine, theirs));
            return mine;
        }
        return merged;
    }

    private Optional<YamlValue> collections(YamlPath path, YamlValue base, YamlValue mine, YamlValue theirs) {
        if (all(YamlValue.Entries.class, base, mine, theirs)) {
            return Optional.of(entries(path, base, mine, theirs));
        }
        if (all(YamlValue.Items.class, base, mine, theirs) && SETS.contains(path.last())) {
            return items(path, Values.parts(base), Values.parts(mine), Values.parts(theirs));
        }
        if (path.equals(YamlPath.of("species")) && Stream.of(base, mine, theirs).allMatch(ValueMerge::declaresIds)) {
            return Optional.of(entries(path, Values.asMapping(base), Values.asMapping(mine), Values.asMapping(theirs)));
        }
        return Optional.empty();
    }

    private static boolean all(Class<? extends YamlValue> kind, YamlValue... values) {
        return Stream.of(values).allMatch(value -> kind.isInstance(value) || Values.isBlank(value));
    }

    private static boolean declaresIds(YamlValue value) {
        return all(YamlValue.Entries.class, value)
                || value instanceof YamlValue.Items
                        && Values.parts(value).stream().allMatch(YamlValue.Text.class::isInstance);
    }

    private YamlValue entries(YamlPath path, YamlValue base, YamlValue mine, YamlValue theirs) {
        Map<Object, YamlValue> old = Values.children(base);
        Map<Object, YamlValue> my = Values.children(mine);
        Map<Object, YamlValue> their = Values.children(theirs);
        Map<String, YamlValue> merged = new LinkedHashMap<>();
        Stream.concat(my.keySet().stream(), their.keySet().stream())
                .distinct()
                .forEach(key -> merge(
                                path.child(key),
                                Optional.ofNullable(old.get(key)),
                                Optional.ofNullable(my.get(key)),
                                Optional.ofNullable(their.get(key)))
                        .ifPresent(child -> merged.put(key.toString(), child)));
        return new YamlValue.Entries(merged);
    }

    private Optional<YamlValue> items(
            YamlPath path, List<YamlValue> base, List<YamlValue> mine, List<YamlValue> theirs) {
        if (Stream.of(base, mine, theirs).anyMatch(items -> Set.copyOf(items).size() < items.size())) {
            return Optional.empty();
        }
        if (path.last().equals("data")
                && Stream.of(base, mine, theirs)
                        .allMatch(items -> byFile(items).entries().size() == items.size())) {
            return files(path, base, mine, theirs);
        }
        List<YamlValue> myNew =
                mine.stream().filter(item -> !base.contains(item)).toList();
        List<YamlValue> theirNew =
                theirs.stream().filter(item -> !base.contains(item)).toList();
        boolean bothReplacedOne = base.stream().anyMatch(item -> !mine.contains(item) && !theirs.contains(item));
        // Two doses may be one dose that both have entered.
        boolean bothDosed = path.last().equals("additions") && !myNew.isEmpty() && !theirNew.isEmpty();
        if ((bothReplacedOne || bothDosed) && !myNew.equals(theirNew)) {
            return Optional.empty();
        }
        return Optional.of(new YamlValue.Items(Stream.concat(
                        mine.stream().filter(item -> theirs.contains(item) || !base.contains(item)), theirNew.stream())
                .distinct()
                .toList()));
    }

    /** Data entries are matched by their file, lest one file that both have added count twice. */
    private Optional<YamlValue> files(
            YamlPath path, List<YamlValue> base, List<YamlValue> mine, List<YamlValue> theirs) {
        Set<String> kept = new HashSet<>(byFile(mine).entries().keySet());
        kept.addAll(byFile(theirs).entries().keySet());
        if (!kept.containsAll(byFile(base).entries().keySet())) {
            return Optional.empty();
        }
        return Optional.of(
                new YamlValue.Items(Values.parts(entries(path, byFile(base), byFile(mine), byFile(theirs)))));
    }

    private static YamlValue.Entries byFile(List<YamlValue> items) {
        YamlValue.Entries files = YamlValue.map();
        for (YamlValue item : items) {
            files = files.with(Layout.inline(Values.children(item).getOrDefault("file", item)), item);
        }
        return files;
    }
}
