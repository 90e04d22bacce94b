package org.extenta.exporters.sbml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An element that is still being put together. */
final class Xml {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String text = "";

    Xml(String name, Xml... children) {
        this.name = name;
        this.children.addAll(List.of(children));
    }

    Xml set(String attribute, Object value) {
        attributes.put(attribute, value.toString());
        return this;
    }

    Xml text(String words) {
        text = words;
        return this;
    }

    Xml add(Xml child) {
        children.add(child);
        return this;
    }

    /** Adds a list, unless it is empty: SBML forbids an empty one. */
    Xml list(String listName, List<Xml> items) {
        return items.isEmpty() ? this : add(new Xml(listName, items.toArray(Xml[]::new)));
    }

    /** The texts of all elements with a name, from here down. */
    Stream<String> texts(String element) {
        return name.equals(element) ? Stream.of(text) : children.stream().flatMap(child -> child.texts(element));
    }

    void write(XMLStreamWriter out, int depth) throws XMLStreamException {
        String indent = "\n" + "  ".repeat(Math.min(depth, 30));
        boolean empty = children.isEmpty() && text.isEmpty();
        out.writeCharacters(indent);
        if (empty) {
            out.writeEmptyElement(name);
        } else {
            out.writeStartElement(name);
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), legal(attribute.getValue()));
        }
        if (empty) {
            return;
        }
        out.writeCharacters(legal(text));
        for (Xml child : children) {
            child.write(out, depth + 1);
        }
        out.writeCharacters(children.isEmpty() ? "" : indent);
        out.writeEndElement();
    }

    /** XML cannot hold control characters, even escaped. */
    private static String legal(String words) {
        return words.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
