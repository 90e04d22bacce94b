package org.extenta.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.extenta.model.law.Expr;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Plot;
import org.extenta.model.study.Law;
import org.extenta.model.study.Parameter;
import org.extenta.ui.charts.PlotView;
import org.extenta.ui.results.Adoption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages on a first-order decay with k = 0.1/min. */
class ResultPagesTest {
    private static final String STUDY = """
            species: [A, B]
            reactions:
              R1:
                equation: A -> B  # the main step
                rate: [k*c(A), k*c(A)^2]
            experiments:
              run1:
                liquid: {initial: {A: 1}}
                data: [{file: run1.csv}]
            """;

    private final Window window = new Window(1120, 480);
    private RunStudy study;

    @BeforeEach
    void run(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("run1.csv"),
                IntStream.rangeClosed(1, 20)
                        .mapToObj(t -> t + "," + (Math.exp(-0.1 * t) + 0.001 * Math.cos(2.5 * t)))
                        .collect(Collectors.joining("\n", "t,A\n", "\n")));
        study = new RunStudy(Files.writeString(folder.resolve("decay.yaml"), STUDY));
    }

    @AfterEach
    void close() {
        window.close();
    }

    @ParameterizedTest
    @CsvSource({"extents, R1: A → B", "reconcile, Concentrations", "rate-laws, run1", "fit, Concentrations"})
    void aPageDrawsItsPlots(String page, String title) {
        study.open(page, window);

        PlotView first = window.all(PlotView.class).getFirst();
        window.awaitPaint(first.area());
        assertEquals(title, first.plot().title());
        assertTrue(first.area().getSize().x > 200 && first.area().getSize().y > 100);
    }

    @Test
    void pagesForHeatAndSpectraAreHiddenWithoutThem() {
        assertEquals(
                List.of("fit"),
                Stream.of("heat", "spectra", "fit")
                        .filter(id -> RunStudy.page(id).appliesTo(study))
                        .toList());
    }

    @Test
    void aSliderRedrawsTheCurveAndCanBeTakenBack() {
        study.open("fit", window);
        PlotView chart = window.all(PlotView.class).getFirst();
        Plot fitted = chart.plot();

        Window.slide(window.all(Scale.class).getFirst(), 0);
        window.await(() -> !chart.plot().equals(fitted));

        Layer.Line curve = (Layer.Line) chart.plot().layers().getLast();
        assertEquals(Math.exp(-0.01 * 20), curve.y().last(), 1e-3);
        window.press("Back to the fit");
        assertEquals(fitted, chart.plot());
    }

    @Test
    void aSelectedLawIsOverlaidAndCanBeAdopted() {
        study.open("rate-laws", window);
        Table ranking = window.all(Table.class).getFirst();

        ranking.setSelection(1);
        Window.send(ranking, SWT.Selection, event -> {});
        window.press("Adopt as the law");

        assertEquals(
                List.of("data", "k·[A]", "k·[A]²"),
                window.all(PlotView.class).getFirst().plot().layers().stream()
                        .map(Layer::name)
                        .toList());
        assertEquals(STUDY.replace("[k*c(A), k*c(A)^2]", "k*c(A)^2"), study.text());
    }

    @Test
    void adoptingALibrarysLawKeepsTheBoundsOfItsParameters() throws Exception {
        Law law = new Law(
                Expr.parse("k*c(A)^m"), "power-law", List.of(Parameter.free("k"), Parameter.between("m", -1, 3)));

        String text = Adoption.of(STUDY, study.study().orElseThrow().reactions().getFirst(), law)
                .orElseThrow();

        Parameter order = study.analysis().read(study.file(), text).parameter("m");
        assertEquals(List.of(-1.0, 3.0), List.of(order.min(), order.max()));
    }

    @Test
    void profilesAreOneActionAway() {
        study.open("fit", window);
        CTabFolder tabs = window.all(CTabFolder.class).getFirst();
        tabs.setSelection(tabs.getItemCount() - 1);
        Window.send(tabs, SWT.Selection, event -> {});

        window.press("Compute profiles");

        assertEquals(
                "k [1/min]", window.all(PlotView.class).getFirst().plot().x().header());
    }

    @Test
    void exportWritesBesideTheStudy() throws IOException {
        study.open("report", window);

        window.press("Export");

        Path folder = study.file().resolveSibling("decay.results");
        assertEquals("Exported to " + folder + ".", study.lastStatus());
        assertTrue(Files.readString(folder.resolve("result.json")).contains("\"law\": \"k*c(A)\""));
        assertTrue(Files.exists(folder.resolve("report.html")) && Files.exists(folder.resolve("run1/fitted.csv")));
    }
}
