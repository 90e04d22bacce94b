package org.extenta.study.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.Ordered;

/** A value in a study file, apart from how it is laid out. Every scalar is text. */
public sealed interface YamlValue {
    /** A scalar. A key with no value has the empty text. */
    record Text(String text) implements YamlValue {}

    /** A list. */
    record Items(List<YamlValue> items) implements YamlValue {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A mapping. It keeps its order, but equality ignores that. */
    record Entries(Map<String, YamlValue> entries) implements YamlValue {
        public Entries {
            entries = Ordered.copyOf(entries);
        }

        public Entries with(String key, YamlValue value) {
            Map<String, YamlValue> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Entries(changed);
        }

        public Entries with(String key, String text) {
            return with(key, new Text(text));
        }
    }

    /** As YAML on one line. */
    default String shown() {
        return Layout.inline(this);
    }

    static Text text(String text) {
        return new Text(text);
    }

    static Items list(YamlValue... items) {
        return new Items(List.of(items));
    }

    /** A list of scalars. */
    static Items texts(List<String> texts) {
        return new Items(texts.stream().<YamlValue>map(Text::new).toList());
    }

    /** The empty mapping, to be filled by {@link Entries#with}. */
    static Entries map() {
        return new Entries(Map.of());
    }
}
