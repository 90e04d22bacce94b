package org.extenta.sharing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jgit.errors.DirCacheNameConflictException;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.util.FileUtils;
import org.extenta.model.InputException;
import org.extenta.model.Monitor;
import org.extenta.model.Place;
import org.extenta.workspace.Choice;
import org.extenta.workspace.SafeFiles;
import org.extenta.workspace.Workspace;

/**
 * A workspace's history, and its exchange with a shared copy. The history is an ordinary Git repository in the
 * workspace, but nothing in it or in the workspace is ever run.
 *
 * <p>Every method may take long, and every exception has a sentence for the user. A method that changes files first
 * records them as they are, so whatever stops it, nothing is lost and it can simply be called again.
 */
public record SharedWorkspace(Workspace workspace, User user) {
    /** Leaves every conflict open. */
    public static final Function<Conflict, Optional<Choice>> UNDECIDED = conflict -> Optional.empty();

    private interface Work<T> {
        T with(Store store) throws IOException, InputException;
    }

    /** The nearest workspace with a history that holds a file or folder. */
    public static Optional<Workspace> around(Path path) {
        for (Path folder = path.toAbsolutePath().normalize(); folder != null; folder = folder.getParent()) {
            if (Store.exists(folder)) {
                return Optional.of(new Workspace(folder));
            }
        }
        return Optional.empty();
    }

    public boolean hasHistory() {
        return Store.exists(workspace.folder());
    }

    /** False for a Git repository that Extenta has never recorded in, which may be no workspace at all. */
    public boolean isInUse() {
        return Store.isOwn(workspace.folder());
    }

    /** Where the shared copy is; empty before sharing. */
    public Optional<Address> address() throws IOException, InputException {
        Optional<String> stored = hasHistory() ? open(store -> store.address()) : Optional.empty();
        return stored.isEmpty() ? Optional.empty() : Optional.of(Address.of(stored.get(), workspace.folder()));
    }

    /**
     * Records the present state as a version, and starts the history if there is none.
     *
     * @param message blank for one that names the changed files
     * @return false if nothing had changed
     */
    public boolean record(String message, Monitor monitor) throws IOException, InputException {
        return open(store -> !store.head().equals(new Session(workspace, store, user, monitor).record(message)));
    }

    /** Syncs with an address, and remembers it. A new or empty folder becomes a shared copy. */
    public SyncReport share(Address address, String message, Monitor monitor) throws IOException, InputException {
        requireFolder();
        if (address.folder().isPresent()) {
            Repositories.prepareShared(address.folder().get(), workspace);
        }
        return open(store -> new Session(workspace, store, user, monitor).sync(address, message, UNDECIDED));
    }

    /** Fills this workspace's folder, which must be new or empty, from a shared copy. */
    public SyncReport cloneFrom(Address address, Monitor monitor) throws IOException, InputException {
        Path folder = workspace.folder();
        if (!Repositories.holdsOnly(folder, Set.of())) {
            throw new InputException(
                    Place.NOWHERE, folder + " is not empty. Name a new or empty folder for the clone.");
        }
        boolean created = !Files.exists(folder);
        try {
            Repositories.create(folder.resolve(".git"), false);
            return open(store -> new Session(workspace, store, user, monitor).cloneFrom(address));
        } catch (IOException | CancellationException e) {
            if (Repositories.holdsOnly(folder, Set.of(".git"))) {
                FileUtils.delete(
                        (created ? folder : folder.resolve(".git")).toFile(),
                        FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS | FileUtils.SKIP_MISSING);
            }
            throw e;
        }
    }

    /**
     * Records your changes, merges your colleagues' into the folder, and sends the result.
     *
     * @param choices how to settle each conflict. Unless all are settled, no file changes and the report lists the rest
     */
    public SyncReport sync(String message, Function<Conflict, Optional<Choice>> choices, Monitor monitor)
            throws IOException, InputException {
        Address address = address()
                .orElseThrow(() ->
                        new InputException(Place.NOWHERE, workspace.folder() + " is not shared yet. Share it first."));
        return open(store -> new Session(workspace, store, user, monitor).sync(address, message, choices));
    }

