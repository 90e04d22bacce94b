package org.extenta.study.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.Place;
import org.extenta.model.study.Channel;
import org.extenta.model.study.Series;
import org.extenta.model.table.Column;
import org.extenta.model.table.Table;
import org.extenta.model.units.Base;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;

/** Turns one table into series, as its data entry and the study's vocabulary say. */
final class Measuring {
    private final DataEntry entry;
    private final UnitSystem units;
    private final Map<String, Double> molarMasses;
    private final Headers headers;
    private final Table table;
    private final Place place;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final Map<Channel, Series> series = new LinkedHashMap<>();
    private final Map<Channel, Column> sources = new HashMap<>();
    private final Set<Channel> byMass = new HashSet<>();

    /** A column with what it stands for, and whether the entry said so. */
    private record Mapped(Column column, Meaning meaning, String unit, boolean stated) {}

    Measuring(DataEntry entry, Vocabulary vocabulary, Table whole) throws InputException {
        this.entry = entry;
        this.units = vocabulary.units();
        this.molarMasses = vocabulary.molarMasses();
        this.headers = new Headers(vocabulary);
        this.table = LongTables.spread(LongTables.upright(Rows.where(whole, entry), entry), headers, entry);
        this.place = new Place(entry.file().toString(), whole.headerLine());
        diagnostics.addAll(table.notes());
    }

