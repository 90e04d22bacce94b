package org.extenta.study.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.study.edit.Span.Child;
import org.extenta.study.edit.Span.Form;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Turns the YAML parser's events into spans that know their characters. */
final class SpanParser {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_VALUES = 1_000_000;

    private record Anchored(YamlValue value, int size) {}

    private final String text;
    private final int[] offsets;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private SpanParser(String text) {
        this.text = text;
        // The parser counts code points.
        offsets = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
                .toArray();
        // One buffer for all, since the reader fails on a surrogate pair at the buffer's end.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 1).build();
        events = new Parse(settings).parseString(text).iterator();
    }

    static Span parse(String text) throws InputException {
        try {
            return new SpanParser(text).document();
        } catch (MarkedYamlEngineException e) {
            throw fault(e.getProblemMark(), "this is not valid YAML: " + e.getProblem());
        } catch (YamlEngineException e) {
            throw fault(Optional.empty(), "this is not valid YAML: " + e.getMessage());
        }
    }

    private Span document() throws InputException {
        Span blank = new Span(YamlValue.map(), Form.BLOCK, text.length(), text.length(), List.of());
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            return blank;
        }
        Event first = events.next();
        Span root = span(first, 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw fault(after.getStartMark(), "a study file holds one YAML document");
        }
        if (root.start() == root.end()) {
            return blank;
        }
        if (!(root.value() instanceof YamlValue.Entries)) {
            throw fault(first.getStartMark(), "a study consists of keys with values, such as 'species: [A, B]'");
        }
        return root;
    }

    private Span span(Event event, int depth) throws InputException {
        if (depth > MAX_DEPTH || values > MAX_VALUES) {
            throw fault(event.getStartMark(), "the file has too many values, or they are nested too deeply");
        }
        int start = offset(event.getStartMark());
        int end = offset(event.getEndMark());
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw fault(
                        event.getStartMark(),
                        "no value above is marked &" + alias.getAlias().getValue());
            }
            values += target.size();
            return new Span(target.value(), Form.ALIAS, start, end, List.of());
        }
        int before = values++;
        Span span = event instanceof ScalarEvent scalar
                ? new Span(YamlValue.text(scalar.getValue()), Form.SCALAR, start, trimmed(start, end), List.of())
                : collection((CollectionStartEvent) event, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(span.value(), values - before)));
        return span;
    }

    private Span collection(CollectionStartEvent opening, int depth) throws InputException {
        boolean mapping = opening instanceof MappingStartEvent;
        int start = offset(opening.getStartMark());
        int end = Math.max(start, offset(opening.getEndMark()) - 1);
        List<Child> children = new ArrayList<>();
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        Event event = events.next();
        for (; !(event instanceof CollectionEndEvent); event = events.next()) {
            Span span = span(event, depth + 1);
            Child child;
            if (!mapping) {
                int dash = opening.isFlow() ? span.start() : Source.skipTo(text, end, '-');
                child = child(children.size(), dash, dash, opening.isFlow() ? dash : dash + 1, span);
            } else if (span.value() instanceof YamlValue.Text(String key)) {
                Span value = span(events.next(), depth + 1);
                int marked = Math.min(Source.skipTo(text, span.end(), ':') + 1, value.start());
                child = child(key, span.start(), span.end(), marked, value);
                if (entries.put(key, value.value()) != null) {
                    throw fault(event.getStartMark(), "the key '" + key + "' stands twice");
                }
            } else {
                throw fault(event.getStartMark(), "a key must be plain text; put it in quotes");
            }
            children.add(child);
            end = child.end();
        }
        YamlValue value = mapping
                ? new YamlValue.Entries(entries)
                : new YamlValue.Items(
                        children.stream().map(child -> child.span().value()).toList());
        return opening.isFlow()
                ? new Span(value, Form.FLOW, start, offset(event.getEndMark()), children)
                : new Span(value, Form.BLOCK, start, end, children);
    }

    private static Child child(Object step, int start, int keyEnd, int marked, Span span) {
        boolean omitted = span.start() == span.end();
        return new Child(
                step,
                start,
                keyEnd,
                marked,
                omitted ? new Span(span.value(), Form.SCALAR, marked, marked, List.of()) : span);
    }

    /** A block scalar takes in the line ends after it. */
    private int trimmed(int start, int end) {
        while (end > start && " \t\r\n".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }

    private int offset(Optional<Mark> mark) {
        return offsets[mark.orElseThrow().getIndex()];
    }

    private static InputException fault(Optional<Mark> mark, String cause) {
        return new InputException(new Place("", mark.map(at -> at.getLine() + 1).orElse(0)), cause);
    }
}
