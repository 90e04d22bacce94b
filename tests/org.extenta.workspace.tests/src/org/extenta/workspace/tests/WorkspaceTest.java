package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extenta.model.Diagnostic;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.workspace.StoredResult;
import org.extenta.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    /** From {@code printf 't,A\n0,1\n' | sha256sum}, and likewise for the study. */
    private static final String RESULT = """
            {"format": 1, "rates": {"R1": {"law": "k*c(A)"}},
             "parameters": {"k": {"value": 0.5, "stderr": null, "unit": "1/min"}}, "fit": {"rss": 2.5},
             "provenance": {"version": "1.0.0", "plugins": [{"kind": "ode", "id": "bdf"}], "inputs": {
               "s.yaml": "e5630ba7df8eeb3bc22146e6bf4a46a6e609d7b5121d1a4f4334ce2cdd913819",
               "data/run.csv": "ec40c59c7071a606662f59bc92e38777daf8d23e451e89fe04ee127b1e777bd9"}}}
            """;

    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void create() {
        workspace = new Workspace(folder.resolve("lab é"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> studies() throws IOException {
        return workspace.studies().stream().map(workspace::nameOf).toList();
    }

    @Test
    void listsStudiesButNoOtherYaml() throws IOException {
        write("lab é/b/broken.yml", "species: [A");
        write("lab é/A.yaml", "reactions: {}");
        write("lab é/settings.yaml", "colour: red");
        write("lab é/.git/x.yaml", "species: []");
        assertEquals(List.of("A.yaml", "b/broken.yml"), studies());
    }

    @Test
    void newStudiesGetFreeNamesThatEverySystemAccepts() throws Exception {
        Path study = workspace.newStudy("../Run: A/B?");
        workspace.newStudy("run- a-b");
        workspace.newStudy("con");
        assertEquals(List.of("_con/_con.yaml", "run- a-b-2/run- a-b-2.yaml", "Run- A-B/Run- A-B.yaml"), studies());
        assertEquals(
                Optional.of("../Run: A/B?"),
                StudyText.of(Files.readString(study)).scalar(YamlPath.of("title")));
    }

    @Test
    void anExampleIsCopiedWithoutItsResultsAndNeverOverAnother() throws IOException {
        Path example = write("examples/pyrrole/study.yaml", "species: [A]");
        write("examples/pyrrole/data/run.csv", "t,A");
        write("examples/pyrrole/study.results/result.json", "{}");
        Path copy = workspace.copyExample(example);
        workspace.copyExample(example);
        assertEquals(List.of("pyrrole-2/study.yaml", "pyrrole/study.yaml"), studies());
        assertEquals("t,A", Files.readString(copy.resolveSibling("data/run.csv")));
        assertFalse(Files.exists(Workspace.resultsOf(copy)));
    }

    @Test
    void dataFromOutsideAreCopiedInOnce() throws IOException {
        Path study = write("lab é/a/s.yaml", "");
        assertEquals("../raw/x.csv", workspace.adopt(study, write("lab é/raw/x.csv", "1")));
        assertEquals("x.csv", workspace.adopt(study, write("usb/x.csv", "1")));
        assertEquals("x.csv", workspace.adopt(study, folder.resolve("usb/x.csv")));
        assertEquals("x-2.csv", workspace.adopt(study, write("usb/x.csv", "2")));
    }

    @Test
    void pathsThatWouldNotSurviveAMoveAreNamed() throws IOException {
        write("lab é/ok.csv", "");
        write("outside.csv", "");
        Path study = write("lab é/s.yaml", """
                experiments:
                  run1:
                    data:
                      - file: ok.csv
                      - file: C:/data/x.csv
                      - file: ../outside.csv
                    spectra: {file: raw\\ir.csv}
                """);
        assertEquals(
                List.of(
                        "s.yaml:5: 'C:/data/x.csv' is an absolute path; copy the file into the workspace and give its path from the study",
                        "s.yaml:6: '../outside.csv' lies outside the workspace, so colleagues will not have it",
                        "s.yaml:7: 'raw\\ir.csv' has a backslash; a forward slash works on every system"),
                workspace.portability(study).stream().map(Diagnostic::toString).toList());
    }

    @Test
    void aResultIsCurrentUntilAnInputChanges() throws IOException {
        write("lab é/s.yaml", "species: [A]\n");
        write("lab é/data/run.csv", "t,A\n0,1\n");
        write("lab é/s.results/result.json", RESULT);
        Path study = Files.move(workspace.folder(), folder.resolve("moved")).resolve("s.yaml");
        StoredResult result = StoredResult.of(study).orElseThrow();
        assertEquals(
                new StoredResult.Figure(0.5, Double.NaN, "1/min"),
                result.estimates().get("k"));
        assertEquals(List.of(), result.changedInputs(study));
        write("moved/data/run.csv", "t,A\r\n0,1\r\n");
        assertEquals(List.of(), result.changedInputs(study));
        write("moved/data/run.csv", "t,A\n0,2\n");
        assertEquals(List.of("data/run.csv"), result.changedInputs(study));
        write("moved/s.results/result.json", RESULT.substring(0, 90));
        assertEquals(Optional.empty(), StoredResult.of(study));
    }
}
