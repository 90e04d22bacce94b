package org.extenta.study.edit;

import java.util.List;
import java.util.Optional;

/**
 * A value and the characters it takes up. That of a block collection ends with its last value.
 *
 * @param children none for a scalar or an alias
 */
record Span(YamlValue value, Form form, int start, int end, List<Child> children) {
    enum Form {
        SCALAR,
        ALIAS,
        FLOW,
        BLOCK
    }

    /**
     * An entry of a mapping or an item of a list.
     *
     * @param step its key or position
     * @param start of the key, or of the item's dash
     * @param keyEnd the same as {@code start} in a list
     * @param marked just after the colon or dash
     */
    record Child(Object step, int start, int keyEnd, int marked, Span span) {
        int end() {
            return span.end();
        }
    }

    Optional<Child> child(Object step) {
        return children.stream().filter(child -> child.step().equals(step)).findFirst();
    }

    /** Empty for the root, and where the path is missing or leads through an alias. */
    Optional<Child> find(YamlPath path) {
        Optional<Child> found = Optional.empty();
        Span span = this;
        for (Object step : path.steps()) {
            found = span.child(step);
            if (found.isEmpty()) {
                break;
            }
            span = found.get().span();
        }
        return found;
    }

    Span at(YamlPath path) {
        return path.isRoot() ? this : find(path).orElseThrow().span();
    }
}
