package org.extenta.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Scale;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.draw.View;
import org.extenta.ui.charts.PlotView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times the slider and panning, from the user's event to the painted chart. It runs only when asked for by name. */
class ChartBenchmark {
    private static final int WARM_UP = 20;
    private static final int MEASURED = 100;
    private static final int POINTS = 100_000;
    private static final String STUDY = "examples/pyrrole-calorimetry/study.yaml";

    @Test
    void slider() throws IOException {
        try (Window window = new Window(1680, 780)) {
            new RunStudy(Path.of("../..").resolve(STUDY)).open("fit", window);
            List<PlotView> charts = window.all(PlotView.class);
            Scale scale = window.all(Scale.class).getFirst();
            window.awaitPaint(charts.getFirst().area());
            measure("slider, " + charts.size() + " charts", window, step -> {
                Plot before = charts.getFirst().plot();
                Window.slide(scale, 30 + step % 60);
                window.await(() -> charts.getFirst().plot() != before);
                window.awaitPaint(charts.getFirst().area());
                assertNotEquals(before, charts.getFirst().plot());
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"points", "line"})
    void panning(String kind) {
        Random random = new Random(1);
        Numbers times = Numbers.generate(POINTS, i -> 0.01 * i);
        Numbers values = times.map(t -> Math.sin(t / 100) + 0.2 * random.nextGaussian());
        Layer layer = kind.equals("line")
                ? new Layer.Line("q", Palette.ALERT, times, values)
                : new Layer.Points("q", Palette.ALERT, times, values);
        try (Window window = new Window(1680, 780)) {
            PlotView chart = new PlotView(window.shell());
            chart.show(new Plot("Heat flow", Axis.linear("t", "min"), Axis.linear("q", "W"), List.of(layer)));
            window.shell().layout();
            window.awaitPaint(chart.area());
            Window.mouse(chart.area(), SWT.MouseDown, new Point(400, 300), 0);
            measure("panning, 100,000 as " + kind, window, step -> {
                View before = chart.view();
                Window.mouse(chart.area(), SWT.MouseMove, new Point(410 + step, 300), 0);
                window.awaitPaint(chart.area());
                assertNotEquals(before, chart.view());
            });
        }
    }

    /** Steps come 30 ms apart, so that none waits for the screen's next frame because of the one before. */
    private static void measure(String what, Window window, IntConsumer step) {
        double[] millis = new double[WARM_UP + MEASURED];
        for (int i = 0; i < millis.length; i++) {
            boolean[] due = {false};
            window.shell().getDisplay().timerExec(30, () -> due[0] = true);
            window.await(() -> due[0]);
            long start = System.nanoTime();
            step.accept(i);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        double[] sorted = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms, first %.0f ms%n",
                what,
                sorted[MEASURED / 2],
                sorted[MEASURED * 95 / 100],
                millis[0]);
    }
}