    /**
     * The newest versions, latest first.
     *
     * @param subject a study, for the changes to it, its data and its results; or any other file or folder
     */
    public List<Version> history(Path subject, int limit) throws IOException, InputException {
        if (!hasHistory()) {
            return List.of();
        }
        String path = pathOf(subject);
        return open(store -> {
            StudyVersion study = StudyVersion.now(path, workspace);
            Set<String> files = new HashSet<>(study.dataFiles());
            files.addAll(List.of(path, study.resultsFolder()));
            return new History(store)
                    .versions(file -> path.isEmpty() || files.contains(file) || file.startsWith(path + "/"), limit);
        });
    }

    /** @param to empty for the files as they are now */
    public Comparison compare(Path study, String from, Optional<String> to) throws IOException, InputException {
        String path = pathOf(study);
        requireHistory();
        return open(store -> {
            StudyVersion before = new StudyVersion(path, store, filesAt(store, from));
            StudyVersion after = to.isEmpty()
                    ? StudyVersion.now(path, workspace)
                    : new StudyVersion(path, store, filesAt(store, to.get()));
            if (before.reader().apply(path).isEmpty()
                    && after.reader().apply(path).isEmpty()) {
                throw new InputException(Place.NOWHERE, "Neither version has " + path + ".");
            }
            return Comparison.of(before, after);
        });
    }

    /** Brings back a file as a new version; a study comes with its data and results. Returns what changed. */
    public List<Change> restore(Path file, String version, Monitor monitor) throws IOException, InputException {
        String path = pathOf(file);
        requireHistory();
        return open(store -> {
            ObjectId id = new History(store).find(version);
            Map<String, Blob> then = store.files(Optional.of(id));
            if (!then.containsKey(path)) {
                throw new InputException(Place.NOWHERE, "Version " + version + " has no file " + path + ".");
            }
            Session session = new Session(workspace, store, user, monitor);
            Optional<ObjectId> head = session.record("");
            Map<String, Blob> now = store.files(head);
            Map<String, Blob> restored = restored(new StudyVersion(path, store, then), then, now);
            if (!restored.equals(now)) {
                String message =
                        "Restore " + path + " as of version " + id.name().substring(0, 8);
                Session.require(session.advance(
                        head, store.commit(restored, head.stream().toList(), user, message)));
            }
            return Change.between(now, restored);
        });
    }

    private static Map<String, Blob> restored(StudyVersion study, Map<String, Blob> then, Map<String, Blob> now) {
        Predicate<String> isResult = path -> Workspace.isYaml(study.path()) && path.startsWith(study.resultsFolder());
        List<String> data = study.dataFiles();
        Map<String, Blob> files = new TreeMap<>(now);
        if (then.keySet().stream().anyMatch(isResult)) {
            files.keySet().removeIf(isResult);
        }
        then.forEach((path, blob) -> {
            if (path.equals(study.path()) || data.contains(path) || isResult.test(path)) {
                files.put(path, blob);
            }
        });
        return files;
    }

    private static Map<String, Blob> filesAt(Store store, String version) throws IOException, InputException {
        return store.files(Optional.of(new History(store).find(version)));
    }

    private String pathOf(Path file) throws InputException {
        if (!file.toAbsolutePath().normalize().startsWith(workspace.folder())) {
            throw new InputException(Place.NOWHERE, file + " lies outside the workspace " + workspace.folder() + ".");
        }
        return workspace.nameOf(file);
    }

    private void requireFolder() throws InputException {
        if (!Files.isDirectory(workspace.folder())) {
            throw new InputException(Place.NOWHERE, workspace.folder() + " is not a folder.");
        }
    }

    private void requireHistory() throws InputException {
        if (!hasHistory()) {
            throw new InputException(
                    Place.NOWHERE, workspace.folder() + " has no history yet. Record a version, or share it.");
        }
    }

    private <T> T open(Work<T> work) throws IOException, InputException {
        requireFolder();
        try (Store store = Store.open(workspace.folder())) {
            return work.with(store);
        } catch (Explained e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw failure(e.getCause());
        } catch (IOException e) {
            throw failure(e);
        } catch (DirCacheNameConflictException | IllegalArgumentException e) {
            // So JGit tells of damaged settings, and of names that this system cannot hold.
            throw failure(new IOException(e.getMessage(), e));
        } catch (LargeObjectException e) {
            throw new Explained(
                    "The history holds a file larger than " + Store.MAX_MEGABYTES + " MB, which Extenta cannot read.",
                    e);
        }
    }

    private IOException failure(IOException e) {
        return new Explained(
                "The history in " + workspace.folder() + " could not be used: "
                        + SafeFiles.reason(e).replaceAll("\\.$", "") + ".",
                e);
    }
}
