package org.extenta.ui.input.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.extenta.model.SyntaxException;
import org.extenta.model.table.Column;
import org.extenta.spi.RateLawLibrary;
import org.extenta.study.Equation;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Binding;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Form;
import org.extenta.ui.input.form.Section;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** The candidate laws of a reaction or a transfer: typed ones, libraries, and how many they make. */
final class Laws {
    private static final int MOST_ROWS = 40;

    private final List<RateLawLibrary> libraries;
    private final Candidates candidates;

    Laws(List<RateLawLibrary> libraries, Candidates candidates) {
        this.libraries = libraries;
        this.candidates = candidates;
    }

    /** Gives a label the width of the cards' left margin, or more if it needs it. */
    static void margin(Label label) {
        GridDataFactory.swtDefaults()
                .hint(Math.max(38, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
    }

    /** Fills a grid of three columns. */
    void build(Section section, YamlPath owner) {
        YamlPath rate = owner.child("rate");
        String id = owner.last().toString();
        Composite grid = section.area();
        // A law that is being typed may be empty for a moment; its field must stay.
        List<YamlPath> items = section.watch(text -> items(text, rate));
        int number = 0;
        for (YamlPath item : items.subList(0, Math.min(items.size(), MOST_ROWS))) {
            margin(Widgets.label(grid, number++ == 0 ? "Rate" : "or", Tone.MUTED));
            if (section.watch(text -> text.has(item.child("library")))) {
                library(section, item, id);
            } else {
                section.field(grid, lawName(id, number), Binding.required(item), "such as k*c(A)*c(B)");
            }
            section.remover(grid, "law " + number + " of " + id, text -> Edits.prune(text, item, rate));
        }
        margin(Widgets.label(grid, items.isEmpty() ? "Rate" : "", Tone.MUTED));
        Composite foot = Widgets.grid(grid, 2);
        ((GridData) foot.getLayoutData()).horizontalSpan = 2;
        Label count = Widgets.paragraph(foot, "", Tone.MUTED);
        section.live(count, () -> summary(section.text(), rate, id));
        section.onRefresh(() -> count.setToolTipText(Widgets.literal(candidates.listing(id))));
        Widgets.name(Widgets.menuLink(foot, "Add law", menu -> fill(menu, section.form(), owner)), "Add law to " + id);
    }

    private static String lawName(String id, int number) {
        return "Law " + number + " of " + id;
    }

    private static List<YamlPath> items(StudyText text, YamlPath rate) {
        return text.scalar(rate).isPresent() ? List.of(rate) : text.items(rate);
    }

    private String summary(StudyText text, YamlPath rate, String id) {
        if (text.scalar(rate).equals(Optional.of("none"))) {
            return "Only its extent is computed";
        }
        String count = candidates
                .of(id)
                .map(laws -> Sentences.count(laws.size(), "candidate"))
                .orElse("");
        String hidden = items(text, rate).size() > MOST_ROWS ? "; the others are on the Source page" : "";
        return text.has(rate) ? count + hidden : "Default search" + (count.isEmpty() ? "" : ": " + count);
    }

    private void library(Section section, YamlPath item, String id) {
        Composite row = Widgets.grid(section.area(), 2);
        ((GridData) row.getLayoutData()).verticalAlignment = SWT.CENTER;
        section.live(Widgets.paragraph(row, "", Tone.TEXT), () -> describe(section.text(), item));
        Widgets.name(
                Widgets.link(
                        row,
                        "Options…",
                        () -> installed(section.text(), item)
                                .ifPresent(library -> LibraryDialog.edit(section, item, library))),
                "Options of " + id);
    }

    private Optional<RateLawLibrary> installed(StudyText text, YamlPath item) {
        return libraries.stream()
                .filter(library -> text.scalar(item.child("library")).equals(Optional.of(library.id())))
                .findFirst();
    }

    private String describe(StudyText text, YamlPath item) {
        String options = text.keys(item).stream()
                .filter(key -> !key.equals("library"))
                .map(key -> key + " " + String.join(", ", text.scalars(item.child(key))))
                .collect(Collectors.joining("; "));
        return installed(text, item)
                        .map(RateLawLibrary::label)
                        .orElse(text.scalar(item.child("library")).orElse(""))
                + (options.isEmpty() ? "" : " (" + options + ")");
    }

    private void fill(Menu menu, Form form, YamlPath owner) {
        YamlPath rate = owner.child("rate");
        Widgets.item(menu, "&Type a Law", () -> {
            StudyText next = add(form.text(), owner, YamlValue.text(proposal(form.text(), owner)));
            form.focusNext(lawName(owner.last().toString(), items(next, rate).size()));
            form.edit("Add law", text -> next);
        });
        new MenuItem(menu, SWT.SEPARATOR);
        for (RateLawLibrary library : libraries.stream()
                .sorted(Comparator.comparing(RateLawLibrary::label))
                .toList()) {
            Widgets.item(
                    menu,
                    Widgets.literal(library.label()),
                    () -> form.edit(
                            "Add library",
                            text -> add(text, owner, YamlValue.map().with("library", library.id()))));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        Widgets.item(
                menu,
                "&No Law, Only the Extent",
                () -> form.edit(
                        "Ask for no law", text -> text.expand(owner, "equation").set(rate, "none")));
    }

    private static StudyText add(StudyText text, YamlPath owner, YamlValue law) {
        YamlPath rate = owner.child("rate");
        StudyText expanded = text.expand(owner, "equation");
        boolean first = text.items(rate).isEmpty() || text.scalar(rate).equals(Optional.of("none"));
        return first ? expanded.set(rate, law) : expanded.append(rate, law);
    }

    /** Mass action, or the two-film law, as a start to type over. */
    private static String proposal(StudyText text, YamlPath owner) {
        String id = owner.last().toString();
        String suffix = id.replaceAll("[^\\p{L}\\d_]", "_");
        if (owner.parent().equals(Scheme.TRANSFERS)) {
            return "kla_" + suffix + "*(sat(" + id + ") - c(" + id + "))";
        }
        try {
            Equation equation = Equation.parse(Scheme.equation(text, id), Edits.species(text));
            return product("k_" + suffix, equation.reactants())
                    + (equation.reversible() ? " - " + product("kr_" + suffix, equation.products()) : "");
        } catch (SyntaxException unfinished) {
            return "k_" + suffix;
        }
    }

    private static String product(String constant, Map<String, Double> orders) {
        return constant
                + orders.entrySet().stream()
                        .map(term -> "*c(" + term.getKey() + ")"
                                + (term.getValue() == 1 ? "" : "^" + Column.plain(term.getValue())))
                        .collect(Collectors.joining());
    }
}
