package org.extenta.report.markup;

import java.util.Base64;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;
import org.extenta.report.draw.PlotPainter;
import org.extenta.report.draw.Shapes;
import org.extenta.report.draw.Surface;
import org.extenta.report.draw.Track;
import org.extenta.report.draw.View;

/** Draws plots as SVG. */
public final class Svg implements Surface {
    private static final int FONT_SIZE = 12;
    private static final int TITLE_SIZE = 13;

    /** The widths of Helvetica's printable ASCII characters, in ninths of its size. */
    private static final String WIDTHS =
            "33355862334533335555555555335555966776677356587767766769666333453555553552252855553535575553235";

    private final StringBuilder out;

    private Svg(StringBuilder out) {
        this.out = out;
    }

    /** A plot as a file of its own. The height leaves out the heading. */
    public static String document(Plot plot, View view, int width, int height) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        new Svg(out).finish(plot, view, width, height);
        return out.toString();
    }

    /** Appends a plot as an element of an HTML page. */
    static void inline(StringBuilder out, Plot plot, int width, int height) {
        new Svg(out.append("<svg")).finish(plot, View.of(plot), width, height);
    }

    private void finish(Plot plot, View view, int width, int height) {
        int total = PlotPainter.totalHeight(plot, this, width, height);
        number("width", width).number("height", total);
        out.append(" viewBox=\"0 0 ").append(width).append(' ').append(total);
        out.append(
                "\" role=\"img\" font-family=\"Helvetica,Arial,sans-serif\" fill=\"none\" stroke-linejoin=\"round\"");
        number("font-size", FONT_SIZE);
        String name = plot.title().isEmpty()
                ? plot.y().label() + " against " + plot.x().label()
                : plot.title();
        Markup.escape(out.append("><title>"), name)
                .append("</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        new PlotPainter(this, width, total).paint(plot, view);
        out.append("</svg>\n");
    }

    @Override
    public void line(Track track, int rgb, double width, Layer.Stroke stroke) {
        path(track).colour("stroke", rgb).number("stroke-width", width);
        if (stroke != Layer.Stroke.SOLID) {
            out.append(stroke == Layer.Stroke.DASHED ? " stroke-dasharray=\"6 4\"" : " stroke-dasharray=\"2 3\"");
        }
        out.append("/>\n");
    }

    @Override
    public void area(Track track, int rgb, double opacity) {
        path(track).colour("fill", rgb).number("opacity", opacity);
        out.append("/>\n");
    }

    @Override
    public void markers(Track centres, Layer.Marker marker, int rgb, double radius) {
        String shape = shape(marker, radius);
        out.append("<path d=\"");
        for (int i = 0; i < centres.size(); i++) {
            position(out.append('M'), centres.x(i), centres.y(i)).append(shape);
        }
        out.append('"');
        switch (marker) {
            case CIRCLE ->
                colour("stroke", rgb).number("stroke-width", 2 * radius).out.append(" stroke-linecap=\"round\"");
            case CROSS, RING -> colour("stroke", rgb).number("stroke-width", 1.4);
            default -> colour("fill", rgb);
        }
        out.append(" opacity=\"0.8\"/>\n");
    }

    @Override
    public void bars(Track ends, int rgb, double width, double opacity) {
        out.append("<path d=\"");
        for (int i = 0; i < ends.size(); i += 2) {
            Markup.length(position(out.append('M'), ends.x(i), ends.y(i)).append('V'), ends.y(i + 1));
        }
        out.append('"');
        colour("stroke", rgb).number("stroke-width", width).number("opacity", opacity);
        out.append("/>\n");
    }

    @Override
    public void image(int[] pixels, int columns, double x, double y) {
        out.append("<image");
        number("x", x).number("y", y).number("width", columns).number("height", pixels.length / columns);
        out.append(" href=\"data:image/png;base64,");
        out.append(Base64.getEncoder().encodeToString(Png.encode(pixels, columns)))
                .append("\"/>\n");
    }

    @Override
    public void text(String text, double x, double y, double anchor, Lettering lettering, int rgb) {
        if (text.isEmpty()) {
            return;
        }
        out.append("<text");
        if (lettering == Lettering.UPRIGHT_LABEL) {
            number("x", -y).number("y", x + 4).out.append(" transform=\"rotate(-90)\"");
        } else {
            number("x", x).number("y", y + 4);
        }
        if (lettering == Lettering.TITLE) {
            number("font-size", TITLE_SIZE).out.append(" font-weight=\"bold\"");
        }
        out.append(anchor == 0 ? "" : anchor == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        Markup.escape(colour("fill", rgb).out.append('>'), text).append("</text>\n");
    }

    @Override
    public double width(String text, Lettering lettering) {
        int ninths = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            ninths += c >= ' ' && c <= '~' ? WIDTHS.charAt(c - ' ') - '0' : c >= 0x2e80 || c == '→' || c == '⇌' ? 9 : 5;
        }
        return ninths / 9.0 * (lettering == Lettering.TITLE ? 1.1 * TITLE_SIZE : FONT_SIZE);
    }

    @Override
    public void within(int x, int y, int width, int height, Runnable drawing) {
        out.append("<svg");
        number("x", x)
                .number("y", y)
                .number("width", width)
                .number("height", height)
                .out
                .append(">\n");
        drawing.run();
        out.append("</svg>\n");
    }

    /** The path of a marker from its centre. A circle is the round cap of a line of no length. */
    private static String shape(Layer.Marker marker, double radius) {
        StringBuilder shape = new StringBuilder();
        if (marker == Layer.Marker.CIRCLE) {
            return "h.01";
        }
        if (marker == Layer.Marker.RING) {
            return "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0";
        }
        Track corners = Shapes.corners(marker, radius);
        for (int i = 0; i < corners.size(); i++) {
            shape.append(i == 0 || marker == Layer.Marker.CROSS && i == 2 ? 'm' : 'l');
            position(
                    shape,
                    corners.x(i) - (i == 0 ? 0 : corners.x(i - 1)),
                    corners.y(i) - (i == 0 ? 0 : corners.y(i - 1)));
        }
        return shape.toString();
    }

    private Svg path(Track track) {
        out.append("<path d=\"");
        for (int i = 0; i < track.size(); i++) {
            position(out.append(i == 0 ? 'M' : ' '), track.x(i), track.y(i));
        }
        out.append('"');
        return this;
    }

    private static StringBuilder position(StringBuilder text, double x, double y) {
        return Markup.length(Markup.length(text, x).append(' '), y);
    }

    private Svg number(String attribute, double value) {
        Markup.length(out.append(' ').append(attribute).append("=\""), value).append('"');
        return this;
    }

    private Svg colour(String attribute, int rgb) {
        Markup.colour(out.append(' ').append(attribute).append("=\""), rgb).append('"');
        return this;
    }
}
