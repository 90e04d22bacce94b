package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.extenta.workspace.Recovery;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.StudyDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SafetyTest {
    @TempDir
    Path folder;

    @Test
    void aBrokenFileOpensOnSourceWithItsProblem() throws Throwable {
        String broken = Fixtures.STUDY.replace("    rate: k2", "   rate: k2");
        Path file = Fixtures.write(folder, broken);
        Workbench.start(
                user -> {
                    StyledText source = user.find(StyledText.class, "Source");
                    user.sees("flask.yaml:10");
                    user.await("the caret on that line", () -> source.getLineAtOffset(source.getCaretOffset()) == 9);
                    user.click("Run");
                    user.sees("The study cannot be analysed");
                    assertFalse(user.look(user::words).contains("Exception"));
                    user.turnTo("Model");
                    user.click("Show the Line");
                    user.act(() -> source.insert(" "));
                    user.sees("No problems");
                    assertEquals(Fixtures.STUDY, user.text());
                },
                folder,
                file);
    }

    @Test
    void closingAsksAndACrashLosesNoEdit() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Recovery recovery = new Recovery(Workbench.unsavedFolder());
        Workbench.start(
                user -> {
                    user.type("Law 1 of R1", "dropped");
                    user.menu("File", "Close");
                    user.click("Don't Save");
                    user.await("no tab", () -> user.desk().studies().isEmpty());
                    user.act(() -> user.desk().open(file));
                    user.type("Law 1 of R1", "kept*c(A)");
                    user.menu("File", "Quit");
                    user.click("Cancel");
                    user.await(
                            "the copy of the edits",
                            () -> !recovery.pending().isEmpty()
                                    && StudyDocument.open(file, recovery).text().contains("kept*c(A)"));
                },
                folder,
                file);
        assertEquals(Fixtures.STUDY, Files.readString(file));

        Workbench.restart(user -> {
            user.sees("have been restored");
            assertEquals("kept*c(A)", user.valueOf("Law 1 of R1"));
            user.menu("File", "Quit");
            user.click("Save");
        });
        assertEquals(Fixtures.STUDY.replace("k1*", "kept*"), Files.readString(file));
        assertEquals(List.of(), recovery.pending());
    }

    @Test
    void aColleaguesChangeIsReloadedMergedOrChosen() throws Throwable {
        Path file = Fixtures.write(folder, Fixtures.STUDY);
        Workbench.start(
                user -> {
                    user.valueOf("Law 1 of R2");
                    change(file, "k2*", "first*");
                    user.sees("was read again");
                    assertEquals("first*c(B)", user.valueOf("Law 1 of R2"));

                    user.type("Law 1 of R1", "mine*c(A)");
                    change(file, "first*", "second*");
                    user.menu("File", "Save");
                    assertEquals(
                            Fixtures.STUDY.replace("k1*", "mine*").replace("k2*", "second*"), Files.readString(file));

                    user.type("Law 1 of R2", "ours*c(B)");
                    change(file, "second*", "theirs*");
                    user.menu("File", "Save");
                    user.sees("ours*c(B) theirs*c(B)");
                    user.click("Keep Both");
                    assertEquals("theirs*c(B)", user.valueOf("Law 1 of R2"));
                    assertTrue(Files.readString(file).contains("theirs*c(B)"));
                    assertTrue(Files.readString(folder.resolve("flask (my version).yaml"))
                            .contains("ours*c(B)"));
                },
                folder,
                file);
    }

    private static void change(Path file, String old, String next) throws IOException {
        SafeFiles.write(file, Files.readString(file).replace(old, next).getBytes(StandardCharsets.UTF_8));
    }
}
