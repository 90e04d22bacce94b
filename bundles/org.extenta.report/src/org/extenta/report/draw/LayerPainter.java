package org.extenta.report.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Layer;

/** Draws layers into a box whose corner is the surface's origin. */
public record LayerPainter(Surface surface, View view, int width, int height, boolean dark) {
    static final double LINE_WIDTH = 1.7;
    static final double RADIUS = 3;
    static final double BAND_OPACITY = 0.2;

    private static final int MOST_MARKERS = 1500;
    private static final int MOST_ERROR_BARS = 200;
    private static final int MOST_CURVES = 60;
    private static final double FAR = 20_000;

    public void paint(List<Layer> layers) {
        for (Layer layer : layers) {
            switch (layer) {
                case Layer.Line line ->
                    line(across(line.x()), down(line.y()), line.colour().rgb(dark), LINE_WIDTH, line.stroke());
                case Layer.Points points -> points(points);
                case Layer.Band band -> band(band);
                case Layer.Rule rule -> rule(rule);
                case Layer.Family family -> family(family);
                case Layer.HeatMap map -> surface.image(Raster.pixels(map, view, width, height), width, 0, 0);
            }
        }
    }

    private void line(double[] x, double[] y, int rgb, double thickness, Layer.Stroke stroke) {
        for (Track piece : Thinning.line(x, y, width, height)) {
            surface.line(piece, rgb, thickness, stroke);
        }
    }

    private void points(Layer.Points points) {
        double[] x = across(points.x());
        double[] y = down(points.y());
        int rgb = points.colour().rgb(dark);
        Track centres = new Track();
        Track bars = new Track();
        for (int i = 0; i < x.length && centres.size() <= MOST_MARKERS; i++) {
            if (x[i] > -RADIUS && x[i] < width + RADIUS && y[i] > -RADIUS && y[i] < height + RADIUS) {
                centres.add(x[i], y[i]);
                if (points.errors().size() > 0 && points.errors().get(i) > 0) {
                    bars.add(x[i], clamped(points.y().get(i) + points.errors().get(i)));
                    bars.add(x[i], clamped(points.y().get(i) - points.errors().get(i)));
                }
            }
        }
        if (centres.size() > MOST_MARKERS) {
            surface.bars(Thinning.cloud(x, y, width, height), rgb, Thinning.CELL, 0.7);
            return;
        }
        if (bars.size() > 0 && centres.size() <= MOST_ERROR_BARS) {
            surface.bars(bars, rgb, 1, 0.45);
        }
        boolean marks = points.marker() == Layer.Marker.CROSS || points.marker() == Layer.Marker.RING;
        double room = (double) width / Math.max(1, centres.size());
        surface.markers(centres, points.marker(), rgb, marks || room > 9 ? RADIUS : room > 2.5 ? 2.2 : 1.4);
    }

    /** Each column of pixels keeps the band's widest reach. An end that is infinite runs off the plot. */
    private void band(Layer.Band band) {
        double[] x = across(band.x());
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i <= x.length; i++) {
            if (i == x.length
                    || !Double.isFinite(x[i])
                    || Double.isNaN(band.low().get(i))
                    || Double.isNaN(band.high().get(i))) {
                fill(columns, band.colour().rgb(dark));
                columns.clear();
                continue;
            }
            double at = Math.clamp(x[i], -FAR, FAR);
            double one = clamped(band.high().get(i));
            double other = clamped(band.low().get(i));
            if (columns.isEmpty() || Math.abs(at - columns.getLast()[0]) >= 1) {
                columns.add(new double[] {at, one, one});
            }
            double[] column = columns.getLast();
            column[1] = Math.min(column[1], Math.min(one, other));
            column[2] = Math.max(column[2], Math.max(one, other));
        }
    }

    private void fill(List<double[]> columns, int rgb) {
        if (columns.size() > 1) {
            Track outline = new Track();
            columns.forEach(column -> outline.add(column[0], column[1]));
            columns.reversed().forEach(column -> outline.add(column[0], column[2]));
            surface.area(outline, rgb, BAND_OPACITY);
        }
    }

    private void rule(Layer.Rule rule) {
        double share = (rule.vertical() ? view.x() : view.y()).share(rule.value());
        if (share >= 0 && share <= 1) {
            double x = share * width;
            double y = (1 - share) * height;
            Track ends = rule.vertical() ? Track.of(x, 0, x, height) : Track.of(0, y, width, y);
            surface.line(ends, rule.colour().rgb(dark), 1, Layer.Stroke.DASHED);
        }
    }

    /** Of too many curves, an even choice is drawn, with the first and the last, and those with the extreme values. */
    private void family(Layer.Family family) {
        List<Numbers> curves = family.curves();
        BitSet chosen = new BitSet();
        for (int i = 0; i < MOST_CURVES && !curves.isEmpty(); i++) {
            chosen.set((int) Math.round(i * (curves.size() - 1.0) / (MOST_CURVES - 1)));
        }
        if (curves.size() > MOST_CURVES) {
            chosen.set(reachingFarthest(curves, 1));
            chosen.set(reachingFarthest(curves, -1));
        }
        ColourScale scale = ColourScale.of(family).orElseThrow();
        double[] x = across(family.x());
        for (int i = chosen.nextSetBit(0); i >= 0; i = chosen.nextSetBit(i + 1)) {
            line(x, down(curves.get(i)), scale.rgb(family.values().get(i)), 1, Layer.Stroke.SOLID);
        }
    }

    private static int reachingFarthest(List<Numbers> curves, int sign) {
        int found = 0;
        double farthest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < curves.size(); i++) {
            Numbers curve = curves.get(i);
            for (int j = 0; j < curve.size(); j++) {
                if (sign * curve.get(j) > farthest) {
                    farthest = sign * curve.get(j);
                    found = i;
                }
            }
        }
        return found;
    }

    /** The pixel of a value, which lies far below the plot if a logarithmic axis cannot show it. */
    private double clamped(double value) {
        double y = (1 - view.y().share(value)) * height;
        return Double.isNaN(y) ? FAR : Math.clamp(y, -FAR, FAR);
    }

    private double[] across(Numbers values) {
        double[] pixels = values.toArray();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = view.x().share(pixels[i]) * width;
        }
        return pixels;
    }

    private double[] down(Numbers values) {
        double[] pixels = values.toArray();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = (1 - view.y().share(pixels[i])) * height;
        }
        return pixels;
    }
}
