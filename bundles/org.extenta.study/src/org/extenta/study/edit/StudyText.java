package org.extenta.study.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extenta.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The text of a study file, read and edited by path. It needs well-formed YAML, but no valid study.
 *
 * <p>An edit returns a new text that differs as little as it can: comments, order, layout and line ends stay. It
 * changes no value but the one named, so aliases are written out where they would follow or break. Reading a missing
 * path gives nothing, and removing, renaming or duplicating one changes nothing.
 */
public final class StudyText {
    private static final int ITEMS_EDITED_SINGLY = 30;

    private final Source source;
    private final Span root;

    private StudyText(String text, Span root) {
        this.source = new Source(text);
        this.root = root;
    }

    /** @throws InputException with a line but no file name, if the text is not a YAML mapping or blank */
    public static StudyText of(String text) throws InputException {
        return new StudyText(text, SpanParser.parse(text));
    }

    /** Empty where {@link #of} would throw. */
    public static Optional<StudyText> parse(String text) {
        try {
            return Optional.of(of(text));
        } catch (InputException malformed) {
            return Optional.empty();
        }
    }

    public String text() {
        return source.text();
    }

    public Optional<YamlValue> get(YamlPath path) {
        return Values.get(root.value(), path);
    }

    public boolean has(YamlPath path) {
        return get(path).isPresent();
    }

    /** Empty unless a scalar stands there. */
    public Optional<String> scalar(YamlPath path) {
        return get(path).filter(YamlValue.Text.class::isInstance).map(value -> ((YamlValue.Text) value).text());
    }

    /** The keys of a mapping, in their order. */
    public List<String> keys(YamlPath path) {
        return get(path).orElse(YamlValue.map()) instanceof YamlValue.Entries map
                ? List.copyOf(map.entries().keySet())
                : List.of();
    }

    /** The number of items in a list or of entries in a mapping; 0 for anything else. */
    public int size(YamlPath path) {
        return Values.children(get(path).orElse(YamlValue.map())).size();
    }

    /** The paths of a list's items. A single value in the place of a list, as in {@code rate: k}, is its own item. */
    public List<YamlPath> items(YamlPath path) {
        YamlValue value = get(path).orElse(YamlValue.list());
        if (value instanceof YamlValue.Items) {
            return IntStream.range(0, size(path))
                    .mapToObj(index -> path.child(index))
                    .toList();
        }
        return Values.isBlank(value) ? List.of() : List.of(path);
    }

    /** The scalars among the {@link #items}. */
    public List<String> scalars(YamlPath path) {
        YamlValue value = get(path).orElse(YamlValue.list());
        List<YamlValue> items =
                value instanceof YamlValue.Items || Values.isBlank(value) ? Values.parts(value) : List.of(value);
        return items.stream()
                .filter(YamlValue.Text.class::isInstance)
                .map(item -> ((YamlValue.Text) item).text())
                .toList();
    }

    /** The line of the key or item, counted from 1; for a missing path, that of its nearest parent. */
    public int line(YamlPath path) {
        return path.isRoot()
                ? 1
                : root.find(path).map(child -> source.lineNumber(child.start())).orElseGet(() -> line(path.parent()));
    }

    /** The last line that the value takes up; for a missing path, the same as {@link #line}. */
    public int lastLine(YamlPath path) {
        return root.find(path).map(child -> source.lineNumber(child.end())).orElseGet(() -> line(path));
    }

    public StudyText set(YamlPath path, String text) {
        return set(path, YamlValue.text(text));
    }

    /**
     * Sets a value and creates its missing parents. A parent that is a list of ids becomes a mapping of them when it
     * needs a key. Any other parent of the wrong kind is replaced: {@link #expand} it first to keep it.
     *
     * @throws IllegalArgumentException if a position lies more than one past the end of its list
     */
    public StudyText set(YamlPath path, YamlValue value) {
        Optional<YamlValue> old = get(path);
        if (old.isPresent()) {
            return change(path, old.get(), value);
        }
        YamlPath parentPath = path.parent();
        Object step = path.last();
        YamlValue found = get(parentPath).orElse(YamlValue.text(""));
        YamlValue parent = step instanceof String
                ? Values.asMapping(found)
                : found instanceof YamlValue.Items ? found : YamlValue.list();
        if (step instanceof Integer index && index != Values.children(parent).size()) {
            throw new IllegalArgumentException("the list has no room for " + path);
        }
        YamlValue grown = parent instanceof YamlValue.Entries map
                ? map.with(step.toString(), value)
                : Values.changed(parent, children -> children.add(Map.entry(step, value)));
        if (parent != found || Values.isBlank(found)) {
            return has(parentPath) ? replace(parentPath, grown) : set(parentPath, grown);
        }
        return edit(parentPath, grown, splicer -> splicer.add(path, value));
    }

    /** Turns a short form into the long one: with the key {@code value}, {@code 0.5} becomes {@code {value: 0.5}}. */
    public StudyText expand(YamlPath path, String key) {
        return scalar(path)
                .filter(text -> !text.isEmpty())
                .map(text -> replace(path, YamlValue.map().with(key, text)))
                .orElse(this);
    }

    public StudyText append(YamlPath list, String text) {
        return append(list, YamlValue.text(text));
    }

    /** Adds an item to a list, which is created if missing. A single value in its place becomes the first item. */
    public StudyText append(YamlPath list, YamlValue item) {
        YamlValue old = get(list).orElse(YamlValue.list());
        if (old instanceof YamlValue.Items || Values.isBlank(old)) {
            return set(list.child(size(list)), item);
        }
        return replace(list, YamlValue.list(old, item));
    }

