package org.extenta.study.data;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Resampling;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.Dimension;

/** Finds the spectra in a table that has one per row, one per column, or a row per value. */
final class SpectraTable {
    private static final Pattern POINT = Pattern.compile(
            "(?i)(?:(?:a|abs|x|wl)[ _]?)?([-+]?\\d+(?:[.,]\\d+)?(?:e[-+]?\\d+)?) ?(nm|cm-1|1/cm|µm|ppm)?");
    private static final Pattern AXIS =
            Pattern.compile("(?i).*(wave|welle|lambda|λ|shift|frequen|\\bnm\\b|cm\\^?-1|1/cm|ppm).*");

    private final Table table;
    private final DataEntry entry;
    private final List<Diagnostic> diagnostics;
    private final Place place;
    private final Column corner;
    /** The columns after the first that are headed by a number. */
    private final List<Column> numbered;

    private Optional<Column> labelColumn = Optional.empty();

    SpectraTable(Table whole, DataEntry entry, List<Diagnostic> diagnostics) throws InputException {
        this.entry = entry;
        this.diagnostics = diagnostics;
        this.place = new Place(entry.file().toString(), whole.headerLine());
        this.table = whole;
        if (table.columns().size() < 2) {
            throw new InputException(place, "a table of spectra needs at least two columns");
        }
        corner = table.columns().getFirst();
        numbered = table.columns().stream()
                .skip(1)
                .filter(column -> !Double.isNaN(point(column.header())))
                .toList();
    }

    /** Once {@link #spectra} has found a spectrum per row, the column with their times or labels. */
    Optional<Column> labelColumn() {
        return labelColumn;
    }

    /** The unit of times that have none of their own. */
    String timeUnit() {
        Column time = labelColumn.orElse(corner);
        return isAxis(time) ? "" : time.unit();
    }

    SpectraSet spectra() throws InputException {
        List<Column> axes =
                table.columns().stream().filter(SpectraTable::isAxis).toList();
        Optional<Column> time = table.columns().stream()
                .filter(column -> Headers.isTime(column.header()))
                .findFirst();
        if (table.columns().size() == 3 && numbered.isEmpty() && axes.size() == 1 && time.isPresent()) {
            return byValue(time.get(), axes.getFirst());
        }
        return isByRow() ? byRow() : byColumn();
    }

    /** Spectra that species name, whose ids may be numbers. */
    SpectraSet ofSpecies(List<String> species) throws InputException {
        boolean headed = table.columns().stream().anyMatch(column -> species.contains(column.header()));
        return headed && corner.texts().isEmpty() ? byColumn() : spectra();
    }

    private boolean isByRow() throws InputException {
        String layout = entry.options().getOrDefault("layout", "");
        if (!layout.isEmpty()) {
            if (!layout.equals("rows") && !layout.equals("columns")) {
                throw new InputException(entry.place(), "'layout: " + layout + "' must be 'rows' or 'columns'");
            }
            return layout.equals("rows");
        }
        if (2 * numbered.size() < table.columns().size() - 1 || Files.isDirectory(entry.file())) {
            return false;
        }
        if (!corner.texts().isEmpty() || corner.kind() != Column.Kind.NUMBER || !Double.isNaN(point(corner.header()))) {
            return true;
        }
        Numbers across =
                Numbers.generate(numbered.size(), i -> point(numbered.get(i).header()));
        int evidence = timeLike(corner.values()) - timeLike(across);
        boolean unnamed =
                corner.header().startsWith("column ") || corner.header().contains("\\");
        boolean byRow = Math.abs(evidence) >= 2 || unnamed ? evidence > 0 : !isAxis(corner);
        if (unnamed && evidence == 0) {
            throw new InputException(
                    place,
                    "the spectra may be the rows or the columns of this table; add 'layout: rows' or 'layout: columns'");
        }
        if (unnamed || evidence == 0 || byRow == isAxis(corner) || byRow != evidence > 0) {
            diagnostics.add(Diagnostic.note(
                    "guess", place, "each " + (byRow ? "row" : "column") + " is a spectrum ('layout:' sets this)"));
        }
        return byRow;
    }

