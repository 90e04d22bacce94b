package org.extenta.report.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Typeset;

/** A plot's title and legend, laid out in rows above it. */
public final class Heading {
    public static final int ROW = 19;

    private static final int KEY = 22;
    private static final int GAP = 13;
    private static final int BAR = 80;
    private static final int MOST_ROWS = 5;
    private static final Colour SWITCHED_OFF = new Colour(0xc4c9cf, 0x5c626a);

    private final String title;
    private final List<Entry> entries = new ArrayList<>();
    private final int width;
    private double x;
    private int row;

    /** @param surface measures the words */
    public Heading(Plot plot, Surface surface, int width) {
        this.width = width;
        title = shortened(surface, plot.title(), Surface.Lettering.TITLE, width);
        x = title.isEmpty() ? 0 : surface.width(title, Surface.Lettering.TITLE) + 1.5 * GAP;
        Map<String, List<Layer>> named = new LinkedHashMap<>();
        for (Layer layer : plot.layers()) {
            if (!layer.name().isEmpty() && ColourScale.of(layer).isEmpty()) {
                named.computeIfAbsent(layer.name(), name -> new ArrayList<>()).add(layer);
            }
        }
        double needed = -GAP;
        for (String name : named.keySet()) {
            needed += KEY + surface.width(name, Surface.Lettering.LABEL) + GAP;
        }
        if (!named.isEmpty() && x > 0 && x + needed > width) {
            x = 0;
            row++;
        }
        named.forEach((name, layers) -> {
            String label = shortened(surface, name, Surface.Lettering.LABEL, width - KEY);
            place(name, label, layers, KEY + surface.width(label, Surface.Lettering.LABEL));
        });
        for (Layer layer : plot.layers()) {
            ColourScale.of(layer).ifPresent(scale -> {
                String label = Typeset.axis(scale.axis()) + ": " + Typeset.number(scale.low(), 3);
                place(
                        "",
                        label,
                        List.of(layer),
                        BAR + 10 + surface.width(label + Typeset.number(scale.high(), 3), Surface.Lettering.LABEL));
            });
        }
    }

    public int height() {
        return title.isEmpty() && entries.isEmpty() ? 0 : ROW * Math.min(row + 1, MOST_ROWS);
    }

    /** The name of the legend entry at a position. */
    public Optional<String> nameAt(double atX, double atY) {
        return entries.stream()
                .filter(entry -> !entry.name().isEmpty() && Math.floor(atY / ROW) == entry.row())
                .filter(entry -> atX >= entry.x() && atX <= entry.x() + entry.width())
                .map(Entry::name)
                .findFirst();
    }

    /** @param hidden the names to show as switched off */
    public void paint(Surface surface, Set<String> hidden, boolean dark) {
        surface.text(title, 0, ROW / 2.0, 0, Surface.Lettering.TITLE, Palette.INK.rgb(dark));
        long beyond =
                entries.stream().filter(entry -> entry.row() >= MOST_ROWS - 1).count();
        for (Entry entry : entries) {
            double y = ROW * (entry.row() + 0.5);
            if (row >= MOST_ROWS && entry.row() >= MOST_ROWS - 1) {
                surface.text("and " + beyond + " more", 0, y, 0, Surface.Lettering.LABEL, Palette.INK.rgb(dark));
                return;
            }
            boolean off = hidden.contains(entry.name());
            int ink = (off ? SWITCHED_OFF : Palette.INK).rgb(dark);
            if (entry.name().isEmpty()) {
                colourBar(surface, entry, y, ink);
            } else {
                entry.layers()
                        .forEach(layer -> key(surface, layer, entry.x(), y, colour -> off ? ink : colour.rgb(dark)));
                surface.text(entry.label(), entry.x() + KEY, y, 0, Surface.Lettering.LABEL, ink);
            }
        }
    }

    private void place(String name, String label, List<Layer> layers, double needed) {
        if (x > 0 && x + needed > width) {
            x = 0;
            row++;
        }
        entries.add(new Entry(name, label, layers, x, row, needed));
        x += needed + GAP;
    }

    private static void key(Surface surface, Layer layer, double left, double y, Function<Colour, Integer> rgb) {
        double right = left + KEY - 5;
        switch (layer) {
            case Layer.Line line ->
                surface.line(
                        Track.of(left, y, right, y), rgb.apply(line.colour()), LayerPainter.LINE_WIDTH, line.stroke());
            case Layer.Rule rule ->
                surface.line(Track.of(left, y, right, y), rgb.apply(rule.colour()), 1, Layer.Stroke.DASHED);
            case Layer.Points points ->
                surface.markers(
                        Track.of((left + right) / 2, y),
                        points.marker(),
                        rgb.apply(points.colour()),
                        LayerPainter.RADIUS);
            case Layer.Band band ->
                surface.area(
                        Track.of(left, y - 5, right, y - 5, right, y + 5, left, y + 5),
                        rgb.apply(band.colour()),
                        LayerPainter.BAND_OPACITY);
            default -> {}
        }
    }

    private static void colourBar(Surface surface, Entry entry, double y, int ink) {
        ColourScale scale = ColourScale.of(entry.layers().getFirst()).orElseThrow();
        int[] pixels = new int[BAR * 10];
        Arrays.setAll(pixels, at -> 0xff000000 | scale.rgbAt(at % BAR / (BAR - 1.0)));
        double left = entry.x() + surface.width(entry.label(), Surface.Lettering.LABEL) + 5;
        surface.text(entry.label(), left - 5, y, 1, Surface.Lettering.LABEL, ink);
        surface.image(pixels, BAR, left, y - 5);
        surface.text(Typeset.number(scale.high(), 3), left + BAR + 5, y, 0, Surface.Lettering.LABEL, ink);
    }

    /** The words, cut to a width with an ellipsis. */
    public static String shortened(Surface surface, String words, Surface.Lettering lettering, double most) {
        double needed = surface.width(words, lettering);
        if (needed <= most) {
            return words;
        }
        int kept = (int) Math.max(0, words.codePointCount(0, words.length()) * most / needed - 3);
        return words.substring(0, words.offsetByCodePoints(0, kept)) + "…";
    }

    /** A legend entry, or with no name a colour bar. */
    private record Entry(String name, String label, List<Layer> layers, double x, int row, double width) {}
}
