package org.extenta.report.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.extenta.model.Numbers;
import org.extenta.model.result.Trajectory;
import org.extenta.report.files.Csv;
import org.extenta.report.files.FolderNames;
import org.extenta.report.files.ResultFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path root;

    @Test
    void staleFilesOfOursGoAndTheUsersStay() throws IOException {
        write("run", Map.of("result.json", "1", "a/fitted.csv", "1", "b/fitted.csv", "1", "c/fitted.csv", "1"));
        write("simulate", Map.of("d/simulated.csv", "s"));
        Files.writeString(folder().resolve("b/notes.txt"), "mine");
        Files.writeString(folder().resolve("c/fitted.csv"), "edited");

        write("run", Map.of("result.json", "2"));

        Map<String, String> left = contents();
        left.keySet().removeIf(name -> name.startsWith("."));
        assertEquals(
                Map.of("result.json", "2", "b/notes.txt", "mine", "c/fitted.csv", "edited", "d/simulated.csv", "s"),
                left);
        assertFalse(Files.exists(folder().resolve("a")));
    }

    @Test
    void aFailureHalfwayKeepsThePreviousResults() throws IOException {
        write("run", Map.of("result.json", "old", "a/fitted.csv", "old"));
        Files.writeString(folder().resolve("b"), "a file in the way");
        Map<String, String> before = contents();
        Map<String, String> next = new LinkedHashMap<>();
        next.put("result.json", "new");
        next.put("c/fitted.csv", "new");
        next.put("b/fitted.csv", "new");

        IOException failure = assertThrows(IOException.class, () -> write("run", next));

        assertTrue(
                failure.getMessage().contains("is a file, where an experiment's folder belongs"), failure.getMessage());
        assertEquals(before, contents());
        assertFalse(Files.exists(folder().resolve("c")));
    }

    @Test
    void anInputIsNeverReplaced() throws IOException {
        Path data =
                Files.writeString(Files.createDirectories(folder().resolve("a")).resolve("fitted.csv"), "data");

        IOException failure = assertThrows(
                IOException.class,
                () -> new ResultFolder(folder(), "run", Set.of(data)).replace(Map.of("a/fitted.csv", "new")));

        assertTrue(failure.getMessage().contains("is an input of the study"));
        assertEquals(Map.of("a/fitted.csv", "data"), contents());
    }

    @Test
    void aDamagedListRemovesNothingOutside() throws IOException {
        write("run", Map.of("result.json", "same"));
        Path outside = Files.writeString(root.resolve("result.json"), "same");
        Path list = folder().resolve(".extenta-run");
        Files.writeString(list, Files.readString(list).replace("result.json", "../result.json") + "nonsense\n");

        write("run", Map.of("report.html", "new"));

        assertEquals("same", Files.readString(outside));
    }

    @Test
    void aLinkedSubfolderIsRefused() throws IOException {
        assumeTrue(root.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path elsewhere = Files.createDirectory(root.resolve("elsewhere"));
        Files.createSymbolicLink(Files.createDirectory(folder()).resolve("a"), elsewhere);

        assertThrows(IOException.class, () -> write("run", Map.of("a/fitted.csv", "new")));

        assertFalse(Files.exists(elsewhere.resolve("fitted.csv")));
    }

    @Test
    void everyIdGetsItsOwnFolderInside() {
        Map<String, String> folders = FolderNames.of(
                List.of("a/b", "a_b", "..", "../up", "Run", "run", "NUL", "result.json", "50 °C", "C:\\x"),
                List.of("result.json"));

        assertEquals(
                List.of("a_b-2", "a_b", "__", "_._up", "Run", "run-2", "_NUL", "result.json-2", "50 °C", "C__x"),
                Stream.of("a/b", "a_b", "..", "../up", "Run", "run", "NUL", "result.json", "50 °C", "C:\\x")
                        .map(folders::get)
                        .toList());
    }

    @Test
    void headersNeverBecomeFormulas() {
        List<Trajectory.Trace> columns = List.of(
                new Trajectory.Trace("=1+1", "", Numbers.of(-1.5, Double.NaN)),
                new Trajectory.Trace("c(1,2-\"diol\")", "mol/L", Numbers.of(2, 1e-9)),
                new Trajectory.Trace(" @x", "", Numbers.of(0)));

        assertEquals("'=1+1,\"c(1,2-\"\"diol\"\") [mol/L]\",' @x\n-1.5,2,0\n,1.0E-9,\n", Csv.write(columns, ','));
    }

    private Path folder() {
        return root.resolve("results");
    }

    private void write(String job, Map<String, String> files) throws IOException {
        new ResultFolder(folder(), job, Set.of()).replace(files);
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder())) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                contents.put(folder().relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return contents;
    }
}
