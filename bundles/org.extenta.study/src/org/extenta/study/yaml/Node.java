package org.extenta.study.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.extenta.model.Diagnostic;
import org.extenta.model.Place;
import org.jspecify.annotations.NonNull;

/**
 * A value in a YAML file: text, a list or a map. Asking for the wrong shape records a fault and gives something empty,
 * so reading goes on. A key that the file lacks gives a node that is not {@link #present()}, at its parent's line.
 */
public final class Node {
    /** What a node holds. A key with nothing after it is {@code EMPTY}. */
    enum Shape {
        ABSENT,
        EMPTY,
        TEXT,
        LIST,
        MAP
    }

    private final Shape shape;
    private final String key;
    private final String text;
    private final List<Node> children;
    private final Place place;
    private final Faults faults;
    private boolean unknown;

    Node(Shape shape, String key, String text, List<Node> children, Place place, Faults faults) {
        this.shape = shape;
        this.key = key;
        this.text = text;
        this.children = List.copyOf(children);
        this.place = place;
        this.faults = faults;
    }

    /** The same value under another key. */
    Node under(String otherKey, Place otherPlace) {
        return new Node(shape, otherKey, text, children, otherPlace, faults);
    }

    /** The key that it stands under; for an item of a list, the list's key. */
    public String key() {
        return key;
    }

    /** The line of its key, or of the item. */
    public Place place() {
        return place;
    }

    public Faults faults() {
        return faults;
    }

    public boolean present() {
        return shape != Shape.ABSENT;
    }

    public boolean isText() {
        return shape == Shape.TEXT;
    }

    public boolean isList() {
        return shape == Shape.LIST;
    }

    public boolean isMap() {
        return shape == Shape.MAP;
    }

    /** Whether it is exactly this word. */
    public boolean is(String word) {
        return isText() && text.equalsIgnoreCase(word);
    }

    /** The value under a key of a map. */
    public Node get(String name) {
        for (Node child : isMap() ? children : List.<Node>of()) {
            if (child.key.equals(name)) {
                return child;
            }
        }
        return new Node(Shape.ABSENT, name, "", List.of(), place, faults);
    }

    /** The value under a key that must be there. */
    public Node require(String name) {
        Node child = get(name);
        if (!child.present() && (isMap() || shape == Shape.EMPTY) && !misspelt(name)) {
            error((key.isEmpty() ? "the study" : "'" + key + "'") + " needs '" + name + "'");
        }
        return child;
    }

    /** Whether {@link #keys} found any that it does not know. */
    public boolean hasUnknownKeys() {
        return children.stream().anyMatch(child -> child.unknown);
    }

    /** Whether an unknown key is near this one. It is then told once, as unknown, and not again as missing. */
    public boolean misspelt(String name) {
        return children.stream()
                .anyMatch(child ->
                        child.unknown && Nearest.of(child.key, List.of(name)).isPresent());
    }

    /** Checks that this is a map with no other keys than these. */
    public Node keys(String... known) {
        return keys(List.of(known));
    }

    /** Checks that this is a map with no other keys than these. */
    public Node keys(Collection<String> known) {
        for (Node child : entries()) {
            if (!known.contains(child.key)) {
                child.unknown = true;
                child.error(child.isFragment() ? child.fragmentAdvice() : Nearest.unknown("key", child.key, known));
            }
        }
        return this;
    }

    /** Whether this entry looks like the rest of a value that a comma cut in two. */
    public boolean isFragment() {
        return shape == Shape.EMPTY && !key.isEmpty() && (key.contains(")") || Character.isDigit(key.charAt(0)));
    }

    /** What to tell of a {@linkplain #isFragment() fragment}. */
    public String fragmentAdvice() {
        return "the comma before '" + key + "' ends the value; "
                + (key.contains(")") ? "put the whole expression in quotes" : "write numbers with a decimal point");
    }

    /** The values of a map, each with its {@link #key()}. */
    public List<Node> entries() {
        if (isText() || isList()) {
            error((key.isEmpty() ? "a study" : "'" + key + "'") + " must hold keys with values, as in 'key: value'");
            return List.of();
        }
        return children;
    }

    /** The items of a list. A single value is a list of one. */
    public List<Node> items() {
        if (isText() || isMap()) {
            return List.of(this);
        }
        return children.stream().map(child -> child.under(key, child.place)).toList();
    }

    /** The text; empty if the node is absent, or after a fault. */
    public String text() {
        if (shape == Shape.EMPTY) {
            error("'" + key + "' has no value");
        } else if (isList() || isMap()) {
            error("'" + key + "' takes a single value, not a " + (isList() ? "list" : "map"));
        }
        return text;
    }

    /** The constant that the text names in lower case; the fallback if the node is absent, or after a fault. */
    public <E extends @NonNull Enum<E>> E choice(E fallback) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            choices.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
        }
        String word = text();
        if (isText() && !choices.containsKey(word)) {
            error(Nearest.unknown(key, word, choices.keySet()));
        }
        return choices.getOrDefault(word, fallback);
    }

    /** True or false; false if the node is absent. */
    public boolean flag() {
        String word = text().toLowerCase(Locale.ROOT);
        if (isText() && !List.of("true", "false", "yes", "no").contains(word)) {
            error("'" + key + "' must be true or false, not '" + text + "'");
        }
        return word.equals("true") || word.equals("yes");
    }

    public void error(String cause) {
        faults.error(place, cause);
    }

    public void warning(String code, String message) {
        faults.add(Diagnostic.warning(code, place, message));
    }
}
