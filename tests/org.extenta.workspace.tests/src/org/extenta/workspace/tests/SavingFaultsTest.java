package org.extenta.workspace.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.extenta.model.Place;
import org.extenta.study.edit.StudyText;
import org.extenta.testing.ChildJvm;
import org.extenta.testing.ChildJvm.Limit;
import org.extenta.workspace.Recovery;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.StudyDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Real processes against a real file system. */
class SavingFaultsTest {
    private static final String OLD = "title: 0\n";

    @TempDir
    Path home;

    private Path study;
    private Recovery recovery;
    private ChildJvm saver;

    @BeforeEach
    void create() throws IOException {
        study = Files.writeString(
                Files.createDirectory(home.resolve("workspace")).resolve("study.yaml"), OLD);
        recovery = new Recovery(home.resolve("recovery"));
        saver = new ChildJvm(home, Saver.class, Recovery.class, StudyText.class, Place.class, LoadSettings.class);
    }

    private long filesBesideTheStudy() throws IOException {
        try (Stream<Path> files = Files.list(study.getParent())) {
            return files.count() - 1;
        }
    }

    @Test
    void aReadOnlyFolderKeepsTheFileAndTheEdits() throws IOException {
        ChildJvm.setWritable(study.getParent(), false);
        String output = saver.run(Limit.PERMISSIONS, study, recovery.folder(), 1, 1);
        ChildJvm.setWritable(study.getParent(), true);
        assertEquals(study + " could not be written: the file or its folder is read-only.", output);
        assertEquals(OLD, Files.readString(study));
        assertEquals(Saver.text(1), StudyDocument.open(study, recovery).text());
    }

    @Test
    void aReadOnlyFileIsNotReplacedThoughItsFolderAllowsThat() throws IOException {
        Files.setPosixFilePermissions(study, PosixFilePermissions.fromString("r--r--r--"));
        assertEquals(
                study + " could not be written: the file or its folder is read-only.",
                saver.run(Limit.PERMISSIONS, study, recovery.folder(), 1, 1));
        assertEquals(OLD, Files.readString(study));
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole() throws IOException {
        assertEquals(
                study + " could not be written: the disk is full, or your quota is used up.",
                saver.run(Limit.DISK_SPACE, study, recovery.folder(), 1, 1));
        assertEquals(OLD, Files.readString(study));
        assertEquals(0, filesBesideTheStudy());
    }

    @Test
    void savingKeepsTheGroupsRightToWrite() throws IOException {
        Files.setPosixFilePermissions(study, PosixFilePermissions.fromString("rw-rw----"));
        SafeFiles.write(study, new byte[1]);
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(study)));
    }

    @Test
    void aProcessKilledAtAHundredRandomMomentsLosesNothing() throws Exception {
        Random random = new Random(3);
        int killedWhileWriting = 0;
        for (int round = 1; round <= 100; round++) {
            Process process = saver.start(
                    Limit.NONE, study, recovery.folder(), 1000 * round + random.nextInt(4), Integer.MAX_VALUE);
            int confirmed;
            try (BufferedReader output = process.inputReader()) {
                String first = output.readLine();
                LockSupport.parkNanos(random.nextLong(40_000_000));
                process.toHandle().destroyForcibly();
                assertEquals(128 + 9, process.waitFor(), first);
                confirmed = Stream.concat(Stream.of(first), output.lines())
                        .mapToInt(Integer::parseInt)
                        .max()
                        .orElseThrow();
            }
            killedWhileWriting += filesBesideTheStudy() > 0 ? 1 : 0;
            List<String> whole = List.of(Saver.text(confirmed), Saver.text(confirmed + 1));
            assertTrue(whole.contains(Files.readString(study)), "the file, in round " + round);
            StudyDocument reopened = StudyDocument.open(study, recovery);
            assertTrue(
                    whole.indexOf(reopened.text()) >= whole.indexOf(Files.readString(study)),
                    "the recovered text, in round " + round);
            assertEquals(Optional.empty(), reopened.conflict());
            reopened.edit(OLD);
            reopened.save();
            assertEquals(0, filesBesideTheStudy(), "the next save clears away the draft");
        }
        assertTrue(killedWhileWriting > 0, "no kill met a half-written draft");
    }
}
