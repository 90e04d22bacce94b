package org.extenta.study.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes new values as the examples are written: the outline in block style, short details on one line. */
final class Layout {
    private static final int WIDTH = 80;
    private static final Set<Object> OUTLINE = Set.of(
            "reactions",
            "experiments",
            "parameters",
            "observables",
            "transfers",
            "liquid",
            "liquid2",
            "gas",
            "inlets",
            "analysis",
            "columns",
            "data",
            "rate");
    private static final Set<Object> HOLDS_OUTLINE = Set.of("reactions", "experiments", "transfers", "data");
    private static final Pattern NEVER_PLAIN =
            Pattern.compile("^$|^[ ?:,\\[\\]{}#&*!|>'\"%@`]|^-( |$|--)|^\\.\\.\\.|: | #|[ :]$|^(~|null|Null|NULL|<<)$");
    private static final Pattern NOT_PLAIN_IN_FLOW = Pattern.compile("[,\\[\\]{}?:]");

    private Layout() {}

    static boolean isBlock(YamlPath path, YamlValue value) {
        List<YamlValue> parts = Values.parts(value);
        if (parts.isEmpty()) {
            return false;
        }
        boolean outline = path.isRoot()
                || OUTLINE.contains(path.last())
                || !path.parent().isRoot()
                        && HOLDS_OUTLINE.contains(path.parent().last());
        boolean nested = parts.stream().anyMatch(YamlValue.Entries.class::isInstance);
        return outline
                || nested && (path.steps().size() < 5 || value instanceof YamlValue.Items)
                || flow(value).length() > WIDTH;
    }

    /** The value on one line, outside any flow collection. */
    static String inline(YamlValue value) {
        return value instanceof YamlValue.Text(String text) ? scalar(text, false) : flow(value);
    }

    static String flow(YamlValue value) {
        return switch (value) {
            case YamlValue.Text(String text) -> scalar(text, true);
            case YamlValue.Items(List<YamlValue> items) ->
                items.stream().map(Layout::flow).collect(Collectors.joining(", ", "[", "]"));
            case YamlValue.Entries(Map<String, YamlValue> entries) ->
                entries.entrySet().stream()
                        .map(entry -> flowChild(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    static String flowChild(Object step, YamlValue value) {
        return (step instanceof String key ? scalar(key, true) + ": " : "") + flow(value);
    }

    /**
     * A collection in block style, from its first key or dash.
     *
     * @param margin a line end and the collection's indentation
     */
    static String block(YamlPath path, YamlValue value, String margin) {
        StringJoiner lines = new StringJoiner(margin);
        Values.children(value).forEach((step, child) -> lines.add(blockChild(path.child(step), child, margin)));
        return lines.toString();
    }

    static String blockChild(YamlPath path, YamlValue value, String margin) {
        String head = path.last() instanceof String key ? scalar(key, false) + ":" : "-";
        if (!isBlock(path, value)) {
            return head + " " + inline(value);
        }
        String inner = margin + "  ";
        return head + (path.last() instanceof String ? inner : " ") + block(path, value, inner);
    }

    static String scalar(String text, boolean inFlow) {
        boolean plain = text.codePoints().allMatch(Layout::isPrintable)
                && !NEVER_PLAIN.matcher(text).find()
                && !(inFlow && NOT_PLAIN_IN_FLOW.matcher(text).find());
        return plain ? text : text.codePoints().mapToObj(Layout::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> isPrintable(c) ? Character.toString(c) : "\\u%04x".formatted(c);
        };
    }

    private static boolean isPrintable(int c) {
        boolean invisible = c == 0x2028 || c == 0x2029 || c == 0xFEFF || c == 0xFFFE || c == 0xFFFF;
        return !invisible && !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    }
}
