package org.extenta.ui.charts;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.extenta.model.plot.Layer;
import org.extenta.report.draw.Shapes;
import org.extenta.report.draw.Surface;
import org.extenta.report.draw.Track;
import org.extenta.ui.kit.Widgets;

/** Draws plots on a control or an image. */
final class GcSurface implements Surface {
    private static final int OPAQUE = 255;
    private static final int MARKER_ALPHA = 205;
    private static final float RING_RADIUS = 6;

    /** A line that travels farther up and down than this is noise, which smoothing would only slow down. */
    private static final double LONGEST_SMOOTH = 12_000;

    private final GC gc;

    GcSurface(GC gc) {
        this.gc = gc;
        gc.setAntialias(SWT.ON);
    }

    static Color color(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    static Font font(Lettering lettering) {
        return lettering == Lettering.TITLE ? Widgets.font(SWT.BOLD, 0) : Widgets.font(SWT.NORMAL, -1);
    }

    @Override
    public void line(Track track, int rgb, double width, Layer.Stroke stroke) {
        double travel = 0;
        for (int i = 1; i < track.size(); i++) {
            travel += Math.abs(track.y(i) - track.y(i - 1));
        }
        if (travel > LONGEST_SMOOTH && track.size() > 1000) {
            rough(track, rgb);
            return;
        }
        LineAttributes attributes = new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_BEVEL);
        if (stroke != Layer.Stroke.SOLID) {
            attributes.style = SWT.LINE_CUSTOM;
            attributes.dash = stroke == Layer.Stroke.DASHED ? new float[] {6, 4} : new float[] {2, 3};
        }
        gc.setLineAttributes(attributes);
        gc.setForeground(color(rgb));
        withPath(path -> trace(path, track, 0, 0), gc::drawPath);
        gc.setLineAttributes(new LineAttributes(1));
    }

    /** Fills, for each column of pixels, all the heights that the line passes there. */
    private void rough(Track track, int rgb) {
        gc.setAntialias(SWT.OFF);
        gc.setBackground(color(rgb));
        gc.setForeground(color(rgb));
        for (int first = 0, next = 1; first < track.size() - 1; first = next++) {
            int column = (int) Math.floor(track.x(first));
            float top = track.y(first);
            float bottom = top;
            for (; next < track.size() && Math.abs(track.x(next) - column - 0.5) < 1.5; next++) {
                top = Math.min(top, track.y(next));
                bottom = Math.max(bottom, track.y(next));
                if ((int) Math.floor(track.x(next)) != column) {
                    break;
                }
            }
            gc.fillRectangle(column, (int) top, 1, (int) (bottom - top) + 2);
            if (next < track.size() && Math.abs(track.x(next) - column - 0.5) >= 1.5) {
                gc.drawLine(column, (int) track.y(next - 1), (int) track.x(next), (int) track.y(next));
            }
        }
        gc.setAntialias(SWT.ON);
    }

    @Override
    public void area(Track track, int rgb, double opacity) {
        gc.setBackground(color(rgb));
        gc.setAlpha((int) (OPAQUE * opacity));
        withPath(path -> trace(path, track, 0, 0), gc::fillPath);
        gc.setAlpha(OPAQUE);
    }

    @Override
    public void markers(Track centres, Layer.Marker marker, int rgb, double radius) {
        boolean filled = marker != Layer.Marker.CROSS && marker != Layer.Marker.RING;
        Track corners = Shapes.corners(marker, radius);
        float r = marker == Layer.Marker.RING ? RING_RADIUS : (float) radius;
        gc.setBackground(color(rgb));
        gc.setForeground(color(rgb));
        gc.setLineAttributes(new LineAttributes(1.4f));
        gc.setFillRule(SWT.FILL_WINDING);
        gc.setAlpha(MARKER_ALPHA);
        withPath(
                path -> {
                    for (int i = 0; i < centres.size(); i++) {
                        addMarker(path, marker, corners, centres.x(i), centres.y(i), r);
                    }
                },
                filled ? gc::fillPath : gc::drawPath);
        gc.setAlpha(OPAQUE);
    }

    private static void addMarker(Path path, Layer.Marker marker, Track corners, float x, float y, float radius) {
        if (corners.size() == 0) {
            path.moveTo(x + radius, y);
            path.addArc(x - radius, y - radius, 2 * radius, 2 * radius, 0, 360);
        } else if (marker == Layer.Marker.CROSS) {
            for (int i = 0; i < corners.size(); i += 2) {
                path.moveTo(x + corners.x(i), y + corners.y(i));
                path.lineTo(x + corners.x(i + 1), y + corners.y(i + 1));
            }
        } else {
            trace(path, corners, x, y);
        }
    }

    @Override
    public void bars(Track ends, int rgb, double width, double opacity) {
        gc.setAntialias(SWT.OFF);
        gc.setBackground(color(rgb));
        gc.setAlpha((int) (OPAQUE * opacity));
        withPath(
                path -> {
                    for (int i = 0; i < ends.size(); i += 2) {
                        int top = Math.round(Math.min(ends.y(i), ends.y(i + 1)));
                        int bottom = Math.round(Math.max(ends.y(i), ends.y(i + 1)));
                        path.addRectangle(Math.round(ends.x(i) - width / 2), top, (float) width, bottom - top);
                    }
                },
                gc::fillPath);
        gc.setAlpha(OPAQUE);
        gc.setAntialias(SWT.ON);
    }

    @Override
    public void image(int[] pixels, int columns, double x, double y) {
        ImageData data = new ImageData(columns, pixels.length / columns, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) (pixels[i] >>> 24);
        }
        Image image = new Image(gc.getDevice(), data);
        gc.drawImage(image, (int) x, (int) y);
        image.dispose();
    }

    @Override
    public void text(String text, double x, double y, double anchor, Lettering lettering, int rgb) {
        gc.setFont(font(lettering));
        gc.setForeground(color(rgb));
        Point size = gc.stringExtent(text);
        if (lettering == Lettering.UPRIGHT_LABEL) {
            transformed(
                    transform -> {
                        transform.translate((float) x, (float) y);
                        transform.rotate(-90);
                    },
                    () -> gc.drawString(text, (int) (-anchor * size.x), -size.y / 2, true));
        } else {
            gc.drawString(text, (int) Math.round(x - anchor * size.x), (int) Math.round(y - size.y / 2.0), true);
        }
    }

    @Override
    public double width(String text, Lettering lettering) {
        gc.setFont(font(lettering));
        return gc.stringExtent(text).x;
    }

    @Override
    public void within(int x, int y, int width, int height, Runnable drawing) {
        transformed(transform -> transform.translate(x, y), () -> {
            gc.setClipping(0, 0, width, height);
            drawing.run();
        });
        gc.setClipping((Rectangle) null);
    }

    /** Draws under a further transformation. */
    void transformed(Consumer<Transform> change, Runnable drawing) {
        Transform before = new Transform(gc.getDevice());
        Transform changed = new Transform(gc.getDevice());
        try {
            gc.getTransform(before);
            gc.getTransform(changed);
            change.accept(changed);
            gc.setTransform(changed);
            drawing.run();
            gc.setTransform(before);
        } finally {
            before.dispose();
            changed.dispose();
        }
    }

    private void withPath(Consumer<Path> build, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        try {
            build.accept(path);
            use.accept(path);
        } finally {
            path.dispose();
        }
    }

    private static void trace(Path path, Track track, float dx, float dy) {
        path.moveTo(dx + track.x(0), dy + track.y(0));
        for (int i = 1; i < track.size(); i++) {
            path.lineTo(dx + track.x(i), dy + track.y(i));
        }
    }
}
