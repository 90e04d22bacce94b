package org.extenta.model.plot;

import java.util.List;
import org.extenta.model.Numbers;

/** One thing drawn in a plot. A value that is not finite leaves a gap. */
public sealed interface Layer {
    /** Its entry in the legend; empty for none. */
    String name();

    private static void requireSize(int size, Numbers numbers) {
        if (numbers.size() != size) {
            throw new IllegalArgumentException("Expected " + size + " values to plot, but got " + numbers.size());
        }
    }

    /** Points joined in their order. */
    record Line(String name, Colour colour, Stroke stroke, Numbers x, Numbers y) implements Layer {
        public Line {
            requireSize(x.size(), y);
        }

        public Line(String name, Colour colour, Numbers x, Numbers y) {
            this(name, colour, Stroke.SOLID, x, y);
        }
    }

    /**
     * Separate points.
     *
     * @param errors half the length of each point's error bar; empty for no bars
     */
    record Points(String name, Colour colour, Marker marker, Numbers x, Numbers y, Numbers errors) implements Layer {
        public Points {
            requireSize(x.size(), y);
            if (errors.size() > 0) {
                requireSize(x.size(), errors);
            }
        }

        public Points(String name, Colour colour, Numbers x, Numbers y) {
            this(name, colour, Marker.CIRCLE, x, y, Numbers.EMPTY);
        }
    }

    /** The shaded area between two curves. */
    record Band(String name, Colour colour, Numbers x, Numbers low, Numbers high) implements Layer {
        public Band {
            requireSize(x.size(), low);
            requireSize(x.size(), high);
        }
    }

    /** A dashed line across the whole plot, at one x if vertical and else at one y. */
    record Rule(String name, Colour colour, boolean vertical, double value) implements Layer {}

    /**
     * Curves over one x, each coloured by a value, such as spectra by their time.
     *
     * @param scale what the colours stand for
     * @param values one per curve
     */
    record Family(String name, Axis scale, Numbers values, Numbers x, List<Numbers> curves) implements Layer {
        public Family {
            curves = List.copyOf(curves);
            requireSize(curves.size(), values);
            curves.forEach(curve -> requireSize(x.size(), curve));
        }
    }

    /**
     * A value over a grid, as colours.
     *
     * @param scale what the colours stand for
     * @param signed whether the colours part at zero, as residuals want
     * @param x the cells' centres, rising or falling; likewise y
     * @param rows one per y, each with a value per x
     */
    record HeatMap(String name, Axis scale, boolean signed, Numbers x, Numbers y, List<Numbers> rows) implements Layer {
        public HeatMap {
            rows = List.copyOf(rows);
            requireSize(rows.size(), y);
            rows.forEach(row -> requireSize(x.size(), row));
        }
    }

    /** The pattern of a line. */
    enum Stroke {
        SOLID,
        DASHED,
        DOTTED
    }

    /** The shape of a point. A cross marks an excluded point, and a ring draws attention to another point. */
    enum Marker {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        RING
    }
}
