package org.extenta.report.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Cuts long series down to what the pixels can show. Nothing that would stand out is lost. */
public final class Thinning {
    /** The width and height of a cell of {@link #cloud}. */
    public static final int CELL = 2;

    private static final double MARGIN = 20;

    private Thinning() {}

    /**
     * A line as its unbroken pieces near a box. Of each run within one column of pixels, the first, the highest, the
     * lowest and the last point stay.
     */
    public static List<Track> line(double[] x, double[] y, int width, int height) {
        List<Track> pieces = new ArrayList<>();
        Column column = new Column();
        double[] shares = new double[2];
        for (int i = 1; i < x.length; i++) {
            double dx = x[i] - x[i - 1];
            double dy = y[i] - y[i - 1];
            shares[0] = 0;
            shares[1] = 1;
            boolean drawn =
                    Double.isFinite(dx + dy) && clip(x[i - 1], dx, width, shares) && clip(y[i - 1], dy, height, shares);
            if (drawn) {
                if (column.isEmpty()) {
                    column.add(x[i - 1] + shares[0] * dx, y[i - 1] + shares[0] * dy);
                }
                column.add(x[i - 1] + shares[1] * dx, y[i - 1] + shares[1] * dy);
            }
            if ((!drawn || shares[1] < 1 || i == x.length - 1) && !column.isEmpty()) {
                pieces.add(column.finish());
                column = new Column();
            }
        }
        return pieces;
    }

    /** A dense cloud of points as vertical bars that cover each cell with a point in it, and no other. */
    public static Track cloud(double[] x, double[] y, int width, int height) {
        int rows = height / CELL + 2;
        BitSet cells = new BitSet((width / CELL + 1) * rows);
        for (int i = 0; i < x.length; i++) {
            if (x[i] >= 0 && x[i] < width && y[i] >= 0 && y[i] < height) {
                cells.set((int) x[i] / CELL * rows + (int) y[i] / CELL);
            }
        }
        Track ends = new Track();
        for (int from = cells.nextSetBit(0); from >= 0; ) {
            int to = cells.nextClearBit(from);
            double middle = from / rows * CELL + CELL / 2.0;
            ends.add(middle, from % rows * CELL);
            ends.add(middle, to % rows * CELL);
            from = cells.nextSetBit(to);
        }
        return ends;
    }

    /** Narrows the shares of a segment to the part near a length, after Liang and Barsky; false if none is left. */
    private static boolean clip(double start, double change, int length, double[] shares) {
        double end = start + change;
        if (start >= -MARGIN && start <= length + MARGIN && end >= -MARGIN && end <= length + MARGIN) {
            return true;
        }
        if (start < -MARGIN && end < -MARGIN || start > length + MARGIN && end > length + MARGIN) {
            return false;
        }
        double one = (-MARGIN - start) / change;
        double other = (length + MARGIN - start) / change;
        shares[0] = Math.max(shares[0], Math.min(one, other));
        shares[1] = Math.min(shares[1], Math.max(one, other));
        return shares[0] <= shares[1];
    }

    /** Gathers the points of one column of pixels, and hands on those that matter. */
    private static final class Column {
        private final Track track = new Track();
        private double column = Double.NaN;
        private int count;
        private double top;
        private double bottom;
        private boolean topFirst;
        private double firstY;
        private double lastX;
        private double lastY;

        boolean isEmpty() {
            return count == 0;
        }

        void add(double x, double y) {
            if (Math.floor(x) != column) {
                finish();
                column = Math.floor(x);
                track.add(x, y);
                count = 0;
                firstY = top = bottom = y;
            } else if (y < top) {
                top = y;
                topFirst = false;
            } else if (y > bottom) {
                bottom = y;
                topFirst = true;
            }
            lastX = x;
            lastY = y;
            count++;
        }

        Track finish() {
            if (count > 1) {
                keep(topFirst ? top : bottom);
                keep(topFirst ? bottom : top);
                track.add(lastX, lastY);
            }
            return track;
        }

        private void keep(double extreme) {
            if (extreme != firstY && extreme != lastY) {
                track.add(column + 0.5, extreme);
            }
        }
    }
}
