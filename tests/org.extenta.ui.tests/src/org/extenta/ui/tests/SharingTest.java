package org.extenta.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharingTest {
    private static final String LAW = "Law 1 of R1";

    @TempDir
    Path folder;

    @Test
    void twoColleaguesShareCloneSettleAConflictAndRestore() throws Throwable {
        Path mine = Fixtures.write(Files.createDirectory(folder.resolve("mine")), Fixtures.STUDY);
        Path address = folder.resolve("drive");
        Path theirs = folder.resolve("colleague/drive").resolve(mine.getFileName());
        Workbench.start(
                user -> {
                    shareAndChange(user, address);
                    user.menu("Share", "Clone");
                    user.type("Address", address.toString());
                    user.type("Put it in", folder.resolve("colleague").toString());
                    user.click("Clone");
                    user.sees("Cloned into");
                    user.act(() -> user.desk().open(theirs));
                    user.type(LAW, "theirs*c(A)");
                    sync(user, "Colleague");
                    user.sees("sent 1 change");

                    user.act(() -> user.desk().openWorkspace(mine.getParent()));
                    user.act(() -> user.desk().open(mine));
                    sync(user, "Me");
                    user.sees("reactions › R1 › rate mine*c(A) theirs*c(A)");
                    user.click("Keep Theirs");
                    user.await("their law", () -> user.study().text().contains("theirs*c(A)"));
                    restoreTheFirstVersion(user);
                },
                mine.getParent(),
                mine);
        assertEquals(Fixtures.STUDY, Files.readString(mine));
    }

    private static void shareAndChange(User user, Path address) {
        user.menu("Share", "History");
        user.click("Share this workspace…");
        user.click("Share");
        user.sees("An address is a folder");
        user.type("Address", address.toString());
        user.click("Share");
        user.sees("sent 2 changes");
        user.type(LAW, "mine*c(A)");
        user.menu("Share", "Record");
        user.type("What you changed", "My idea");
        user.click("Record");
        user.sees("Recorded a version");
        user.sees("My idea");
    }

    private static void sync(User user, String name) {
        user.menu("Share", "Sync");
        user.type("Your name", name);
        user.click("Sync");
    }

    private static void restoreTheFirstVersion(User user) {
        user.sees("Me Merge with the shared copy");
        Table versions = user.find(Table.class, "Versions");
        user.act(() -> {
            versions.setSelection(versions.getItemCount() - 1);
            versions.notifyListeners(SWT.Selection, new Event());
        });
        user.click("Compare…");
        user.sees("reactions › R1 › rate k1*c(A) theirs*c(A)");
        user.click("Close");
        user.click("Restore…");
        user.click("Restore");
        user.await("the first text", () -> user.study().text().equals(Fixtures.STUDY));
    }
}
