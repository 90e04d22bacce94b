package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;

class StudyTextPropertiesTest {
    private static final List<String> PIECES = List.of(
            "A", "k1*c(A)", " ", ": ", ":", " #", "#", "-", "- ", "[", "]", "{", "}", ",", "\"", "'", "\\", "\n", "\r",
            "\t", "*", "&", "!", "|", ">", "%", "@", "?", "~", "---", "é", "🧪", "\u0000", "\u0085", "\u00a0", "\u2028",
            "\ufeff", "null");

    private static String anyText(Random random) {
        return random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static YamlValue anyValue(Random random, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 1 -> YamlValue.list(anyValue(random, depth - 1), anyValue(random, depth - 1));
            case 2 ->
                YamlValue.map()
                        .with(anyText(random), anyValue(random, depth - 1))
                        .with("z", anyValue(random, depth - 1));
            default -> YamlValue.text(anyText(random));
        };
    }

    private static List<YamlPath> paths(StudyText text, YamlPath parent) {
        List<YamlPath> children = text.get(parent).orElseThrow() instanceof YamlValue.Items
                ? text.items(parent)
                : text.keys(parent).stream().map(key -> parent.child(key)).toList();
        return children.stream()
                .flatMap(child -> Stream.concat(Stream.of(child), paths(text, child).stream()))
                .toList();
    }

    private static StudyText start(boolean windows) {
        return StudyText.parse(windows ? "\ufeff" + StudyTextTest.STUDY.replace("\n", "\r\n") : StudyTextTest.STUDY)
                .orElseThrow();
    }

    @Property(tries = 150, seed = "5")
    void editsReadBackAndTouchOnlyTheirOwnLines(@ForAll long seed, @ForAll boolean windows) {
        Random random = new Random(seed);
        StudyText text = start(windows);
        for (int i = 0; i < 8 && text.size(YamlPath.ROOT) > 1; i++) {
            List<YamlPath> paths = paths(text, YamlPath.ROOT);
            YamlPath path = paths.get(random.nextInt(paths.size()));
            StudyText edited = edit(text, path, anyText(random) + "." + i, random);
            YamlPath changed = text.size(path.parent()) == 1 ? path.parent() : path;
            assertOtherCommentsStay(text, edited, changed);
            assertEquals(windows, edited.text().contains("\r"));
            assertFalse(windows && edited.text().replace("\r\n", "").contains("\n"), edited.text());
            text = edited;
        }
    }

    private static StudyText edit(StudyText text, YamlPath path, String key, Random random) {
        YamlValue value = anyValue(random, 2);
        boolean entry = path.last() instanceof String;
        YamlPath sibling = path.parent().child(entry ? key : (Object) text.size(path.parent()));
        StudyText edited;
        switch (random.nextInt(entry ? 5 : 4)) {
            case 0 -> assertEquals(Optional.of(value), (edited = text.set(path, value)).get(path));
            case 1 -> assertEquals(Optional.of(value), (edited = text.set(sibling, value)).get(sibling));
            case 2 -> assertEquals(text.size(path.parent()) - 1, (edited = text.remove(path)).size(path.parent()));
            case 3 -> {
                edited = entry ? text.duplicate(path, key) : text.duplicate(path);
                assertEquals(
                        text.get(path),
                        edited.get(entry ? sibling : path.parent().child((Integer) path.last() + 1)));
            }
            default -> assertEquals(text.get(path), (edited = text.rename(path, key)).get(sibling));
        }
        return edited;
    }

    private static void assertOtherCommentsStay(StudyText before, StudyText after, YamlPath path) {
        List<String> lines = before.text().lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher comment = Pattern.compile("# [A-Za-z ,]{4,}$").matcher(lines.get(line - 1));
            if ((line < before.line(path) || line > before.lastLine(path)) && comment.find()) {
                assertTrue(after.text().contains(comment.group()), path + " in\n" + before + "\ngave\n" + after);
            }
        }
    }

    @Property(tries = 200, seed = "7")
    void addingAndRemovingAnEntryRestoresTheText(@ForAll long seed, @ForAll boolean windows) {
        Random random = new Random(seed);
        StudyText text = start(windows);
        List<YamlPath> parents = List.of(
                YamlPath.ROOT,
                YamlPath.of("reactions"),
                YamlPath.of("reactions", "R2"),
                YamlPath.of("experiments", "run1", "data", 0));
        YamlPath path = parents.get(random.nextInt(parents.size())).child(anyText(random));
        assertEquals(text, text.set(path, anyValue(random, 3)).remove(path));
    }
}
