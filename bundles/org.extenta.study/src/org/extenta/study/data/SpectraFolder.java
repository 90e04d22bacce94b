package org.extenta.study.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Resampling;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;

/** Reads a folder of single spectra as one table, with a column for each file. */
final class SpectraFolder {
    private static final int MOST_FILES = 20_000;
    private static final long MOST_VALUES = 50_000_000;

    private SpectraFolder() {}

    /** The files that have the commonest extension, with numbers in their names in rising order. */
    static List<Path> files(Path folder) throws InputException {
        List<Path> all = visible(folder);
        Map<String, Long> counts = all.stream()
                .collect(Collectors.groupingBy(SpectraFolder::extension, TreeMap::new, Collectors.counting()));
        String commonest =
                Collections.max(counts.keySet(), Comparator.comparing(extension -> counts.getOrDefault(extension, 0L)));
        return all.stream().filter(file -> extension(file).equals(commonest)).toList();
    }

    static Table read(Path folder, Map<String, String> options, DataFiles reader) throws InputException {
        Place place = new Place(folder.toString(), 0);
        List<Path> files = files(folder);
        List<Diagnostic> notes = new ArrayList<>();
        Set<Path> others = new TreeSet<>(visible(folder));
        files.forEach(others::remove);
        others.forEach(file -> notes.add(Diagnostic.warning(
                "skipped-file",
                place,
                "'" + file.getFileName() + "' is of another kind than the spectra, and is not read")));
        List<Column> columns = new ArrayList<>();
        Set<String> told = new HashSet<>();
        for (Path file : files) {
            Table table = single(file, options, reader);
            table.notes().stream()
                    .filter(note ->
                            note.severity() != Diagnostic.Severity.NOTE || told.size() < 10 && told.add(note.message()))
                    .forEach(notes::add);
            if (columns.isEmpty()) {
                columns.add(table.columns().getFirst());
            }
            Numbers axis = columns.getFirst().values();
            if ((long) axis.size() * files.size() > MOST_VALUES) {
                throw new InputException(place, "the folder holds more than 50 million values");
            }
            columns.add(column(file, table, axis));
        }
        return new Table(
                String.valueOf(folder.getFileName()),
                columns,
                Numbers.generate(columns.getFirst().values().size(), row -> 0),
                notes);
    }

    private static Table single(Path file, Map<String, String> options, DataFiles reader) throws InputException {
        List<Table> tables = reader.inspect(file, options);
        Table table = tables.getFirst();
        if (tables.size() > 1 || table.columns().size() != 2) {
            throw new InputException(
                    new Place(file.toString(), table.headerLine()),
                    "a folder is read as a series of spectra, so each file must have two columns: the axis and the signal");
        }
        for (Column column : table.columns()) {
            Timeline.requireNumbers(table, column, DataEntry.of(file, Place.NOWHERE));
        }
        return table;
    }

    private static Column column(Path file, Table table, Numbers axis) throws InputException {
        Column signal = table.columns().get(1);
        Numbers own = table.columns().getFirst().values();
        Numbers values = signal.values();
        if (!own.equals(axis)) {
            Resampling resampling = new Resampling(own, axis);
            if (IntStream.range(0, axis.size()).filter(resampling::covers).count() < 0.9 * axis.size()) {
                throw new InputException(
                        new Place(file.toString(), 0),
                        "this spectrum is cut short, or has another axis than the first in its folder");
            }
            values = resampling.apply(values);
        }
        String name = String.valueOf(file.getFileName());
        String stem = name.substring(0, name.length() - extension(file).length());
        String stamp =
                signal.header().substring(LabelTimes.name(signal.header()).length());
        boolean transmits = signal.header().matches("(?i)%T|transmi(ttance|ssion)");
        return new Column(stem + stamp, transmits ? signal.header() : signal.unit(), values, List.of());
    }

    private static List<Path> visible(Path folder) throws InputException {
        Place place = new Place(folder.toString(), 0);
        try (Stream<Path> listed = Files.list(folder)) {
            Map<String, Path> files = new TreeMap<>();
            listed.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).matches("(?i)[.~].*|thumbs\\.db|desktop\\.ini"))
                    .limit(MOST_FILES + 1)
                    .forEach(file -> files.put(naturalOrder(String.valueOf(file.getFileName())), file));
            if (files.isEmpty() || files.size() > MOST_FILES) {
                throw new InputException(place, "a folder of spectra must hold from 1 to " + MOST_FILES + " files");
            }
            return List.copyOf(files.values());
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(place, "cannot list the folder: " + e.getMessage());
        }
    }

    /** A key by which scan2 comes before scan10. */
    private static String naturalOrder(String name) {
        return Pattern.compile("\\d+")
                        .matcher(name.toLowerCase(Locale.ROOT))
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())
                + "\0" + name;
    }

    /** With its dot. Digits alone are part of the name, as in {@code scan.001}. */
    private static String extension(Path file) {
        Matcher extension = Pattern.compile("\\.\\p{L}\\w*$").matcher(String.valueOf(file.getFileName()));
        return extension.find() ? extension.group().toLowerCase(Locale.ROOT) : "";
    }
}
