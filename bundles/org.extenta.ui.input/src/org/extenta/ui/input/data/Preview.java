package org.extenta.ui.input.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Headers;
import org.extenta.study.data.Meaning;
import org.extenta.study.data.Vocabulary;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.study.edit.YamlValue;
import org.extenta.ui.input.form.Edits;
import org.extenta.ui.input.form.Option;
import org.extenta.workspace.FileNames;

/**
 * What an import would do, found by reading the file just as the study will.
 *
 * @param plan with its split settled
 * @param table the one that the dialog shows
 * @param parts the entries that it would add, by experiment
 * @param notes every fault, guess and skipped row
 */
record Preview(
        ImportPlan plan,
        List<String> sheets,
        Table table,
        List<Option> splits,
        Map<String, DataEntry> parts,
        List<Diagnostic> notes) {
    private static final int MOST_RUNS = 200;
    private static final int FEWEST_WAVELENGTHS = 12;

    static Preview of(DataFiles files, ImportPlan wish, StudyText study) throws InputException {
        List<Table> tables = files.inspect(
                wish.entry().file(), wish.withOption("sheet", "").entry().options());
        StudyText text = wish.addSpecies(study);
        Headers headers = new Headers(Entries.vocabulary(text, wish.experiment()));
        Table table = tables.stream()
                .filter(sheet ->
                        sheet.name().equalsIgnoreCase(wish.entry().options().get("sheet")))
                .findFirst()
                .or(() -> tables.stream()
                        .filter(sheet -> headers.guess(sheet).contains(Optional.of(new Meaning.Time())))
                        .findFirst())
                .orElse(tables.getFirst());
        List<Option> splits = splits(tables, table, headers);
        boolean offered = splits.stream().anyMatch(option -> option.value().equals(wish.split()));
        ImportPlan plan = offered ? wish : wish.withSplit(likeliest(splits, table));
        Map<String, DataEntry> parts = new LinkedHashMap<>();
        List<Diagnostic> notes = new ArrayList<>(table.notes());
        Map<String, DataEntry> wanted = parts(plan, tables, table, text);
        wanted.forEach((id, entry) -> {
            try {
                parts.put(
                        id,
                        plan.split().equals(ImportPlan.SPECTRA)
                                ? entry
                                : tried(
                                        files,
                                        entry,
                                        Entries.vocabulary(
                                                text, text.has(Edits.EXPERIMENTS.child(id)) ? id : plan.template()),
                                        table,
                                        notes));
            } catch (InputException e) {
                e.faults()
                        .forEach(fault -> notes.add(
                                wanted.size() == 1
                                        ? fault
                                        : Diagnostic.warning(
                                                "left-out",
                                                fault.place(),
                                                "“" + id + "” is left out: " + fault.message())));
            }
        });
        return new Preview(
                plan,
                tables.stream().map(Table::name).toList(),
                table,
                splits,
                parts,
                notes.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Diagnostic::severity))
                        .toList());
    }

    /** The key of a column under {@code columns}. */
    static String key(Table table, Column column) {
        return table.columns().stream()
                                .filter(other -> other.header().equals(column.header()))
                                .count()
                        > 1
                ? column.title()
                : column.header();
    }

    /** Whether the entry marks the column as one to ignore. */
    boolean ignores(Column column) {
        return parts.isEmpty()
                || parts.values().stream()
                        .anyMatch(entry -> "ignore".equals(entry.columns().get(key(table, column))));
    }

    /** Reads an entry, and marks the columns that the dialog shows as unused, so that the study need not warn of them. */
    private static DataEntry tried(
            DataFiles files, DataEntry entry, Vocabulary vocabulary, Table shown, List<Diagnostic> notes)
            throws InputException {
        Map<String, String> columns = new LinkedHashMap<>(entry.columns());
        for (Diagnostic note : files.read(entry, vocabulary).diagnostics()) {
            shown.columns().stream()
                    .filter(column -> note.code().equals("unused-column")
                            && note.message().contains("'" + column.title() + "' is not used"))
                    .findFirst()
                    .ifPresentOrElse(
                            column -> {
                                columns.put(key(shown, column), "ignore");
                                notes.add(Diagnostic.warning(
                                        note.code(),
                                        Place.NOWHERE,
                                        "the column '" + column.title()
                                                + "' will not be used, unless you choose its meaning"));
                            },
                            () -> notes.add(note));
        }
        return new DataEntry(entry.file(), entry.place(), entry.options(), entry.where(), columns);
    }

    private static List<Option> splits(List<Table> tables, Table table, Headers headers) {
        List<Option> splits = new ArrayList<>(Option.of(ImportPlan.WHOLE, "Measurements of one experiment"));
        if (tables.size() > 1) {
            splits.add(new Option(ImportPlan.SHEETS, "An experiment for each sheet"));
        }
        List<Optional<Meaning>> guesses = headers.guess(table);
        for (int i = 0; i < Math.min(guesses.size(), FEWEST_WAVELENGTHS); i++) {
            Column column = table.columns().get(i);
            int runs = guesses.get(i).isPresent() ? 0 : runs(column).size();
            if (runs > 1 && runs <= Math.min(MOST_RUNS, table.lines().size() / 2)) {
                splits.add(new Option(
                        ImportPlan.BY + column.header(), "An experiment for each “" + column.header() + "”"));
            }
        }
        splits.add(new Option(ImportPlan.SPECTRA, "Spectra of one experiment"));
        return splits;
    }

    private static String likeliest(List<Option> splits, Table table) {
        boolean spectra = table.columns().stream()
                        .filter(column -> column.header().matches("[\\d.,]+"))
                        .count()
                >= FEWEST_WAVELENGTHS;
        return spectra
                ? ImportPlan.SPECTRA
                : splits.stream()
                        .map(Option::value)
                        .filter(split -> split.matches("sheets|by:(?i)(run|batch|exp|experiment)( ?(id|no\\.?))?"))
                        .findFirst()
                        .orElse(ImportPlan.WHOLE);
    }

    private static List<String> runs(Column column) {
        return IntStream.range(0, column.values().size())
                .mapToObj(column::cell)
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .limit(MOST_RUNS + 1)
                .toList();
    }

    private static Map<String, DataEntry> parts(ImportPlan plan, List<Table> tables, Table shown, StudyText text) {
        Map<String, DataEntry> parts = new LinkedHashMap<>();
        Function<Table, DataEntry> ofSheet = sheet -> entryOf(
                plan.withOption("sheet", tables.size() > 1 ? sheet.name() : "").entry(), sheet, shown, plan.split());
        if (plan.split().equals(ImportPlan.SHEETS)) {
            tables.forEach(sheet -> parts.put(idFor(sheet.name(), text, parts.keySet()), ofSheet.apply(sheet)));
        } else if (plan.split().startsWith(ImportPlan.BY)) {
            String header = plan.split().substring(ImportPlan.BY.length());
            DataEntry all = ofSheet.apply(shown);
            for (String run : runs(shown.columns().stream()
                    .filter(column -> column.header().equals(header))
                    .findFirst()
                    .orElseThrow())) {
                parts.put(
                        idFor(run.matches("\\d+") ? "run" + run : run, text, parts.keySet()),
                        new DataEntry(all.file(), all.place(), all.options(), Map.of(header, run), all.columns()));
            }
        } else {
            parts.put(plan.experiment(), ofSheet.apply(shown));
        }
        return parts;
    }

    /** Without the meanings of columns that only the shown sheet has. */
    private static DataEntry entryOf(DataEntry entry, Table sheet, Table shown, String split) {
        Map<String, String> columns =
                new LinkedHashMap<>(split.equals(ImportPlan.SPECTRA) ? Map.of() : entry.columns());
        if (sheet != shown) {
            columns.keySet()
                    .retainAll(sheet.columns().stream()
                            .map(column -> key(sheet, column))
                            .toList());
        }
        return new DataEntry(entry.file(), entry.place(), entry.options(), entry.where(), columns);
    }

    /** An experiment of that name gets the data if it has none; else a new one does. */
    private static String idFor(String name, StudyText text, Set<String> used) {
        List<String> taken = Stream.concat(
                        used.stream(),
                        text.keys(Edits.EXPERIMENTS).stream()
                                .filter(id -> text.has(Edits.EXPERIMENTS.child(id, "data"))))
                .toList();
        String id = FileNames.portable(name);
        return taken.contains(id) ? Edits.freeId(id + "-", taken) : id;
    }

    /** The study with the data added, and with the experiments and species that they need. */
    StudyText apply(StudyText study, String fileName) {
        StudyText text = plan.addSpecies(study);
        String template = plan.template();
        for (Map.Entry<String, DataEntry> part : parts.entrySet()) {
            YamlPath path = Edits.EXPERIMENTS.child(part.getKey());
            boolean spectra = plan.split().equals(ImportPlan.SPECTRA);
            if (!text.has(path)) {
                text = plan.template().isEmpty()
                        ? text.set(
                                path.child("liquid"),
                                spectra ? YamlValue.map() : YamlValue.map().with("initial", "measured"))
                        : Edits.copyConditions(text, template, part.getKey());
                // A copy stands after its original, so this keeps the order of the sheets.
                template = part.getKey();
            }
            YamlValue item = Entries.write(part.getValue(), fileName);
            text = spectra ? text.set(path.child("spectra"), item) : text.append(path.child("data"), item);
        }
        return text;
    }
}
