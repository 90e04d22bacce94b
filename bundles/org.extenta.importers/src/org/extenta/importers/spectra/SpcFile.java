package org.extenta.importers.spectra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extenta.importers.grid.Notes;
import org.extenta.model.InputException;
import org.extenta.model.Numbers;
import org.extenta.model.table.Column;

/** The layout of an SPC file, after Galactic's header file SPC.H of 1997. Names in comments are its fields. */
final class SpcFile {
    static final int NEW = 0x4B;
    static final int NEW_BIG_ENDIAN = 0x4C;
    static final int OLD = 0x4D;

    private static final int SHORT_VALUES = 0x01;
    private static final int SERIES = 0x04;
    private static final int UNEVEN_TIMES = 0x08 | 0x10;
    private static final int OWN_LABELS = 0x20;
    private static final int OWN_AXES = 0x40;
    private static final int LISTED_AXIS = 0x80;
    private static final int FLOATING = -128;
    private static final int SUBHEADER = 32;

    private final ByteBuffer bytes;
    private final Notes notes;
    private final boolean old;
    private final int flags;
    private final int header;
    private long total;

    SpcFile(ByteBuffer bytes, Notes notes) throws InputException {
        this.bytes = bytes;
        this.notes = notes;
        require(0, 2);
        this.old = bytes.get(1) == OLD;
        this.flags = bytes.get(0) & (old ? 0x3F : 0xFF);
        this.header = old ? 224 : 512;
        bytes.order(bytes.get(1) == NEW_BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        require(0, header + SUBHEADER);
    }

    List<Trace> traces() throws InputException {
        if (!old && bytes.getInt(316) > 1) { // fwplanes
            throw notes.error(0, "the file holds a map or volume of spectra, not a series");
        }
        if (!old && Integer.toUnsignedLong(bytes.getInt(248)) > bytes.limit()) { // flogoff
            throw cutShort();
        }
        return has(OWN_AXES) ? withOwnAxes() : withOneAxis();
    }

    private List<Trace> withOneAxis() throws InputException {
        int points = count(old ? bytes.getFloat(4) : bytes.getInt(4), "points");
        long at = header + (has(LISTED_AXIS) ? 4L * points : 0);
        require(at, SUBHEADER);
        require(at + SUBHEADER, (long) width((int) at) * points);
        Numbers axis = has(LISTED_AXIS)
                ? floats(header, points)
                : old
                        ? Trace.even(decimal(bytes.getFloat(8)), decimal(bytes.getFloat(12)), points)
                        : Trace.even(bytes.getDouble(8), bytes.getDouble(16), points);
        int first = (int) at;
        // The old format does not count its spectra: they fill the file.
        long size = SUBHEADER + (long) width(first) * points;
        int count =
                !has(SERIES) ? 1 : count(old ? Math.ceilDiv(bytes.limit() - at, size) : bytes.getInt(24), "spectra");
        List<Trace> traces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            require(at, SUBHEADER);
            traces.add(trace(axis, (int) at, (int) at + SUBHEADER, time(first, (int) at, i)));
            at += SUBHEADER + (long) width((int) at) * points;
        }
        return traces;
    }

    private List<Trace> withOwnAxes() throws InputException {
        int count = has(SERIES) ? count(bytes.getInt(24), "spectra") : 1;
        long directory = Integer.toUnsignedLong(bytes.getInt(4));
        require(directory, directory == 0 ? 0 : 12L * count);
        List<Trace> traces = new ArrayList<>();
        long at = header;
        int first = directory == 0 ? header : bytes.getInt((int) directory);
        for (int i = 0; i < count; i++) {
            at = directory == 0 ? at : Integer.toUnsignedLong(bytes.getInt((int) directory + 12 * i));
            require(at, SUBHEADER);
            int points = count(bytes.getInt((int) at + 16), "points"); // subnpts
            require(at + SUBHEADER, 4L * points);
            int axis = (int) at + SUBHEADER;
            traces.add(trace(floats(axis, points), (int) at, axis + 4 * points, time(first, (int) at, i)));
            at += SUBHEADER + (4L + width((int) at)) * points;
        }
        return traces;
    }

    /** Evenly spaced spectra take their step from fzinc, or else from subnext and subtime of the first. */
    private double time(int first, int subheader, int index) {
        if (has(UNEVEN_TIMES)) {
            return decimal(bytes.getFloat(subheader + 4));
        }
        double start = decimal(bytes.getFloat(first + 4));
        double step = old || bytes.getFloat(312) == 0
                ? decimal(bytes.getFloat(first + 8)) - start
                : decimal(bytes.getFloat(312));
        if (!(step > 0 && Double.isFinite(start + step))) {
            return decimal(bytes.getFloat(subheader + 4));
        }
        return decimal((float) (start + index * new BigDecimal(step, MathContext.DECIMAL32).doubleValue()));
    }

