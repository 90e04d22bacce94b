package org.extenta.report;

import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.extenta.model.result.Result;
import org.extenta.model.result.Trajectory;
import org.extenta.model.study.Study;
import org.extenta.report.chapters.Inputs;
import org.extenta.report.chapters.ResultJson;
import org.extenta.report.chapters.ResultTables;
import org.extenta.report.chapters.StandardChapters;
import org.extenta.report.chapters.TerminalSummary;
import org.extenta.report.document.Block;
import org.extenta.report.document.Chapter;
import org.extenta.report.document.CsvFile;
import org.extenta.report.document.Section;
import org.extenta.report.document.Text;
import org.extenta.report.document.Topic;
import org.extenta.report.files.Csv;
import org.extenta.report.files.FolderNames;
import org.extenta.report.files.Json;
import org.extenta.report.files.ResultFolder;
import org.extenta.report.markup.Html;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Turns results into what the user reads. The same result always gives the same bytes. Any thread may call it. */
@Component(service = Reports.class)
public final class Reports {
    private static final String REPORT = "report.html";
    private static final String JSON = "result.json";

    private final List<Chapter> chapters;

    /** @param contributed the chapters to add to those that every report has */
    @Activate
    public Reports(@Reference(policyOption = GREEDY) List<Chapter> contributed) {
        List<Chapter> all = new ArrayList<>(contributed);
        all.sort(Comparator.comparing(chapter -> chapter.getClass().getName()));
        all.addAll(0, StandardChapters.all());
        all.sort(Comparator.comparing(Chapter::topic));
        chapters = List.copyOf(all);
    }

    /**
     * Writes the report, {@code result.json} and the tables. What the previous run wrote there is replaced or removed,
     * and all else is left alone.
     *
     * @throws IOException if they cannot all be written; the folder is then as it was
     */
    public void write(Result result, Path folder) throws IOException {
        List<CsvFile> tables = new ArrayList<>(ResultTables.of(result));
        chapters.forEach(chapter -> tables.addAll(chapter.files(result)));
        Map<String, String> folders = folders(result.study(), tables);
        Map<String, String> files = texts(tables, folders);
        Map<String, Object> json = ResultJson.of(result, folders);
        chapters.forEach(chapter -> new TreeMap<>(chapter.json(result)).forEach(json::putIfAbsent));
        files.put(REPORT, html(result));
        files.put(JSON, Json.write(json));
        new ResultFolder(folder, "run", Inputs.paths(result.study())).replace(files);
    }

    /**
     * Writes {@code <experiment>/simulated.csv} for each trajectory, and leaves the files of {@link #write} alone.
     *
     * @return the files written
     */
    public List<Path> writeSimulation(Study study, List<Trajectory> trajectories, Path folder) throws IOException {
        List<CsvFile> tables = trajectories.stream()
                .map(each -> CsvFile.of("simulated.csv", study, each))
                .toList();
        Map<String, String> files = texts(tables, folders(study, tables));
        new ResultFolder(folder, "simulate", Inputs.paths(study)).replace(files);
        return files.keySet().stream().map(folder::resolve).toList();
    }

    /** The answer for a terminal, without the warnings. Each line ends in a line feed. */
    public String summary(Result result) {
        List<List<String>> paragraphs = new ArrayList<>(TerminalSummary.of(result));
        chapters.forEach(chapter -> paragraphs.add(chapter.summary(result)));
        StringJoiner text = new StringJoiner("\n\n", "", "\n");
        for (List<String> lines : paragraphs) {
            if (!String.join("", lines).isEmpty()) {
                text.add(
                        String.join("\n", lines.stream().map(Reports::printable).toList()));
            }
        }
        return text.toString();
    }

    /** The report as one self-contained page. */
    public String html(Result result) {
        Map<Topic, List<Section>> topics = new EnumMap<>(Topic.class);
        for (Topic topic : Topic.values()) {
            List<Section> sections = sections(result, topic);
            if (!sections.isEmpty()) {
                topics.put(topic, sections);
            }
        }
        String title = result.study().title().isBlank()
                ? "Kinetic study"
                : result.study().title();
        return Html.page(
                title, "Kinetic analysis by Extenta " + result.provenance().version(), topics);
    }

    /** What the chapters say on one topic; nothing if it does not apply. */
    public List<Section> sections(Result result, Topic topic) {
        List<Section> sections = new ArrayList<>();
        for (Chapter chapter : chapters) {
            if (chapter.topic() == topic) {
                sections.addAll(sections(chapter, result));
            }
        }
        return sections;
    }

    /** A fault in one chapter must not cost the user the results of a long analysis. */
    private static List<Section> sections(Chapter chapter, Result result) {
        try {
            return chapter.sections(result);
        } catch (RuntimeException e) {
            Text words = Text.of("A part is missing here through a fault in Extenta, not in the study: "
                    + chapter.getClass().getSimpleName() + " failed with " + e);
            return List.of(new Section("", List.of(new Block.Notice(Text.Tone.BAD, words))));
        }
    }

    private static Map<String, String> folders(Study study, List<CsvFile> tables) {
        Set<String> reserved = new HashSet<>(List.of(REPORT, JSON));
        Set<String> ids = new LinkedHashSet<>();
        study.experiments().forEach(experiment -> ids.add(experiment.id()));
        for (CsvFile table : tables) {
            if (table.experiment().isEmpty()) {
                reserved.add(FolderNames.safe(table.name()));
            } else {
                ids.add(table.experiment());
            }
        }
        return FolderNames.of(List.copyOf(ids), reserved);
    }

    private static Map<String, String> texts(List<CsvFile> tables, Map<String, String> folders) {
        Map<String, String> files = new LinkedHashMap<>();
        for (CsvFile table : tables) {
            String folder = table.experiment().isEmpty() ? "" : folders.get(table.experiment()) + "/";
            files.put(folder + FolderNames.safe(table.name()), Csv.write(table.columns(), ','));
        }
        return files;
    }

    /** A user's text must not steer the terminal. */
    private static String printable(String line) {
        StringBuilder text = new StringBuilder(line);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                text.setCharAt(i, ' ');
            }
        }
        return text.toString();
    }
}
