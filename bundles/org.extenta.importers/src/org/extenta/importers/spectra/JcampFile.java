package org.extenta.importers.spectra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;

/** Finds the spectra among the records of a JCAMP-DX file. */
final class JcampFile {
    private static final Pattern EVEN = Pattern.compile("\\(?(\\w+)\\+\\+\\((\\w+)\\.\\.\\.?\\2\\)\\)?(?:,\\w*)?");
    private static final Pattern PAIRS = Pattern.compile("\\((\\w)(\\w)(\\w?)(?:\\.\\.\\.?\\1\\2\\3)?\\)(?:,\\w*)?");
    private static final Pattern DATE = Pattern.compile("(\\d{4}|\\d\\d)/ ?(\\d\\d?)/ ?(\\d\\d?)\\b(.*)");
    private static final Pattern CLOCK = Pattern.compile(" *(\\d\\d?): ?(\\d\\d?)(?:[:.] ?(\\d\\d?(?:\\.\\d+)?))?.*");
    private static final int DEEPEST = 20;

    private final Notes notes;
    private final List<Trace> traces = new ArrayList<>();
    private final Deque<Map<String, JcampRecord>> open = new ArrayDeque<>();
    private Map<String, JcampRecord> block = new HashMap<>();
    private Numbers lastAxis = Numbers.EMPTY;
    private long total;

    JcampFile(Notes notes) {
        this.notes = notes;
    }

    List<Trace> traces(List<JcampRecord> records) throws InputException {
        int last = records.isEmpty()
                ? 0
                : records.getLast().line() + records.getLast().more().size();
        if (records.isEmpty() || !records.getLast().label().equals("END")) {
            throw notes.error(last, "the file is cut short: it does not end with ##END=");
        }
        for (JcampRecord record : records) {
            take(record);
        }
        if (!open.isEmpty()) {
            throw notes.error(last, "the file is cut short: a block has no ##END=");
        }
        if (traces.isEmpty()) {
            throw notes.error(0, "the file holds no spectrum");
        }
        return traces;
    }

    private void take(JcampRecord record) throws InputException {
        if (record.label().equals("TITLE")) {
            if (open.size() == DEEPEST) {
                throw notes.error(record.line(), "blocks are nested more than " + DEEPEST + " deep");
            }
            open.push(block);
            block = new HashMap<>();
        }
        block.put(record.label(), record);
        switch (record.label()) {
            case "XYDATA", "XYPOINTS", "PEAKTABLE" -> traces.add(trace(record, false));
            case "DATATABLE" -> traces.add(trace(record, true));
            case "PAGE" -> block.remove("NPOINTS");
            case "END" -> block = open.isEmpty() ? new HashMap<>() : open.pop();
            default -> {}
        }
    }

    /** A table of a block, or of a page of n-tuples, whose attributes are listed by variable. */
    private Trace trace(JcampRecord table, boolean page) throws InputException {
        String form = table.value().replace(" ", "").toUpperCase(Locale.ROOT);
        Matcher even = EVEN.matcher(form);
        Matcher variables = even.matches() ? even : PAIRS.matcher(form);
        if (!variables.matches()) {
            throw notes.error(table.line(), "the form '" + table.value() + "' is not one of (X++(Y..Y)) and (XY..XY)");
        }
        int x = page ? variable(variables.group(1), table) : -1;
        int y = page ? variable(variables.group(2), table) : -1;
        double xFactor = number(page ? item("FACTOR", x) : text("XFACTOR"), 1, "the factor of X", table);
        double yFactor = number(page ? item("FACTOR", y) : text("YFACTOR"), 1, "the factor of Y", table);
        String stated = page && text("NPOINTS").isEmpty() && variables == even ? item("VARDIM", x) : text("NPOINTS");
        Numbers axis;
        Numbers values;
        if (variables == even) {
            int points = points(number(stated, Double.NaN, "the number of points", table), table);
            double first = number(page ? item("FIRST", x) : text("FIRSTX"), Double.NaN, "the first X", table);
            double last = number(page ? item("LAST", x) : text("LASTX"), Double.NaN, "the last X", table);
            axis = Trace.even(first, last, points);
            values = Numbers.of(new JcampNumbers(table, notes).ordinates(axis, xFactor));
        } else {
            int width = variables.group(3).isEmpty() ? 2 : 3;
            double[] all = new JcampNumbers(table, notes).groups(width);
            int points = points(all.length / 2.0, table);
            if (number(stated, points, "the number of points", table) != points) {
                throw notes.error(table.line(), "the table has " + points + " points, but ##NPOINTS= says " + stated);
            }
            axis = Numbers.generate(points, i -> all[2 * i] * xFactor);
            values = Numbers.generate(points, i -> all[2 * i + 1]);
        }
        values = values.map(value -> value * yFactor);
        if (!axis.stream().allMatch(Double::isFinite) || values.stream().anyMatch(Double::isInfinite)) {
            throw notes.error(table.line(), "the table holds a number that is out of range");
        }
        lastAxis = axis.equals(lastAxis) ? lastAxis : axis;
        String unit = unit(page ? item("UNITS", x) : text("XUNITS"));
        String quantity = (page ? item("UNITS", y) : text("YUNITS")).toLowerCase(Locale.ROOT);
        return new Trace(page ? pageLabel(y) : blockLabel(), Trace.axisName(unit), unit, lastAxis, quantity, values);
    }