    /** Times and counts start near zero and rise. An axis starts far from it, or falls, and never repeats. */
    private static int timeLike(Numbers values) {
        DoubleSummaryStatistics range = values.stream().filter(Double::isFinite).summaryStatistics();
        boolean counts = range.getMin() == 1 && range.getMax() == values.size();
        if (counts
                || range.getMin() <= 0.02 * range.getMax()
                || values.stream().distinct().count() < values.size()) {
            return 2;
        }
        boolean falls =
                values.size() > 2 && IntStream.range(1, values.size()).allMatch(i -> values.get(i) < values.get(i - 1));
        return falls ? -1 : range.getMin() < 100 ? 1 : 0;
    }

    private SpectraSet byRow() throws InputException {
        List<Column> points = new ArrayList<>(numbered);
        List<Column> others = new ArrayList<>(table.columns().stream()
                .filter(column -> Double.isNaN(point(column.header())))
                .toList());
        if (!Double.isNaN(point(corner.header()))) {
            points.addFirst(corner);
        }
        if (points.isEmpty()) {
            throw new InputException(place, "no column is headed by a wavelength or a wavenumber");
        }
        List<Optional<Meaning>> named = others.stream()
                .map(column -> Optional.<Meaning>of(new Meaning.Time()).filter(time -> Headers.isTime(column.header())))
                .toList();
        labelColumn = TimeColumns.choose(others, named).stream()
                .map(others::get)
                .findFirst()
                .or(() -> others.stream().findFirst());
        for (Column column : others) {
            if (column != labelColumn.orElseThrow() && !TimeColumns.isDates(column)) {
                diagnostics.add(Diagnostic.warning(
                        "unused-column", place, "the column '" + column.title() + "' is not part of the spectra"));
            }
        }
        for (Column column : points) {
            Timeline.requireNumbers(table, column, entry);
        }
        List<Numbers> signals = points.stream()
                .map(column -> absorbance(column.values(), column))
                .toList();
        Numbers axis = Numbers.generate(points.size(), i -> point(points.get(i).header()));
        int[] order = order(axis);
        int rows = table.lines().size();
        Matcher first = POINT.matcher(points.getFirst().header());
        String unit = first.matches() && first.group(2) != null
                ? first.group(2)
                : points.getFirst().unit();
        return new SpectraSet(
                isAxis(corner) ? corner.title() : axisLabel(unit),
                Rows.pick(axis, order),
                IntStream.range(0, rows)
                        .mapToObj(row ->
                                labelColumn.map(column -> column.cell(row)).orElse(Integer.toString(row + 1)))
                        .toList(),
                Collections.nCopies(rows, ""),
                IntStream.range(0, rows)
                        .mapToObj(row -> Numbers.generate(
                                order.length, i -> signals.get(order[i]).get(row)))
                        .toList(),
                place);
    }

    /** Each spectrum is on the nearest axis to its left, as where every scan has a pair of columns. */
    private SpectraSet byColumn() throws InputException {
        int[] order = order(corner.values());
        Numbers axis = Rows.pick(corner.values(), order);
        Optional<Resampling> resampling = Optional.empty();
        List<String> labels = new ArrayList<>();
        List<String> units = new ArrayList<>();
        List<Numbers> signals = new ArrayList<>();
        for (Column column : table.columns()) {
            Timeline.requireNumbers(table, column, entry);
            if (column != corner && isAxis(column) && sameLastWord(column, corner)) {
                order = order(column.values());
                resampling = Optional.of(new Resampling(Rows.pick(column.values(), order), axis));
            } else if (column != corner) {
                Numbers values = Rows.pick(column.values(), order);
                boolean timed =
                        ColumnUnits.find(column.unit(), List.of(Dimension.TIME)).isPresent();
                labels.add((timed ? column.header() + " " + column.unit() : column.header())
                        .replaceFirst(" (Abs|%T)$", ""));
                units.add(timed || transmits(column) ? "" : column.unit());
                values = resampling.isPresent() ? resampling.get().apply(values) : values;
                signals.add(absorbance(values, column));
            }
        }
        return new SpectraSet(isAxis(corner) ? corner.title() : "", axis, labels, units, signals, place);
    }

