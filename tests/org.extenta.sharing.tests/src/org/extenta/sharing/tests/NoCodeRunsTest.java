package org.extenta.sharing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.api.Git;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.sharing.Address;
import org.extenta.workspace.SafeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A workspace that is handed over as a folder brings its Git settings with it. */
class NoCodeRunsTest extends TwoClones {
    private Path script(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\necho \"$0 $*\" >> '" + lab.resolve("ran") + "'\n");
        assertTrue(file.toFile().setExecutable(true));
        return file;
    }

    private void configure(Colleague colleague, String settings) throws IOException {
        Files.writeString(colleague.folder.resolve(".git/config"), settings, StandardOpenOption.APPEND);
    }

    @Test
    void hooksFiltersAndDriversStayIdle() throws Exception {
        for (Path repository : List.of(two.folder.resolve(".git"), remote)) {
            for (String hook : List.of(
                    "pre-commit",
                    "commit-msg",
                    "post-commit",
                    "post-checkout",
                    "post-merge",
                    "pre-push",
                    "pre-receive",
                    "update",
                    "post-receive",
                    "pre-auto-gc")) {
                script(repository.resolve("hooks").resolve(hook));
            }
        }
        configure(two, """
                [filter "x"]
                clean = PROGRAM
                smudge = PROGRAM
                [merge "x"]
                driver = PROGRAM
                [diff "x"]
                textconv = PROGRAM
                [remote "origin"]
                uploadpack = PROGRAM
                receivepack = PROGRAM
                [core]
                fsmonitor = PROGRAM
                sshCommand = PROGRAM
                [credential]
                helper = PROGRAM
                [commit]
                gpgSign = true
                [gpg]
                program = PROGRAM
                """.replace("PROGRAM", script(lab.resolve("program")).toString()));
        two.write(".gitattributes", "* filter=x merge=x diff=x\n");
        one.edit("k2", "k3");
        one.sync();
        two.edit("50", "60");
        two.sync();
        assertEquals(
                TEXT.replace("k2", "k3").replace("50", "60"),
                new Colleague(lab, "three").cloning(remote).read(STUDY));
        two.shared.restore(
                two.folder.resolve(STUDY),
                two.shared.history(two.folder, 9).getLast().id(),
                Monitor.NONE);
        assertEquals(Optional.empty(), SafeFiles.read(lab.resolve("ran")).map(String::new));

        // The same workspace does run its program when JGit is used in the usual way.
        try (Git git = Git.open(two.folder.toFile())) {
            git.add().addFilepattern(".gitattributes").call();
        }
        assertTrue(Files.exists(lab.resolve("ran")));
    }

    @Test
    void linksAndHiddenFilesFromOtherGitProgramsAreKeptButNotWritten() throws Exception {
        Files.createSymbolicLink(one.folder.resolve("link"), lab);
        one.write(".editor/tasks.json", "{}");
        script(one.folder.resolve("run.sh"));
        try (Git git = Git.open(one.folder.toFile())) {
            git.getRepository().getConfig().setBoolean("core", null, "filemode", true);
            git.add().addFilepattern(".").call();
            git.commit()
                    .setMessage("By hand")
                    .setAuthor("one", "")
                    .setCommitter("one", "")
                    .setSign(false)
                    .call();
        }
        one.sync();
        two.sync();
        assertFalse(Files.exists(two.folder.resolve("link"), LinkOption.NOFOLLOW_LINKS));
        assertFalse(Files.exists(two.folder.resolve(".editor")));
        assertFalse(Files.isExecutable(two.folder.resolve("run.sh")));
        assertEquals(List.of(), two.sync().sent());
    }

    @Test
    void nothingIsWrittenThroughALink() throws Exception {
        Path outside = Files.createDirectory(lab.resolve("outside"));
        Files.createSymbolicLink(two.folder.resolve("raw"), outside);
        one.write("raw/x.csv", "1");
        one.sync();
        assertEquals(
                "raw/x.csv was not written, because raw is a link. Rename the link.",
                assertThrows(IOException.class, two::sync).getMessage());
        assertFalse(Files.exists(outside.resolve("x.csv")));
    }

    @Test
    void aWorkspaceCannotSwitchOffCertificateChecks() throws Exception {
        configure(two, "[http]\nsslVerify = false\n");
        assertTrue(assertThrows(IOException.class, two::sync).getMessage().contains("sets http.sslVerify"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ext::program", "ftp://127.0.0.1/x", "ssh://-option/x", "https://"})
    void onlyFoldersHttpAndSshAreAddresses(String text) {
        assertTrue(assertThrows(InputException.class, () -> Address.of(text))
                .getMessage()
                .startsWith("An address is a folder"));
    }
}
