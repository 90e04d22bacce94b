package org.extenta.ui.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ICustomPaintListener;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.document.Typeset;
import org.extenta.report.draw.Heading;
import org.extenta.report.draw.LayerPainter;
import org.extenta.report.draw.Surface;
import org.extenta.report.draw.View;
import org.extenta.ui.kit.Tone;
import org.extenta.ui.kit.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * The chart of the workbench. Dragging pans, the wheel or a drag with Shift zooms, a double click shows all, a click in
 * the legend hides a series, and its menu has logarithmic axes, copying and export.
 *
 * <p>SWTChart lays out and draws the axes. The layers are drawn by the painter that draws them in reports, since
 * SWTChart's own series have no bands, gaps or heat maps, and do not thin out separate points.
 */
public final class PlotView extends Composite {
    private static final Plot NOTHING = new Plot("", Axis.linear("", ""), Axis.linear("", ""), List.of());

    private final HeadingBar heading;
    private final Chart chart;
    private final ChartAxis xAxis;
    private final ChartAxis yAxis;
    private final Gestures gestures;
    private final Set<String> hidden = new HashSet<>();
    private final List<Consumer<Hit>> pointListeners = new ArrayList<>();
    private Plot given = NOTHING;
    private Plot plot = NOTHING;
    private View view = View.of(NOTHING);
    private boolean moved;

    public PlotView(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(Tone.PAGE.color());
        heading = new HeadingBar(this);
        chart = new Chart(this, Chart.NO_AXIS_POSITION_UPDATE);
        chart.suspendUpdate(true);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.setBackground(Tone.PAGE.color());
        chart.getPlotArea().setBackground(Tone.PAGE.color());
        xAxis = new ChartAxis(chart.getAxisSet().getXAxis(0), 75);
        yAxis = new ChartAxis(chart.getAxisSet().getYAxis(0), 42);
        gestures = new Gestures(this);
        Widgets.name(area(), "Chart");
        chart.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(@Nullable PaintEvent event) {
                paint(Objects.requireNonNull(event).gc);
            }
        });
        addListener(SWT.Paint, event -> paintUprightTitle(event.gc));
        PlotMenu.attach(this, heading, chart, area());
        addListener(SWT.Resize, event -> arrange());
    }

    /** Shows all of a new plot, on the axes that it asks for. Series that the user has hidden stay so by name. */
    public void show(Plot next) {
        hidden.retainAll(next.layers().stream().map(Layer::name).toList());
        given = next;
        plot = next;
        showAll();
    }

    /** Shows other layers of the same plot. The user's zoom, choice of axes and hidden series stay. */
    public void update(Plot next) {
        if (!next.x().equals(given.x()) || !next.y().equals(given.y())) {
            show(next);
            return;
        }
        given = next;
        plot = new Plot(next.title(), plot.x(), plot.y(), next.layers());
        view = moved ? view : View.of(visible());
        arrange();
    }

    /** Tells the listener of each click on a point of a {@link Layer.Points}. */
    public void onPoint(Consumer<Hit> listener) {
        pointListeners.add(listener);
    }

    /** The plot on the axes that the user chose, with the hidden layers. */
    public Plot plot() {
        return plot;
    }

    /** The plot without the hidden layers. */
    public Plot visible() {
        return new Plot(
                plot.title(),
                plot.x(),
                plot.y(),
                plot.layers().stream()
                        .filter(layer -> !hidden.contains(layer.name()))
                        .toList());
    }

    public View view() {
        return view;
    }

    /** Zooms or pans. */
    public void moveTo(View next) {
        view = next;
        moved = true;
        refresh();
    }

    public void showAll() {
        view = View.of(visible());
        moved = false;
        arrange();
    }

    /** Hides the layers with a name, or shows them again. */
    public void toggle(String name) {
        if (!hidden.remove(name)) {
            hidden.add(name);
        }
        update(given);
    }

    /** Makes each axis logarithmic or not. */
    public void setLog(boolean x, boolean y) {
        plot = new Plot(plot.title(), scaled(given.x(), x), scaled(given.y(), y), plot.layers());
        showAll();
    }

    /** The control inside the axes, which takes the mouse and the keys. */
    public Control area() {
        return chart.getPlotArea().getControl();
    }

    /** Where a pair of values lies in {@link #area()}. */
    public Point locate(double x, double y) {
        return new Point((int) Math.round(probe().across(x)), (int) Math.round(probe().down(y)));
    }

    Set<String> hidden() {
        return Collections.unmodifiableSet(hidden);
    }

    Probe probe() {
        Point size = area().getSize();
        return new Probe(plot, hidden, view, Math.max(1, size.x), Math.max(1, size.y));
    }

    List<Consumer<Hit>> pointListeners() {
        return List.copyOf(pointListeners);
    }

    private static Axis scaled(Axis axis, boolean log) {
        return log == axis.isLog()
                ? axis
                : new Axis(axis.label(), axis.unit(), log ? Axis.Scale.LOG : Axis.Scale.LINEAR);
    }

    private void arrange() {
        Point size = getSize();
        int top = heading.arrange(size.x);
        int left = GcSurface.font(Surface.Lettering.LABEL).getFontData()[0].getHeight() * 2;
        chart.setBounds(left, top, Math.max(0, size.x - left), Math.max(0, size.y - top));
        redraw(0, 0, left, size.y, false);
        refresh();
    }

    private void refresh() {
        gestures.forgetTip();
        chart.suspendUpdate(true);
        xAxis.show(plot.x(), view.x(), chart.getSize().x - 40);
        yAxis.show(plot.y(), view.y(), chart.getSize().y - 50);
        chart.suspendUpdate(false);
        chart.redraw();
    }

    private void paint(GC gc) {
        Probe probe = probe();
        GcSurface surface = new GcSurface(gc);
        new LayerPainter(surface, view, probe.width(), probe.height(), Tone.isDark())
                .paint(visible().layers());
        gestures.paint(gc, surface, probe);
    }

    /** Beside the chart: SWTChart's own upright title is slow to draw, and is cut off in a low chart. */
    private void paintUprightTitle(GC gc) {
        GcSurface surface = new GcSurface(gc);
        int room = chart.getSize().y;
        String title = Heading.shortened(surface, Typeset.axis(plot.y()), Surface.Lettering.LABEL, room);
        double middle = Math.max(
                area().getLocation().y + area().getSize().y / 2.0, surface.width(title, Surface.Lettering.LABEL) / 2);
        surface.text(
                title,
                chart.getLocation().x / 2.0 + 1,
                chart.getLocation().y + middle,
                0.5,
                Surface.Lettering.UPRIGHT_LABEL,
                Palette.INK.rgb(Tone.isDark()));
    }
}
