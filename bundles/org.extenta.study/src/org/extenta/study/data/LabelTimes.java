package org.extenta.study.data;

import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extenta.model.Diagnostic;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.model.table.Column;
import org.extenta.model.units.Dimension;
import org.extenta.model.units.Unit;
import org.extenta.model.units.UnitSystem;

/** Reads the times of spectra from their headers, titles or file names. */
final class LabelTimes {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)";
    private static final Pattern STAMP = Pattern.compile(
            "(?<!\\d)(\\d{4})-?(\\d\\d)-?(\\d\\d)[T _-]+(\\d\\d)[-:_.]?(\\d\\d)[-:_.]?(\\d\\d(?:\\.\\d+)?)(?!\\d)");
    private static final Pattern CLOCK =
            Pattern.compile("(?<![\\d:/.])(\\d{1,4}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)(?! ?[AaPp][Mm])");
    private static final Pattern QUANTITY = Pattern.compile("(?i)((?<=^|[= ])-)?" + NUMBER
            + "[ _]?(ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?)(?!\\p{L})");
    private static final Pattern BARE = Pattern.compile("(?i)(?:(?:t|time) ?[=_]? ?)?(-)?" + NUMBER);

    private final DataEntry entry;
    private final UnitSystem units;
    private final Place place;
    private final List<Diagnostic> diagnostics;

    LabelTimes(DataEntry entry, UnitSystem units, Place place, List<Diagnostic> diagnostics) {
        this.entry = entry;
        this.units = units;
        this.place = place;
        this.diagnostics = diagnostics;
    }

    static String name(String label) {
        int stamp = label.lastIndexOf(" @ ");
        return stamp < 0 ? label : label.substring(0, stamp);
    }

    /**
     * From the entry's {@code interval}; else from times in the names; else from the moments of recording.
     *
     * @param unit of bare numbers
     */
    double[] of(List<String> labels, String unit) throws InputException {
        Elapsed elapsed = new Elapsed(entry, units, place, diagnostics);
        String interval = entry.options().get("interval");
        if (interval != null) {
            double step = interval(interval);
            return elapsed.of(
                    Column.Kind.NUMBER,
                    IntStream.range(0, labels.size()).mapToDouble(i -> i * step).toArray(),
                    "s");
        }
        List<String> names = labels.stream().map(LabelTimes::name).toList();
        double[] times = read(names, LabelTimes::stamp);
        if (tells(times)) {
            return elapsed.of(Column.Kind.DATE_TIME, times, "");
        }
        times = read(names, LabelTimes::clock);
        if (tells(times)
                && names.stream().anyMatch(name -> name.contains(":"))
                && names.stream().noneMatch(name -> name.matches(".*\\d[/.-]\\d+[/.-]\\d.*"))) {
            return elapsed.of(Column.Kind.CLOCK, times, "");
        }
        times = read(names, LabelTimes::quantity);
        if (tells(times)) {
            return elapsed.of(Column.Kind.NUMBER, times, "s");
        }
        times = read(labels, label -> stamp(label.substring(name(label).length())));
        if (tells(times) && Arrays.stream(times).distinct().count() == times.length) {
            diagnostics.add(
                    Diagnostic.note("guess", place, "the times of the spectra are those at which they were recorded"));
            return elapsed.of(Column.Kind.DATE_TIME, times, "");
        }
        times = read(names, LabelTimes::bare);
        if (tells(times) && !(Files.isDirectory(entry.file()) && counts(times))) {
            return elapsed.of(Column.Kind.NUMBER, times, unit);
        }
        String odd = names.stream()
                .filter(name -> Double.isNaN(clock(name)) && Double.isNaN(quantity(name)))
                .findFirst()
                .orElse(names.getFirst());
        throw new InputException(
                place,
                "cannot tell the time of the spectrum '" + odd + "'; label each with its time, as in 30min or 0:30:00, "
                        + "or give the time between spectra, as in 'interval: 30 s'");
    }

    private double interval(String text) throws InputException {
        double seconds = Double.isNaN(bare(text))
                ? quantity(text)
                : bare(text) * units.time().size();
        if (!(seconds > 0)) {
            throw new InputException(entry.place(), "'interval: " + text + "' must be a time above zero, such as 30 s");
        }
        return seconds;
    }

    private static double[] read(List<String> labels, ToDoubleFunction<String> reading) {
        return labels.stream().mapToDouble(reading).toArray();
    }

    private static boolean tells(double[] times) {
        return Arrays.stream(times).allMatch(Double::isFinite)
                && (times.length == 1 || Arrays.stream(times).anyMatch(time -> time != times[0]));
    }

    /** Files called 1, 2, 3 are counted, not timed. */
    private static boolean counts(double[] times) {
        return IntStream.range(0, times.length).allMatch(i -> times[i] == times[0] + i);
    }

    private static double stamp(String label) {
        Matcher stamp = STAMP.matcher(label);
        try {
            return stamp.find()
                    ? LocalDate.parse(stamp.group(1) + "-" + stamp.group(2) + "-" + stamp.group(3))
                                            .toEpochDay()
                                    * Elapsed.DAY
                            + seconds(stamp, 4)
                    : Double.NaN;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Among clock times, a bare number below 1 is one that Excel turned into a fraction of a day. */
    private static double clock(String label) {
        Matcher clock = CLOCK.matcher(label);
        return clock.find()
                ? seconds(clock, 1)
                : bare(label) < 1 ? Math.rint(bare(label) * Elapsed.DAY * 1000) / 1000 : Double.NaN;
    }

    private static double seconds(Matcher clock, int hours) {
        return 3600 * number(clock.group(hours)) + 60 * number(clock.group(hours + 1)) + number(clock.group(hours + 2));
    }

    /** One time with its unit, or several that follow each other, as in {@code 1h30min}. */
    private static double quantity(String label) {
        Matcher quantity = QUANTITY.matcher(label);
        double seconds = Double.NaN;
        double size = Double.POSITIVE_INFINITY;
        int end = -2;
        while (quantity.find()) {
            double next = ColumnUnits.find(quantity.group(3), List.of(Dimension.TIME))
                    .map(Unit::size)
                    .orElse(Double.NaN);
            double part = (quantity.group(1) == null ? 1 : -1) * number(quantity.group(2)) * next;
            seconds = quantity.start() - end <= 1 && next < size ? seconds + part : part;
            size = next;
            end = quantity.end();
        }
        return seconds;
    }

    private static double bare(String label) {
        Matcher bare = BARE.matcher(label);
        return bare.matches() ? (bare.group(1) == null ? 1 : -1) * number(bare.group(2)) : Double.NaN;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
