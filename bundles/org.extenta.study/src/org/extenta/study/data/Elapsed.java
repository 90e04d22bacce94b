package org.extenta.study.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;

/** Turns a column of times, in whatever form, into the time since the start of the experiment. */
final class Elapsed {
    static final double DAY = 86400;

    private static final double HOUR = 3600;
    /** Excel's number for the first day of 1970. */
    private static final double EXCEL_EPOCH = 25569;
    /** Excel's numbers for the years 1982 to 2064. */
    private static final double FIRST_SERIAL = 30000;

    private static final double LAST_SERIAL = 60000;

    private final DataEntry entry;
    private final UnitSystem units;
    private final Place place;
    private final List<Diagnostic> diagnostics;
    private final String start;

    Elapsed(DataEntry entry, UnitSystem units, Place place, List<Diagnostic> diagnostics) {
        this.entry = entry;
        this.units = units;
        this.place = place;
        this.diagnostics = diagnostics;
        this.start = entry.options().getOrDefault("start", "").strip();
    }

    /**
     * The times in the study's unit.
     *
     * @param values in the order of the file, with NaN for gaps; overwritten
     * @param unit of plain numbers, or empty for the study's
     */
    double[] of(Column.Kind kind, double[] values, String unit) throws InputException {
        if (kind == Column.Kind.NUMBER && !isExcelDays(values, unit)) {
            return numbers(values, unit);
        }
        if (kind == Column.Kind.NUMBER) {
            diagnostics.add(Diagnostic.note("guess", place, "the times are taken as Excel's dates, in days"));
            Arrays.setAll(values, i -> Math.rint((values[i] - EXCEL_EPOCH) * DAY * 1000) / 1000);
        }
        double zero = kind == Column.Kind.CLOCK ? clockZero(values) : dateZero(values);
        Arrays.setAll(
                values,
                i -> Math.rint((values[i] - zero) * 1e6) / 1e6 / units.time().size());
        return values;
    }

    private double[] numbers(double[] values, String unit) throws InputException {
        double size =
                unit.isEmpty() ? units.time().size() : timeUnit(unit, place).size();
        double zero = start.isEmpty() ? 0 : startSeconds() / size;
        double study = units.time().size();
        for (int i = 0; i < values.length; i++) {
            values[i] = size == study ? values[i] - zero : (values[i] - zero) * size / study;
        }
        return values;
    }

    private static Unit timeUnit(String unit, Place place) throws InputException {
        Optional<Unit> found = ColumnUnits.find(unit, List.of(Dimension.TIME));
        if (found.isEmpty()) {
            throw new InputException(place, "'" + unit + "' is not a unit of time, such as s, min, h or d");
        }
        return found.get();
    }

    private boolean isExcelDays(double[] values, String unit) {
        double first = min(values);
        double last = max(values);
        if (!(first > FIRST_SERIAL && last < LAST_SERIAL) || !(unit.isEmpty() || unit.matches("(?i)d|days?"))) {
            return false;
        }
        boolean fractional = Arrays.stream(values).anyMatch(value -> value % 1 > 0);
        return start.isEmpty()
                ? fractional && last - first < 366
                : Start.DATE.matcher(start).matches();
    }

    private double clockZero(double[] values) throws InputException {
        boolean elapsed = start.isEmpty() ? first(values) == 0 : start.matches("0+(:00)*");
        boolean passesMidnight = !elapsed && max(values) < DAY && unwrap(values);
        if (!start.isEmpty()) {
            double zero = Start.DATE.matcher(start).matches() ? startDate() % DAY : startSeconds();
            return first(values) < zero - DAY / 2 ? zero - DAY : zero;
        }
        if (passesMidnight) {
            return firstRow(values);
        }
        double earliest = min(values);
        if (earliest > HOUR && max(values) < DAY) {
            double next =
                    min(Arrays.stream(values).filter(value -> value > earliest).toArray());
            String advice = "add 'start: hh:mm:ss' to the data entry if they are times of day, or 'start: 0' if not";
            if (earliest > 4 * (next - earliest)) {
                throw new InputException(place, "the times may be elapsed times or times of day; " + advice);
            }
            diagnostics.add(Diagnostic.warning("time-zero", place, "the times are taken as elapsed; " + advice));
        }
        return 0;
    }

