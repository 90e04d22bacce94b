package org.extenta.sharing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.extenta.model.Diagnostic;
import org.extenta.model.Monitor;
import org.extenta.model.Place;
import org.extenta.workspace.FileNames;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.Workspace;

/**
 * Moves files between the workspace's folder and its history, byte for byte. Hidden files and links never move in
 * either direction; those that other Git programs have put in the history stay there.
 */
final class WorkingFolder {
    private static final String IGNORE_FILE = ".gitignore";
    private static final Pattern LITTER = Pattern.compile("(?i)\\..*|~\\$.*|.*~|thumbs\\.db|desktop\\.ini|git~\\d+");

    private final Workspace workspace;
    private final Store store;
    private final Monitor monitor;
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    WorkingFolder(Workspace workspace, Store store, Monitor monitor) {
        this.workspace = workspace;
        this.store = store;
        this.monitor = monitor;
    }

    /** What was left out, and why. */
    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** Stores the folder's files, and returns them with what else the last version holds. */
    Map<String, Blob> snapshot(Map<String, Blob> last) throws IOException {
        IgnoreNode ignored = new IgnoreNode();
        Path rules = workspace.folder().resolve(IGNORE_FILE);
        if (Files.isRegularFile(rules)) {
            ignored.parse(new ByteArrayInputStream(Files.readAllBytes(rules)));
        }
        Map<String, Blob> files = new TreeMap<>();
        collect(workspace.folder(), ignored, false, last, files);
        last.forEach((path, blob) -> {
            if (!isShared(path, blob)) {
                files.putIfAbsent(path, blob);
            }
        });
        return files;
    }

    private void collect(
            Path directory, IgnoreNode rules, boolean inIgnored, Map<String, Blob> last, Map<String, Blob> files)
            throws IOException {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Path child : children(directory)) {
            monitor.checkCancelled();
            String path = workspace.nameOf(child);
            String name = child.getFileName().toString();
            boolean folder = Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS);
            boolean ignored = inIgnored || rules.isIgnored(path, folder) == IgnoreNode.MatchResult.IGNORED;
            boolean known = folder
                    ? ignored && last.keySet().stream().anyMatch(file -> file.startsWith(path + "/"))
                    : last.containsKey(path);
            if (ignored && !known || LITTER.matcher(name).matches() && !path.equals(IGNORE_FILE)) {
                continue;
            }
            if (!FileNames.isPortable(name)) {
                warn(path, "is not shared, because Windows does not allow its name");
            } else if (!names.add(name)) {
                throw new Explained(
                        path
                                + " differs from another name only in letter case, which Windows and macOS cannot tell apart. Rename one.");
            } else if (folder) {
                collect(child, rules, ignored, last, files);
            } else if (Files.isRegularFile(child, LinkOption.NOFOLLOW_LINKS)) {
                files.put(
                        path, stored(child, Optional.ofNullable(last.get(path)).filter(Blob::isFile)));
            } else {
                warn(path, "is not shared, because it is a link");
            }
        }
    }

    private static List<Path> children(Path directory) throws IOException {
        if (!Files.isReadable(directory)) {
            throw new Explained(
                    directory + " could not be read. Nothing was recorded, lest its files count as removed.");
        }
        try (Stream<Path> children = Files.list(directory)) {
            return children.sorted().toList();
        }
    }

    private Blob stored(Path file, Optional<Blob> last) throws IOException {
        if (Files.size(file) > (long) Store.MAX_MEGABYTES << 20) {
            throw new Explained(workspace.nameOf(file) + " is larger than " + Store.MAX_MEGABYTES
                    + " MB. Move it out of the workspace, or name it in " + IGNORE_FILE + ".");
        }
        if (!Files.isReadable(file)) {
            throw new Explained(file + " could not be read: permission is denied.");
        }
        byte[] content = Files.readAllBytes(file);
        if (last.isPresent() && last.get().id().equals(Blob.idOf(content))) {
            return last.get();
        }
        Blob blob = store.insert(content);
        return last.map(old -> new Blob(blob.id(), old.mode())).orElse(blob);
    }

    /**
     * Turns the folder from one version into another, each file atomically. If this stops halfway, the files done so far
     * count as the user's own edits next time, and merge with their origin.
     *
     * @return the file that stopped it, because it no longer is as in the first version
     */
    Optional<String> update(Map<String, Blob> from, Map<String, Blob> to) throws IOException {
        Map<String, Blob> before = shared(from);
        Map<String, Blob> after = shared(to);
        to.keySet().stream()
                .filter(path -> !after.containsKey(path) && !from.containsKey(path) && !path.startsWith("."))
                .forEach(
                        path -> warn(path, "stays in the history alone, because it is a link, hidden, or badly named"));
        for (Map.Entry<String, Blob> old : before.entrySet()) {
            if (!after.containsKey(old.getKey()) && !remove(old.getKey(), old.getValue())) {
                return Optional.of(old.getKey());
            }
        }
        // New files come first, so that no study names data that are not there yet.
        for (String path : after.keySet().stream()
                .sorted(Comparator.comparing(before::containsKey))
                .toList()) {
            Optional<Blob> old = Optional.ofNullable(before.get(path));
            if (!old.equals(Optional.of(after.get(path)))
                    && !SafeFiles.replace(locate(path), holds(old), store.read(after.get(path)))) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private boolean remove(String path, Blob old) throws IOException {
        Path file = locate(path);
        if (!SafeFiles.delete(file, holds(Optional.of(old)))) {
            return false;
        }
        try {
            for (Path folder = file.getParent(); !folder.equals(workspace.folder()); folder = folder.getParent()) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // Only folders that are left empty go.
        }
        return true;
    }

    private Path locate(String path) throws IOException {
        Path file = workspace.folder();
        for (String name : path.split("/")) {
            file = file.resolve(name);
            if (Files.isSymbolicLink(file)) {
                throw new Explained(
                        path + " was not written, because " + workspace.nameOf(file) + " is a link. Rename the link.");
            }
        }
        return file;
    }

    private static Predicate<Optional<byte[]>> holds(Optional<Blob> expected) {
        return found -> found.map(Blob::idOf).equals(expected.map(blob -> blob.id()));
    }

    private static Map<String, Blob> shared(Map<String, Blob> files) {
        Map<String, Blob> shared = new TreeMap<>(files);
        shared.entrySet().removeIf(file -> !isShared(file.getKey(), file.getValue()));
        return shared;
    }

    private static boolean isShared(String path, Blob blob) {
        return blob.isFile()
                && (path.equals(IGNORE_FILE)
                        || Stream.of(path.split("/", -1))
                                .allMatch(name -> !name.isEmpty()
                                        && FileNames.isPortable(name)
                                        && !LITTER.matcher(name).matches()));
    }

    private void warn(String path, String message) {
        warnings.add(Diagnostic.warning("not-shared", new Place(path, 0), "this " + message));
    }
}
