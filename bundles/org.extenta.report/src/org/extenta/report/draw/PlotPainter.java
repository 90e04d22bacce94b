package org.extenta.report.draw;

import java.util.List;
import java.util.Set;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Colour;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Typeset;

/** Draws a whole plot for a page or a file: heading, axes and layers, on a light ground. */
public record PlotPainter(Surface surface, int width, int height) {
    /** The lines behind the layers. */
    public static final Colour GRID = new Colour(0xebedf0, 0x363a40);

    private static final int EDGE = 4;
    private static final int BELOW = 42;
    private static final int RIGHT = 16;
    private static final int INK = Palette.INK.light();

    /** @param height of the plot without its heading */
    public static int totalHeight(Plot plot, Surface surface, int width, int height) {
        return height + new Heading(plot, surface, width - 2 * EDGE).height();
    }

    public void paint(Plot plot, View view) {
        Heading heading = new Heading(plot, surface, width - 2 * EDGE);
        surface.within(EDGE, 0, width - EDGE, heading.height(), () -> heading.paint(surface, Set.of(), false));
        int top = heading.height() + 2 * EDGE;
        int boxHeight = Math.max(1, height - top - BELOW);
        List<Tick> upward = Tick.across(view.y(), Math.max(3, boxHeight / 30));
        int left = 28 + (int) Math.max(30, widest(upward));
        int boxWidth = Math.max(1, width - left - RIGHT);
        List<Tick> along = Tick.across(view.x(), Math.max(3, boxWidth / 45));
        if (along.size() * (widest(along) + 10) > boxWidth) {
            along = Tick.across(view.x(), (int) (boxWidth / (widest(along) + 20)));
        }
        int bottom = top + boxHeight;
        for (Tick tick : upward) {
            double y = bottom - view.y().share(tick.value()) * boxHeight;
            surface.line(Track.of(left, y, left + boxWidth, y), GRID.light(), 1, Layer.Stroke.SOLID);
            surface.text(tick.label(), left - 6, y, 1, Surface.Lettering.LABEL, INK);
        }
        for (Tick tick : along) {
            double x = left + view.x().share(tick.value()) * boxWidth;
            double half = surface.width(tick.label(), Surface.Lettering.LABEL) / 2;
            surface.line(Track.of(x, top, x, bottom), GRID.light(), 1, Layer.Stroke.SOLID);
            surface.text(tick.label(), Math.min(x, width - half), bottom + 12, 0.5, Surface.Lettering.LABEL, INK);
        }
        surface.within(
                left,
                top,
                boxWidth,
                boxHeight,
                () -> new LayerPainter(surface, view, boxWidth, boxHeight, false).paint(plot.layers()));
        surface.line(
                Track.of(left, top, left, bottom, left + boxWidth, bottom),
                Palette.MUTED.light(),
                1,
                Layer.Stroke.SOLID);
        surface.text(title(plot.x(), boxWidth), left + boxWidth / 2.0, bottom + 30, 0.5, Surface.Lettering.LABEL, INK);
        surface.text(
                title(plot.y(), boxHeight + BELOW),
                10,
                top + boxHeight / 2.0,
                0.5,
                Surface.Lettering.UPRIGHT_LABEL,
                INK);
    }

    private String title(Axis axis, int room) {
        return Heading.shortened(surface, Typeset.axis(axis), Surface.Lettering.LABEL, room);
    }

    private double widest(List<Tick> ticks) {
        double widest = 0;
        for (Tick tick : ticks) {
            widest = Math.max(widest, surface.width(tick.label(), Surface.Lettering.LABEL));
        }
        return widest;
    }
}
