package org.extenta.study.edit;

import java.util.List;
import org.extenta.study.edit.Span.Child;
import org.extenta.study.edit.Span.Form;

/** The smallest change of text for each edit. Paths exist and lead through no alias. */
record Splicer(Source source, Span root) {
    String replace(YamlPath path, YamlValue value) {
        if (path.isRoot()) {
            return replaceRoot(value);
        }
        Child child = root.find(path).orElseThrow();
        Span old = child.span();
        String gap = old.start() == child.marked() && child.marked() > child.start() ? " " : "";
        if (root.at(path.parent()).form() == Form.FLOW) {
            return source.splice(old.start(), old.end(), gap + Layout.flow(value));
        }
        boolean filled = !Values.isBlank(value) && !(value instanceof YamlValue.Text);
        boolean keepsFlow = old.form() == Form.FLOW
                && !old.children().isEmpty()
                && old.value().getClass() == value.getClass();
        boolean block = filled && !keepsFlow && (old.form() == Form.BLOCK || Layout.isBlock(path, value));
        if (!block && old.form() != Form.BLOCK) {
            return source.splice(old.start(), old.end(), gap + Layout.inline(value));
        }
        // The comment on the key's line stays there.
        int headEnd = source.lineEnd(child.marked());
        int end = source.lineEnd(old.end());
        String comment =
                old.start() > headEnd ? source.between(child.marked(), headEnd) : source.between(old.end(), end);
        if (!block) {
            return source.splice(child.marked(), end, " " + Layout.inline(value) + comment);
        }
        String margin = source.breakTo(source.column(child.start()) + 2);
        String lead = path.last() instanceof Integer && comment.isBlank() ? " " : comment + margin;
        return source.splice(child.marked(), end, lead + Layout.block(path, value, margin));
    }

    private String replaceRoot(YamlValue value) {
        if (root.start() < root.end()) {
            String margin = source.breakTo(source.column(root.start()));
            return source.splice(root.start(), root.end(), Layout.block(YamlPath.ROOT, value, margin));
        }
        String lead = source.column(root.end()) == 0 ? "" : source.newline();
        return source.text() + lead + Layout.block(YamlPath.ROOT, value, source.newline()) + source.newline();
    }

    /** Adds a last child to a collection that has some. */
    String add(YamlPath path, YamlValue value) {
        Span parent = root.at(path.parent());
        Child last = parent.children().getLast();
        String margin = source.breakTo(source.column(last.start()));
        return after(
                parent,
                last,
                parent.form() == Form.FLOW
                        ? Layout.flowChild(path.last(), value)
                        : Layout.blockChild(path, value, margin));
    }

    /** @param step the copy's key; in a list, any position */
    String duplicate(YamlPath path, Object step) {
        Span parent = root.at(path.parent());
        Child child = root.find(path).orElseThrow();
        boolean flow = parent.form() == Form.FLOW;
        String key = step instanceof String name ? Layout.scalar(name, flow) : "";
        return after(
                parent, child, key + source.between(child.keyEnd(), flow ? child.end() : source.lineEnd(child.end())));
    }

    private String after(Span parent, Child sibling, String added) {
        String margin = source.breakTo(source.column(sibling.start()));
        int lineEnd = source.lineEnd(sibling.end());
        if (parent.form() == Form.BLOCK) {
            return source.splice(lineEnd, lineEnd, (isSpaced(parent) ? source.newline() : "") + margin + added);
        }
        String rest = source.between(sibling.end(), lineEnd);
        if (source.opensLine(sibling.start()) && rest.matches("\\s*,?\\s*(#.*)?")) {
            boolean comma = rest.strip().startsWith(",");
            return source.splice(
                    sibling.end(), lineEnd, comma ? rest + margin + added + "," : "," + rest + margin + added);
        }
        return source.splice(sibling.end(), sibling.end(), ", " + added);
    }

    /** Whether a blank line parts the last two children. */
    private boolean isSpaced(Span parent) {
        List<Child> children = parent.children();
        return children.size() > 1
                && source.between(
                                source.nextLine(
                                        children.get(children.size() - 2).end()),
                                source.lineStart(children.getLast().start()))
                        .lines()
                        .anyMatch(line -> line.isBlank());
    }

    String rename(YamlPath path, String key) {
        Child child = root.find(path).orElseThrow();
        return source.splice(
                child.start(),
                child.keyEnd(),
                Layout.scalar(key, root.at(path.parent()).form() == Form.FLOW));
    }

    /** Removes one of several children. Comments on lines of their own around it stay. */
    String remove(YamlPath path) {
        Span parent = root.at(path.parent());
        int index = Values.position(parent.value(), path.last());
        Child child = parent.children().get(index);
        if (parent.form() == Form.FLOW) {
            return removeFromFlow(parent.children(), index);
        }
        int lineEnd = source.lineEnd(child.end());
        if (source.opensLine(child.start()) || index == parent.children().size() - 1) {
            return removeLines(child.start(), lineEnd);
        }
        // It shares its line with a dash, which passes to the next child.
        int next = parent.children().get(index + 1).start();
        return source.splice(child.start(), source.between(lineEnd, next).isBlank() ? next : lineEnd, "");
    }

    private String removeLines(int first, int lineEnd) {
        int start = source.lineStart(first);
        int end = source.nextLine(lineEnd);
        boolean blankAbove =
                start > 1 && source.between(source.lineStart(start - 1), start).isBlank();
        if (blankAbove && source.between(end, source.nextLine(end)).isBlank()) {
            start = source.lineStart(start - 1);
        }
        return source.splice(start, end, "");
    }

    private String removeFromFlow(List<Child> children, int index) {
        Child child = children.get(index);
        int lineEnd = source.lineEnd(child.end());
        if (source.opensLine(child.start())
                && source.between(child.end(), lineEnd).matches("\\s*,\\s*(#.*)?")) {
            return removeLines(child.start(), lineEnd);
        }
        if (index < children.size() - 1) {
            int next = children.get(index + 1).start();
            boolean commented = source.between(child.end(), next).contains("#");
            return source.splice(
                    child.start(), commented ? Source.skipTo(source.text(), child.end(), ',') + 1 : next, "");
        }
        int previous = children.get(index - 1).end();
        String gap = source.between(previous, child.start());
        return source.splice(previous, child.end(), gap.contains("#") ? gap.replaceFirst("^\\s*,", "") : "");
    }

    /** The text with each alias written out. */
    String withoutAliases() {
        StringBuilder text = new StringBuilder(source.text());
        writeOut(root, text);
        return text.toString();
    }

    private static void writeOut(Span span, StringBuilder text) {
        if (span.form() == Form.ALIAS) {
            text.replace(span.start(), span.end(), Layout.flow(span.value()));
        }
        span.children().reversed().forEach(child -> writeOut(child.span(), text));
    }
}
