package org.extenta.importers.grid;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads clock times and dates, as seconds. */
final class Moments {
    private static final double DAY = 86400;
    private static final int LONGEST = 60;

    private Moments() {}

    /** The patterns, compiled only for a file that may hold a time. */
    private static final class Forms {
        static final Pattern CLOCK = Pattern.compile(
                "(-)?(?:(\\d{1,4})(?:\\.| ?d |,? days?,? ))?(\\d{1,6}):([0-5]?\\d)(?::([0-5]?\\d))?([.,]\\d+)?(?:\\h?([ap])\\.?m\\.?)?",
                Pattern.CASE_INSENSITIVE);
        static final Pattern DATE = Pattern.compile(
                "(?:\\p{L}{3,9},? (?=\\d\\d? \\p{L}|\\p{L}))?(\\d{1,4}|\\p{L}{3,9})([-/. ]) ?(\\d\\d?|\\p{L}{3,9})(?:\\2|,) ?(\\d{1,4})"
                        + "(?:(?:T|,?\\h+(?:- )?)(\\d.*?) ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    }

    static @Nullable Cell read(String text) {
        int digits = 0;
        for (int i = 0; i < text.length() && i < LONGEST; i++) {
            digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
        }
        if (digits < 3 || text.length() > LONGEST) {
            return null;
        }
        Matcher clock = Forms.CLOCK.matcher(text);
        if (clock.matches()) {
            return cell(text, Cell.Type.CLOCK, seconds(clock, true), seconds(clock, false), "");
        }
        Matcher date = Forms.DATE.matcher(text);
        return date.matches() ? date(text, date) : null;
    }

    /** The seconds of a clock time; a time of two parts is taken as hours and minutes, or else minutes and seconds. */
    private static double seconds(Matcher clock, boolean hoursFirst) {
        double lead = Integer.parseInt(clock.group(3));
        double next = Integer.parseInt(clock.group(4));
        double fraction = clock.group(6) == null
                ? 0
                : Double.parseDouble("0." + clock.group(6).substring(1));
        String half = clock.group(7);
        double sign = clock.group(1) == null ? 1 : -1;
        if (clock.group(5) == null && half == null) {
            boolean possible =
                    clock.group(2) == null && clock.group(4).length() == 2 && !(hoursFirst && clock.group(6) != null);
            return possible ? sign * (60 * lead + next + fraction) * (hoursFirst ? 60 : 1) : Double.NaN;
        }
        if (half != null) {
            lead = lead > 12 ? Double.NaN : lead % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        double days = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
        double seconds = clock.group(5) == null ? 0 : Integer.parseInt(clock.group(5));
        return sign * (days * DAY + 3600 * lead + 60 * next + seconds + fraction);
    }

    private static @Nullable Cell date(String text, Matcher date) {
        double time = 0;
        if (date.group(5) != null) {
            Matcher clock = Forms.CLOCK.matcher(date.group(5));
            time = clock.matches() ? seconds(clock, true) : Double.NaN;
        }
        String one = date.group(1);
        String two = date.group(3);
        String three = date.group(4);
        boolean named = !isNumeral(one) || !isNumeral(two);
        double first;
        double second;
        if (isNumeral(one) && one.length() > 2) {
            first = one.length() == 4 ? day(one, two, three) : Double.NaN;
            second = first;
        } else if (named) {
            first = isNumeral(one) ? day(three, two, one) : day(three, one, two);
            second = first;
        } else {
            first = day(three, two, one);
            second = date.group(2).equals(".") ? first : day(three, one, two);
        }
        if (!named && date.group(2).equals(" ")) {
            return null;
        }
        return cell(text, Cell.Type.DATE, first + time, second + time, date.group(6) == null ? "" : date.group(6));
    }

    private static double day(String year, String month, String day) {
        int m = isNumeral(month) ? Integer.parseInt(month) : month(month);
        if (m < 1 || m > 12 || !isNumeral(day) || year.length() % 2 == 1) {
            return Double.NaN;
        }
        int y = Integer.parseInt(year);
        y += year.length() == 4 ? 0 : y < 70 ? 2000 : 1900;
        int d = Integer.parseInt(day);
        return d < 1 || d > Month.of(m).length(Year.isLeap(y))
                ? Double.NaN
                : LocalDate.of(y, m, d).toEpochDay() * DAY;
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** The seconds by which a zone such as {@code +01:00} is ahead of UTC. */
    static double offset(String zone) {
        if (zone.isEmpty() || Character.isLetter(zone.charAt(0))) {
            return 0;
        }
        int minutes = zone.length() > 3 ? Integer.parseInt(zone.substring(zone.length() - 2)) : 0;
        return (zone.startsWith("-") ? -60 : 60) * (60.0 * Integer.parseInt(zone.substring(1, 3)) + minutes);
    }

    private static boolean isNumeral(String part) {
        return Character.isDigit(part.charAt(0));
    }

    private static @Nullable Cell cell(String text, Cell.Type type, double first, double second, String zone) {
        return Double.isNaN(first) && Double.isNaN(second) ? null : new Cell(text, type, first, second, zone);
    }
}
