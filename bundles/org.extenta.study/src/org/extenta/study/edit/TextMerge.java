package org.extenta.study.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.study.edit.Span.Child;
import org.jspecify.annotations.Nullable;

/**
 * The text of merged values. Each entry is taken, with its comments and layout, from whoever changed it. What both
 * changed starts as mine and is edited to the merged value. All texts have LF line ends.
 */
final class TextMerge {
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(#.*)$");

    /** An entry's lines, and the comments and blank lines above it. */
    private record Chunk(Source source, Child child, String lead, String body) {
        String head() {
            return source.between(source.lineStart(child.start()), source.nextLine(child.marked()));
        }

        Map<Object, Chunk> inner() {
            return chunks(source, child.span(), source.nextLine(child.marked()));
        }
    }

    private TextMerge() {}

    static String of(StudyText base, StudyText mine, StudyText theirs, ValueMerge values) {
        List<Source> sources = Stream.of(base, mine, theirs)
                .map(text -> new Source(text.text().endsWith("\n") ? text.text() : text.text() + "\n"))
                .toList();
        List<Span> roots = List.of(base.root(), mine.root(), theirs.root());
        List<Map<Object, Chunk>> sides = IntStream.range(0, 3)
                .mapToObj(i -> chunks(sources.get(i), roots.get(i), 0))
                .toList();
        List<String> tails = IntStream.range(0, 3)
                .mapToObj(i -> sources.get(i)
                        .text()
                        .substring(sources.get(i).nextLine(roots.get(i).end())))
                .toList();
        StudyText draft = aligned(sides)
                ? StudyText.parse(block(sides) + notes(tails.get(0), tails.get(1), tails.get(2)))
                        .orElse(mine)
                : mine;
        StudyText merged = draft.set(YamlPath.ROOT, values.value());
        merged = withComments(merged, mine, base, theirs, List.of());
        return withComments(merged, theirs, base, mine, values.clashes()).text();
    }

    /** None unless the span is a mapping in block style. */
    private static Map<Object, Chunk> chunks(Source source, Span mapping, int from) {
        Map<Object, Chunk> chunks = new LinkedHashMap<>();
        if (mapping.form() == Span.Form.BLOCK
                && mapping.value() instanceof YamlValue.Entries
                && mapping.children().stream().allMatch(child -> source.opensLine(child.start()))) {
            int previous = from;
            for (Child child : mapping.children()) {
                int start = source.lineStart(child.start());
                int end = source.nextLine(child.end());
                chunks.put(
                        child.step(),
                        new Chunk(source, child, source.between(previous, start), source.between(start, end)));
                previous = end;
            }
        }
        return chunks;
    }

    /** Whether both sides are block mappings, indented as the base is. */
    private static boolean aligned(List<Map<Object, Chunk>> sides) {
        return !sides.get(1).isEmpty()
                && !sides.get(2).isEmpty()
                && sides.stream()
                                .flatMap(side -> side.values().stream())
                                .map(chunk ->
                                        chunk.source().column(chunk.child().start()))
                                .distinct()
                                .count()
                        == 1;
    }

    private static String block(List<Map<Object, Chunk>> sides) {
        StringBuilder text = new StringBuilder();
        for (Object key :
                order(sides.get(0).keySet(), sides.get(1).keySet(), sides.get(2).keySet())) {
            Chunk base = sides.get(0).get(key);
            Chunk mine = sides.get(1).get(key);
            Chunk theirs = sides.get(2).get(key);
            if (mine != null && theirs != null) {
                text.append(notes(base == null ? "" : base.lead(), mine.lead(), theirs.lead()))
                        .append(body(base, mine, theirs));
            } else {
                Chunk only = Objects.requireNonNull(mine == null ? theirs : mine);
                if (base == null
                        || !base.child()
                                .span()
                                .value()
                                .equals(only.child().span().value())) {
                    text.append(only.lead()).append(only.body());
                }
            }
        }
        return text.toString();
    }

    /** The order of whoever changed it, with the other's new keys after their neighbours. */
    private static List<Object> order(Set<Object> base, Set<Object> mine, Set<Object> theirs) {
        boolean reordered = !base.stream()
                .filter(theirs::contains)
                .toList()
                .equals(theirs.stream().filter(base::contains).toList());
        List<Object> order = new ArrayList<>(reordered ? theirs : mine);
        Set<Object> other = reordered ? mine : theirs;
        int at = 0;
        for (Object key : other) {
            if (!order.contains(key)) {
                while (at < order.size() && !other.contains(order.get(at))) {
                    at++;
                }
                order.add(at, key);
            }
            at = order.indexOf(key) + 1;
        }
        return order;
    }

    private static String body(@Nullable Chunk base, Chunk mine, Chunk theirs) {
        if (base != null && mine.body().equals(base.body())) {
            return theirs.body();
        }
        List<Map<Object, Chunk>> sides = List.of(base == null ? Map.of() : base.inner(), mine.inner(), theirs.inner());
        if (base != null && theirs.body().equals(base.body()) || !aligned(sides)) {
            return mine.body();
        }
        return (base != null && mine.head().equals(base.head()) ? theirs : mine).head() + block(sides);
    }

    /** Merges lines of comments; where both changed them, both stay. */
    private static String notes(String base, String mine, String theirs) {
        if (mine.equals(base)) {
            return theirs;
        }
        Set<String> known = (base + mine).lines().collect(Collectors.toSet());
        return mine
                + theirs.lines()
                        .filter(line -> !known.contains(line))
                        .map(line -> line + "\n")
                        .collect(Collectors.joining());
    }

    /** Puts back, on lines of their own, the comments of one side that went with a line that both changed. */
    private static StudyText withComments(
            StudyText merged, StudyText side, StudyText base, StudyText other, List<StudyMerge.Clash> lost) {
        StudyText text = merged;
        List<String> lines = side.text().lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher found = COMMENT.matcher(lines.get(line - 1));
            if (!found.find() || text.text().contains(found.group(1))) {
                continue;
            }
            String comment = found.group(1);
            YamlPath path = pathAt(side, line);
            boolean deleted = base.text().contains(comment) && !other.text().contains(comment);
            if (!deleted && !isData(side, comment) && lost.stream().noneMatch(clash -> path.startsWith(clash.path()))) {
                text = commented(text, path, comment);
            }
        }
        return text;
    }

