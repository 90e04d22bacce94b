package org.extenta.importers.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extenta.importers.grid.Titles.Title;
import org.extenta.model.InputException;

/** Settles the decimal mark, the order of day and month, and the meaning of {@code 12:30} for each column. */
final class Conventions {
    private static final double DAY = 86400;

    /** Which reading of the cells holds. */
    enum Reading {
        /** The first, as the user said; a cell that lacks it is text. */
        ONLY_FIRST,
        ONLY_SECOND,
        /** The first, where a cell has both. */
        FIRST,
        SECOND,
        /** Nothing tells. */
        OPEN;

        double of(Cell cell) {
            return switch (this) {
                case ONLY_FIRST -> cell.first();
                case ONLY_SECOND -> cell.second();
                case FIRST -> Double.isNaN(cell.first()) ? cell.second() : cell.first();
                case SECOND -> Double.isNaN(cell.second()) ? cell.first() : cell.second();
                case OPEN -> Double.NaN;
            };
        }
    }

    private final Map<String, String> options;
    private final char delimiter;
    private final Notes notes;
    private final Votes numbers = new Votes();
    private final Set<String> told = new HashSet<>();
    private boolean hasDates;

    Conventions(Map<String, String> options, char delimiter, List<Survey> columns, Notes notes) {
        this.options = options;
        this.delimiter = delimiter;
        this.notes = notes;
        for (Survey column : columns) {
            numbers.add(column.votes(Cell.Type.NUMBER));
            hasDates |= column.type() == Cell.Type.DATE;
        }
    }

    Reading reading(Survey column, Title title) throws InputException {
        Votes votes = column.votes(column.type());
        return switch (column.type()) {
            case CLOCK -> clock(column, votes, title);
            case DATE -> dates(column, votes);
            default -> decimal(votes);
        };
    }

    /** Why a column's reading is open, and the key that settles it. */
    static String doubt(Survey column) {
        String text = column.votes(column.type()).open().map(Cell::text).orElse("");
        return column.type() == Cell.Type.CLOCK
                ? "'" + text
                        + "' may be hours and minutes, or minutes and seconds; add 'clock: h:mm' or 'clock: m:ss' to the data entry"
                : "'" + text
                        + "' may have the day or the month first; add 'dates: day-first' or 'dates: month-first' to the data entry";
    }

    private Reading decimal(Votes votes) throws InputException {
        Optional<Reading> stated = stated("decimal", List.of("point", "."), List.of("comma", ","));
        if (stated.isPresent()) {
            return stated.get();
        }
        Votes deciding = votes.agree() || votes.conflict() || votes.open().isEmpty() ? votes : numbers;
        boolean comma = deciding.needSecond();
        if (votes.open().isPresent()) {
            String text = votes.open().get().text();
            boolean hasComma = text.contains(",");
            if (!deciding.agree()) {
                String doubt =
                        "the " + (hasComma ? "comma" : "point") + " in '" + text + "' may mark decimals or thousands";
                String advice = "; add 'decimal: comma' or 'decimal: point' to the data entry";
                if (votes.conflict() || hasComma && delimiter != ';') {
                    throw notes.error(votes.openLine(), doubt + advice);
                }
                if (delimiter == ';' && told.add("open")) {
                    notes.warn("decimal-mark", votes.openLine(), doubt + ", and is taken for decimals" + advice);
                }
                comma = hasComma;
            } else if (hasComma != comma && told.add("thousands")) {
                notes.guess(votes.openLine(), "'" + text + "' has a separator of thousands ('decimal:' sets the mark)");
            }
        }
        if (comma && told.add("comma")) {
            notes.guess(0, "numbers have a decimal comma ('decimal:' sets the mark)");
        }
        return comma ? Reading.SECOND : Reading.FIRST;
    }

    private Reading dates(Survey column, Votes votes) throws InputException {
        Optional<Reading> stated = stated("dates", List.of("day-first"), List.of("month-first"));
        if (stated.isPresent() || votes.open().isEmpty()) {
            return stated.orElse(Reading.FIRST);
        }
        boolean monthFirst = votes.needSecond();
        if (!votes.agree()) {
            // A log within a day, or through a night, has no gaps of a month.
            double byDay = column.longestStep(false);
            double byMonth = column.longestStep(true);
            if (votes.conflict() || Math.min(byDay, byMonth) >= DAY) {
                return Reading.OPEN;
            }
            boolean american =
                    votes.open().get().text().toUpperCase(Locale.ROOT).endsWith("M");
            monthFirst = byMonth < byDay || byMonth == byDay && american;
        }
        notes.guess(
                votes.openLine(),
                "dates have the " + (monthFirst ? "month" : "day") + " first ('dates:' sets the order)");
        return monthFirst ? Reading.SECOND : Reading.FIRST;
    }

    private Reading clock(Survey column, Votes votes, Title title) throws InputException {
        Optional<Reading> stated = stated("clock", List.of("h:mm", "hh:mm"), List.of("m:ss", "mm:ss"));
        if (stated.isPresent() || votes.open().isEmpty()) {
            return stated.orElse(Reading.FIRST);
        }
        String unit = title.unit().toLowerCase(Locale.ROOT);
        boolean hours = unit.startsWith("h") && !unit.endsWith("ss");
        boolean minutes = !hours && (unit.startsWith("m") || votes.needSecond() || column.hasSettled());
        if (!hours
                && !minutes
                && !hasDates
                && !options.getOrDefault("start", "").contains(":")) {
            return Reading.OPEN;
        }
        String parts = minutes ? "minutes and seconds" : "hours and minutes";
        notes.guess(votes.openLine(), "'" + votes.open().get().text() + "' is " + parts + " ('clock:' sets this)");
        return minutes ? Reading.SECOND : Reading.FIRST;
    }

    private Optional<Reading> stated(String key, List<String> first, List<String> second) throws InputException {
        String value = options.get(key);
        if (value == null) {
            return Optional.empty();
        }
        if (!first.contains(value) && !second.contains(value)) {
            throw notes.error(
                    0,
                    "'" + key + ": " + value + "' must be '" + first.getFirst() + "' or '" + second.getFirst() + "'");
        }
        return Optional.of(first.contains(value) ? Reading.ONLY_FIRST : Reading.ONLY_SECOND);
    }
}