    /** Removes an entry or an item. A parent that is left empty stays. */
    public StudyText remove(YamlPath path) {
        if (!has(path)) {
            return this;
        }
        YamlValue parent = get(path.parent()).orElseThrow();
        YamlValue rest = Values.changed(parent, children -> children.remove(Values.position(parent, path.last())));
        return Values.isBlank(rest)
                ? replace(path.parent(), rest)
                : edit(path.parent(), rest, splicer -> splicer.remove(path));
    }

    /**
     * Changes a key, and nothing that refers to it.
     *
     * @throws IllegalArgumentException if the new key is taken
     */
    public StudyText rename(YamlPath path, String key) {
        if (!has(path) || path.last().equals(key)) {
            return this;
        }
        requireFree(path, key);
        YamlValue parent = get(path.parent()).orElseThrow();
        YamlValue renamed = Values.changed(
                parent,
                children -> children.set(
                        Values.position(parent, path.last()),
                        Map.entry(key, get(path).orElseThrow())));
        return edit(path.parent(), renamed, splicer -> splicer.rename(path, key));
    }

    /**
     * Puts a copy of an entry, with its comments, after it.
     *
     * @throws IllegalArgumentException if the new key is taken
     */
    public StudyText duplicate(YamlPath entry, String key) {
        if (has(entry)) {
            requireFree(entry, key);
        }
        return copy(entry, key);
    }

    /** Puts a copy of a list's item after it. */
    public StudyText duplicate(YamlPath item) {
        if (!(item.last() instanceof Integer)) {
            throw new IllegalArgumentException("a copy of " + item + " needs a key");
        }
        return copy(item, item.last());
    }

    private StudyText copy(YamlPath path, Object step) {
        if (!has(path)) {
            return this;
        }
        YamlValue parent = get(path.parent()).orElseThrow();
        YamlValue grown = Values.changed(
                parent,
                children -> children.add(
                        Values.position(parent, path.last()) + 1,
                        Map.entry(step, get(path).orElseThrow())));
        return edit(path.parent(), grown, splicer -> splicer.duplicate(path, step));
    }

    private void requireFree(YamlPath entry, String key) {
        if (!(entry.last() instanceof String)) {
            throw new IllegalArgumentException(entry + " is an item of a list and has no key");
        }
        if (has(entry.parent().child(key))) {
            throw new IllegalArgumentException("'" + key + "' exists already");
        }
    }

    /** Changes a collection child by child, so that the comments on the others stay. */
    private StudyText change(YamlPath path, YamlValue old, YamlValue value) {
        if (old.equals(value)) {
            return this;
        }
        if (old instanceof YamlValue.Items && value instanceof YamlValue.Items(List<YamlValue> items)) {
            return changeItems(path, Values.parts(old), items);
        }
        if (!(old instanceof YamlValue.Entries before && value instanceof YamlValue.Entries after)
                || Values.isBlank(old)) {
            return replace(path, value);
        }
        StudyText text = this;
        for (Map.Entry<String, YamlValue> entry : after.entries().entrySet()) {
            text = text.set(path.child(entry.getKey()), entry.getValue());
        }
        for (String key : before.entries().keySet()) {
            text = after.entries().containsKey(key) ? text : text.remove(path.child(key));
        }
        return text;
    }

    /** Each step reads the text anew, so a list with many changes is replaced at once. */
    private StudyText changeItems(YamlPath path, List<YamlValue> old, List<YamlValue> items) {
        if (old.isEmpty() || items.isEmpty() || Math.max(old.size(), items.size()) > ITEMS_EDITED_SINGLY) {
            return replace(path, new YamlValue.Items(items));
        }
        StudyText text = this;
        for (int i = old.size() - 1; i >= 0 && text.size(path) > items.size(); i--) {
            text = items.contains(old.get(i)) ? text : text.remove(path.child(i));
        }
        for (int i = 0; i < items.size(); i++) {
            text = text.set(path.child(i), items.get(i));
        }
        while (text.size(path) > items.size()) {
            text = text.remove(path.child(items.size()));
        }
        return text;
    }

    private StudyText replace(YamlPath path, YamlValue value) {
        return edit(path, value, splicer -> splicer.replace(path, value));
    }

    /** Takes a splice only if it reads back as intended. For rare syntax, ever larger parts are written anew. */
    private StudyText edit(YamlPath path, YamlValue value, Function<Splicer, String> splice) {
        YamlValue intended = Values.with(root.value(), path, value);
        Function<String, Optional<StudyText>> checked =
                text -> parse(text).filter(read -> read.root.value().equals(intended));
        Splicer splicer = new Splicer(source, root);
        boolean direct = path.isRoot()
                || root.find(path)
                        .filter(child -> child.span().form() != Span.Form.ALIAS)
                        .isPresent();
        Optional<StudyText> edited = direct ? checked.apply(splice.apply(splicer)) : Optional.empty();
        if (edited.isEmpty() && !splicer.withoutAliases().equals(text())) {
            return parse(splicer.withoutAliases()).orElseThrow().edit(path, value, splice);
        }
        for (int depth = path.steps().size(); edited.isEmpty() && depth >= 0; depth--) {
            YamlPath part = new YamlPath(path.steps().subList(0, depth));
            edited = checked.apply(
                    splicer.replace(part, Values.get(intended, part).orElseThrow()));
        }
        return edited.orElseThrow(() -> new IllegalArgumentException("a study file cannot hold this value at " + path));
    }

    Span root() {
        return root;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StudyText that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return text();
    }
}
