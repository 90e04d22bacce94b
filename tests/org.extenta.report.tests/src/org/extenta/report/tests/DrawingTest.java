package org.extenta.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.report.draw.PlotData;
import org.extenta.report.draw.Range;
import org.extenta.report.draw.Thinning;
import org.extenta.report.draw.Tick;
import org.extenta.report.draw.Track;
import org.extenta.report.draw.View;
import org.extenta.report.markup.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingTest {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 200;
    private static final Axis TIME = Axis.linear("t", "min");

    @Property(seed = "1", tries = 20)
    void aThinnedLineKeepsTheExtremesOfEveryColumn(@ForAll long seed) {
        Random random = new Random(seed);
        double[] x = IntStream.range(0, 20_000)
                .mapToDouble(i -> (i + 0.5) * WIDTH / 20_000)
                .toArray();
        double[] y =
                random.doubles(x.length, 90, 110).map(value -> (float) value).toArray();
        y[random.nextInt(y.length)] = 3;

        List<Track> pieces = Thinning.line(x, y, WIDTH, HEIGHT);

        assertEquals(1, pieces.size());
        Track track = pieces.getFirst();
        assertTrue(track.size() <= 4 * WIDTH);
        Set<List<Double>> kept = new HashSet<>();
        IntStream.range(0, track.size()).forEach(i -> kept.add(List.of(Math.floor(track.x(i)), (double) track.y(i))));
        for (int column = 0; column < WIDTH; column++) {
            var all = Arrays.stream(y, 50 * column, 50 * column + 50).summaryStatistics();
            assertTrue(kept.containsAll(
                    List.of(List.of((double) column, all.getMin()), List.of((double) column, all.getMax()))));
        }
    }

    @Test
    void aGapBreaksALineAndFarEndsAreCutInTheRightDirection() {
        assertEquals(
                2,
                Thinning.line(new double[] {0, 10, 20, 30, 40}, new double[] {5, 5, Double.NaN, 5, 5}, WIDTH, HEIGHT)
                        .size());

        Track cut = Thinning.line(new double[] {-1e9, 1e9}, new double[] {-0.5e9, 0.5e9}, WIDTH, HEIGHT)
                .getFirst();
        assertEquals(cut.x(0) / 2, cut.y(0), 1e-3);
        assertEquals(WIDTH + 20, cut.x(1), 1e-3);
    }

    @Test
    void aLonePointStaysInACloud() {
        double[] x = new Random(1).doubles(50_000, 0, WIDTH).toArray();
        double[] y = new Random(2).doubles(50_000, 100, 120).toArray();
        x[7] = 50.5;
        y[7] = 10.5;

        Track bars = Thinning.cloud(x, y, WIDTH, HEIGHT);

        List<List<Float>> high = IntStream.range(0, bars.size())
                .filter(i -> bars.y(i) < 100)
                .mapToObj(i -> List.of(bars.x(i), bars.y(i)))
                .toList();
        assertEquals(List.of(List.of(51f, 10f), List.of(51f, 12f)), high);
        assertTrue(bars.size() < 2 * WIDTH);
    }

    @Test
    void ticksAreRound() {
        assertEquals(List.of("0", "0.1", "0.2", "0.3"), labels(new Range(Axis.Scale.LINEAR, -0.02, 0.35)));
        assertEquals(List.of("0", "0.5×10⁶", "1×10⁶", "1.5×10⁶"), labels(new Range(Axis.Scale.LINEAR, 0, 1.6e6)));
        assertEquals(List.of("1", "2", "5", "10", "20"), labels(new Range(Axis.Scale.LOG, -0.1, 1.5)));
        assertEquals(List.of("10⁻⁴", "10⁻²", "10⁰", "10²", "10⁴"), labels(new Range(Axis.Scale.LOG, -4.5, 5.2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINEAR", "LOG", "REVERSED"})
    void zoomingKeepsTheValueUnderTheMouseAndStopsAtWhatNumbersResolve(Axis.Scale scale) {
        Range range = new Range(scale, 1, 3);
        assertEquals(range.value(0.3), range.zoomed(0.5, 0.3).value(0.3), 1e-9);
        assertEquals(range.value(0.25), range.shifted(0.25).value(0), 1e-9);
        for (double factor : new double[] {0.5, 2}) {
            Range extreme = range;
            for (int i = 0; i < 2000; i++) {
                extreme = extreme.zoomed(factor, 0.3);
            }
            assertTrue(extreme.to() > extreme.from() && Double.isFinite(extreme.value(1)));
            assertFalse(Tick.across(extreme, 5).isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
    void awkwardValuesGiveAValidPicture(double value) throws Exception {
        Numbers x = Numbers.of(0, 1, 2);
        Numbers y = Numbers.of(value, value, value);
        List<Layer> layers = List.of(
                new Layer.Line("line", Palette.INK, x, y),
                new Layer.Points("points", Palette.INK, Layer.Marker.CROSS, x, y, y),
                new Layer.Band("band", Palette.INK, x, y, y),
                new Layer.Rule("rule", Palette.INK, false, value),
                new Layer.Family("", TIME, Numbers.of(value), x, List.of(y)),
                new Layer.HeatMap("", TIME, true, x, Numbers.of(1), List.of(y)));
        for (Axis axis : List.of(TIME, Axis.log("t", "min"))) {
            Xml picture = Xml.parse(svg(new Plot("", axis, axis, layers)));
            picture.all("path")
                    .forEach(path ->
                            assertTrue(path.getAttribute("d").matches("[-. \\dMVmlh]*"), path.getAttribute("d")));
            assertTrue(picture.texts("text").containsAll(List.of("line", "points", "band", "rule", "t [min]")));
        }
    }

    @Test
    void aSpikeShowsInAHeatMapWithMoreCellsThanPixels() throws Exception {
        Numbers x = Numbers.generate(3000, i -> i);
        List<Numbers> rows = List.of(Numbers.generate(3000, i -> i == 1234 ? -9 : 0), Numbers.generate(3000, i -> 0));
        Plot plot = new Plot("", TIME, TIME, List.of(new Layer.HeatMap("", TIME, true, x, Numbers.of(0, 1), rows)));

        String data =
                Xml.parse(svg(plot)).all("image").getLast().getAttribute("href").split(",")[1];
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));

        int column = (int) Math.round(1234.0 / 3000 * image.getWidth());
        assertEquals(0xff000000 | Palette.signed(0), image.getRGB(column, image.getHeight() - 1));
        assertEquals(0xff000000 | Palette.signed(0.5), image.getRGB(column, 0));
    }

    @Test
    void aLongSeriesMakesASmallPictureButIsCopiedWhole() {
        Random random = new Random(1);
        Numbers x = Numbers.generate(100_000, i -> i);
        Numbers y = x.map(time -> random.nextGaussian());
        Plot plot = new Plot(
                "",
                TIME,
                TIME,
                List.of(new Layer.Points("q", Palette.INK, x, y), new Layer.Line("q", Palette.INK, x, y)));

        assertTrue(svg(plot).length() < 60_000);
        assertEquals(y, PlotData.columns(plot).get(1).values());
    }

    private static String svg(Plot plot) {
        return Svg.document(plot, View.of(plot), WIDTH, HEIGHT);
    }

    private static List<String> labels(Range range) {
        return Tick.across(range, 5).stream().map(Tick::label).toList();
    }
}