    private int points(double stated, JcampRecord table) throws InputException {
        total += (long) Math.min(stated, Integer.MAX_VALUE);
        if (stated < 1 || stated % 1 != 0 || total > Trace.MOST_VALUES) {
            throw notes.error(table.line(), "a file must hold from 1 to 50 million points");
        }
        return (int) stated;
    }

    private String blockLabel() {
        String title = text("TITLE").isEmpty() ? "signal" : text("TITLE");
        Matcher date = DATE.matcher(text("LONGDATE").isEmpty() ? text("DATE") : text("LONGDATE"));
        if (!date.matches()) {
            return title;
        }
        Matcher clock = CLOCK.matcher(date.group(4).isBlank() ? text("TIME") : date.group(4));
        if (!clock.matches()) {
            return title;
        }
        int year = Integer.parseInt(date.group(1));
        double seconds = 3600 * Integer.parseInt(clock.group(1))
                + 60 * Integer.parseInt(clock.group(2))
                + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)));
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        return Trace.stamped(title, year, Integer.parseInt(date.group(2)), Integer.parseInt(date.group(3)), seconds);
    }

    /** The page's value with its unit, as from {@code T= 30}; for a mere page number, the name of its variable too. */
    private String pageLabel(int y) {
        String[] page = text("PAGE").split("=", 2);
        String unit = unit(item("UNITS", symbol(page[0].strip())));
        if (page.length < 2
                || unit.isEmpty() && !item("VARNAME", symbol(page[0].strip())).matches("(?i).*time.*")) {
            return (item("VARNAME", y) + " " + text("PAGE").replace(" ", "")).strip();
        }
        return (page[1].strip() + " " + unit).strip();
    }

    private int variable(String symbol, JcampRecord table) throws InputException {
        int index = symbol(symbol);
        if (index < 0) {
            throw notes.error(table.line(), "##SYMBOL= does not list the variable " + symbol);
        }
        return index;
    }

    private int symbol(String symbol) {
        for (int i = 0; i < DEEPEST; i++) {
            if (item("SYMBOL", i).equalsIgnoreCase(symbol)) {
                return i;
            }
        }
        return -1;
    }

    private String text(String label) {
        JcampRecord record = block.get(label);
        return record == null ? "" : record.value();
    }

    private String item(String label, int index) {
        JcampRecord record = block.get(label);
        return record == null ? "" : record.item(index);
    }

    private double number(String text, double otherwise, String what, JcampRecord table) throws InputException {
        double value = text.isEmpty() ? otherwise : JcampNumbers.plain(text.replace(',', '.'));
        if (!Double.isFinite(value)) {
            throw notes.error(
                    table.line(),
                    what + " of this table is " + (text.isEmpty() ? "not given" : "'" + text + "', not a number"));
        }
        return value;
    }

    private static String unit(String stated) {
        return switch (stated.toUpperCase(Locale.ROOT)) {
            case "1/CM", "CM-1", "CM^-1" -> "1/cm";
            case "NANOMETERS", "NM" -> "nm";
            case "MICROMETERS" -> "µm";
            case "SECONDS", "S" -> "s";
            case "MINUTES", "MIN" -> "min";
            case "HOURS" -> "h";
            case "HZ" -> "Hz";
            default -> stated.toLowerCase(Locale.ROOT);
        };
    }
}
