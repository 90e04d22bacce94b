package org.extenta.report.draw;

import java.util.Arrays;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Layer;

/** A heat map as pixels. Where several cells share a pixel, the one farthest from zero shows. */
final class Raster {
    private Raster() {}

    /** The borders of cells with these centres. */
    static double[] edges(Numbers centres) {
        int n = centres.size();
        if (n < 2) {
            return n == 0 ? new double[0] : new double[] {centres.get(0) - 0.5, centres.get(0) + 0.5};
        }
        double[] edges = new double[n + 1];
        for (int i = 1; i < n; i++) {
            edges[i] = (centres.get(i - 1) + centres.get(i)) / 2;
        }
        edges[0] = 2 * centres.get(0) - edges[1];
        edges[n] = 2 * centres.last() - edges[n - 1];
        return edges;
    }

    static int[] pixels(Layer.HeatMap map, View view, int width, int height) {
        int[][] columns = cover(map.x(), view.x(), width, false);
        int[][] rows = cover(map.y(), view.y(), height, true);
        double[] values = new double[width * height];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < rows.length; row++) {
            Numbers cells = map.rows().get(row);
            for (int y = rows[row][0]; y < rows[row][1]; y++) {
                for (int column = 0; column < columns.length; column++) {
                    double value = cells.get(column);
                    for (int at = y * width + columns[column][0]; at < y * width + columns[column][1]; at++) {
                        if (Double.isNaN(values[at]) || Math.abs(value) > Math.abs(values[at])) {
                            values[at] = value;
                        }
                    }
                }
            }
        }
        ColourScale scale = ColourScale.of(map).orElseThrow();
        int[] pixels = new int[values.length];
        for (int at = 0; at < pixels.length; at++) {
            if (at > 0 && values[at] == values[at - 1]) {
                pixels[at] = pixels[at - 1];
            } else if (Double.isFinite(values[at])) {
                pixels[at] = 0xff000000 | scale.rgb(values[at]);
            }
        }
        return pixels;
    }

    /** For each cell, its first pixel and the one after its last. A cell in view has at least one. */
    private static int[][] cover(Numbers centres, Range range, int length, boolean upward) {
        double[] edges = edges(centres);
        for (int i = 0; i < edges.length; i++) {
            double share = range.share(range.isLog() ? Math.max(edges[i], Double.MIN_NORMAL) : edges[i]);
            edges[i] = Math.rint(length * (upward ? 1 - share : share));
        }
        int[][] cover = new int[centres.size()][];
        for (int i = 0; i < cover.length; i++) {
            double first = Math.min(edges[i], edges[i + 1]);
            first = first == length && edges[i] == edges[i + 1] ? length - 1 : first;
            double end = Math.max(first + 1, Math.max(edges[i], edges[i + 1]));
            cover[i] = new int[] {(int) Math.clamp(first, 0, length), (int) Math.clamp(end, 0, length)};
        }
        return cover;
    }
}
