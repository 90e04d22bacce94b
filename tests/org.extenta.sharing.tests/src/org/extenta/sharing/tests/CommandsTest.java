package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.extenta.cli.Shell;
import org.extenta.sharing.cli.CloneCommand;
import org.extenta.sharing.cli.CompareCommand;
import org.extenta.sharing.cli.HistoryCommand;
import org.extenta.sharing.cli.RecordCommand;
import org.extenta.sharing.cli.RestoreCommand;
import org.extenta.sharing.cli.ShareCommand;
import org.extenta.sharing.cli.SyncCommand;
import org.junit.jupiter.api.Test;

class CommandsTest extends TwoClones {
    private final Shell shell = new Shell(List.of(
            new ShareCommand(),
            new CloneCommand(),
            new SyncCommand(),
            new RecordCommand(),
            new HistoryCommand(),
            new CompareCommand(),
            new RestoreCommand()));

    /** What it prints on both streams. */
    private String extenta(int exit, Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertEquals(exit, shell.run(out, out, texts(List.of(arguments)).toArray(String[]::new)), text::toString);
        return text.toString();
    }

    @Test
    void sharesAndClones() throws Exception {
        Colleague three = new Colleague(lab, "three").withStudy();
        assertTrue(extenta(2, "sync", three.folder).contains("is in no workspace with a history"));
        assertTrue(extenta(0, "share", lab.resolve("new"), three.folder).contains("sent: added " + STUDY));
        assertEquals(
                "Cloned into " + lab.resolve("four") + "\n  " + STUDY + "\n",
                extenta(0, "clone", lab.resolve("new"), lab.resolve("four")));
        assertTrue(extenta(1, "clone", lab.resolve("missing"), lab.resolve("five"))
                .contains("no shared workspace is there"));
    }

    @Test
    void aSubfolderStandsForItsWorkspaceButNotForAnyOtherRepository() throws Exception {
        one.edit("50", "60");
        assertEquals("Recorded a version of " + one.folder + "\n", extenta(0, "record", one.folder.resolve("pyrrole")));
        Path other = lab.resolve("source code");
        Git.init().setDirectory(other.toFile()).call().close();
        assertTrue(extenta(2, "sync", other.resolve("examples")).contains("which Extenta has not used yet"));
    }

    @Test
    void aConflictFailsUntilASideIsNamed() throws Exception {
        one.edit("50", "60");
        one.sync();
        two.edit("50", "55");
        assertTrue(
                extenta(1, "sync", two.folder)
                        .startsWith(
                                STUDY
                                        + ": conflict in experiments › run1 › temperature\n    mine:   55 degC\n    theirs: 60 degC\n"));
        assertTrue(extenta(2, "sync", two.folder, "--keep", "all").contains("mine, theirs, both"));
        extenta(0, "sync", two.folder, "--keep", "theirs");
        assertEquals(one.read(STUDY), two.read(STUDY));
    }

    @Test
    void listsComparesAndRestores() throws Exception {
        Path study = one.folder.resolve(STUDY);
        one.edit("50", "60");
        one.run("k1", 0.5);
        extenta(0, "record", one.folder, "--message", "Warmer", "--author", "Night shift");
        List<String> history = extenta(0, "history", study).lines().toList();
        assertTrue(
                history.getFirst().matches("[0-9a-f]{8}  [-0-9]{10} [0-9:]{5}  Night shift  Warmer"),
                history.getFirst());
        assertEquals("        experiments › run1 › temperature: 50 degC → 60 degC", history.get(2));
        String first = history.get(4).substring(0, 8);
        assertTrue(extenta(0, "compare", study, first)
                .lines()
                .anyMatch(line -> line.matches("k1 +– +0.5000 ± 0.0020 1/min")));
        extenta(0, "restore", study, first);
        assertEquals(TEXT, one.read(STUDY));
    }
}
