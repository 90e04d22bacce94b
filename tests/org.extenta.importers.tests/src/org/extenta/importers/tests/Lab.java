package org.extenta.importers.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.UnitSystem;
import org.extenta.spi.Importer;
import org.extenta.study.data.DataEntry;
import org.extenta.study.data.DataFiles;
import org.extenta.study.data.Measured;
import org.extenta.study.data.Vocabulary;
import org.extenta.testing.Services;
import org.junit.jupiter.api.function.Executable;

/** A folder of data files, read by the installed importers. */
final class Lab {
    static final DataFiles FILES = new DataFiles(Services.all(Importer.class));
    static final Vocabulary STUDY = new Vocabulary(
            UnitSystem.DEFAULT, List.of("A", "B", "3", "Co", "CO"), Map.of("feed", false), List.of("area"));

    private final Path folder;

    Lab(Path folder) {
        this.folder = folder;
    }

    Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.deleteIfExists(folder.resolve(name));
        return Files.write(folder.resolve(name), content);
    }

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static byte[] workbook(String name) throws IOException {
        try (InputStream input = Lab.class.getResourceAsStream("/workbooks/" + name)) {
            return input.readAllBytes();
        }
    }

    /** Keys and values in turn. */
    static Map<String, String> map(String... pairs) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            map.put(pairs[i], pairs[i + 1]);
        }
        return map;
    }

    static DataEntry entry(Path file, String... options) {
        return new DataEntry(file, new Place("study.yaml", 7), map(options), Map.of(), Map.of());
    }

    Table table(String text, String... options) throws IOException, InputException {
        return FILES.inspect(write("run.csv", text), map(options)).getFirst();
    }

    Measured read(String text, String... options) throws IOException, InputException {
        return FILES.read(entry(write("run.csv", text), options), STUDY);
    }

    /** The series as in {@code c(A) 0=1 5=0.5}, to ten digits. */
    static String shown(Measured measured) {
        return measured.series().values().stream()
                .map(series -> series.channel().name()
                        + IntStream.range(0, series.times().size())
                                .mapToObj(i -> " " + shown(series.times().get(i)) + "="
                                        + shown(series.values().get(i)))
                                .collect(Collectors.joining()))
                .sorted()
                .collect(Collectors.joining("; "));
    }

    static String shown(double value) {
        return Double.isNaN(value)
                ? "gap"
                : Column.plain(Double.parseDouble(String.format(Locale.ROOT, "%.9e", value)));
    }

    static String shown(Numbers values) {
        return values.stream().mapToObj(Lab::shown).collect(Collectors.joining(" "));
    }

    /** Each column as its title and its cells. */
    static List<String> shown(Table table) {
        return table.columns().stream()
                .map(column -> column.title() + ": "
                        + (column.kind() == Column.Kind.DATE_TIME ? column.cell(0) : shown(column.values())))
                .toList();
    }

    static void assertRefused(int line, String words, Executable reading) {
        Diagnostic fault = assertThrows(InputException.class, reading).faults().getFirst();
        assertTrue(fault.message().contains(words), fault.message());
        assertEquals(line, fault.place().line(), fault.message());
    }

    static void assertTold(List<Diagnostic> diagnostics, int line, String words) {
        assertTrue(
                diagnostics.stream()
                        .anyMatch(told ->
                                told.place().line() == line && told.message().contains(words)),
                diagnostics.toString());
    }
}
