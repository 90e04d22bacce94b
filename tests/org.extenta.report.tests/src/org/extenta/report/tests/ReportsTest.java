package org.extenta.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extenta.analysis.Analysis;
import org.extenta.model.Monitor;
import org.extenta.model.Numbers;
import org.extenta.model.plot.Axis;
import org.extenta.model.plot.Layer;
import org.extenta.model.plot.Palette;
import org.extenta.model.plot.Plot;
import org.extenta.model.result.Result;
import org.extenta.model.result.Stage;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.report.Reports;
import org.extenta.report.chapters.FitPlots;
import org.extenta.report.chapters.RatesChapter;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.CsvFile;
import org.extenta.report.document.Section;
import org.extenta.report.document.Topic;
import org.extenta.testing.Services;
import org.extenta.testing.Studies;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A first-order decay with k = 0.1/min, whose data miss the closed form by 0.002 mol/L up and down in turn. */
class ReportsTest {
    private static final String STUDY = """
            title: Decay
            species: [A, B]
            reactions:
              R1: {equation: A -> B, rate: [k*c(A), k*c(A)^2]}
            experiments:
              run1:
                liquid: {initial: {A: 1}}
                data: [{file: run1.csv}]
                noise: {c(A): 0.002}
            """;

    private final Analysis analysis = Services.get(Analysis.class);
    private final Reports reports = Services.get(Reports.class);

    @TempDir
    Path root;

    @BeforeEach
    void writeData() throws IOException {
        StringBuilder table = new StringBuilder("t,A\n");
        for (int t = 1; t <= 20; t++) {
            table.append(t + "," + (Math.exp(-0.1 * t) + (t % 2 == 0 ? 0.002 : -0.002)) + "\n");
        }
        Files.writeString(root.resolve("run1.csv"), table);
    }

    @Test
    void resultJsonHoldsTheAnswer() throws Exception {
        Map<String, String> json =
                JsonTree.read(write(run(STUDY, Stage.IDENTIFY)).resolve("result.json"));

        assertEquals("1", json.get("/format"));
        assertEquals("k*c(A)", json.get("/rates/R1/law"));
        assertEquals("clear", json.get("/rates/R1/verdict"));
        assertEquals("k*c(A)", json.get("/rates/R1/plausible/0"));
        assertNull(json.get("/rates/R1/plausible/1"));
        assertEquals(1, Double.parseDouble(json.get("/rates/R1/candidates/0/weight")), 1e-6);
        assertEquals(0.1, Double.parseDouble(json.get("/parameters/k/value")), 1e-4);
        assertEquals("1/min", json.get("/parameters/k/unit"));
        assertEquals(20, Double.parseDouble(json.get("/fit/rss")), 0.2);
        assertEquals("20", json.get("/fit/points"));
        assertEquals("0.002", json.get("/noise/run1/c(A)/absolute"));
        assertEquals(64, json.get("/provenance/inputs/run1.csv").length());
    }

    @Test
    void anAmbiguousVerdictSaysWhenTheLeaderIsTheSimplest() throws Exception {
        Result richer = run(STUDY.replace("k*c(A)^2", "k*c(A)/(1 + K*c(A))"), Stage.IDENTIFY);
        Result alike = run(STUDY.replace("k*c(A)^2", "k*c(A)^1.001"), Stage.IDENTIFY);

        String undecided = "The data cannot choose among 2 of 2 laws at 95 % confidence.";
        assertEquals(
                undecided + " The first is also the simplest.",
                RatesChapter.verdict(richer.study(), richer.rates().getFirst()));
        assertEquals(
                undecided, RatesChapter.verdict(alike.study(), alike.rates().getFirst()));
    }

    @Test
    void tablesHaveARowPerSampleUnderHeadersWithUnits() throws Exception {
        Path folder = write(run(STUDY, Stage.IDENTIFY));

        for (String name : List.of("extents.csv", "reconciled.csv", "fitted.csv")) {
            List<String> lines = Files.readAllLines(folder.resolve("run1").resolve(name));
            List<String> header = List.of(lines.getFirst().split(","));
            String[] last = lines.getLast().split(",");
            assertEquals(21, lines.size(), name);
            assertEquals(List.of("t [min]", "20"), List.of(header.getFirst(), last[0]));
            assertEquals(1 - Math.exp(-2), Double.parseDouble(last[header.indexOf("x(R1) [mol]")]), 0.003, name);
            assertEquals(1 - Math.exp(-2), Double.parseDouble(last[header.indexOf("c(B) [mol/L]")]), 0.003, name);
        }
    }

