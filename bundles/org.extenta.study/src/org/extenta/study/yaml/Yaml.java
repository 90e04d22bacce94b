package org.extenta.study.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Builds {@link Node}s from the parser's events, so that limits hold before anything is built. Tags mean nothing. */
public final class Yaml {
    /** The most bytes or characters in a study file. */
    public static final int LARGEST = 2_000_000;

    private static final int DEEPEST = 30;
    private static final int MOST_ALIASES = 2_000;
    private static final int MOST_VALUES = 500_000;

    private final String file;
    private final Faults faults;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int values;

    private record Anchored(Node node, int values) {}

    private Yaml(String file, String text, Faults faults) {
        this.file = file;
        this.faults = faults;
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        events = new Parse(settings).parseString(text).iterator();
    }

    /**
     * The tree of a text.
     *
     * @param faults takes duplicate keys, and later whatever the nodes are told
     * @throws InputException if there is no tree: the text is empty, not YAML, or past a limit
     */
    public static Node parse(String file, String text, Faults faults) throws InputException {
        if (text.length() > LARGEST) {
            throw tooLarge(file);
        }
        String plain = text.replace("\uFEFF", "").replace('\u00a0', ' ').replace('\u202f', ' ');
        try {
            return new Yaml(file, plain, faults).document();
        } catch (MarkedYamlEngineException e) {
            throw SyntaxAdvice.explain(file, plain, e);
        } catch (ReaderException e) {
            int line = 1
                    + (int) plain.codePoints()
                            .limit(e.getPosition())
                            .filter(c -> c == '\n')
                            .count();
            throw new InputException(
                    new Place(file, line),
                    String.format(
                            "the character U+%04X cannot stand in a study file, which is plain text",
                            e.getCodePoint()));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new InputException(new Place(file, 1), "not valid YAML: " + e.getMessage());
        }
    }

    /** The refusal of a file past {@link #LARGEST}. */
    public static InputException tooLarge(String file) {
        return new InputException(new Place(file, 1), "the study file is larger than the limit of 2 MB");
    }

    private Node document() throws InputException {
        events.next();
        Node root = events.next().getEventId() == Event.ID.StreamEnd ? null : node(events.next(), 0);
        if (root == null || !(root.isMap() || root.isList() || root.isText())) {
            throw new InputException(
                    new Place(file, 1), "the study file is empty; it needs 'species', 'reactions' and 'experiments'");
        }
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            faults.error(place(after), "'---' starts a second document; a file holds one study");
        }
        return root;
    }

    private Node node(Event event, int depth) throws InputException {
        Place place = place(event);
        if (depth > DEEPEST) {
            throw new InputException(place, "the file is nested deeper than the limit of " + DEEPEST + " levels");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), place);
        }
        int before = values;
        count(1, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            String text = scalar.getValue().strip();
            count(text.length() / 20, place);
            node = new Node(text.isEmpty() ? Node.Shape.EMPTY : Node.Shape.TEXT, "", text, List.of(), place, faults);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            node = new Node(Node.Shape.LIST, "", "", items(depth), place, faults);
        } else {
            node = new Node(Node.Shape.MAP, "", "", entries(depth), place, faults);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private Node alias(String name, Place place) throws InputException {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new InputException(place, "the alias *" + name + " has no complete &" + name + " above it");
        }
        if (++aliases > MOST_ALIASES) {
            throw new InputException(place, "the file has more aliases than the limit of " + MOST_ALIASES);
        }
        count(anchored.values(), place);
        return anchored.node().under("", place);
    }

    private void count(int more, Place place) throws InputException {
        values += more;
        if (values > MOST_VALUES) {
            throw new InputException(
                    place, "with its aliases written out, the file has more values than the limit of " + MOST_VALUES);
        }
    }

    private List<Node> items(int depth) throws InputException {
        List<Node> items = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            items.add(node(event, depth + 1));
        }
        return items;
    }

    private List<Node> entries(int depth) throws InputException {
        Map<String, Node> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            Node key = node(event, depth + 1);
            Node value = node(events.next(), depth + 1);
            if (!key.isText()) {
                key.error("a key must be plain text; write c(A) for [A], or put the key in quotes");
            } else if (key.is("<<")) {
                value.under("<<", key.place()).items().forEach(map -> merged.addAll(map.entries()));
            } else {
                Node first = entries.putIfAbsent(key.text(), value.under(key.text(), key.place()));
                if (first != null) {
                    key.error("duplicate key '" + key.text() + "'; it first stands on line "
                            + first.place().line());
                }
            }
        }
        merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
        return List.copyOf(entries.values());
    }

    private Place place(Event event) {
        return new Place(file, event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    }
}
