package org.extenta.ui.charts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.report.draw.Heading;
import org.extenta.report.draw.Surface;
import org.extenta.report.draw.Track;
import org.extenta.report.draw.View;
import org.extenta.ui.kit.Tone;

/** What the mouse and the keys do inside a chart's axes, and what shows of it: the tip and the zoom box. */
final class Gestures {
    private static final int SHORTEST_DRAG = 4;
    private static final double ZOOM_STEP = 1.25;
    private static final double PAN_STEP = 0.1;

    private final PlotView view;
    private final Control area;
    private Optional<Press> press = Optional.empty();
    private Optional<Point> draggedTo = Optional.empty();
    private Optional<Hit> tip = Optional.empty();

    Gestures(PlotView view) {
        this.view = view;
        area = view.area();
        area.addListener(SWT.MouseDown, this::pressed);
        area.addListener(SWT.MouseMove, this::moved);
        area.addListener(SWT.MouseUp, this::released);
        area.addListener(SWT.MouseExit, event -> setTip(Optional.empty()));
        area.addListener(SWT.MouseDoubleClick, event -> {
            if (clickable(event).isEmpty()) {
                view.showAll();
            }
        });
        area.addListener(SWT.MouseWheel, this::wheeled);
        area.addListener(SWT.KeyDown, this::typed);
        area.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        area.addListener(SWT.FocusIn, event -> area.redraw());
        area.addListener(SWT.FocusOut, event -> area.redraw());
    }

    void forgetTip() {
        tip = Optional.empty();
    }

    void paint(GC gc, Surface surface, Probe probe) {
        gc.setLineWidth(1);
        gc.setForeground(Tone.ACCENT.color());
        if (area.isFocusControl()) {
            gc.setAlpha(90);
            gc.drawRectangle(0, 0, probe.width() - 1, probe.height() - 1);
            gc.setAlpha(255);
        }
        press.filter(Press::box)
                .ifPresent(from -> draggedTo.ifPresent(
                        to -> gc.drawRectangle(from.x(), from.y(), to.x - from.x(), to.y - from.y())));
        tip.ifPresent(hit -> paintTip(gc, surface, probe, hit));
    }

    private static void paintTip(GC gc, Surface surface, Probe probe, Hit hit) {
        List<String> lines = probe.describe(hit);
        int x = (int) probe.across(hit.x());
        int y = (int) probe.down(hit.y());
        int ink = Palette.INK.rgb(Tone.isDark());
        surface.markers(Track.of(x, y), Layer.Marker.RING, ink, 0);
        int width = 14
                + (int) lines.stream()
                        .mapToDouble(line -> surface.width(line, Surface.Lettering.LABEL))
                        .max()
                        .orElse(0);
        int height = 6 + Heading.ROW * lines.size();
        int left = Math.max(0, x + 12 + width < probe.width() ? x + 12 : x - 12 - width);
        int top = Math.max(0, Math.min(y - height - 8 > 0 ? y - height - 8 : y + 12, probe.height() - height - 1));
        gc.setBackground(Tone.PANEL.color());
        gc.setForeground(Tone.LINE.color());
        gc.fillRoundRectangle(left, top, width, height, 6, 6);
        gc.drawRoundRectangle(left, top, width, height, 6, 6);
        for (int i = 0; i < lines.size(); i++) {
            surface.text(lines.get(i), left + 7, top + 3 + Heading.ROW * (i + 0.5), 0, Surface.Lettering.LABEL, ink);
        }
    }

    private void pressed(Event event) {
        if (event.button == 1) {
            press = Optional.of(new Press(event.x, event.y, (event.stateMask & SWT.SHIFT) != 0, view.view()));
            draggedTo = Optional.empty();
            area.forceFocus();
        }
    }

    private void moved(Event event) {
        if (press.isEmpty()) {
            setTip(view.probe().any(event.x, event.y));
            area.setCursor(clickable(event).isPresent() ? area.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            return;
        }
        Press from = press.get();
        if (draggedTo.isEmpty() && Math.hypot(event.x - from.x(), event.y - from.y()) < SHORTEST_DRAG) {
            return;
        }
        draggedTo = Optional.of(new Point(event.x, event.y));
        if (from.box()) {
            area.redraw();
        } else {
            view.moveTo(new View(
                    from.view().x().shifted(across(from.x()) - across(event.x)),
                    from.view().y().shifted(up(from.y()) - up(event.y))));
        }
    }

    private void released(Event event) {
        if (event.button != 1 || press.isEmpty()) {
            return;
        }
        Press from = press.get();
        press = Optional.empty();
        if (draggedTo.isEmpty()) {
            clickable(event).ifPresent(hit -> view.pointListeners().forEach(listener -> listener.accept(hit)));
        } else if (from.box()) {
            view.moveTo(new View(
                    from.view().x().between(across(from.x()), across(event.x)),
                    from.view().y().between(up(from.y()), up(event.y))));
        }
    }

    /** On a page that scrolls, the wheel zooms only with Ctrl, or once the chart has been clicked. */
    private void wheeled(Event event) {
        if (event.count != 0 && ((event.stateMask & SWT.MOD1) != 0 || area.isFocusControl() || !pageScrolls())) {
            event.doit = false;
            zoom(event.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP, across(event.x), up(event.y));
        }
    }

    private void typed(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> pan(-PAN_STEP, 0);
            case SWT.ARROW_RIGHT -> pan(PAN_STEP, 0);
            case SWT.ARROW_UP -> pan(0, PAN_STEP);
            case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
            case '+', '=' -> zoom(1 / ZOOM_STEP, 0.5, 0.5);
            case '-' -> zoom(ZOOM_STEP, 0.5, 0.5);
            case '0', SWT.HOME -> view.showAll();
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void pan(double right, double upward) {
        view.moveTo(new View(view.view().x().shifted(right), view.view().y().shifted(upward)));
    }

    private void zoom(double factor, double aroundX, double aroundY) {
        view.moveTo(new View(
                view.view().x().zoomed(factor, aroundX), view.view().y().zoomed(factor, aroundY)));
    }

    private Optional<Hit> clickable(Event event) {
        return view.pointListeners().isEmpty() ? Optional.empty() : view.probe().point(event.x, event.y);
    }

    private void setTip(Optional<Hit> next) {
        if (!next.equals(tip)) {
            tip = next;
            area.redraw();
        }
    }

    private boolean pageScrolls() {
        for (Control parent = view; parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrolledComposite scroller
                    && scroller.getMinHeight() > scroller.getClientArea().height) {
                return true;
            }
        }
        return false;
    }

    private double across(int x) {
        return (double) x / Math.max(1, area.getSize().x);
    }

    private double up(int y) {
        return 1 - (double) y / Math.max(1, area.getSize().y);
    }

    /** Where the button went down, and the view at that moment. */
    private record Press(int x, int y, boolean box, View view) {}
}
