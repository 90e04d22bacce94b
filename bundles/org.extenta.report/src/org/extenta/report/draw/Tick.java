package org.extenta.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.extenta.report.document.Digits;
import org.extenta.report.document.Typeset;

/** A labelled value on an axis. */
public record Tick(double value, String label) {
    private static final int DIGITS = 13;
    private static final double[] WITHIN_DECADE = {1, 2, 5};

    /** At most about so many round values within a range. */
    public static List<Tick> across(Range range, int most) {
        List<Tick> ticks = new ArrayList<>();
        double span = range.to() - range.from();
        if (!range.isLog()) {
            return linear(range.from(), range.to(), most);
        } else if (span < 0.8) {
            return linear(Math.pow(10, range.from()), Math.pow(10, range.to()), most - 1);
        } else if (span < 2.2) {
            for (int power = (int) Math.floor(range.from()); power <= range.to(); power++) {
                for (double factor : WITHIN_DECADE) {
                    double value = factor * Math.pow(10, power);
                    if (range.share(value) >= 0 && range.share(value) <= 1) {
                        ticks.add(new Tick(value, label(value)));
                    }
                }
            }
        } else {
            int step = (int) Math.ceil(span / most);
            for (int power = step * (int) Math.ceil(range.from() / step); power <= range.to(); power += step) {
                ticks.add(new Tick(Math.pow(10, power), decade(power, range)));
            }
        }
        return ticks;
    }

    /** A round value without the noise of its arithmetic. */
    public static String label(double value) {
        return Typeset.number(value, DIGITS);
    }

    /** The same on a linear axis between two ends, whose labels share one notation. */
    public static String label(double value, double from, double to) {
        return Typeset.number(Digits.among(value, DIGITS, Math.max(Math.abs(from), Math.abs(to))));
    }

    /** A power of ten, written out only where all in the range are short. */
    public static String decade(int power, Range range) {
        return range.from() > -4 && range.to() < 5
                ? label(Math.pow(10, power))
                : "10" + Typeset.raised(Integer.toString(power));
    }

    private static List<Tick> linear(double from, double to, int most) {
        double rough = (to - from) / Math.max(most, 2);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough <= decade ? 1 : rough <= 2 * decade ? 2 : rough <= 5 * decade ? 5 : 10);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step); i * step <= to; i++) {
            ticks.add(new Tick(i * step, label(i * step, from, to)));
        }
        return ticks;
    }
}