    private Trace trace(Numbers axis, int subheader, int from, double time) throws InputException {
        int width = width(subheader);
        require(from, (long) width * axis.size());
        total += axis.size();
        if (total > Trace.MOST_VALUES) {
            throw notes.error(0, "the file holds more than 50 million values");
        }
        if (!axis.stream().allMatch(Double::isFinite) || has(SERIES) && !Double.isFinite(time)) {
            throw notes.error(0, "the file is damaged: its axis or a time is not a number");
        }
        int exponent = exponent(subheader);
        Numbers values = exponent == FLOATING
                ? floats(from, axis.size())
                : Numbers.generate(
                        axis.size(), i -> Math.scalb((double) integer(from + width * i, width), exponent - 8 * width));
        String unit = unit(bytes.get(old ? 16 : 28));
        String name = ownLabel(0).orElse(Trace.axisName(unit));
        return new Trace(
                label(time),
                name,
                unit,
                axis,
                ownLabel(1).orElse(quantity()),
                values.map(y -> Double.isInfinite(y) ? Double.NaN : y));
    }

    private String label(double time) {
        if (has(SERIES)) {
            return (Column.plain(time) + " " + unit(old ? bytes.getShort(18) >> 12 & 0xF : bytes.get(30))).strip();
        }
        if (old) {
            return Trace.stamped(
                    "signal",
                    bytes.getShort(18) & 0xFFF,
                    bytes.get(20),
                    bytes.get(21),
                    3600 * bytes.get(22) + 60 * bytes.get(23));
        }
        int date = bytes.getInt(32);
        return Trace.stamped(
                "signal",
                date >>> 20,
                date >> 16 & 0xF,
                date >> 11 & 0x1F,
                3600 * (date >> 6 & 0x1F) + 60 * (date & 0x3F));
    }

    private int exponent(int subheader) {
        int main = old ? bytes.getShort(2) : bytes.get(3);
        return has(SERIES) && main != FLOATING ? bytes.get(subheader + 1) : main;
    }

    private int width(int subheader) {
        return has(SHORT_VALUES) && exponent(subheader) != FLOATING ? 2 : 4;
    }

    /** In the old format, the high word of four bytes comes first. */
    private int integer(int at, int width) {
        return width == 2 ? bytes.getShort(at) : old ? Integer.rotateLeft(bytes.getInt(at), 16) : bytes.getInt(at);
    }

    private Numbers floats(int from, int count) {
        return Numbers.generate(count, i -> bytes.getFloat(from + 4 * i));
    }

    /** The decimal number that was rounded to this float: 0.01 rather than 0.009999999776. */
    private static double decimal(float value) {
        return Double.parseDouble(Float.toString(value));
    }

    private Optional<String> ownLabel(int axis) {
        String[] labels = new String(bytes.array(), old ? 194 : 218, 30, StandardCharsets.ISO_8859_1).split("\0");
        return (has(OWN_LABELS) || old && (bytes.getShort(18) >> 12 & 0xF) == 15)
                        && axis < labels.length
                        && !labels[axis].isBlank()
                ? Optional.of(labels[axis].strip())
                : Optional.empty();
    }

    private static String unit(int type) {
        return switch (type) {
            case 1, 13 -> "1/cm";
            case 2 -> "µm";
            case 3 -> "nm";
            case 4 -> "s";
            case 5 -> "min";
            case 6 -> "Hz";
            case 7 -> "kHz";
            case 8 -> "MHz";
            case 9 -> "m/z";
            case 10 -> "ppm";
            case 11 -> "d";
            case 14 -> "eV";
            case 19 -> "°F";
            case 20 -> "°C";
            case 21 -> "K";
            case 23 -> "ms";
            case 24 -> "µs";
            case 25 -> "ns";
            case 30 -> "h";
            default -> "";
        };
    }

    private String quantity() {
        return switch (bytes.get(old ? 17 : 29) & 0xFF) {
            case 2 -> "absorbance";
            case 3 -> "Kubelka-Munk";
            case 4 -> "counts";
            case 128 -> "transmittance";
            case 129 -> "reflectance";
            default -> "";
        };
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }

    private int count(double stated, String what) throws InputException {
        if (!(stated >= 1 && stated <= Trace.MOST_VALUES && stated % 1 == 0)) {
            throw notes.error(0, "the file is damaged: it claims " + Column.plain(stated) + " " + what);
        }
        return (int) stated;
    }

    private void require(long from, long length) throws InputException {
        if (from + length > bytes.limit()) {
            throw cutShort();
        }
    }

    private InputException cutShort() {
        return notes.error(
                0, "the file is cut short: it ends after " + bytes.limit() + " bytes, before its header says");
    }
}
