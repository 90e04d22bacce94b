package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Conflict;
import org.extenta.sharing.Difference;
import org.extenta.sharing.SharedWorkspace;
import org.extenta.sharing.SyncReport;
import org.extenta.study.edit.StudyText;
import org.extenta.study.edit.YamlPath;
import org.extenta.workspace.Choice;
import org.extenta.workspace.StoredResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyncTest extends TwoClones {
    @Test
    void aCloneHasTheSameBytesAndIsAnOrdinaryRepository() throws Exception {
        assertEquals(TEXT, two.read(STUDY));
        assertEquals("t,A\r\n0,1\r\n", two.read("pyrrole/run1.csv"));
        assertEquals("Everything is up to date.", two.sync().summary());
        try (Git git = Git.open(two.folder.toFile())) {
            assertTrue(git.status().call().isClean());
        }
    }

    @Test
    void editsToNeighbouringReactionsMerge() throws Exception {
        one.edit("k1*c(A)", "k1*c(B)");
        two.edit("rate: k2", "rate: k2*c(B)");
        two.write("pyrrole/run2.csv", "t,B");
        assertEquals(List.of("changed " + STUDY), texts(one.sync().sent()));
        assertEquals("Received 1 change and sent 2 changes.", two.sync().summary());
        assertEquals(
                List.of("changed " + STUDY, "added pyrrole/run2.csv"),
                texts(one.sync().received()));
        assertEquals(TEXT.replace("k1*c(A)", "k1*c(B)").replace("rate: k2", "rate: k2*c(B)"), one.read(STUDY));
        assertEquals(one.read(STUDY), two.read(STUDY));
    }

    @Test
    void twoClonesEditingAndSyncingAtOnceLoseNothing() throws Exception {
        List<Callable<Void>> work = Stream.of(one, two)
                .<Callable<Void>>map(colleague -> () -> {
                    for (int i = 0; i < 6; i++) {
                        YamlPath path =
                                YamlPath.of("experiments", colleague.name().orElseThrow() + i, "temperature");
                        colleague.write(
                                STUDY,
                                StudyText.of(colleague.read(STUDY))
                                        .set(path, "300 K")
                                        .text());
                        assertEquals(List.of(), colleague.sync().conflicts());
                    }
                    return null;
                })
                .toList();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (Future<Void> done : threads.invokeAll(work)) {
                done.get();
            }
        }
        one.sync();
        two.sync();
        assertEquals(13, StudyText.of(one.read(STUDY)).size(YamlPath.of("experiments")));
        assertEquals(one.read(STUDY), two.read(STUDY));
    }

    @Test
    void anEditSavedInTheMiddleOfASyncIsMergedToo() throws Exception {
        one.edit("50", "60");
        one.sync();
        two.shared.sync("", SharedWorkspace.UNDECIDED, (task, fraction) -> {
            try {
                if (task.equals("Receiving")) {
                    two.edit("k2", "k3");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        one.sync();
        assertEquals(TEXT.replace("50", "60").replace("k2", "k3"), one.read(STUDY));
    }

    @ParameterizedTest
    @CsvSource({"MINE, 55", "THEIRS, 60", "BOTH, 60"})
    void aConflictChangesNothingUntilItIsSettled(Choice choice, String temperature) throws Exception {
        one.edit("50", "60");
        one.edit("k2", "k3");
        one.sync();
        two.edit("50", "55");
        assertEquals(
                List.of(new Conflict.Point("experiments › run1 › temperature", "55 degC", "60 degC")),
                two.sync().conflicts().getFirst().points());
        assertEquals(TEXT.replace("50", "55"), two.read(STUDY));
        assertEquals(List.of(), one.sync().received());

        two.sync(choice);
        one.sync();
        assertEquals(TEXT.replace("50", temperature).replace("k2", "k3"), one.read(STUDY));
        Path copy = one.folder.resolve("pyrrole/study (other version).yaml");
        assertEquals(
                choice == Choice.BOTH,
                Files.exists(copy) && Files.readString(copy).contains("55 degC"));
        List<String> recorded = one.shared.history(one.folder, 10).stream()
                .flatMap(version -> version.changes().stream())
                .flatMap(change -> change.details().stream())
                .map(Difference::after)
                .toList();
        assertTrue(recorded.containsAll(List.of("55 degC", "60 degC")), recorded.toString());
    }

    @Test
    void aChoiceDoesNotCoverChangesMadeSinceItWasAsked() throws Exception {
        one.edit("50", "60");
        one.sync();
        two.edit("50", "55");
        Conflict seen = two.sync().conflicts().getFirst();
        one.edit("60", "70");
        one.sync();
        SyncReport report = two.shared.sync(
                "", conflict -> Optional.of(Choice.MINE).filter(mine -> conflict.equals(seen)), Monitor.NONE);
        assertEquals(
                "70 degC", report.conflicts().getFirst().points().getFirst().theirs());
    }

    @Test
    void aTableThatOneRemovedAndTheOtherChangedIsAConflict() throws Exception {
        Files.delete(one.folder.resolve("pyrrole/run1.csv"));
        assertEquals(
                List.of(STUDY + ":9: 'run1.csv' does not exist"),
                texts(one.sync().warnings()));
        two.write("pyrrole/run1.csv", "t,A\n0,2\n");
        assertEquals(
                List.of(new Conflict.Point("the whole file", "changed", "removed")),
                two.sync().conflicts().getFirst().points());
        two.sync(Choice.BOTH);
        one.sync();
        assertEquals("t,A\n0,2\n", one.read("pyrrole/run1.csv"));
    }

    @Test
    void ofTwoResultsTheCurrentOneIsTakenWhole() throws Exception {
        one.run("old law", 0.1);
        one.write("pyrrole/study.results/extra.csv", "");
        one.sync();
        two.edit("50", "60");
        two.run("new law", 0.2);
        assertEquals(List.of(), two.sync().conflicts());
        one.sync();
        assertEquals("new law", one.read("pyrrole/study.results/report.html"));
        assertFalse(Files.exists(one.folder.resolve("pyrrole/study.results/extra.csv")));
        assertEquals(
                List.of(),
                StoredResult.of(one.folder.resolve(STUDY)).orElseThrow().changedInputs(one.folder.resolve(STUDY)));
    }

    @Test
    void changesWaitWhileTheSharedFolderIsAway() throws Exception {
        Path moved = Files.move(remote, lab.resolve("elsewhere"));
        one.edit("50", "60");
        assertEquals(
                remote + " could not be read: no shared workspace is there; check that the drive is connected.",
                assertThrows(IOException.class, one::sync).getMessage());
        assertFalse(Files.exists(remote));
        assertThrows(IOException.class, () -> new Colleague(lab, "three").cloning(remote));
        assertFalse(Files.exists(lab.resolve("three")));

        Files.move(one.folder, lab.resolve("moved"));
        new Colleague(lab, "moved").sharing(moved);
        assertEquals(TEXT.replace("50", "60"), two.sharing(moved).read(STUDY));
    }

    @Test
    void otherPeoplesFoldersAreLeftAlone() throws Exception {
        Colleague stranger = new Colleague(lab, "stranger");
        stranger.write("other.yaml", "species: [X]");
        assertTrue(assertThrows(InputException.class, () -> stranger.sharing(remote))
                .getMessage()
                .contains("holds another workspace"));
        assertEquals(Optional.empty(), stranger.shared.address());
        assertTrue(assertThrows(InputException.class, () -> stranger.sharing(one.folder))
                .getMessage()
                .contains("holds other files"));
        assertTrue(assertThrows(InputException.class, () -> stranger.cloning(remote))
                .getMessage()
                .contains("is not empty"));
        assertEquals("species: [X]", stranger.read("other.yaml"));
    }

    @Test
    void whatCannotOrShouldNotTravelStaysBehind() throws Exception {
        for (String name : List.of(".netrc", "~$table.xlsx", "raw/big.bin", "a:b.csv")) {
            one.write(name, "x");
        }
        one.write(".gitignore", "raw/\n");
        Files.createSymbolicLink(one.folder.resolve("link"), two.folder);
        SyncReport report = one.sync();
        assertEquals(List.of("added .gitignore"), texts(report.sent()));
        assertEquals(
                List.of(
                        "a:b.csv: this is not shared, because Windows does not allow its name",
                        "link: this is not shared, because it is a link"),
                texts(report.warnings()));
        one.write("pyrrole/RUN1.csv", "x");
        assertTrue(assertThrows(IOException.class, one::sync).getMessage().contains("only in letter case"));
    }

    @Test
    void aCancelledSyncChangesNoFile() throws Exception {
        one.edit("50", "60");
        one.sync();
        Monitor cancelling = new Monitor() {
            private boolean cancelled;

            @Override
            public void progress(String task, double fraction) {
                cancelled |= task.equals("Receiving");
            }

            @Override
            public boolean cancelled() {
                return cancelled;
            }
        };
        assertThrows(CancellationException.class, () -> two.shared.sync("", SharedWorkspace.UNDECIDED, cancelling));
        assertEquals(TEXT, two.read(STUDY));
    }
}
