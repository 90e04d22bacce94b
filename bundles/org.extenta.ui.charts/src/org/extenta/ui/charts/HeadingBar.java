package org.extenta.ui.charts;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.extenta.report.draw.Heading;
import org.extenta.ui.kit.Tone;

/** The strip above a chart: its title, a legend whose entries switch series, and a button for its menu. */
final class HeadingBar extends Canvas {
    private static final int LEFT = 8;
    private static final int TOP = 3;
    private static final int BUTTON = 28;

    private final PlotView view;
    private Optional<Heading> heading = Optional.empty();

    HeadingBar(PlotView view) {
        super(view, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.view = view;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> {
            boolean entry = nameAt(event).isPresent();
            setCursor(entry || onButton(event) ? getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            setToolTipText(entry ? "Click to hide or show" : onButton(event) ? "Axes, copying and export" : null);
        });
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && onButton(event)) {
                getMenu().setVisible(true);
            } else if (event.button == 1) {
                nameAt(event).ifPresent(view::toggle);
            }
        });
    }

    /** Lays the legend out for a width, and gives the height that it takes. */
    int arrange(int width) {
        GC gc = new GC(this);
        try {
            heading = Optional.of(new Heading(view.plot(), new GcSurface(gc), Math.max(60, width - LEFT - BUTTON)));
        } finally {
            gc.dispose();
        }
        int height = TOP + Math.max(Heading.ROW, heading.orElseThrow().height());
        setBounds(0, 0, width, height);
        redraw();
        return height;
    }

    private void paint(GC gc) {
        gc.setBackground(Tone.PAGE.color());
        gc.fillRectangle(getClientArea());
        GcSurface surface = new GcSurface(gc);
        gc.setBackground(Tone.MUTED.color());
        for (int dot = 0; dot < 3; dot++) {
            gc.fillOval(getSize().x - BUTTON + 5 + 6 * dot, TOP + Heading.ROW / 2 - 1, 3, 3);
        }
        surface.transformed(
                transform -> transform.translate(LEFT, TOP),
                () -> heading.ifPresent(laidOut -> laidOut.paint(surface, view.hidden(), Tone.isDark())));
    }

    private Optional<String> nameAt(Event event) {
        return heading.flatMap(laidOut -> laidOut.nameAt(event.x - LEFT, event.y - TOP));
    }

    private boolean onButton(Event event) {
        return event.x > getSize().x - BUTTON && event.y < TOP + Heading.ROW;
    }
}
