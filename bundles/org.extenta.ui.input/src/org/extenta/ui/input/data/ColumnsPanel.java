package org.extenta.ui.input.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.extenta.model.study.Channel;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.UnitSystem;
import org.extenta.study.data.Headers;
import org.extenta.study.data.Meaning;
import org.extenta.study.data.Vocabulary;
import org.extenta.ui.kit.Sentences;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;

/** A row per column of a table, in which the user corrects its meaning and unit. */
final class ColumnsPanel {
    private static final int MOST_COLUMNS = 80;
    private static final Pattern STATED = Pattern.compile("(.+?)(?:\\s+\\[(.*)])?");

    private final Composite column;
    private final Consumer<UnaryOperator<ImportPlan>> change;
    private final List<Consumer<Preview>> followers = new ArrayList<>();
    private List<Object> shape = List.of();

    ColumnsPanel(Composite parent, Consumer<UnaryOperator<ImportPlan>> change) {
        this.column = Widgets.scrolledColumn(parent);
        this.change = change;
    }

    void show(Preview preview, Vocabulary vocabulary) {
        Table table = preview.table();
        boolean spectra = preview.plan().split().equals(ImportPlan.SPECTRA);
        List<Object> now = List.of(table.columns().stream().map(Column::title).toList(), vocabulary, spectra);
        if (!now.equals(shape)) {
            shape = now;
            followers.clear();
            Widgets.clear(column);
            if (spectra) {
                Widgets.paragraph(
                        column,
                        "Spectra need no meanings: the table has a time for each spectrum and a number for each wavelength or wavenumber, in rows or in columns. Choose their calibration on the Data page.",
                        Tone.MUTED);
            } else {
                build(preview, vocabulary);
            }
        }
        followers.forEach(follower -> follower.accept(preview));
        Widgets.reflow(column);
    }

    private void build(Preview preview, Vocabulary vocabulary) {
        Table table = preview.table();
        Headers headers = new Headers(vocabulary);
        List<Optional<Meaning>> guesses = headers.guess(table);
        Composite grid = Widgets.grid(column, 3);
        Stream.of("Column", "Meaning", "Unit").forEach(title -> Widgets.label(grid, title, Tone.MUTED));
        for (int i = 0; i < Math.min(guesses.size(), MOST_COLUMNS); i++) {
            new Row(grid, preview, table.columns().get(i), guesses.get(i), vocabulary, headers);
        }
        if (guesses.size() > MOST_COLUMNS) {
            Widgets.paragraph(
                    column,
                    "The other " + Sentences.count(guesses.size() - MOST_COLUMNS, "column")
                            + " are taken as their headers say.",
                    Tone.MUTED);
        }
    }

    /** Words for a meaning, after its symbol. */
    private static String describe(Meaning meaning) {
        if (!(meaning instanceof Meaning.Values(Channel channel))) {
            return "Time";
        }
        return channel.name() + "  "
                + channel.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The controls of one column. */
    private final class Row {
        private final List<String> values = new ArrayList<>();
        private final Column source;
        private final String key;
        private final String guess;
        private final Combo meaning;
        private final Text unit;
        private int newSpecies = -1;

        Row(
                Composite grid,
                Preview preview,
                Column source,
                Optional<Meaning> guessed,
                Vocabulary vocabulary,
                Headers headers) {
            this.source = source;
            key = Preview.key(preview.table(), source);
            guess = guessed.map(Meaning::text).orElse("");
            Label label = Widgets.label(grid, source.header(), Tone.TEXT);
            label.setToolTipText(Widgets.literal(source.title()));
            GridDataFactory.swtDefaults()
                    .hint(Math.min(130, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                    .applyTo(label);
            meaning = Widgets.name(new Combo(grid, SWT.READ_ONLY), "Meaning of " + key);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(60, SWT.DEFAULT)
                    .applyTo(meaning);
            unit = Widgets.name(new Text(grid, SWT.BORDER), "Unit of " + key);
            GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(unit);
            add("", guessed.map(ColumnsPanel::describe).orElse("Not used"));
            if (guessed.isPresent()) {
                add("ignore", "Not used");
            } else if (source.texts().isEmpty() && source.header().matches("(c\\()?[\\p{L}\\d_]+\\)?")) {
                newSpecies = values.size();
                add("c(" + speciesId() + ")", "A new species, " + speciesId());
            }
            headers.choices().stream()
                    .filter(choice ->
                            !choice.text().equals(guess) && !choice.text().contains("@liquid2"))
                    .forEach(choice -> add(choice.text(), describe(choice)));
            Matcher stated = STATED.matcher(preview.plan().entry().columns().getOrDefault(key, guess));
            String chosen = stated.matches() && !stated.group(1).equals(guess) ? stated.group(1) : "";
            if (!values.contains(chosen)) {
                add(chosen, chosen.equals("ignore") ? "Not used" : chosen);
            }
            meaning.select(values.indexOf(chosen));
            unit.setText(stated.matches() && stated.group(2) != null ? stated.group(2) : source.unit());
            meaning.addListener(SWT.Selection, event -> edited());
            meaning.addListener(SWT.MouseWheel, event -> event.doit = false);
            unit.addListener(SWT.Modify, event -> edited());
            followers.add(next -> follow(next, headers, vocabulary.units()));
        }

        private String speciesId() {
            return source.header().replaceAll("^c\\(|\\)$", "");
        }

        private void add(String value, String label) {
            values.add(value);
            meaning.add(label);
        }

        private String chosen() {
            String value = values.get(meaning.getSelectionIndex());
            return value.isEmpty() ? guess : value;
        }

        private void edited() {
            String typed = unit.getText().strip();
            boolean ownUnit = !typed.isEmpty() && !typed.equals(source.unit()) && !chosen().matches("|ignore");
            String stated = ownUnit ? chosen() + " [" + typed + "]" : values.get(meaning.getSelectionIndex());
            boolean introduces = meaning.getSelectionIndex() == newSpecies;
            change.accept(plan -> (introduces ? plan.withSpecies(speciesId()) : plan).withColumn(key, stated));
        }

        /** Shows the unit that an empty field stands for, and names a column that is used without being a channel. */
        private void follow(Preview preview, Headers headers, UnitSystem units) {
            boolean used = !chosen().matches("|ignore");
            unit.setEnabled(used);
            Optional<Meaning> meant = headers.meaning(chosen(), "");
            boolean bare = meant.isPresent()
                    && meant.get() instanceof Meaning.Values(Channel channel)
                    && (channel.kind() == Channel.Kind.TEMPERATURE || channel.kind() == Channel.Kind.HEAT_FLOW);
            unit.setMessage(
                    !used
                            ? ""
                            : bare
                                    ? "needed"
                                    : meant.map(known -> known instanceof Meaning.Values(Channel channel)
                                                    ? channel.unit(units)
                                                    : units.time().symbol())
                                            .orElse(units.label(Dimension.CONCENTRATION)));
            String automatic = preview.ignores(source) || chosen().equals("ignore") ? "Not used" : "Arranges the rows";
            if (guess.isEmpty() && chosen().isEmpty() && !meaning.getItem(0).equals(automatic)) {
                meaning.setItem(0, automatic);
                meaning.select(0);
            }
        }
    }
}