    /** Adds a day each time that the clock goes round, if the rows are then in order. */
    private static boolean unwrap(double[] values) {
        double[] rising = values.clone();
        double days = 0;
        double previous = Double.NaN;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < previous) {
                if (previous - values[i] < DAY / 2) {
                    return false;
                }
                days += DAY;
            }
            previous = Double.isNaN(values[i]) ? previous : values[i];
            rising[i] += days;
        }
        System.arraycopy(rising, 0, values, 0, values.length);
        return days > 0;
    }

    private double dateZero(double[] values) throws InputException {
        if (start.isEmpty()) {
            return firstRow(values);
        }
        if (Start.DATE.matcher(start).matches()) {
            double wait = min(values) - startDate();
            if (Math.abs(wait) > 20 * DAY && Math.abs(wait) > 10 * (max(values) - min(values))) {
                throw new InputException(
                        place,
                        "the times begin at " + Column.dateTime(min(values)) + ", far from 'start: " + start
                                + "'; if day and month are swapped, add 'dates: day-first' or 'dates: month-first'");
            }
            return startDate();
        }
        if (!Start.CLOCK.matcher(start).matches()) {
            throw unreadableStart();
        }
        double clock = startSeconds();
        return clock + DAY * Math.rint((min(values) - clock) / DAY);
    }

    private double firstRow(double[] values) {
        diagnostics.add(Diagnostic.warning(
                "time-zero",
                place,
                "the earliest clock time is taken as time zero; add 'start:' to the data entry to set another"));
        return min(values);
    }

    private double startDate() throws InputException {
        Matcher date = Start.DATE.matcher(start);
        try {
            if (date.matches()) {
                String clock = date.group(2);
                return LocalDate.parse(date.group(1)).toEpochDay() * DAY + (clock == null ? 0 : seconds(clock));
            }
            throw unreadableStart();
        } catch (DateTimeException e) {
            throw unreadableStart();
        }
    }

    private double startSeconds() throws InputException {
        if (Start.CLOCK.matcher(start).matches()) {
            boolean minutes = start.indexOf(':') == start.lastIndexOf(':')
                    && entry.options().getOrDefault("clock", "").matches("(?i)m+:ss");
            return seconds(minutes ? "0:" + start : start);
        }
        Matcher quantity = Start.QUANTITY.matcher(start);
        if (!quantity.matches()) {
            throw unreadableStart();
        }
        Unit unit = quantity.group(2).isEmpty() ? units.time() : timeUnit(quantity.group(2), entry.place());
        return Double.parseDouble(quantity.group(1)) * unit.size();
    }

    private static double seconds(String clock) {
        double seconds = 0;
        double size = HOUR;
        for (String part : clock.split(":")) {
            seconds += size * Double.parseDouble(part);
            size /= 60;
        }
        return seconds;
    }

    private InputException unreadableStart() {
        return new InputException(
                entry.place(),
                "'start: " + start + "' does not fit the times in the file; write 2024-03-31 14:05:00 for dates, "
                        + "14:05:00 for clock times, or 5 min for elapsed times");
    }

    private static double first(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(Double.NaN);
    }

    private static double min(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
        }
        return least;
    }

    private static double max(double[] values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = value > most ? value : most;
        }
        return most;
    }

    /** The forms of {@code start}, compiled only when an entry has one. */
    private static final class Start {
        static final Pattern CLOCK = Pattern.compile("\\d{1,4}:[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?");
        static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[ T](" + CLOCK + ")Z?)?");
        static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?) *(\\p{L}*)");
    }
}