    /** Whether what looks like a comment stands inside quotes. */
    private static boolean isData(StudyText side, String comment) {
        return !StudyText.parse(side.text().replace(comment, "#"))
                .flatMap(text -> text.get(YamlPath.ROOT))
                .equals(side.get(YamlPath.ROOT));
    }

    /** The innermost entry of a mapping that takes up a line. */
    private static YamlPath pathAt(StudyText text, int line) {
        YamlPath path = YamlPath.ROOT;
        while (text.root().at(path).form() == Span.Form.BLOCK) {
            YamlPath parent = path;
            Optional<YamlPath> child = text.keys(parent).stream()
                    .map(key -> parent.child(key))
                    .filter(entry -> text.lastLine(entry) >= line)
                    .findFirst();
            if (child.isEmpty()) {
                break;
            }
            path = child.get();
        }
        return path;
    }

    private static StudyText commented(StudyText text, YamlPath path, String comment) {
        Source source = new Source(text.text());
        int start = text.root()
                .find(path)
                .map(child -> source.lineStart(child.start()))
                .orElse(0);
        String line = source.between(start, source.lineEnd(start));
        String margin = line.substring(0, line.length() - line.stripLeading().length());
        return StudyText.parse(source.splice(start, start, margin + comment + "\n"))
                .filter(result -> result.get(YamlPath.ROOT).equals(text.get(YamlPath.ROOT)))
                .orElse(text);
    }
}
