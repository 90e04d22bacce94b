package org.extenta.study.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.PhaseKind;
import org.extenta.model.Place;
import org.extenta.model.study.Calibration;
import org.extenta.model.study.Channel;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;

/** Reads the spectra that the entries of one study name, and keeps what it read and noticed. */
public final class SpectraFiles {
    /** The keys of an entry of spectra that take one scalar, beside those of a data entry. */
    public static final List<String> OPTIONS = List.of("layout", "interval");

    private final DataFiles files;
    private final UnitSystem units;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Path> read = new ArrayList<>();

    /** Spectra with the time of each, in the order of the file; NaN where one has none. */
    public record Timed(SpectraSet spectra, Numbers times) {}

    public SpectraFiles(DataFiles files, UnitSystem units) {
        this.files = files;
        this.units = units;
    }

    /** The warnings and notes so far. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The files that were read so far. */
    public List<Path> files() {
        return List.copyOf(read);
    }

    /** Spectra by row or by column, with their labels. */
    public SpectraSet labelled(DataEntry entry) throws InputException {
        return new SpectraTable(table(entry), entry, diagnostics).spectra();
    }

    /** A series of spectra over time. */
    public Timed series(DataEntry entry) throws InputException {
        Table table = table(entry);
        SpectraTable layout = new SpectraTable(table, entry, diagnostics);
        SpectraSet set = layout.spectra();
        Optional<Column> time = layout.labelColumn();
        double[] times = time.isPresent()
                        && time.get().texts().isEmpty()
                        && !entry.options().containsKey("interval")
                ? Timeline.of(table, time.get(), layout.timeUnit(), entry, units, diagnostics)
                : new LabelTimes(entry, units, set.place(), diagnostics).of(set.labels(), layout.timeUnit());
        return new Timed(set, Numbers.of(times));
    }

    /** Pure spectra by species, per unit of the study's concentration. */
    public Calibration.Pure pure(DataEntry entry, List<String> species) throws InputException {
        SpectraSet set = new SpectraTable(table(entry), entry, diagnostics).ofSpecies(species);
        Map<String, Numbers> spectra = new LinkedHashMap<>();
        for (int i = 0; i < set.labels().size(); i++) {
            Optional<String> id = species(set.name(i), species);
            if (id.isEmpty()) {
                diagnostics.add(unused(set.place(), set.name(i)));
                continue;
            }
            double factor = perConcentration(set.units().get(i), set.place());
            if (spectra.put(id.get(), set.signals().get(i).map(value -> value * factor)) != null) {
                throw new InputException(set.place(), "there are two pure spectra of " + id.get());
            }
        }
        if (spectra.isEmpty()) {
            throw new InputException(
                    set.place(), "no pure spectrum is headed by a species' id: " + String.join(", ", species));
        }
        return new Calibration.Pure(set.axis(), spectra);
    }

    private double perConcentration(String unit, Place place) throws InputException {
        if (unit.isEmpty() || unit.matches("(?i)abs(orbance)?|a\\.?u\\.?|counts|arbitrary units")) {
            return 1;
        }
        String perPath = unit.replaceAll("[ *·/]*cm(\\^?-1|⁻¹)?", "")
                .replaceFirst("(?i)^(abs|a\\.?u\\.?) ?/", "1/")
                .strip();
        Optional<Unit> found = ColumnUnits.find(perPath, List.of(Dimension.CONCENTRATION.pow(-1)));
        if (found.isEmpty()) {
            throw new InputException(
                    place, "a pure spectrum is a signal per concentration, such as L/mol; '" + unit + "' is not");
        }
        Diagnostic path =
                Diagnostic.warning("path-length", place, "the pure spectra are per cm, so the path is taken as 1 cm");
        if (unit.contains("cm") && !diagnostics.contains(path)) {
            diagnostics.add(path);
        }
        return units.convert(1, found.get());
    }

