package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.googlecode.javaewah.EWAHCompressedBitmap;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.eclipse.jgit.api.Git;
import org.extenta.model.Place;
import org.extenta.sharing.User;
import org.extenta.study.edit.StudyText;
import org.extenta.testing.ChildJvm;
import org.extenta.testing.ChildJvm.Limit;
import org.extenta.workspace.Workspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.Logger;
import org.slf4j.impl.StaticLoggerBinder;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Real processes against real repositories. After each fault, a sync must bring both sides' work together. */
class SyncFaultsTest extends TwoClones {
    @TempDir
    static Path home;

    private ChildJvm syncer;

    @BeforeEach
    void bothEdit() throws Exception {
        syncer = new ChildJvm(
                home,
                Syncer.class,
                User.class,
                Workspace.class,
                StudyText.class,
                Place.class,
                LoadSettings.class,
                JsonFactory.class,
                Git.class,
                EWAHCompressedBitmap.class,
                MurmurHash3.class,
                Logger.class,
                StaticLoggerBinder.class);
        one.edit("k2", "k3");
        one.sync();
        two.edit("50", "60");
    }

    private void assertNothingIsLost() throws Exception {
        assertEquals(List.of(), two.sync().conflicts());
        one.sync();
        assertEquals(TEXT.replace("k2", "k3").replace("50", "60"), one.read(STUDY));
        assertEquals(one.read(STUDY), two.read(STUDY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"two", "two/pyrrole", "group drive 100%"})
    void aReadOnlyFolder(String name) throws Exception {
        ChildJvm.setWritable(lab.resolve(name), false);
        String output = syncer.run(Limit.PERMISSIONS, two.folder);
        ChildJvm.setWritable(lab.resolve(name), true);
        assertTrue(output.contains(lab.resolve(name).toString()) && output.endsWith("read-only."), output);
        assertNothingIsLost();
    }

    /** Noise fills the history first. A table that packs small fills the workspace first. */
    @ParameterizedTest
    @CsvSource({"two, 256", "one, 256", "one, 1"})
    void aFullDisk(String author, int variety) throws Exception {
        String table = new Random(1)
                .ints(200_000, 0, variety)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("\n"));
        (author.equals("one") ? one : two).write("pyrrole/spectra.csv", table);
        one.sync();
        String output = syncer.run(Limit.DISK_SPACE, two.folder);
        assertTrue(output.matches(".*: the disk is full, or your quota is used up\\."), output);
        assertNothingIsLost();
        assertTrue(table.equals(one.read("pyrrole/spectra.csv")) && table.equals(two.read("pyrrole/spectra.csv")));
    }

    @Test
    void aSyncKilledInEachOfItsSteps() throws Exception {
        Random random = new Random(9);
        List<String> steps = List.of("Recording your changes", "Receiving", "Merging", "Sending");
        for (int round = 0; round < 8; round++) {
            for (int i = 0; i < 5; i++) {
                one.write("one/" + i + ".csv", "one " + round);
                two.write("two/" + i + ".csv", "two " + round);
            }
            one.sync();
            Process process = syncer.start(Limit.NONE, two.folder, "steps");
            try (BufferedReader output = process.inputReader()) {
                assertTrue(output.lines().anyMatch(steps.get(round % steps.size())::equals));
                LockSupport.parkNanos(random.nextLong(120_000_000));
                process.destroyForcibly().waitFor();
            }
            ageLocks();
            assertNothingIsLost();
            for (int i = 0; i < 5; i++) {
                assertEquals("two " + round, one.read("two/" + i + ".csv"));
                assertEquals("one " + round, two.read("one/" + i + ".csv"));
            }
        }
    }

    @Test
    void locksLeftByACrashAreCleared() throws Exception {
        for (Path lock : List.of(
                two.folder.resolve(".git/index.lock"),
                two.folder.resolve(".git/refs/heads/main.lock"),
                two.folder.resolve(".git/refs/remotes/origin/main.lock"),
                remote.resolve("refs/heads/main.lock"))) {
            Files.createFile(lock);
        }
        ageLocks();
        assertNothingIsLost();
    }

    /** Spares the test the wait for a fresh lock's owner. */
    private void ageLocks() throws IOException {
        try (Stream<Path> files = Files.walk(lab)) {
            for (Path lock :
                    files.filter(file -> file.toString().endsWith(".lock")).toList()) {
                Files.setLastModifiedTime(lock, FileTime.fromMillis(0));
            }
        }
    }
}
