package org.extenta.sharing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.util.FS;
import org.extenta.model.InputException;
import org.extenta.model.Place;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.Workspace;

/** Creates repositories: a workspace's own, and the shared copy in a folder. */
final class Repositories {
    /** Files are stored byte for byte, and no tidying outlives a command. */
    private static final String SETTINGS = """
            [core]
            \trepositoryformatversion = 0
            \tbare = %s
            \tfilemode = false
            \tautocrlf = false
            \tlogallrefupdates = false
            [gc]
            \tautoDetach = false
            """;

    private Repositories() {}

    /** JGit would otherwise start an installed git, only to ask where its settings are. */
    static FS fileSystem() {
        return FS.DETECTED.setGitSystemConfig(null);
    }

    /** HEAD comes last, so a repository that a crash has left half made is completed the next time. */
    static void create(Path directory, boolean bare) throws IOException {
        try {
            for (String part : List.of("objects/pack", "objects/info", "refs/heads", "refs/tags")) {
                Files.createDirectories(directory.resolve(part));
            }
            SafeFiles.create(
                    directory.resolve("config"), SETTINGS.formatted(bare).getBytes(StandardCharsets.UTF_8));
            SafeFiles.create(directory.resolve("HEAD"), "ref: refs/heads/main\n".getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Explained(
                    directory + " could not be created: "
                            + SafeFiles.reason(e.getCause() instanceof IOException cause ? cause : e) + ".",
                    e);
        }
    }

    /** Makes sure that a folder is a shared copy, by creating one where it is new or empty. */
    static void prepareShared(Path folder, Workspace workspace) throws IOException, InputException {
        if (folder.startsWith(workspace.folder())) {
            throw new InputException(Place.NOWHERE, "The shared copy must lie outside the workspace.");
        }
        if (Files.isRegularFile(folder.resolve("HEAD")) && Files.isDirectory(folder.resolve("objects"))) {
            return;
        }
        if (!holdsOnly(folder, Set.of("objects", "refs", "config"))) {
            throw new InputException(
                    Place.NOWHERE, folder + " holds other files. Name a new or empty folder for the shared copy.");
        }
        if (folder.getParent() != null && !Files.isDirectory(folder.getParent())) {
            throw new Explained(folder.getParent() + " does not exist. Is the drive connected?");
        }
        create(folder, true);
    }

    /** Whether a folder is missing, or has nothing but these names and hidden drafts. */
    static boolean holdsOnly(Path folder, Set<String> names) throws IOException {
        if (!Files.isDirectory(folder)) {
            return !Files.exists(folder);
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(child -> child.getFileName().toString())
                    .allMatch(name -> names.contains(name) || name.startsWith(".extenta-") || name.equals(".DS_Store"));
        }
    }
}