    /** By species, the concentration in each of these standards. Rows are matched by label, or else by order. */
    public Map<String, Numbers> concentrations(DataEntry entry, List<String> species, SpectraSet standards)
            throws InputException {
        Table table = table(entry);
        Place place = new Place(entry.file().toString(), table.headerLine());
        Column first = table.columns().getFirst();
        boolean labelled = species(first.header(), species).isEmpty();
        int[] rows = rowsOf(standards, labelled ? Optional.of(first) : Optional.empty(), table, place);
        Map<String, Numbers> concentrations = new LinkedHashMap<>();
        for (Column column :
                table.columns().subList(labelled ? 1 : 0, table.columns().size())) {
            Optional<String> id = species(column.header(), species);
            if (id.isEmpty()) {
                diagnostics.add(unused(place, column.header()));
            } else if (concentrations.put(id.get(), concentrations(table, column, rows, entry)) != null) {
                throw new InputException(place, "there are two columns of " + id.get());
            }
        }
        if (concentrations.isEmpty()) {
            throw new InputException(place, "no column is headed by a species, as in 'c(A) [mol/L]'");
        }
        return concentrations;
    }

    private Numbers concentrations(Table table, Column column, int[] rows, DataEntry entry) throws InputException {
        Timeline.requireNumbers(table, column, entry);
        for (int row : rows) {
            if (Double.isNaN(column.values().get(row))) {
                throw new InputException(
                        Timeline.place(table, row, entry),
                        "this standard has no value under '" + column.header() + "'; write 0 if it has none of it");
            }
        }
        Numbers values = Rows.pick(column.values(), rows);
        Optional<Unit> unit = ColumnUnits.find(column.unit(), List.of(Dimension.CONCENTRATION));
        if (unit.isEmpty() && !column.unit().isEmpty()) {
            throw new InputException(
                    new Place(entry.file().toString(), table.headerLine()),
                    "'" + column.unit() + "' is not a unit of concentration");
        }
        return unit.map(known -> values.map(value -> units.convert(value, known)))
                .orElse(values);
    }

    private int[] rowsOf(SpectraSet standards, Optional<Column> labels, Table table, Place place)
            throws InputException {
        int count = standards.labels().size();
        if (labels.isEmpty()) {
            if (table.lines().size() != count) {
                throw new InputException(
                        place,
                        "there are " + count + " spectra of standards, but "
                                + table.lines().size() + " rows here");
            }
            diagnostics.add(Diagnostic.note(
                    "guess", place, "the rows have no labels, and are matched to the spectra in order"));
            return IntStream.range(0, count).toArray();
        }
        List<String> names = IntStream.range(0, table.lines().size())
                .mapToObj(row -> labels.get().cell(row).toLowerCase(Locale.ROOT))
                .toList();
        if (names.equals(IntStream.range(0, count)
                .mapToObj(i -> standards.name(i).toLowerCase(Locale.ROOT))
                .toList())) {
            return IntStream.range(0, count).toArray();
        }
        int[] rows = new int[count];
        for (int i = 0; i < count; i++) {
            String name = standards.name(i).toLowerCase(Locale.ROOT);
            rows[i] = names.indexOf(name);
            if (rows[i] < 0 || names.lastIndexOf(name) != rows[i]) {
                throw new InputException(
                        place,
                        "the standard '" + standards.name(i) + "' needs exactly one row here, with that label first");
            }
        }
        return rows;
    }

    private Optional<String> species(String header, List<String> species) {
        return new Headers(new Vocabulary(units, species, Map.of(), List.of()))
                                        .meaning(header, "")
                                        .orElse(null)
                                instanceof Meaning.Values(Channel channel)
                        && channel.equals(Channel.concentration(channel.subject(), PhaseKind.LIQUID))
                ? Optional.of(channel.subject())
                : Optional.empty();
    }

    private static Diagnostic unused(Place place, String header) {
        return Diagnostic.warning("unused-column", place, "'" + header + "' is not a species, and is not used");
    }

    private Table table(DataEntry entry) throws InputException {
        Table table = Rows.where(files.table(entry), entry);
        diagnostics.addAll(table.notes());
        read.addAll(Files.isDirectory(entry.file()) ? SpectraFolder.files(entry.file()) : List.of(entry.file()));
        return table;
    }
}
