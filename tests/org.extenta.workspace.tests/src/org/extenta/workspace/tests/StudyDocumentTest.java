package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.workspace.Choice;
import org.extenta.workspace.Recovery;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.StudyDocument;
import org.extenta.workspace.StudyDocument.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyDocumentTest {
    private static final String BASE = StudyMergeTest.BASE;

    @TempDir
    Path folder;

    private Path file;
    private Recovery recovery;
    private StudyDocument mine;

    @BeforeEach
    void open() throws IOException {
        file = Files.writeString(Files.createDirectory(folder.resolve("shared")).resolve("study.yaml"), BASE);
        recovery = new Recovery(folder.resolve("recovery"));
        mine = StudyDocument.open(file, recovery);
    }

    private List<String> sharedFiles() throws IOException {
        try (Stream<Path> files = Files.list(file.getParent())) {
            return files.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void aCleanDocumentReloads() throws IOException {
        assertFalse(mine.changedOnDisk());
        Files.writeString(file, BASE.replace("50", "60"));
        assertTrue(mine.changedOnDisk());
        assertEquals(Outcome.RELOADED, mine.refresh());
        assertEquals(BASE.replace("50", "60"), mine.text());
        assertFalse(mine.isDirty());
    }

    @Test
    void savingMergesWhatAColleagueHasSaved() throws IOException {
        mine.edit(BASE.replace("k2", "k3"));
        Files.writeString(file, BASE.replace("50", "60"));
        assertEquals(Outcome.MERGED, mine.save());
        assertEquals(BASE.replace("k2", "k3").replace("50", "60"), Files.readString(file));
        assertFalse(mine.isDirty());
        assertEquals(List.of("study.yaml"), sharedFiles());
    }

    @ParameterizedTest
    @CsvSource({"MINE, 55", "THEIRS, 60", "BOTH, 60"})
    void aConflictSavesNothingUntilTheUserChooses(Choice choice, String temperature) throws IOException {
        String edited = BASE.replace("k2", "k3");
        mine.edit(edited.replace("50", "55"));
        Files.writeString(file, BASE.replace("50", "60"));
        assertEquals(Outcome.CONFLICT, mine.save());
        assertEquals(BASE.replace("50", "60"), Files.readString(file));
        assertFalse(mine.changedOnDisk());

        Optional<Path> copy = mine.resolve(choice);
        mine.save();
        assertEquals(edited.replace("50", temperature), Files.readString(file));
        assertEquals(choice == Choice.BOTH, copy.isPresent());
        if (copy.isPresent()) {
            assertEquals(edited.replace("50", "55"), Files.readString(copy.get()));
        }
    }

    @Test
    void aDeletedFileIsSavedAnew() throws IOException {
        Files.delete(file);
        assertEquals(Outcome.DELETED, mine.refresh());
        assertTrue(mine.isDirty());
        mine.save();
        assertEquals(BASE, Files.readString(file));
    }

    @Test
    void editsOutliveACrashAndMergeWithWhatWasSavedSince() throws IOException {
        mine.edit(BASE.replace("Pyrrole", "Müller 🧪"));
        mine.checkpoint();
        Files.writeString(file, BASE.replace("50", "60"));
        assertEquals(List.of(file), recovery.pending());
        assertEquals(List.of("study.yaml"), sharedFiles());

        StudyDocument again = StudyDocument.open(file, recovery);
        assertTrue(again.wasRecovered());
        assertEquals(BASE.replace("Pyrrole", "Müller 🧪").replace("50", "60"), again.text());
        again.save();
        assertEquals(List.of(), recovery.pending());
    }

    @Test
    void discardedEditsDoNotComeBack() throws IOException {
        mine.edit("title: x\n");
        mine.checkpoint();
        mine.discard();
        assertEquals(BASE, StudyDocument.open(file, recovery).text());
    }

    @Test
    void fourPeopleSavingAtOnceLoseNothing() throws Exception {
        List<Callable<Void>> people = new ArrayList<>();
        for (String name : List.of("a", "b", "c", "d")) {
            StudyDocument document = StudyDocument.open(file, new Recovery(folder.resolve(name)));
            people.add(() -> {
                for (int i = 0; i < 15; i++) {
                    document.edit(StudyText.of(document.text())
                            .set(YamlPath.of("parameters", name + i), "1")
                            .text());
                    assertNotEquals(Outcome.CONFLICT, document.save());
                }
                return null;
            });
        }
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (Future<Void> person : threads.invokeAll(people)) {
                person.get();
            }
        }
        assertEquals(60, StudyText.of(Files.readString(file)).size(YamlPath.of("parameters")));
        assertEquals(List.of("study.yaml"), sharedFiles());
    }

    @Test
    void aWriterThatStallsAfterComparingCannotOverwriteALaterOne() throws IOException {
        byte[] base = Files.readAllBytes(file);
        boolean written = SafeFiles.replace(
                file,
                found -> {
                    boolean unchanged = Arrays.equals(base, found.orElseThrow());
                    if (unchanged) {
                        mine.edit("title: later\n");
                        assertEquals(Outcome.UNCHANGED, assertDoesNotThrow(mine::save));
                    }
                    return unchanged;
                },
                "title: stalled\n".getBytes(StandardCharsets.UTF_8));
        assertFalse(written);
        assertEquals("title: later\n", Files.readString(file));
    }
}
