package org.extenta.prediction.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extenta.cli.Shell;
import org.extenta.testing.Services;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line prints and writes for scenarios, suggestions and exports. */
class CommandsTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private String study;

    @BeforeEach
    void writeStudy() throws Exception {
        new Runs(folder)
                .studies()
                .read(
                        "design: {initial: {A: [0.5, 2]}}\n" + Runs.MEASURED
                                + "  plant: {temperature: 40 degC, duration: 50, liquid: {density: 1, heat-capacity: 2, initial: {A: 1}}}\n");
        study = folder.resolve("study.yaml").toString();
    }

    private int extenta(String... arguments) {
        return Services.get(Shell.class).run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
    }

    @Test
    void runWritesThePredictionAndItsSafety() throws IOException {
        assertEquals(0, extenta("run", study), err.toString());
        Path results = folder.resolve("study.results");
        assertTrue(Files.readString(results.resolve("plant/predicted.csv"))
                .startsWith("t [min],c(A) [mol/L],low(c(A)) [mol/L],high(c(A)) [mol/L],"));
        Matcher safety = Pattern.compile(
                        "\"safety\":\\{\"plant\":\\{\"mtsr\":([\\d.]+),\"at\":0(\\.0)?,\"peak-heat-flow\":([\\d.]+)")
                .matcher(Files.readString(results.resolve("result.json")).replaceAll("\\s", ""));
        assertTrue(safety.find());
        assertEquals(338.15, Double.parseDouble(safety.group(1)), 1e-3);
        assertEquals(50 * 0.1 * 1000 / 60, Double.parseDouble(safety.group(3)), 2);
        assertTrue(Files.readString(results.resolve("report.html")).contains("only the reactions in the model"));
        assertTrue(out.toString().contains("only the reactions in the model"));
    }

    @Test
    void aSuggestionCanBeAppendedAndRun() throws IOException {
        assertEquals(0, extenta("suggest", study), err.toString());
        Files.writeString(Path.of(study), Files.readString(Path.of(study)) + out);
        assertEquals(0, extenta("run", study), err.toString());
        assertTrue(Files.exists(folder.resolve("study.results/next/predicted.csv")));
    }

    @Test
    void exportWritesOnlyWhereItShould() throws IOException {
        Path model = folder.resolve("new/model.xml");
        assertEquals(2, extenta("export", study, "--sbml", model.toString(), "--experiment", "pilot"));
        assertTrue(err.toString().contains("there is no experiment 'pilot'; there are: run1, plant"), err.toString());
        assertEquals(
                2, extenta("export", study, "--sbml", folder.resolve("run1.csv").toString()));
        assertTrue(Files.readString(folder.resolve("run1.csv")).startsWith("t,A"));
        assertEquals(2, extenta("export", study));
        assertFalse(Files.exists(model));
        assertEquals(0, extenta("export", study, "--sbml", model.toString(), "--experiment", "plant"), err.toString());
        assertTrue(Files.readString(model).contains("The experiment 'plant' runs for 50"));
    }
}
