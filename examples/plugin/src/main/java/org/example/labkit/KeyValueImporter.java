package org.example.labkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.spi.Importer;
import org.osgi.service.component.annotations.Component;

/** Reads what home-made loggers print: a line per reading, such as {@code t=5 A=0.31 T=298.2}. */
@Component
public final class KeyValueImporter implements Importer {
    private static final Pattern PAIR = Pattern.compile("([^\\s=]+)=([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");

    @Override
    public String id() {
        return "key-value-log";
    }

    @Override
    public String label() {
        return "Logger lines of name=value pairs";
    }

    @Override
    public int recognise(String fileName, byte[] head) {
        String first = new String(head, StandardCharsets.UTF_8)
                .lines()
                .filter(KeyValueImporter::isReading)
                .findFirst()
                .orElse("");
        return PAIR.matcher(first).results().count() > 1
                        && PAIR.matcher(first).replaceAll("").isBlank()
                ? 90
                : 0;
    }

    @Override
    public List<Table> read(Path file, Map<String, String> options) throws InputException, IOException {
        List<String> lines = Files.readAllLines(file);
        List<Map<String, Double>> rows = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            if (isReading(lines.get(i))) {
                rows.add(reading(lines.get(i), new Place(file.toString(), i + 1)));
                lineNumbers.add(i + 1);
                names.addAll(rows.getLast().keySet());
            }
        }
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            Numbers values = Numbers.generate(rows.size(), i -> rows.get(i).getOrDefault(name, Double.NaN));
            columns.add(new Column(name, "", values, List.of()));
        }
        Numbers places = Numbers.generate(rows.size(), lineNumbers::get);
        return List.of(new Table(file.getFileName().toString(), columns, places, List.of()));
    }

    private static boolean isReading(String line) {
        return !line.isBlank() && !line.startsWith("#");
    }

    private static Map<String, Double> reading(String line, Place place) throws InputException {
        Map<String, Double> values = new LinkedHashMap<>();
        for (String word : line.strip().split("\\s+")) {
            Matcher pair = PAIR.matcher(word);
            if (!pair.matches()) {
                throw new InputException(place, "'" + word + "' is not of the form name=number");
            }
            if (values.put(pair.group(1), Double.valueOf(pair.group(2))) != null) {
                throw new InputException(place, pair.group(1) + " stands twice on this line");
            }
        }
        return values;
    }
}