    private static boolean sameLastWord(Column one, Column other) {
        return one.title().endsWith(other.title().substring(other.header().lastIndexOf(' ') + 1));
    }

    private SpectraSet byValue(Column time, Column axisColumn) throws InputException {
        Column value = table.columns().stream()
                .filter(column -> column != time && column != axisColumn)
                .findFirst()
                .orElseThrow();
        for (Column column : table.columns()) {
            Timeline.requireNumbers(table, column, entry);
        }
        Numbers axis = Numbers.of(axisColumn.values().stream()
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray());
        if (time.values().stream().distinct().count() * axis.size()
                > 2L * table.lines().size()) {
            throw new InputException(place, "the spectra in this long table do not share one axis");
        }
        Map<String, double[]> spectra = new LinkedHashMap<>();
        for (int row = 0; row < table.lines().size(); row++) {
            String label = time.kind() == Column.Kind.DATE_TIME
                    ? time.cell(row)
                    : (time.cell(row) + " " + time.unit()).strip();
            double[] spectrum = spectra.computeIfAbsent(
                    label, key -> axis.map(x -> Double.NaN).toArray());
            int point = axis.floorIndex(axisColumn.values().get(row));
            if (point < 0 || !Double.isNaN(spectrum[point])) {
                throw new InputException(
                        Timeline.place(table, row, entry), "each row needs a time and a point of the axis of its own");
            }
            spectrum[point] = value.values().get(row);
        }
        List<Numbers> signals = spectra.values().stream()
                .map(spectrum -> absorbance(Numbers.of(spectrum), value))
                .toList();
        return new SpectraSet(
                axisColumn.title(),
                axis,
                List.copyOf(spectra.keySet()),
                Collections.nCopies(signals.size(), ""),
                signals,
                place);
    }

    private static boolean transmits(Column column) {
        return column.title().matches(".*(%T|(?i:transmi(ttance|ssion))( \\[%)?)\\]?");
    }

    /** The values of a column, as absorbances if its header says that they are transmittances. */
    private Numbers absorbance(Numbers values, Column column) {
        if (!transmits(column)) {
            return values;
        }
        Diagnostic note = Diagnostic.note("guess", place, "transmittances are turned into absorbances");
        if (!diagnostics.contains(note)) {
            diagnostics.add(note);
        }
        double full = column.title().contains("%") || values.maxAbs() > 2 ? 100 : 1;
        return values.map(value -> value > 0 ? -Math.log10(value / full) : Double.NaN);
    }

    /** The positions of the points along the axis, in the direction of the file, without gaps. */
    private int[] order(Numbers axis) throws InputException {
        int[] present = IntStream.range(0, axis.size())
                .filter(i -> !Double.isNaN(axis.get(i)))
                .toArray();
        if (present.length == 0) {
            throw new InputException(
                    place, "the first column must hold the wavelengths or wavenumbers, or the header must");
        }
        double sign = axis.get(present[present.length - 1]) < axis.get(present[0]) ? -1 : 1;
        int[] order = Arrays.stream(present)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sign * axis.get(i)))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 1; i < order.length; i++) {
            if (axis.get(order[i]) == axis.get(order[i - 1])) {
                throw new InputException(
                        place, "the axis of the spectra has " + Column.plain(axis.get(order[i])) + " twice");
            }
        }
        return order;
    }

    private static boolean isAxis(Column column) {
        return Double.isNaN(point(column.header()))
                && AXIS.matcher(column.title()).matches();
    }

    private static String axisLabel(String unit) {
        return unit.equals("nm") ? "wavelength [nm]" : unit.contains("cm") ? "wavenumber [1/cm]" : "";
    }

    private static double point(String header) {
        Matcher point = POINT.matcher(header);
        return point.matches() ? Double.parseDouble(point.group(1).replace(',', '.')) : Double.NaN;
    }
}
