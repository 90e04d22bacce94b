package org.extenta.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.draw.View;
import org.extenta.ui.charts.Exports;
import org.extenta.ui.charts.Hit;
import org.extenta.ui.charts.PlotView;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlotViewTest {
    private static final Numbers TIMES = Numbers.of(0, 10, 20, 30);

    private final Window window = new Window(700, 400);
    private final PlotView chart = new PlotView(window.shell());

    @BeforeEach
    void show() {
        chart.show(plot(1));
        window.shell().layout();
        window.awaitPaint(chart.area());
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void aClickOnAPointNamesIt() {
        List<Hit> hits = new ArrayList<>();
        chart.onPoint(hits::add);

        drag(chart.locate(20, 2), chart.locate(20, 2), 0);
        drag(chart.locate(5, 50), chart.locate(5, 50), 0);
        drag(chart.locate(20, 2), chart.locate(25, 2), 0);

        assertEquals(List.of(new Hit(0, 2, 20, 2)), hits);
    }

    @Test
    void draggingPansAndADoubleClickShowsAll() {
        View all = chart.view();
        Point to = chart.locate(20, 40);

        drag(chart.locate(10, 60), to, 0);

        assertEquals(to.x, chart.locate(10, 60).x, 1);
        assertEquals(to.y, chart.locate(10, 60).y, 1);
        Window.mouse(chart.area(), SWT.MouseDoubleClick, to, 0);
        assertEquals(all, chart.view());
    }

    @Test
    void aBoxZoomsAndTheZoomOutlivesAnUpdate() {
        drag(chart.locate(10, 20), chart.locate(20, 60), SWT.SHIFT);
        chart.update(plot(5));

        assertEquals(10, chart.view().x().from(), 0.1);
        assertEquals(60, chart.view().y().to(), 0.5);
    }

    @Test
    void theWheelZoomsAroundTheMouse() {
        Point at = chart.locate(10, 20);
        double width = chart.view().x().to() - chart.view().x().from();

        Window.mouse(chart.area(), SWT.MouseWheel, at, 0);

        assertEquals(0.8 * width, chart.view().x().to() - chart.view().x().from(), 1e-9);
        assertEquals(10, chart.view().x().value((double) at.x / chart.area().getSize().x), 0.5);
    }

    @Test
    void aHiddenSeriesLeavesTheRangeTheDataAndThePicture() {
        chart.toggle("=B");

        assertTrue(chart.view().y().to() < 10);
        assertEquals("t [min]\tA [mol/L]\n0\t8\n10\t4\n20\t2\n30\t1\n", Exports.data(chart));
        assertFalse(Exports.svg(chart).contains("=B"));
        chart.toggle("=B");
        assertTrue(Exports.data(chart).contains("\t'=B curve [mol/L]"));
    }

    @Test
    void aLogarithmicAxisSpacesHalvingsEvenlyDespiteAZero() {
        chart.setLog(false, true);
        window.awaitPaint(chart.area());

        assertEquals(chart.locate(0, 4).y - chart.locate(0, 8).y, chart.locate(0, 1).y - chart.locate(0, 2).y, 1);
        assertEquals(0, chart.view().y().from(), 0.2);
    }

    @Test
    void thePngShowsBothSeriesOnWhite() {
        ImageData image = new ImageData(new ByteArrayInputStream(Exports.png(chart)));

        Set<Integer> colours = new HashSet<>();
        for (int i = 0; i < image.width * image.height; i++) {
            var rgb = image.palette.getRGB(image.getPixel(i % image.width, i / image.width));
            colours.add(rgb.red << 16 | rgb.green << 8 | rgb.blue);
        }
        assertEquals(1440, image.width);
        assertTrue(colours.containsAll(List.of(0xffffff, Palette.series(1).light())));
        assertTrue(colours.stream().anyMatch(rgb -> (rgb & 0xff) - (rgb >> 16) > 100), "the blue points");
    }

    private void drag(Point from, Point to, int keys) {
        Window.mouse(chart.area(), SWT.MouseDown, from, keys);
        Window.mouse(chart.area(), SWT.MouseMove, to, keys);
        Window.mouse(chart.area(), SWT.MouseUp, to, keys);
    }

    private static Plot plot(double factor) {
        return new Plot(
                "Run",
                Axis.linear("t", "min"),
                Axis.linear("c", "mol/L"),
                List.of(
                        new Layer.Points("A", Palette.series(0), TIMES, Numbers.of(8, 4, 2, 1)),
                        new Layer.Line("=B", Palette.series(1), TIMES, TIMES.map(t -> 3 * factor * t))));
    }
}
