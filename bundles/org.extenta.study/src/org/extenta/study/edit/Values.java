package org.extenta.study.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Looks into values and changes them, with no regard to text. */
final class Values {
    private Values() {}

    /** By key or by position; none for a scalar. */
    static Map<Object, YamlValue> children(YamlValue value) {
        Map<Object, YamlValue> children = new LinkedHashMap<>();
        if (value instanceof YamlValue.Entries(Map<String, YamlValue> entries)) {
            children.putAll(entries);
        } else if (value instanceof YamlValue.Items(List<YamlValue> items)) {
            items.forEach(item -> children.put(children.size(), item));
        }
        return children;
    }

    static List<YamlValue> parts(YamlValue value) {
        return List.copyOf(children(value).values());
    }

    static Optional<YamlValue> get(YamlValue root, YamlPath path) {
        Optional<YamlValue> value = Optional.of(root);
        for (Object step : path.steps()) {
            value = value.flatMap(parent -> Optional.ofNullable(children(parent).get(step)));
        }
        return value;
    }

    /** The root with another value at a path that exists. */
    static YamlValue with(YamlValue root, YamlPath path, YamlValue value) {
        if (path.isRoot()) {
            return value;
        }
        YamlValue parent = get(root, path.parent()).orElseThrow();
        return with(
                root,
                path.parent(),
                changed(
                        parent,
                        children -> children.set(position(parent, path.last()), Map.entry(path.last(), value))));
    }

    static int position(YamlValue collection, Object step) {
        return List.copyOf(children(collection).keySet()).indexOf(step);
    }

    /** A collection after a change to the list of its children. */
    static YamlValue changed(YamlValue collection, Consumer<List<Map.Entry<Object, YamlValue>>> change) {
        List<Map.Entry<Object, YamlValue>> children =
                new ArrayList<>(children(collection).entrySet());
        change.accept(children);
        if (collection instanceof YamlValue.Items) {
            return new YamlValue.Items(
                    children.stream().map(child -> child.getValue()).toList());
        }
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        children.forEach(child -> entries.put(child.getKey().toString(), child.getValue()));
        return new YamlValue.Entries(entries);
    }

    /** A list of ids as a mapping of them. */
    static YamlValue asMapping(YamlValue value) {
        if (value instanceof YamlValue.Entries) {
            return value;
        }
        YamlValue.Entries map = YamlValue.map();
        for (YamlValue item : parts(value)) {
            map = item instanceof YamlValue.Text(String id) ? map.with(id, YamlValue.map()) : map;
        }
        return map;
    }

    static boolean isBlank(YamlValue value) {
        return value instanceof YamlValue.Text(String text)
                ? text.isEmpty()
                : children(value).isEmpty();
    }
}
