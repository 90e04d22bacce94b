package org.extenta.report.draw;

import org.extenta.model.plot.Layer;

/** What plots are drawn on: SVG, a window or an image. Lengths are pixels, and colours are {@code 0xRRGGBB}. */
public interface Surface {
    /** The kinds of lettering. An upright label reads from the bottom to the top. */
    enum Lettering {
        TITLE,
        LABEL,
        UPRIGHT_LABEL
    }

    void line(Track track, int rgb, double width, Layer.Stroke stroke);

    /** Fills the inside of a closed track. */
    void area(Track track, int rgb, double opacity);

    void markers(Track centres, Layer.Marker marker, int rgb, double radius);

    /** Draws vertical bars, each from one position of the track to the next. */
    void bars(Track ends, int rgb, double width, double opacity);

    /** Draws an image of {@code 0xAARRGGBB} pixels, row by row. */
    void image(int[] pixels, int columns, double x, double y);

    /**
     * Writes one line, whose middle is at y.
     *
     * @param anchor the share of its width that lies before x: 0, 0.5 or 1
     */
    void text(String text, double x, double y, double anchor, Lettering lettering, int rgb);

    double width(String text, Lettering lettering);

    /** Draws with the origin at a box's corner, and nothing outside of the box. */
    void within(int x, int y, int width, int height, Runnable drawing);
}