    @Test
    void anEarlierStageLeavesNoFileOfALaterOne() throws Exception {
        write(run(STUDY, Stage.IDENTIFY));
        Path folder = write(run(STUDY, Stage.EXTENTS));

        assertEquals(
                List.of("extents.csv"), List.of(folder.resolve("run1").toFile().list()));
        assertNull(JsonTree.read(folder.resolve("result.json")).get("/fit/rss"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("asked to stop before the rate laws"));
    }

    @Test
    void theReportOpensWithTheAnswerAndNeedsNoOtherFile() throws Exception {
        Result result = run(STUDY, Stage.IDENTIFY);
        String html = reports.html(result);
        Xml page = Xml.parse(html);

        assertEquals(
                List.of(
                        "Summary",
                        "Scheme and experiments",
                        "Rate laws",
                        "Data and fit",
                        "Parameters",
                        "Extents",
                        "Reconciliation"),
                page.texts("h2").subList(0, 7));
        assertEquals("The data single out one law for R1.", page.texts("strong").getFirst());
        assertTrue(page.texts("text").containsAll(List.of("c [mol/L]", "x(R1) [mol]", "k·[A]²", "Residuals")));
        assertFalse(html.contains("A part is missing"));
        assertFalse(html.contains("src=") || html.contains("://") || html.contains(root.toString()));
        assertEquals(html, reports.html(run(STUDY, Stage.IDENTIFY)));
        assertTrue(
                reports.summary(result)
                        .matches(
                                "(?s)Decay\n.*R1 +A -> B +k\\*c\\(A\\) +clear.*k +0\\.\\d{5} +\\+- 0\\.000\\d\\d +1/min.*"),
                reports.summary(result));
    }

    @Test
    void aValueThatTheDataDoNotFixIsNotGivenAsAnAnswer() throws Exception {
        Result result = run(STUDY.replace("[k*c(A), k*c(A)^2]", "a*b*c(A)"), Stage.IDENTIFY);

        assertTrue(Xml.parse(reports.html(result))
                .texts("strong")
                .getFirst()
                .contains("The data do not determine a and b."));
        Map<String, String> json = JsonTree.read(write(result).resolve("result.json"));
        assertEquals(
                List.of("null", "null"), List.of(json.get("/parameters/a/high"), json.get("/parameters/a/stderr")));
        assertTrue(json.containsValue("unidentifiable"));
    }

    @Test
    void theUsersWordsStayWords() throws Exception {
        String words = "<b>x</b> & \"y\"";
        Result result = run(
                STUDY.replace("Decay", "'" + words + "'").replace("[A, B]", "{A: {name: '" + words + "'}, B: {}}"),
                Stage.IDENTIFY);

        Xml page = Xml.parse(reports.html(result));

        assertEquals(List.of(words), page.texts("h1"));
        assertTrue(page.texts("span").contains("A (" + words + ")"));
        assertFalse(page.texts("b").contains("x"));
    }

    @Test
    void aChapterAddsASectionATableAndKeysButReplacesNone() throws Exception {
        Chapter extra = new Chapter() {
            @Override
            public Topic topic() {
                return Topic.PREDICTION;
            }

            @Override
            public List<Section> sections(Result result) {
                Plot plot = new Plot(
                        "<i>",
                        Axis.linear("<x>", "&"),
                        Axis.linear("y", ""),
                        List.of(new Layer.Rule("</svg>", Palette.INK, true, 1)));
                return List.of(new Section("Scale-up", List.of(new Block.Figure("", List.of(plot)))));
            }

            @Override
            public List<CsvFile> files(Result result) {
                return List.of(new CsvFile(
                        "../plant", "predicted.csv", List.of(new Trajectory.Trace("t", "h", Numbers.of(1)))));
            }

            @Override
            public Map<String, ?> json(Result result) {
                return Map.of("safety", Map.of("mtsr", 371.4, "at", Double.NaN), "format", 7);
            }
        };
        Path folder = root.resolve("out");

        new Reports(List.of(extra)).write(run(STUDY, Stage.EXTENTS), folder);

        Map<String, String> json = JsonTree.read(folder.resolve("result.json"));
        assertEquals(
                List.of("371.4", "null", "1"),
                Stream.of("/safety/mtsr", "/safety/at", "/format")
                        .map(json::get)
                        .toList());
        assertEquals("t [h]\n1\n", Files.readString(folder.resolve("_._plant/predicted.csv")));
        Xml page = Xml.parse(Files.readString(folder.resolve("report.html")));
        assertTrue(page.texts("h3").contains("Scale-up"));
        assertTrue(page.texts("text").containsAll(List.of("<i>", "<x> [&]", "</svg>")));
    }

    @Test
    void aFailingChapterIsNamedAndTheRestIsWritten() throws Exception {
        Chapter failing = new Chapter() {
            @Override
            public Topic topic() {
                return Topic.HEAT;
            }

            @Override
            public List<Section> sections(Result result) {
                throw new IllegalStateException("no heat");
            }
        };

        String html = new Reports(List.of(failing)).html(run(STUDY, Stage.EXTENTS));

        assertTrue(html.contains("A part is missing here") && html.contains("no heat") && html.contains("SHA-256"));
    }

    @Test
    void heatHasItsOwnChapterWithTheEnthalpy() throws Exception {
        // 60 kJ/mol at 0.1 mol/min is 100 W.
        new Studies(root)
                .table(
                        "heat.csv",
                        "t,q [W]",
                        Studies.times(0, 20, 81),
                        t -> 100 * Math.exp(-0.1 * t) + 0.2 * Math.cos(9 * t));
        Result result = run(STUDY.replace("{file: run1.csv}", "{file: run1.csv}, {file: heat.csv}"), Stage.IDENTIFY);

        assertEquals(
                -60,
                Double.parseDouble(
                        JsonTree.read(write(result).resolve("result.json")).get("/enthalpies/R1/value")),
                0.2);
        List<String> titles = reports.sections(result, Topic.HEAT).stream()
                .flatMap(section -> section.blocks().stream())
                .flatMap(block -> block instanceof Block.Figure figure ? figure.plots().stream() : Stream.empty())
                .map(Plot::title)
                .toList();
        assertTrue(titles.containsAll(List.of("Heat flow", "Residuals")), titles.toString());
        assertTrue(reports.html(result).contains("ΔH(R1) = <strong>−"));
    }

    @Test
    void smallSpeciesAndCrowdedTimesGetAxesOfTheirOwn() throws Exception {
        double[] times = IntStream.range(0, 13)
                .mapToDouble(i -> Math.pow(10, i / 2.0 - 4))
                .toArray();
        new Studies(root).table("run1.csv", "t,A,B", times, t -> Math.exp(-t), t -> 0.001 * (1 - Math.exp(-t)));
        Result result = run(STUDY.replace("A -> B", "A -> 0.001 B"), Stage.EXTENTS);

        List<FitPlots.Panel> panels =
                new FitPlots(result, result.study().experiments().getFirst()).panels();

        assertEquals(
                List.of("A", "B"),
                panels.stream()
                        .map(panel -> panel.data().layers().getFirst().name())
                        .toList());
        assertTrue(panels.getFirst().data().x().isLog());
    }

    @Test
    void aSimulationIsWrittenPerExperiment() throws Exception {
        Study study = read(STUDY.replace("[k*c(A), k*c(A)^2]", "0.1*c(A)"));

        List<Path> files = reports.writeSimulation(study, analysis.simulate(study, false, 1), root.resolve("out"));

        assertEquals(List.of(root.resolve("out/run1/simulated.csv")), files);
        List<String> lines = Files.readAllLines(files.getFirst());
        assertTrue(lines.getFirst().startsWith("t [min],c(A) [mol/L],c(B) [mol/L]"));
        assertEquals(Math.exp(-2), Double.parseDouble(lines.getLast().split(",")[1]), 1e-6);
    }

    private Study read(String text) throws Exception {
        return analysis.read(Files.writeString(root.resolve("study.yaml"), text));
    }

    private Result run(String text, Stage until) throws Exception {
        return analysis.run(read(text), until, Monitor.NONE);
    }

    private Path write(Result result) throws IOException {
        reports.write(result, root.resolve("out"));
        return root.resolve("out");
    }
}