    Measured measured() throws InputException {
        List<Mapped> mapped = map();
        Optional<Mapped> first =
                mapped.stream().filter(m -> m.meaning() instanceof Meaning.Time).findFirst();
        if (first.isEmpty()) {
            String example = table.columns().isEmpty()
                    ? "Minutes"
                    : table.columns().getFirst().header();
            faults.add(Diagnostic.error(
                    place,
                    "there is no time column; head one 't' or 'time', or name it in the data entry, as in "
                            + "columns: {\"" + example + "\": \"time [min]\"}"));
            throw new InputException(faults);
        }
        double[] times = times(first.get());
        for (Mapped column : mapped) {
            try {
                if (column.meaning() instanceof Meaning.Values(Channel channel)) {
                    add(channel, column, times);
                } else if (column != first.get()) {
                    times = times(column);
                }
            } catch (InputException e) {
                faults.addAll(e.faults());
            }
        }
        if (faults.isEmpty() && series.isEmpty()) {
            faults.add(Diagnostic.error(
                    place,
                    "no column holds values of a species or another channel of this study; "
                            + "head them as in 'c(A) [mol/L]', or map them with 'columns:' in the data entry"));
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return new Measured(series, byMass, diagnostics, List.of(entry.file()));
    }

    private double[] times(Mapped time) throws InputException {
        try {
            return Timeline.of(table, time.column(), time.unit(), entry, units, diagnostics);
        } catch (InputException e) {
            faults.addAll(e.faults());
            throw new InputException(faults);
        }
    }

    private List<Mapped> map() {
        Map<Integer, Optional<Mapped>> stated = stated();
        boolean timeStated =
                stated.values().stream().anyMatch(m -> m.isPresent() && m.get().meaning() instanceof Meaning.Time);
        List<Column> open = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            if (!stated.containsKey(i)) {
                open.add(table.columns().get(i));
            }
        }
        Iterator<Optional<Meaning>> guesses = headers.guess(new Table(table.name(), open, table.lines(), List.of()))
                .iterator();
        List<Mapped> mapped = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            Optional<Mapped> said = stated.get(i);
            if (said != null) {
                said.ifPresent(mapped::add);
                continue;
            }
            Optional<Meaning> guess = guesses.next();
            if (guess.isPresent() && !(timeStated && guess.get() instanceof Meaning.Time)) {
                mapped.add(new Mapped(column, guess.get(), column.unit(), false));
            } else if (!TimeColumns.isDates(column)) {
                diagnostics.add(Diagnostic.warning(
                        "unused-column",
                        place,
                        "the column '" + column.title()
                                + "' is not used; map it, or mark it 'ignore', under 'columns:'"));
            }
        }
        return mapped;
    }

    /** The columns under the entry's {@code columns}, by position; empty for those to ignore. */
    private Map<Integer, Optional<Mapped>> stated() {
        Map<Integer, Optional<Mapped>> stated = new HashMap<>();
        for (Map.Entry<String, String> mapping : entry.columns().entrySet()) {
            boolean ignored = mapping.getValue().strip().equalsIgnoreCase("ignore");
            try {
                for (int i : Rows.named(table, mapping.getKey(), entry)) {
                    stated.put(i, Optional.empty());
                    if (!ignored) {
                        stated.put(i, Optional.of(target(table.columns().get(i), mapping.getValue())));
                    }
                }
            } catch (InputException e) {
                if (!ignored) {
                    faults.addAll(e.faults());
                }
            }
        }
        return stated;
    }

    private Mapped target(Column column, String text) throws InputException {
        Title title = Title.of(text);
        String unit = title.unit().isEmpty() ? column.unit() : title.unit();
        Optional<Meaning> meaning = headers.meaning(title.name(), unit);
        if (meaning.isEmpty()) {
            throw new InputException(
                    entry.place(),
                    "'" + title.name() + "' is not a channel of this study; write 'time', 'ignore', an observable, "
                            + "or a channel such as c(A), n(A), q, T or flow(inlet)");
        }
        return new Mapped(column, meaning.get(), unit, true);
    }

    private void add(Channel channel, Mapped mapped, double[] times) throws InputException {
        Column column = mapped.column();
        Timeline.requireNumbers(table, column, entry);
        if (column.kind() != Column.Kind.NUMBER) {
            throw new InputException(place, "the column '" + column.header() + "' holds dates or times, not numbers");
        }
        DoubleUnaryOperator conversion = conversion(channel, mapped);
        Numbers values = column.values();
        for (int row = 0; row < times.length; row++) {
            if (Double.isNaN(times[row]) && !Double.isNaN(values.get(row))) {
                Diagnostic skipped = Diagnostic.warning(
                        "skipped-rows",
                        Timeline.place(table, row, entry),
                        "rows with no time, such as this one, are not used");
                if (!diagnostics.contains(skipped)) {
                    diagnostics.add(skipped);
                }
                break;
            }
        }
        int[] rows = Rows.inOrder(times, row -> !Double.isNaN(values.get(row)));
        if (rows.length == 0) {
            diagnostics.add(
                    Diagnostic.warning("unused-column", place, "the column '" + column.title() + "' has no values"));
            return;
        }
        Series read = new Series(
                channel,
                Numbers.generate(rows.length, i -> times[rows[i]]),
                Numbers.generate(rows.length, i -> conversion.applyAsDouble(values.get(rows[i]))),
                place);
        Column earlier = sources.put(channel, column);
        if (earlier != null
                && !mapped.stated()
                && Arrays.stream(rows)
                        .anyMatch(row -> !Double.isNaN(earlier.values().get(row)))) {
            throw new InputException(
                    place,
                    "the columns '" + earlier.title() + "' and '" + column.title() + "' are both " + channel.name()
                            + "; under 'columns:', ignore one, or map both to it to use them as replicates");
        }
        series.merge(channel, read, Measuring::joined);
    }

    private static Series joined(Series one, Series other) {
        double[] times = DoubleStream.concat(one.times().stream(), other.times().stream())
                .toArray();
        Numbers values = Numbers.of(DoubleStream.concat(one.values().stream(), other.values().stream())
                .toArray());
        int[] rows = Rows.inOrder(times, row -> true);
        return new Series(one.channel(), Rows.pick(Numbers.of(times), rows), Rows.pick(values, rows), one.place());
    }

    private DoubleUnaryOperator conversion(Channel channel, Mapped mapped) throws InputException {
        List<Dimension> dimensions = headers.dimensions(mapped.meaning());
        if (dimensions.isEmpty()) {
            return observable(mapped);
        }
        boolean heatFlow = channel.kind() == Channel.Kind.HEAT_FLOW;
        boolean temperature = channel.kind() == Channel.Kind.TEMPERATURE;
        String example = heatFlow ? "W" : temperature ? "°C" : units.label(dimensions.getFirst());
        String advice = "head it '" + channel.name() + " [" + example + "]', or give the unit under 'columns:'";
        if (mapped.unit().isEmpty() && (heatFlow || temperature)) {
            throw new InputException(place, "the column '" + mapped.column().header() + "' needs a unit; " + advice);
        }
        Optional<Unit> found = mapped.unit().isEmpty()
                ? Optional.of(new Unit("", units.size(dimensions.getFirst()), 0, dimensions.getFirst()))
                : ColumnUnits.find(mapped.unit(), dimensions);
        if (found.isEmpty()) {
            Optional<Unit> weighed = byWeight(channel, mapped.unit(), dimensions.getFirst());
            if (weighed.isPresent()) {
                double molarMass = molarMass(channel, mapped.column());
                return converting(weighed.get()).andThen(mass -> mass / molarMass);
            }
            String cause = ColumnUnits.parse(mapped.unit()).isPresent()
                    ? "the unit '" + mapped.unit() + "' has the wrong dimension for "
                    : "unknown unit '" + mapped.unit() + "' for ";
            throw new InputException(place, cause + channel.name() + ", which needs one such as " + example);
        }
        Unit unit = found.get();
        if (channel.kind() != Channel.Kind.MASS && unit.dimension().power(Base.MASS) > 0) {
            byMass.add(channel);
        }
        return heatFlow ? value -> value * unit.size() : converting(unit);
    }

    /** The unit, if it gives a species' concentration or amount by mass, as g/L and mg do. */
    private static Optional<Unit> byWeight(Channel channel, String unit, Dimension molar) {
        return channel.kind() == Channel.Kind.CONCENTRATION || channel.kind() == Channel.Kind.AMOUNT
                ? ColumnUnits.find(unit, List.of(molar.times(Dimension.MASS).per(Dimension.AMOUNT)))
                : Optional.empty();
    }

    private double molarMass(Channel channel, Column column) throws InputException {
        Double mass = molarMasses.get(channel.subject());
        if (mass == null) {
            throw new InputException(
                    place,
                    "the column '" + column.title() + "' is by mass, so the species " + channel.subject()
                            + " needs a 'molar-mass' or a 'formula'");
        }
        return mass;
    }

    /** An observable is an expression in the study's units. A signal in other units, such as mAU or %, stays as it is. */
    private DoubleUnaryOperator observable(Mapped mapped) {
        Optional<Unit> unit = mapped.unit().isEmpty() ? Optional.empty() : ColumnUnits.parse(mapped.unit());
        return unit.isPresent() && !unit.get().dimension().equals(Dimension.NONE)
                ? converting(unit.get())
                : DoubleUnaryOperator.identity();
    }

    private DoubleUnaryOperator converting(Unit unit) {
        double offset = units.convert(0, unit);
        double ratio = unit.size() / units.size(unit.dimension());
        double factor = Math.abs(ratio - 1) < 1e-12 ? 1 : ratio;
        return value -> value * factor + offset;
    }
}
